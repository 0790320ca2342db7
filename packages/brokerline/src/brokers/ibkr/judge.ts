import { isBrokerError } from "../../core/errors.js";
import type { Failure, Judge } from "../../http/judge.js";

/** IBKR names no wait, and bans an address that keeps breaking its limits. */
const COOL_DOWN_MS = 5000;
/** Every process starts with a tickle, and IBKR allows one in this time. */
const TICKLE_COOL_DOWN_MS = 1000;

const BY_MESSAGE: readonly (readonly [RegExp, Failure])[] = [
  [/no bridge|^no session|^not authenticated/i, { code: "session_expired" }],
  [/query \/accounts first/i, { code: "session_expired", details: { needsInit: true } }],
  [/^(no symbol found|no contracts? |chart data unavailable)/i, { code: "not_found" }],
  [/exceed number of conids/i, { code: "invalid_argument" }],
];

/** IBKR's words do not name the option that mends these. */
const NEXT_STEPS: readonly (readonly [RegExp, string])[] = [
  [/field # ?8089/i, "Leave `extOperator` out: IBKR does not take it from this account."],
  [
    /manual ?(order )?indicator|field # ?1028/i,
    "Pass `futures: { manualIndicator: false }`, or `true` where a person enters the orders.",
  ],
];

/** Whether IBKR refused a write for what it says, or fails to say, of who made it. */
export function isAboutOperator(error: unknown): boolean {
  return isBrokerError(error, "order_rejected") && NEXT_STEPS.some(([pattern]) => pattern.test(error.message));
}

/** Answers to orders are lists, and a rejection can be wrapped in one too. */
function soleError(data: unknown): unknown {
  return Array.isArray(data) && data.length === 1 && data[0]?.order_id === undefined ? data[0]?.error : undefined;
}

export const judge: Judge = (reply, operation) => {
  const { status } = reply;
  const error = reply.field("error") ?? (operation.effect === "write" ? soleError(reply.data) : undefined);
  const known = typeof error === "string" && BY_MESSAGE.find(([pattern]) => pattern.test(error));
  if (known) return known[1];
  if (status === 410 || (status === 302 && reply.header("location")?.includes("/sso/")))
    return { code: "session_expired" };
  if (status === 403 && reply.header("server")?.includes("AirTunes")) {
    const nextStep = "Turn off AirPlay Receiver, or move the gateway to another port.";
    return { code: "invalid_config", brokerMessage: "macOS AirPlay answers on this port, not the gateway", nextStep };
  }
  if (status === 423) return { code: "unavailable" };
  if (status === 429 && !reply.header("retry-after"))
    return { retryAfterMs: operation.path === "/tickle" ? TICKLE_COOL_DOWN_MS : COOL_DOWN_MS };
  const nextStep = typeof error === "string" ? NEXT_STEPS.find(([pattern]) => pattern.test(error))?.[1] : undefined;
  if (nextStep && status < 500) return { code: "order_rejected", brokerMessage: String(error), nextStep };
  if (!reply.ok || (!error && reply.field("success") !== false)) return undefined;
  return {
    code: operation.path === "/tickle" ? "unavailable" : "rejected",
    brokerMessage: typeof error === "string" && error ? error : undefined,
  };
};
