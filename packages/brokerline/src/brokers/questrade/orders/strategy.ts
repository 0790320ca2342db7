import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import { type Decimal, isDecimal, toDecimal, toNumber } from "../../../model/decimal.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { Order, OrderPreview, OrderSide, TimeInForce } from "../../../model/order.js";
import { checkKeys, invalidOrder } from "../../../orders/check.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { MOST_LEGS } from "../market/strategy-quotes.js";
import { accountPath } from "../portfolio.js";
import { type OrderRow, sideOf, toOrder } from "./mapping.js";
import { GROUP_EXTRA, type GroupExtra, type Ticket } from "./ticket.js";
import { type OrderParts, toPreview } from "./venue.js";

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

async function draftStrategy(
  { desk, instruments }: OrderParts,
  order: QuestradeStrategy,
  call: VenueCall,
): Promise<Schemas["StrategyTicket"]> {
  checkKeys("a strategy", order, ["underlying", "strategy", "legs", "type", "limitPrice", "timeInForce", "extra"]);
  const { underlying, strategy, legs, type, limitPrice, timeInForce, extra } = order;
  if (extra !== undefined) checkKeys("extra", extra, GROUP_EXTRA);
  if (!Array.isArray(legs) || legs.length < 2 || legs.length > MOST_LEGS)
    throw invalidOrder(`a strategy has 2 to ${MOST_LEGS} legs`);
  if (type === "limit" ? !isDecimal(limitPrice) : type !== "market" || limitPrice !== undefined) {
    throw invalidOrder("a strategy is a market order, or a limit order with a decimal string as its limitPrice");
  }
  const draftLeg = async (leg: QuestradeStrategy["legs"][number]): Promise<Ticket> => {
    const { id: instrumentId, symbol } = await instruments.resolve(leg?.symbol, call.signal);
    const { side, quantity } = leg;
    return (await desk.draft({ symbol, instrumentId, side, quantity, type: "market", timeInForce, extra }, call))
      .ticket;
  };
  const tickets = await Promise.all(legs.map(draftLeg));
  const common = tickets[0] as Ticket;
  return {
    symbolId: Number((await instruments.resolve(underlying, call.signal)).id),
    strategy: checkText("A strategy's name", strategy),
    orderType: type === "limit" ? "Limit" : "Market",
    limitPrice: limitPrice === undefined ? undefined : toNumber(limitPrice),
    timeInForce: common.timeInForce,
    primaryRoute: common.primaryRoute,
    secondaryRoute: common.secondaryRoute,
    legs: tickets.map(({ symbolId, action, quantity }) => ({ symbolId, action, legQuantity: quantity })),
  };
}

/** Equal for a ticket and the order that it became. */
function likeness(
  name: unknown,
  price: unknown,
  legs: readonly (readonly [symbolId: unknown, side: unknown])[],
): string {
  return JSON.stringify([name, toDecimal(price), legs.map(([symbolId, side]) => `${symbolId} ${sideOf(side)}`).sort()]);
}

export async function previewStrategy(
  parts: OrderParts,
  order: QuestradeStrategy,
  call: VenueCall,
): Promise<OrderPreview<Schemas["OrderImpact"]>> {
  const body = await draftStrategy(parts, order, call);
  return toPreview(
    await parts.transport.call("previewStrategy", { path: accountPath(call.accountId), body, signal: call.signal }),
  );
}

export async function placeStrategy(parts: OrderParts, order: QuestradeStrategy, call: VenueCall): Promise<Order> {
  const { accountId, signal } = call;
  parts.gate.assertOpen("placeStrategy");
  const body = await draftStrategy(parts, order, call);
  const sent = likeness(
    body.strategy,
    body.limitPrice,
    body.legs.map((leg) => [leg.symbolId, leg.action]),
  );
  const matches = ({ raw }: Order<OrderRow>): boolean =>
    likeness(raw.strategyType, raw.limitPrice, raw.legs?.map((leg) => [leg.symbolId, leg.side]) ?? []) === sent;
  return parts.desk.placeDrafted(order, { likeness: sent, isDistinct: false, matches }, call, async () => {
    const { orders } = await parts.transport.call("placeStrategy", { path: accountPath(accountId), body, signal });
    if (!orders?.[0]?.id) throw new BrokerError("order_outcome_unknown", "Questrade's reply lists no order");
    return toOrder(accountId, orders[0]);
  });
}
