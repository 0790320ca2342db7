import type { Clock } from "../../core/clock.js";
import { type Failure, type Judge, proxyPage } from "../../http/judge.js";
import { CoolDown, periodIn } from "./cool-down.js";

/** The order went out and the exchange has not acknowledged it. */
export const UNACKNOWLEDGED = 201;

const RATE_CODES: readonly unknown[] = [429, -429, -353];
const PLAN_LIMIT = -360;

const BEYOND_PLAN: Failure = {
  code: "forbidden",
  nextStep: "This is beyond the Standard plan. Ask for less, or move to Prime.",
};
const OVER_PACE: Failure = {
  code: "rate_limited",
  nextStep:
    "Wait for `retryAfterMs`. Check that `plan` is the account's, and that no other program is using up its limits.",
};

const MEANINGS: readonly (readonly [readonly unknown[], Failure])[] = [
  [[-8, -15, -16, -17], { code: "session_expired" }],
  [[-51, -53, -300], { code: "not_found" }],
  [[-373], { code: "forbidden" }],
  [[PLAN_LIMIT], BEYOND_PLAN],
  // Faults between Fyers and the exchange, after which an order may be live.
  [[-96, -201, -202, -204, -205], { code: "unavailable" }],
];

/** Refusals that have the code of any bad parameter, and differ only in their words. */
const WORDINGS: readonly (readonly [RegExp, Failure])[] = [
  [
    /white-?listed IP|IP\b.* not white-?listed/i,
    {
      code: "forbidden",
      nextStep:
        "Compare the address that Fyers names with the one whitelisted for the app. If this machine chose IPv6, set " +
        "`ipFamily: 4`. If it has several addresses, set `localAddress`, or use a `proxy` at the whitelisted one.",
    },
  ],
  [
    /not allowed from this app/i,
    { code: "forbidden", nextStep: "Orders need the account's one trading app, called from its whitelisted address." },
  ],
  [
    /\bAMO\b.*not supported/i,
    { code: "order_rejected", nextStep: "Leave out `afterMarket`, and send the order in market hours." },
  ],
  [/outside your \w+ plan/i, BEYOND_PLAN],
];

/** Fyers' reason. Its message can be a bare "Invalid input", with what is wrong with each field in `data`. */
export function reasonIn(body: unknown): string | undefined {
  const { message, data } = Object(body) as Record<string, unknown>;
  const fields = typeof data === "object" && data !== null ? Object.entries(data) : [];
  const faults = fields.flatMap(([name, fault]) => (typeof fault === "string" && fault ? `${name}: ${fault}` : []));
  if (faults.length > 0) return `${message ?? ""} (${faults.join("; ")})`.trim();
  return typeof message === "string" && message !== "" ? message : undefined;
}

/** What a refusal means. A server error is inconclusive whatever it says. */
export function meaningOf(status: number, code: unknown, reason = ""): Failure {
  if (status >= 500) return { code: "unavailable" };
  if (status === 429 || RATE_CODES.includes(code) || (code === PLAN_LIMIT && periodIn(reason))) return OVER_PACE;
  const meaning =
    WORDINGS.find(([words]) => words.test(reason.slice(0, 1000))) ?? MEANINGS.find(([codes]) => codes.includes(code));
  return meaning?.[1] ?? (status < 300 ? { code: "rejected" } : {});
}

export function fyersJudge(clock: Clock): Judge {
  const coolDown = new CoolDown(clock);
  return (reply, operation) => {
    const [code, id] = [reply.field("code"), reply.field("id")];
    const details = id ? { orderId: String(id) } : undefined;
    if (operation.effect === "write" && code === UNACKNOWLEDGED) return { code: "order_outcome_unknown", details };
    // Giving a token up can cost a log-in by hand, so only Fyers itself may say that it is dead.
    if (reply.status === 401 && reply.kind === "html") return proxyPage(reply);
    if (reply.status !== 429 && reply.field("s") !== "error") return undefined;
    const brokerMessage = reasonIn(reply.data);
    const failure = meaningOf(reply.status, code, brokerMessage);
    return {
      ...failure,
      brokerMessage,
      details,
      ...(failure.code === "rate_limited" && coolDown.after(reply, operation)),
    };
  };
}
