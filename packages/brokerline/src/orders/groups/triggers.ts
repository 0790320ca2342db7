import { compare } from "../../model/decimal.js";
import { invalidOrder } from "../check.js";
import type { Draft } from "../venue.js";
import type { Drafts } from "./send.js";

/**
 * For a broker that holds a pair as one order with a trigger on each side of the price. Checks that the pair is a limit
 * order and a stop that fit so, and says which is which.
 */
export function triggerPair<Extra, Ticket>(
  title: string,
  drafts: Drafts<Extra, Ticket>,
  productOf: (ticket: Ticket) => string,
): Record<"upper" | "lower", Draft<Extra, Ticket>> {
  const [limit, stop] = [true, false].map((isLimit) =>
    drafts.find(({ order }) => (order.type === "limit") === isLimit),
  );
  const [first, second] = drafts.map(
    ({ instrument, order, ticket }) => `${instrument.symbol} ${order.side} ${productOf(ticket)}`,
  );
  if (!limit?.order.limitPrice || !stop?.order.stopPrice || first !== second)
    throw invalidOrder(
      `a pair at ${title} is a limit order and a stop, on one side of one instrument and in one product`,
    );
  const isSale = limit.order.side === "sell";
  if (compare(limit.order.limitPrice, stop.order.stopPrice) !== (isSale ? 1 : -1))
    throw invalidOrder(`the limit must be ${isSale ? "above" : "below"} the stop`);
  return isSale ? { upper: limit, lower: stop } : { upper: stop, lower: limit };
}
