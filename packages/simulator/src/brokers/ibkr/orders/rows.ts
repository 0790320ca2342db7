import { type Execution, isWorking, multiplierOf, type Order, round } from "../../../kit/index.js";
import { securityType, stamp, tickerOf, timeDigits } from "../listings.js";
import { ACCOUNT_ID } from "../session.js";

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

const price = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : round(value) === value ? value.toFixed(2) : String(value);
const decimal = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));
const sideLetter = ({ side }: Pick<Order, "side">): string => (side === "buy" ? "B" : "S");
const remaining = (order: Order): number => (isWorking(order) ? round(order.quantity - order.filledQuantity, 8) : 0);

export function statusOf(order: Order): string {
  return STATUSES[order.status];
}

export function liveOrderRow(order: Order): Record<string, unknown> {
  const { instrument, quantity, filledQuantity } = order;
  return {
    acct: ACCOUNT_ID,
    account: ACCOUNT_ID,
    orderId: Number(order.id),
    conid: instrument.id,
    conidex: String(instrument.id),
    ticker: tickerOf(instrument),
    description1: instrument.symbol,
    companyName: instrument.name,
    secType: securityType(instrument),
    listingExchange: instrument.exchange,
    cashCcy: instrument.currency,
    side: order.side.toUpperCase(),
    orderType: TYPE_NAMES[order.type],
    origOrderType: order.type.toUpperCase(),
    price: price(order.limitPrice) ?? "",
    stop_price: price(order.stopPrice),
    auxPrice: price(order.stopPrice),
    timeInForce: order.timeInForce === "DAY" ? "CLOSE" : order.timeInForce,
    outsideRTH: order.details?.outsideRTH,
    totalSize: quantity,
    filledQuantity,
    remainingQuantity: remaining(order),
    sizeAndFills: `${filledQuantity}/${quantity}`,
    avgPrice: filledQuantity > 0 ? price(order.averagePrice) : undefined,
    status: statusOf(order),
    order_ref: order.clientId,
    parentId: order.parentId === undefined ? undefined : Number(order.parentId),
    lastExecutionTime: timeDigits(order.updatedAt).slice(2),
    lastExecutionTime_r: order.updatedAt,
  };
}

export function orderStatusRow(order: Order): object {
  const { instrument } = order;
  return {
    account: ACCOUNT_ID,
    order_id: Number(order.id),
    conid: instrument.id,
    conidex: String(instrument.id),
    symbol: tickerOf(instrument),
    company_name: instrument.name,
    sec_type: securityType(instrument),
    listing_exchange: instrument.exchange,
    currency: instrument.currency,
    side: sideLetter(order),
    order_type: order.type.toUpperCase(),
    limit_price: price(order.limitPrice),
    stop_price: price(order.stopPrice),
    tif: order.timeInForce,
    outside_rth: order.details?.outsideRTH,
    size: decimal(remaining(order)),
    total_size: decimal(order.quantity),
    cum_fill: decimal(order.filledQuantity),
    average_price: order.filledQuantity > 0 ? price(order.averagePrice) : undefined,
    order_status: statusOf(order),
    order_time: timeDigits(order.createdAt).slice(2),
    order_not_editable: !isWorking(order),
    cannot_cancel_order: !isWorking(order),
  };
}

export type Trade = Omit<Execution, "order"> & {
  readonly order: Pick<Order, "id" | "clientId" | "side" | "instrument">;
};

export function tradeRow({ id, order, quantity, price: paid, commission, time }: Trade): object {
  const { instrument } = order;
  return {
    execution_id: `00005151.${Number(id).toString(16).padStart(8, "0")}.01.01`,
    order_id: Number(order.id),
    order_ref: order.clientId,
    account: ACCOUNT_ID,
    accountCode: ACCOUNT_ID,
    conid: instrument.id,
    conidEx: String(instrument.id),
    symbol: tickerOf(instrument),
    company_name: instrument.name,
    sec_type: securityType(instrument),
    exchange: instrument.exchange,
    listing_exchange: instrument.exchange,
    side: sideLetter(order),
    size: quantity,
    price: price(paid),
    commission: decimal(commission),
    net_amount: round(quantity * paid * multiplierOf(instrument)),
    trade_time: stamp(time),
    trade_time_r: time,
  };
}
