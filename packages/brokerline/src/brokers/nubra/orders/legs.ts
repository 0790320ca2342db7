import { type Decimal, multiply } from "../../../model/decimal.js";
import type { OrderLeg } from "../../../model/order.js";

export const MOST_LEGS = 12;

export interface Leg {
  readonly refId: number;
  /** Lots for each lot of the whole; negative sells. */
  readonly unitQty: number;
}

/** What a leg trades in this quantity of the whole. */
export function sizeOf(unitQty: number, quantity: Decimal): Pick<OrderLeg, "side" | "quantity"> {
  return { side: unitQty < 0 ? "sell" : "buy", quantity: multiply(quantity, String(Math.abs(unitQty))) };
}

/** A strategy has no instrument of its own, so its legs serve as its `instrumentId`: `611*1,612*-1`. */
export function strategyId(legs: readonly Leg[]): string {
  return legs.map(({ refId, unitQty }) => `${refId}*${unitQty}`).join(",");
}

export function legsIn(instrumentId: string | undefined): Leg[] | undefined {
  const legs = instrumentId?.split(",").map((leg) => /^(\d{1,15})\*(-?[1-9]\d{0,5})$/.exec(leg));
  if (!legs || legs.length < 2 || legs.includes(null)) return undefined;
  return legs.map((found) => ({ refId: Number(found?.[1]), unitQty: Number(found?.[2]) }));
}

export function strategySymbol(symbols: readonly string[]): string {
  return symbols.join(" / ");
}
