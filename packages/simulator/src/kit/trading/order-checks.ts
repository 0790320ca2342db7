import { multiplierOf } from "./instrument.js";
import type { Market } from "./market.js";
import { legsOf, marketPrice, quantityAt } from "./matching.js";
import type { Order, Ticket } from "./order.js";

const LARGEST_VALUE = 10_000_000;

export const isPositive = (value: number | undefined): boolean => Number.isFinite(value) && (value as number) > 0;

function spreadFlaw({ legs = [], type, netPrice }: Ticket): string | undefined {
  if (legs.length < 2) return "A spread needs two legs or more";
  if (!legs.every(({ ratio }) => isPositive(ratio))) return "The ratio of each leg must be above zero";
  if (new Set(legs.map(({ instrument }) => instrument)).size < legs.length) return "Two legs have the same instrument";
  if (type.startsWith("stop")) return "A spread takes no stop price";
  return type === "limit" && !Number.isFinite(netPrice) ? "The spread needs a net price" : undefined;
}

function priceFlaw({ type, limitPrice, stopPrice, trail }: Ticket): string | undefined {
  if (type.endsWith("limit") && !isPositive(limitPrice)) return "The order needs a limit price";
  if (trail) return isPositive(trail.amount ?? trail.percent) ? undefined : "The trail must be above zero";
  return type.startsWith("stop") && !isPositive(stopPrice) ? "The order needs a stop price" : undefined;
}

/** Why no broker would take this ticket, if none would. */
export function flawOf(market: Market, ticket: Ticket, now: number): string | undefined {
  const { instrument, legs, limitPrice, goodTill } = ticket;
  const quantity = quantityAt(ticket, limitPrice || marketPrice(market, ticket));
  if (!isPositive(quantity)) return "The quantity must be above zero";
  const flaw = legs ? spreadFlaw(ticket) : priceFlaw(ticket);
  if (flaw) return flaw;
  if (goodTill !== undefined && !(market.closeOn(instrument, goodTill) > now)) {
    return "The order's last day must be a date that has not passed";
  }
  const value = quantity * multiplierOf(instrument) * (limitPrice || market.quote(instrument).last);
  return value > LARGEST_VALUE ? "The account has too little buying power for this order" : undefined;
}

/** What the client asked for, without what the market has worked out since. */
function termsOf(order: Order): string {
  const { accountId, type, quantity, amount, limitPrice, stopPrice, netPrice, trail, auction } = order;
  const legs = legsOf(order).map(({ instrument, side, ratio }) => `${side} ${ratio} ${instrument.id}`);
  const stop = trail ? [trail.amount, trail.percent] : stopPrice;
  return JSON.stringify([accountId, legs.sort(), type, amount ?? quantity, limitPrice, stop, netPrice, auction]);
}

export function duplicatesIn(orders: readonly Order[]): Order[] {
  const seen = new Set<string>();
  return orders.filter(
    (order) => order.status !== "replaced" && seen.size === seen.add(order.clientId ?? termsOf(order)).size,
  );
}

/** The rejections that a test has asked for, by their place among the coming orders. */
export class PlannedRejections {
  readonly #reasons: (string | undefined)[] = [];

  add(reason: string, skip: number): void {
    if (!Number.isInteger(skip) || skip < 0) throw new RangeError(`skip must be a whole number from 0, not ${skip}`);
    let place = skip;
    while (this.#reasons[place] !== undefined) place++;
    this.#reasons[place] = reason;
  }

  take(): string | undefined {
    return this.#reasons.shift();
  }
}
