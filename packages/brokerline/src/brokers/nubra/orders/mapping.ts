import { toDecimal } from "../../../model/decimal.js";
import type { Order, OrderStatus, TimeInForce } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import { price, rupees } from "../units.js";
import { strategyId, strategySymbol } from "./legs.js";

export type OrderRow = Schemas["Order"];

const STATUSES = new Map<unknown, OrderStatus>([
  ["OPEN", "open"],
  ["GTE", "open"],
  ["EXECUTED", "filled"],
  ["REJECTED", "rejected"],
  ["CANCELLED", "cancelled"],
  ["EXPIRED", "expired"],
]);
const VALIDITIES = new Map<unknown, TimeInForce>([
  ["DAY", "day"],
  ["AMO", "day"],
  ["IOC", "ioc"],
  ["GTE", "gtc"],
]);

export function statusOf({ status, filledQty }: OrderRow): OrderStatus {
  const known = STATUSES.get(status) ?? "unknown";
  return known === "open" && filledQty ? "partially_filled" : known;
}

function instrumentOf(row: OrderRow): Pick<Order, "symbol" | "instrumentId"> {
  const nameOf = ({ refId, refData }: Pick<OrderRow, "refId" | "refData">): string =>
    refData?.stockName || refData?.symbol || refData?.displayName || String(refId ?? "");
  const legs = row.legs ?? [];
  if (legs.length > 1) return { symbol: strategySymbol(legs.map(nameOf)), instrumentId: strategyId(legs) };
  // A single order can come as a strategy of one leg.
  const subject = row.refId ? row : (legs[0] ?? row);
  return { symbol: nameOf(subject), instrumentId: subject.refId ? String(subject.refId) : undefined };
}

function sideOf({ side, legs, refId }: OrderRow): Order["side"] {
  if (side !== "BUY" && side !== "SELL") return undefined;
  const isSoldLeg = !refId && legs?.length === 1 && (legs[0]?.unitQty ?? 0) < 0;
  return side === "SELL" || isSoldLeg ? "sell" : "buy";
}

/** A stop is an order that waits for the price to move against it. Any other trigger makes it `other`. */
function pricingOf(row: OrderRow): Pick<Order, "type" | "limitPrice" | "stopPrice"> {
  const isLimit = row.priceType === "LIMIT";
  const paise = row.entryPrice || row.orderPrice;
  const limitPrice = !isLimit ? undefined : (row.legs?.length ?? 0) > 1 ? rupees(paise ?? 0) : price(paise);
  const [trigger, ...others] = row.entryConfig?.conditions ?? [];
  if (!isLimit && row.priceType !== "MARKET") return { type: "other", limitPrice: price(paise) };
  if (!trigger && row.intentOrderType !== "TRIGGER") return { type: isLimit ? "limit" : "market", limitPrice };
  const isStop = others.length === 0 && trigger?.kind?.endsWith(sideOf(row) === "buy" ? "ABOVE" : "BELOW");
  if (!isStop) return { type: "other", limitPrice };
  return { type: isLimit ? "stop_limit" : "stop", limitPrice, stopPrice: rupees(trigger?.threshold) };
}

export function toOrder<Raw>(accountId: string, row: OrderRow, raw: Raw): Order<Raw> {
  const { intentCreatedAt, lastUpdatedAt } = row.timestamps ?? {};
  return {
    id: String(row.intentOrderId),
    accountId,
    clientOrderId: row.stratTags?.[0],
    ...instrumentOf(row),
    side: sideOf(row),
    ...pricingOf(row),
    status: statusOf(row),
    quantity: toDecimal(row.orderQty) ?? "0",
    filledQuantity: toDecimal(row.filledQty),
    averageFillPrice: price(row.filledPrice),
    // Every market order is IOC on the wire, whatever was asked for.
    timeInForce: row.priceType === "MARKET" ? undefined : VALIDITIES.get(row.validityType),
    statusMessage: row.rejectionMsg || undefined,
    createdAt: toDate(intentCreatedAt),
    updatedAt: toDate(lastUpdatedAt),
    raw,
  };
}
