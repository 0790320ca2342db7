import type { Instrument, Leg, Order } from "../../../kit/index.js";
import type { Nubra } from "../context.js";
import { dig, paise, stamp } from "../wire.js";
import { exitRows } from "./exits.js";
import { triggerOf } from "./ticket.js";

export function statusOf({ status, timeInForce, expired }: Order): string {
  if (expired) return "EXPIRED";
  if (status === "open" || status === "held") return timeInForce === "GTE" ? "GTE" : "OPEN";
  return status === "filled" ? "EXECUTED" : status === "rejected" ? "REJECTED" : "CANCELLED";
}

export function kindOf({ details = {} }: Order): string {
  return details.icebergInfo ? "ICEBERG" : triggerOf(details) ? "TRIGGER" : "REGULAR";
}

/** A leg's ratio, which is negative for a sale. */
export const unitQtyOf = ({ side, ratio }: Leg): number => (side === "buy" ? ratio : -ratio);

function averagePrice({ executions }: Order, instrument: Instrument): number {
  const own = executions.filter((execution) => execution.instrument === instrument);
  const total = (weight: (price: number) => number): number =>
    own.reduce((sum, { quantity, price }) => sum + quantity * weight(price), 0);
  return own.length === 0 ? 0 : Math.round(total(paise) / total(() => 1));
}

export function orderRow({ kit, listings }: Nubra, order: Order): object {
  const { instrument, quantity, filledQuantity, details: item = {} } = order;
  const refData = (listed: Instrument): object => {
    const { asset, type: derivativeType, optionType, lot: lotSize, tick: tickSize } = listings.terms(listed);
    const names = { refId: listed.id, exchange: listed.exchange, stockName: listed.symbol, displayName: listed.symbol };
    return { ...names, asset, derivativeType, optionType, lotSize, tickSize };
  };
  // A single order for an option comes as a strategy of one leg, as it can live.
  const legs = order.legs ?? (instrument.option && [{ instrument, side: "buy", ratio: 1 } as const]);
  const subject = legs
    ? {
        legs: legs.map((leg) => {
          const sizes = { orderQty: quantity * leg.ratio, filledQty: filledQuantity * leg.ratio };
          const filledPrice = averagePrice(order, leg.instrument);
          return {
            refId: leg.instrument.id,
            unitQty: unitQtyOf(leg),
            ...sizes,
            filledPrice,
            refData: refData(leg.instrument),
          };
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
    exitConfig: exitRows(kit, order),
    rejectionMsg: order.reason ?? "",
    timestamps: { intentCreatedAt: stamp(order.createdAt), lastUpdatedAt: stamp(order.updatedAt) },
  };
}
