import { type ErrorReader, type Failure, isBrokerError, type Reply } from "../../kit/index.js";

export const FEED_HELP =
  'The free data plan has stockFeed "iex" and "delayed_sip" and optionFeed "indicative". Beyond IEX, its history ends 15 minutes ago. Choose one of those, end the range earlier, or take the paid plan.';

const ORDER_HELP: readonly (readonly [RegExp, string])[] = [
  [/wash trade/i, "Cancel your order on the other side first, or send both as a bracket or a pair."],
  [/insufficient qty/i, "Open orders may hold the shares. To reverse a position, close it first."],
];

function waitAfter(reply: Reply, now: number): Failure | undefined {
  const ms = Number(reply.header("x-ratelimit-reset")) * 1000 - now;
  // The limit is for a minute, so any other figure shows only that the clocks differ.
  return ms > 0 && ms <= 61_000 ? { retryAfterMs: ms } : undefined;
}

/** A 403 is seldom about the credentials: it refuses an order, or a feed that the plan lacks. */
export const errorReader =
  (now: () => number): ErrorReader =>
  (reply, { id, effect, server }) => {
    const { status, kind } = reply;
    if (status === 429) return waitAfter(reply, now());
    if (status < 400 || status >= 500 || kind === "html") return undefined;
    if (id === "requestToken") return { code: status === 401 ? "invalid_credentials" : "login_required" };
    const message = String(reply.field("message"));
    if (status === 403 && server.includes("data."))
      return /subscription|agreement/i.test(message) ? { nextStep: FEED_HELP } : undefined;
    const isRefusal = status === 422 || (status === 403 && reply.field("code") !== undefined);
    if (effect !== "write" || !isRefusal) return undefined;
    // Its code is shared with other refusals.
    if (/client_order_id must be unique/i.test(message))
      return { code: "rejected", details: { isClientIdTaken: true } };
    const nextStep = ORDER_HELP.find(([pattern]) => pattern.test(message))?.[1];
    return nextStep ? { code: "order_rejected", nextStep } : { code: "rejected" };
  };

export function unlessNotFound(error: unknown): undefined {
  if (isBrokerError(error, "not_found")) return undefined;
  throw error;
}
