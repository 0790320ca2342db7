import { toDecimal } from "../../../model/decimal.js";
import type { OrderRow } from "./mapping.js";
import type { Ticket } from "./ticket.js";

export const oneOf = (...tickets: Ticket[]): Ticket => ({ orderStrategyType: "OCO", childOrderStrategies: tickets });

export const triggering = (first: Ticket, next: Ticket): Ticket => ({
  ...first,
  orderStrategyType: "TRIGGER",
  childOrderStrategies: [next],
});

/** Makes a spread of the tickets of its legs, which differ in nothing else. */
export function combined(legs: readonly Ticket[], terms: Ticket): Ticket {
  return { ...legs[0], ...terms, orderLegCollection: legs.flatMap((leg) => leg.orderLegCollection ?? []) };
}

/** Equal for a ticket and the order that it became, in whichever order Schwab lists the legs and the children. */
export function signature(order: Ticket | OrderRow): string {
  const legs = (order.orderLegCollection ?? []).map(
    (leg) => `${leg.instruction} ${leg.quantity} ${leg.instrument?.symbol}`,
  );
  const children = (order.childOrderStrategies ?? []).map(signature);
  // A trailing stop's price moves.
  const stop = order.orderType === "TRAILING_STOP" ? Math.abs(order.stopPriceOffset ?? 0) : order.stopPrice;
  const prices = [order.price, stop].map((price) => toDecimal(price) ?? "0");
  const terms = legs.length > 0 ? [order.orderType, order.duration, ...prices] : [];
  return `(${[order.orderStrategyType, ...terms, ...legs.sort(), ...children.sort()].join()})`;
}
