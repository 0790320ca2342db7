import type { Operation } from "@brokerline/runtime";
import type { Failure, Judge } from "../../http/judge.js";
import type { Reply } from "../../http/reply.js";
import { HOUR, SECOND } from "../../model/time.js";

const REMAINING = "x-ratelimit-remaining";
const OUT_OF_SCOPE = 1016;
/** Faults on Questrade's side, after which a write may or may not have been carried out. */
const FAULTS = new Set([1007, 1008, 1009, 1010, 1011, 1021]);

/** How long the hourly budget stays used up, if it is. The headers say nothing of the per-second one. */
function exhaustedForMs(reply: Reply, now: number): number | undefined {
  if (reply.header(REMAINING)?.trim() !== "0") return undefined;
  const ms = Number(reply.header("x-ratelimit-reset")) * SECOND - now;
  // The bounds hold when our clock and Questrade's disagree.
  return Math.min(Math.max(ms || 0, SECOND), HOUR);
}

function failureIn(reply: Reply): Failure | undefined {
  const code = Number(reply.field("code") ?? 0);
  if (code === OUT_OF_SCOPE) {
    return { code: "forbidden", nextStep: "Check the app's scopes. Questrade lets only partner apps trade." };
  }
  if (!reply.ok || code === 0) return undefined;
  if (FAULTS.has(code)) return { code: "unavailable" };
  const orderId = reply.field("orderId");
  return { code: "rejected", details: orderId ? { orderId: String(orderId) } : undefined };
}

export interface Budget {
  now(): number;
  holdBack(operation: Operation, ms: number): void;
}

export function questradeJudge({ now, holdBack }: Budget): Judge {
  return (reply, operation) => {
    const retryAfterMs = exhaustedForMs(reply, now());
    if (retryAfterMs !== undefined) holdBack(operation, retryAfterMs);
    if (reply.status !== 429) return failureIn(reply);
    // We keep the per-second limit ourselves, so with budget left for the hour, another program is using it too.
    return Number(reply.header(REMAINING)) > 0 ? { details: { contended: true } } : { retryAfterMs };
  };
}
