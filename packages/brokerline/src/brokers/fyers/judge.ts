import type { Clock } from "../../core/clock.js";
import { type Failure, type Judge, proxyPage } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";
import { HOUR, MINUTE, SECOND } from "../../model/time.js";

/** The order went out and the exchange has not acknowledged it. */
export const UNACKNOWLEDGED = 201;

const RATE_CODES: readonly unknown[] = [429, -429, -353];
/** A 429 that names no time may be for the minute's limit, whose fourth breach blocks the user for the day. */
const COOL_DOWNS_MS = [MINUTE + SECOND, 5 * MINUTE, HOUR];
const FORGIVEN_AFTER_MS = 2 * HOUR;

const MEANINGS: readonly (readonly [readonly unknown[], Failure])[] = [
  [[-8, -15, -16, -17], { code: "session_expired" }],
  [[-51, -53, -300], { code: "not_found" }],
  [[-373], { code: "forbidden" }],
  [[-360], { code: "forbidden", nextStep: "This is beyond the Standard plan. Ask for less, or move to Prime." }],
  // Faults between Fyers and the exchange, after which an order may be live.
  [[-96, -201, -202, -204, -205], { code: "unavailable" }],
];

const WRONG_APP: Failure = {
  code: "forbidden",
  nextStep: "Orders need the account's one trading app, called from its whitelisted address.",
};

/** What a refusal means, by its code. A server error is inconclusive whatever code it has. */
export function meaningOf(status: number, code: unknown, message: unknown): Failure {
  if (status >= 500) return { code: "unavailable" };
  if (status === 429 || RATE_CODES.includes(code)) return { code: "rate_limited" };
  if (code === -50 && /not allowed from this app/i.test(String(message))) return WRONG_APP;
  return MEANINGS.find(([codes]) => codes.includes(code))?.[1] ?? (status < 300 ? { code: "rejected" } : {});
}

/** How long to hold back after a 429. It grows each time that a wait turns out to have been too short. */
function coolDown(clock: Clock): (reply: Reply) => number | undefined {
  let [strikes, until] = [0, 0];
  return (reply) => {
    const named = Number(reply.header("x-retry-after-ms"));
    if (named > 0) return named;
    if (reply.header("retry-after")) return undefined;
    const now = clock.now();
    // Calls that were out together are one breach.
    if (now < until) return until - now;
    if (now > until + FORGIVEN_AFTER_MS) strikes = 0;
    // A page in place of JSON is the firewall's, which has banned the address.
    strikes = Math.min(Math.max(strikes + 1, reply.kind === "html" ? 2 : 0), COOL_DOWNS_MS.length);
    until = now + (COOL_DOWNS_MS[strikes - 1] ?? HOUR);
    return until - now;
  };
}

export function fyersJudge(clock: Clock): Judge {
  const waitAfter = coolDown(clock);
  return (reply, operation) => {
    const [code, id] = [reply.field("code"), reply.field("id")];
    const details = id ? { orderId: String(id) } : undefined;
    if (operation.effect === "write" && code === UNACKNOWLEDGED) return { code: "order_outcome_unknown", details };
    // Giving a token up can cost a log-in by hand, so only Fyers itself may say that it is dead.
    if (reply.status === 401 && reply.kind === "html") return proxyPage(reply);
    if (reply.status !== 429 && reply.field("s") !== "error") return undefined;
    const failure = meaningOf(reply.status, code, reply.field("message"));
    return { ...failure, details, retryAfterMs: failure.code === "rate_limited" ? waitAfter(reply) : undefined };
  };
}
