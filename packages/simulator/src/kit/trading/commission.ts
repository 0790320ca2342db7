import { multiplierOf, round } from "./instrument.js";
import type { Execution } from "./order.js";

/** The charges for one order, or one leg of a spread. They add up, and come to `minimum` at least. */
export interface Commission {
  readonly perOrder?: number | undefined;
  /** For each share or contract. */
  readonly perUnit?: number | undefined;
  /** Of the value traded: 0.1 is 0.1%. */
  readonly percent?: number | undefined;
  readonly minimum?: number | undefined;
}

/** For each execution, where the user has set no commission. */
export const COMMISSION = 1;

export type Trade = Pick<Execution, "instrument" | "quantity" | "price">;

export const tradeValue = ({ instrument, quantity, price }: Trade): number =>
  quantity * price * multiplierOf(instrument);

/** What `trade` adds to the commission of an order that has had the `earlier` executions. */
export function commissionOn(rates: Commission | undefined, trade: Trade, earlier: readonly Execution[] = []): number {
  if (!rates) return COMMISSION;
  const { perOrder = 0, perUnit = 0, percent = 0, minimum = 0 } = rates;
  const same = earlier.filter(({ instrument }) => instrument === trade.instrument);
  const owed = [...same, trade].reduce(
    (sum, each) => sum + each.quantity * perUnit + (tradeValue(each) * percent) / 100,
    perOrder,
  );
  return round(same.reduce((left, { commission }) => left - commission, round(Math.max(minimum, owed))));
}
