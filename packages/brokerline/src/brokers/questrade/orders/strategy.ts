import { checkText } from "../../../core/arguments.js";
import { type Decimal, isDecimal } from "../../../model/decimal.js";
import type { Spread } from "../../../model/groups.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { Order, OrderPreview, OrderSide, TimeInForce } from "../../../model/order.js";
import { checkAmount, checkKeys, invalidOrder } from "../../../orders/check.js";
import { divisorOf, netPriceOf, spreads } from "../../../orders/groups/spread.js";
import type { GroupVerbs } from "../../../orders/groups/verbs.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { MOST_LEGS } from "../market/strategy-quotes.js";
import { spreadVenue } from "./spread.js";
import type { GroupExtra, QuestradeOrderExtra } from "./ticket.js";
import type { OrderParts } from "./venue.js";

/** Several legs that trade as one order. */
export type QuestradeStrategy = (
  | { readonly type: "market"; readonly limitPrice?: undefined }
  | { readonly type: "limit" /** The net price. */; readonly limitPrice: Decimal }
) & {
  readonly underlying: InstrumentRef;
  /** Questrade's name for it, such as `"CoveredCall"`. */
  readonly strategy: string;
  /** Two to four. Guards judge each as a market order. */
  readonly legs: readonly { readonly symbol: InstrumentRef; readonly side: OrderSide; readonly quantity: Decimal }[];
  readonly timeInForce?: TimeInForce | undefined;
  readonly extra?: GroupExtra | undefined;
};

type AnySpread = Spread<QuestradeOrderExtra>;
type Preview = OrderPreview<Schemas["OrderImpact"]>;

/** A strategy is a spread that has a name, and whose legs are given in whole quantities. */
async function asSpread(
  parts: OrderParts,
  order: QuestradeStrategy,
  { signal }: VenueCall,
): Promise<{ verbs: GroupVerbs<AnySpread, Order>; spread: AnySpread }> {
  checkKeys("a strategy", order, ["underlying", "strategy", "legs", "type", "limitPrice", "timeInForce", "extra"]);
  const { type, limitPrice, timeInForce, extra } = order;
  const given: QuestradeStrategy["legs"] = Array.isArray(order.legs) ? order.legs : [];
  if (given.length < 2 || given.length > MOST_LEGS) throw invalidOrder(`a strategy has 2 to ${MOST_LEGS} legs`);
  if (type === "limit" ? !isDecimal(limitPrice) : type !== "market" || limitPrice !== undefined) {
    throw invalidOrder("a strategy is a market order, or a limit order with a decimal string as its limitPrice");
  }
  const strategy = checkText("A strategy's name", order.strategy);
  const sizes = given.map((leg) => Number(checkAmount("quantity", leg?.quantity, true)));
  if (!sizes.every(Number.isSafeInteger)) throw invalidOrder("a leg's quantity must be a whole number");
  const units = sizes.reduce(divisorOf);
  const legs = await Promise.all(
    given.map(async (leg) => {
      const { id: instrumentId, symbol } = await parts.instruments.resolve(leg.symbol, signal);
      return { symbol, instrumentId, side: leg.side, ratio: Number(leg.quantity) / units };
    }),
  );
  const symbolId = Number((await parts.instruments.resolve(order.underlying, signal)).id);
  const price = limitPrice === undefined ? "market" : netPriceOf(limitPrice);
  return {
    verbs: spreads(parts.desk, spreadVenue(parts, { strategy, symbolId })),
    spread: { legs, quantity: String(units), price, timeInForce, extra },
  };
}

export async function previewStrategy(parts: OrderParts, order: QuestradeStrategy, call: VenueCall): Promise<Preview> {
  const { verbs, spread } = await asSpread(parts, order, call);
  return (await verbs.preview?.(call.accountId, spread, call)) as Preview;
}

export async function placeStrategy(parts: OrderParts, order: QuestradeStrategy, call: VenueCall): Promise<Order> {
  parts.gate.assertOpen("placeStrategy");
  const { verbs, spread } = await asSpread(parts, order, call);
  return verbs.place(call.accountId, spread, { signal: call.signal });
}
