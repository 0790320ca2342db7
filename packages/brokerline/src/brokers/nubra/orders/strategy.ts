import type { Decimal } from "../../../model/decimal.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { OrderLeg, OrderRequest, OrderSide, TimeInForce } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import type { Catalog } from "../instruments/catalog.js";
import type { NubraOrderExtra } from "./extra.js";
import { MOST_LEGS, sizeOf, strategyId, strategySymbol } from "./legs.js";

export interface StrategyLeg {
  readonly symbol: InstrumentRef;
  readonly side: OrderSide;
  /** Its quantity is the strategy's times this. Default: 1. */
  readonly ratio?: number | undefined;
}

/** Several contracts traded as one order, with one id. */
export interface NubraStrategy {
  /** 2 to 12. */
  readonly legs: readonly StrategyLeg[];
  /** In units: a multiple of the lot size. */
  readonly quantity: Decimal;
  readonly type: "limit" | "market";
  /** The net price of a limit order: negative for a credit. */
  readonly limitPrice?: Decimal | undefined;
  readonly timeInForce?: TimeInForce | undefined;
  readonly clientOrderId?: string | undefined;
  readonly extra?: NubraOrderExtra | undefined;
}

function unitsOf(leg: StrategyLeg): number {
  const { symbol: _symbol, side, ratio = 1, ...stray } = leg ?? {};
  const isSound = (side === "buy" || side === "sell") && Number.isInteger(ratio) && ratio >= 1 && ratio <= 1000;
  if (isSound && Object.keys(stray).length === 0) return side === "buy" ? ratio : -ratio;
  throw invalidOrder('a leg has a symbol, a side ("buy" or "sell") and perhaps a ratio from 1 to 1,000');
}

/** The strategy as an order for the desk, which checks the rest. */
export async function strategyOrder(
  catalog: Catalog,
  strategy: NubraStrategy,
  signal: AbortSignal | undefined,
): Promise<{ order: OrderRequest<NubraOrderExtra>; legsOf(quantity: Decimal): OrderLeg[] }> {
  const { legs, ...terms } = strategy ?? {};
  if (!Array.isArray(legs) || legs.length < 2 || legs.length > MOST_LEGS) {
    throw invalidOrder(`a strategy has 2 to ${MOST_LEGS} legs`);
  }
  if ("side" in terms) throw invalidOrder("a strategy has no side of its own: give one to each leg");
  const units = legs.map(unitsOf);
  const listings = await Promise.all(legs.map(({ symbol }) => catalog.resolveTraded(symbol, signal)));
  if (new Set(listings.map(({ id }) => id)).size < legs.length) throw invalidOrder("two legs have the same contract");
  const instrumentId = strategyId(listings.map(({ raw }, at) => ({ refId: raw.ref_id, unitQty: units[at] as number })));
  const symbol = strategySymbol(listings.map((listing) => listing.symbol)).slice(0, 200);
  return {
    order: { ...terms, symbol, instrumentId, side: "buy" } as OrderRequest<NubraOrderExtra>,
    legsOf: (quantity) =>
      listings.map(({ symbol, id }, at) => ({ symbol, instrumentId: id, ...sizeOf(units[at] as number, quantity) })),
  };
}
