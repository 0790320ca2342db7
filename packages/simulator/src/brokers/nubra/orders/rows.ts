import type { Instrument, Order } from "../../../kit/index.js";
import type { Nubra } from "../context.js";
import { dig, paise, stamp } from "../wire.js";
import { type Item, triggerOf } from "./ticket.js";

const EXITS = {
  STOPLOSS: ["stoplossParams", "stoploss"],
  TARGET_PROFIT: ["targetParams", "targetProfit"],
} as const;

export function statusOf({ status, timeInForce }: Order): string {
  if (status === "open" || status === "held") return timeInForce === "GTE" ? "GTE" : "OPEN";
  return status === "filled" ? "EXECUTED" : status === "rejected" ? "REJECTED" : "CANCELLED";
}

export function kindOf({ details = {} }: Order): string {
  return details.icebergInfo ? "ICEBERG" : triggerOf(details) ? "TRIGGER" : "REGULAR";
}

function exitsOf(item: Item): object[] {
  return Object.entries(EXITS).flatMap(([exitTriggerKind, [group, prefix]]) => {
    const price = (name: string): unknown => dig(item, "exitConfig", group, prefix + name, "value");
    const triggerPrice = price("TriggerPrice");
    return triggerPrice === undefined ? [] : [{ exitTriggerKind, triggerPrice, limitPrice: price("LimitPrice") }];
  });
}

/** The request as it stands once one of its exits is cancelled, or `undefined` if it has no such exit. */
export function withoutExit(item: Item, kind: unknown): Item | undefined {
  const [group] = kind === "TARGET_PROFIT" ? EXITS.TARGET_PROFIT : EXITS.STOPLOSS;
  if (!dig(item, "exitConfig", group)) return undefined;
  return { ...item, exitConfig: { ...(item.exitConfig as Item), [group]: undefined } };
}

export function orderRow({ kit, listings }: Nubra, order: Order): object {
  const { instrument, quantity, filledQuantity, details: item = {} } = order;
  const refData = (listed: Instrument): object => {
    const { asset, type: derivativeType, optionType, lot: lotSize, tick: tickSize } = listings.terms(listed);
    const names = { refId: listed.id, exchange: listed.exchange, stockName: listed.symbol, displayName: listed.symbol };
    return { ...names, asset, derivativeType, optionType, lotSize, tickSize };
  };
  // A single order for an option comes as a strategy of one leg, as it can live.
  const legs = listings.legsOf(instrument) ?? (instrument.option && [{ instrument, unitQty: 1 }]);
  const subject = legs
    ? {
        legs: legs.map(({ instrument: leg, unitQty }) => {
          const sizes = { orderQty: quantity * Math.abs(unitQty), filledQty: filledQuantity * Math.abs(unitQty) };
          return { refId: leg.id, unitQty, ...sizes, refData: refData(leg) };
        }),
      }
    : { legs: null, refId: instrument.id, refData: refData(instrument) };
  const { side, deliveryType, priceType, validityType, executionMode, stratTags, echoFields, goodTillDate } = item;
  const trigger = triggerOf(item);
  return {
    intentOrderId: Number(order.id),
    status: statusOf(order),
    intentOrderType: kindOf(order),
    exchange: instrument.exchange,
    isMulti: legs !== undefined,
    ...subject,
    ...{ side, deliveryType, priceType, validityType, executionMode, stratTags, echoFields, goodTillDate },
    orderQty: quantity,
    filledQty: filledQuantity,
    orderPrice: item.entryPrice,
    filledPrice: paise(order.averagePrice),
    ltp: paise(kit.market.quote(instrument).last),
    entryConfig: { entryTime: dig(item, "entryConfig", "entryTime"), conditions: trigger && [trigger] },
    icebergInfo: item.icebergInfo,
    exitConfig: exitsOf(item),
    rejectionMsg: order.reason ?? "",
    timestamps: { intentCreatedAt: stamp(order.createdAt), lastUpdatedAt: stamp(order.updatedAt) },
  };
}
