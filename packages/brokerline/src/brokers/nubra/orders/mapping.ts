import { toDecimal } from "../../../model/decimal.js";
import type { Order, OrderStatus, TimeInForce } from "../../../model/order.js";
import { dayIn, latestDate, toDate } from "../../../model/time.js";
import { netPriceOf } from "../../../orders/net-price.js";
import type { Schemas } from "../api.js";
import type { Terms, TermsBook } from "../instruments/terms.js";
import { CURRENCY, price, rupees, TIME_ZONE } from "../units.js";
import { sizeOf, strategyId, strategySymbol } from "./legs.js";

export type OrderRow = Schemas["Order"];
type Identity = Terms & Pick<Order, "symbol" | "instrumentId">;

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

/** An entry that has filled may stay open for as long as its exits work. */
export function statusOf({ status, filledQty, orderQty }: OrderRow): OrderStatus {
  const known = STATUSES.get(status) ?? "unknown";
  if (known !== "open" || !filledQty) return known;
  return filledQty === orderQty ? "filled" : "partially_filled";
}

function identityOf(terms: TermsBook, { refId, refData }: Pick<OrderRow, "refId" | "refData">): Identity {
  const symbol = refData?.stockName || refData?.symbol || refData?.displayName || String(refId ?? "");
  return { symbol, instrumentId: refId ? String(refId) : undefined, ...terms.of(refId, refData ?? {}) };
}

function instrumentOf(terms: TermsBook, row: OrderRow): Identity & Pick<Order, "legs"> {
  const given = row.legs ?? [];
  // A single order can come as a strategy of one leg.
  if (given.length < 2) return identityOf(terms, row.refId ? row : (given[0] ?? row));
  const legs = given.map((leg) => ({ ...identityOf(terms, leg), ...sizeOf(leg.unitQty, String(row.orderQty ?? 0)) }));
  const symbol = strategySymbol(legs.map((leg) => leg.symbol));
  return { symbol, instrumentId: strategyId(given), currency: CURRENCY, legs };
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

export function toOrder<Raw>(terms: TermsBook, accountId: string, row: OrderRow, raw: Raw): Order<Raw> {
  const { intentCreatedAt, lastUpdatedAt, filledAt } = row.timestamps ?? {};
  const [instrument, pricing] = [instrumentOf(terms, row), pricingOf(row)];
  const lastMoment = row.validityType === "GTE" ? toDate(row.goodTillDate) : undefined;
  return {
    id: String(row.intentOrderId),
    accountId,
    clientOrderId: row.stratTags?.[0],
    ...instrument,
    side: sideOf(row),
    ...pricing,
    netPrice: instrument.legs && pricing.limitPrice ? netPriceOf(pricing.limitPrice) : undefined,
    status: statusOf(row),
    quantity: toDecimal(row.orderQty) ?? "0",
    filledQuantity: toDecimal(row.filledQty),
    averageFillPrice: price(row.filledPrice),
    // Every market order is IOC on the wire, whatever was asked for.
    timeInForce: row.priceType === "MARKET" ? undefined : VALIDITIES.get(row.validityType),
    goodTill: lastMoment && dayIn(lastMoment, TIME_ZONE),
    statusMessage: row.rejectionMsg || undefined,
    createdAt: toDate(intentCreatedAt),
    updatedAt: latestDate([lastUpdatedAt, filledAt]),
    raw,
  };
}
