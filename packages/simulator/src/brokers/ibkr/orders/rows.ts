import { type Instrument, isWorking, type Kit, type Order } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { descriptionOf, securityType, tickerOf, timeDigits } from "../listings.js";

const STATUSES = {
  held: "PreSubmitted",
  open: "Submitted",
  filled: "Filled",
  cancelled: "Cancelled",
  replaced: "Cancelled",
  rejected: "Inactive",
} as const;

/** Reads do not use the words that writes do. */
const TYPE_NAMES = { market: "Market", limit: "Limit", stop: "Stop", stop_limit: "Stop Limit" } as const;

const OTHER_TYPE_NAMES: Readonly<Record<string, string>> = {
  MIDPRICE: "Midprice",
  TRAIL: "Trailing Stop",
  TRAILLMT: "Trailing Stop Limit",
};

/** Grains are priced in eighths of a cent. */
export function priceText({ exchange }: Instrument, value: number | undefined): string | undefined {
  if (value === undefined) return undefined;
  const bottom = exchange === "CBOT" && !Number.isInteger(value) && [2, 4, 8].find((each) => (value * each) % 1 === 0);
  if (bottom) return `${Math.floor(value)} ${(value % 1) * bottom}/${bottom}`;
  return round(value) === value ? value.toFixed(2) : String(value);
}

export const decimal = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));
export const sideLetter = ({ side }: Pick<Order, "side">): string => (side === "buy" ? "B" : "S");
const typeName = ({ type, details }: Order): string => OTHER_TYPE_NAMES[String(details?.orderType)] ?? TYPE_NAMES[type];
const typeCode = (order: Order): string => typeName(order).toUpperCase().replaceAll(" ", "_");
const conidex = ({ instrument, details }: Order): string => String(details?.conidex ?? instrument.id);
const remaining = (order: Order): number => (isWorking(order) ? round(order.quantity - order.filledQuantity, 8) : 0);

export function statusOf(order: Order): string {
  return STATUSES[order.status];
}

/** Such as `Buy 5 Limit 12.50 Adaptive, GTC`. Of an algorithm, IBKR shows no more than this. */
function inWords(order: Order, contract?: string): string {
  const { instrument, side, quantity, limitPrice, stopPrice, timeInForce, details } = order;
  const algorithm = details?.strategy ?? (details?.useAdaptive && "Adaptive");
  const price = priceText(instrument, limitPrice ?? stopPrice);
  const words = [side === "buy" ? "Buy" : "Sell", quantity, contract, typeName(order), price, algorithm];
  return `${words.filter(Boolean).join(" ")}, ${timeInForce === "DAY" ? "Day" : timeInForce}`;
}

export function liveOrderRow(kit: Kit, order: Order): Record<string, unknown> {
  const [description1, description2] = descriptionOf(kit, order.instrument);
  const accountId = kit.accountOf(order).id;
  const { instrument, quantity, filledQuantity } = order;
  return {
    acct: accountId,
    account: accountId,
    orderId: Number(order.id),
    conid: instrument.id,
    conidex: conidex(order),
    ticker: tickerOf(instrument),
    description1,
    description2,
    orderDesc: inWords(order, description1),
    companyName: instrument.name,
    secType: securityType(instrument),
    listingExchange: instrument.exchange,
    cashCcy: instrument.currency,
    side: order.side.toUpperCase(),
    orderType: typeName(order),
    origOrderType: typeCode(order),
    price: priceText(instrument, order.limitPrice) ?? "",
    stop_price: priceText(instrument, order.stopPrice),
    auxPrice: priceText(instrument, order.stopPrice),
    timeInForce: order.timeInForce === "DAY" ? "CLOSE" : order.timeInForce,
    outsideRTH: order.details?.outsideRTH,
    totalSize: quantity,
    filledQuantity,
    remainingQuantity: remaining(order),
    sizeAndFills: `${filledQuantity}/${quantity}`,
    avgPrice: filledQuantity > 0 ? priceText(instrument, order.averagePrice) : undefined,
    status: statusOf(order),
    // A rejected order stays Inactive, like one that has not been sent on yet.
    order_ccp_status: order.status === "rejected" ? "Rejected" : undefined,
    order_cancellation_by_system_reason: order.reason,
    order_ref: order.clientId,
    parentId: order.parentId === undefined ? undefined : Number(order.parentId),
    lastExecutionTime: timeDigits(order.updatedAt).slice(2),
    lastExecutionTime_r: order.updatedAt,
  };
}

export function orderStatusRow(kit: Kit, order: Order): object {
  const [first, second] = descriptionOf(kit, order.instrument);
  const { instrument } = order;
  return {
    account: kit.accountOf(order).id,
    order_id: Number(order.id),
    conid: instrument.id,
    conidex: conidex(order),
    symbol: tickerOf(instrument),
    contract_description_1: first,
    contract_description_2: second,
    order_description: inWords(order),
    company_name: instrument.name,
    sec_type: securityType(instrument),
    listing_exchange: instrument.exchange,
    currency: instrument.currency,
    side: sideLetter(order),
    order_type: typeCode(order),
    limit_price: priceText(instrument, order.limitPrice),
    stop_price: priceText(instrument, order.stopPrice),
    tif: order.timeInForce,
    outside_rth: order.details?.outsideRTH,
    all_or_none: order.details?.allOrNone,
    child_order_type: order.parentId === undefined ? "0" : "A",
    size: decimal(remaining(order)),
    total_size: decimal(order.quantity),
    cum_fill: decimal(order.filledQuantity),
    average_price: order.filledQuantity > 0 ? priceText(instrument, order.averagePrice) : undefined,
    order_status: statusOf(order),
    order_ccp_status: order.status === "rejected" ? "8" : "0",
    order_time: timeDigits(order.createdAt).slice(2),
    order_not_editable: !isWorking(order),
    cannot_cancel_order: !isWorking(order),
  };
}
