import type { Failure, Judge } from "../../http/judge.js";
import { MINUTE } from "../../model/time.js";

/** Each of these says that the command was not carried out. */
const REFUSALS: readonly (readonly [codes: RegExp, failure: Failure])[] = [
  [
    /^(BE103|BE117|BE200)$/,
    { code: "session_expired", nextStep: "If it lasts, check whether the account is demo or real." },
  ],
  [/^(BE014|BE016|BE017|EX008)$/, { code: "rate_limited" }],
  [/^(BE094|BE098|BE101|BE115|BE116|BE11)$/, { code: "not_found" }],
  [/^(BE004|BE005|EX004|EX006|EX010|EX011|EX017)$/, { code: "forbidden" }],
  [/^EX007$/, { code: "login_capped", retryAfterMs: 10 * MINUTE }],
  [/^(BE00[1236789]|BE01[01238]|BE09[567]|BE10[2456]|BE110|BE118|EX000|EX009)$/, { code: "rejected" }],
];
/** Time-outs, overload and internal errors. */
const FAULTS = /^(BE000|BE019|BE02\d|BE03[0-7]|BE099|EX00[1235]|SE\d+)$/;

const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export const judge: Judge = (reply, operation) => {
  if (reply.ok) return undefined;
  const brokerCode = textOf(reply.field("errorCode"));
  const redirect = reply.field("redirect") ? "a redirect, which is not followed" : undefined;
  const said = {
    brokerCode,
    brokerMessage: textOf(reply.field("errorDescr")) ?? redirect,
    label: brokerCode ?? "refused",
  };
  const [, known] = REFUSALS.find(([codes]) => codes.test(brokerCode ?? "")) ?? [];
  if (known?.code === "forbidden" && operation.id === "login") return { ...said, code: "invalid_credentials" };
  if (known) return { ...said, ...known };
  // A code that we do not know is no proof that a trade was not made.
  const isInconclusive = FAULTS.test(brokerCode ?? "") || operation.effect === "write";
  if (isInconclusive) return { ...said, code: "unavailable" };
  // Nor is it a reason to send the password again.
  return { ...said, code: operation.id === "login" ? "invalid_credentials" : "rejected" };
};
