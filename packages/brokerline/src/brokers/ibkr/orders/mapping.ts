import { compare, type Decimal } from "../../../model/decimal.js";
import type { Order, OrderStatus, TimeInForce } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import { symbolOf } from "../market/names.js";
import { shown } from "../market/quote-fields.js";

export type OrderRow = Schemas["LiveOrder"];

const STATUSES: Readonly<Record<string, OrderStatus>> = {
  // A healthy order starts as Inactive, and one that awaits an answer stays so.
  Inactive: "pending",
  PendingSubmit: "pending",
  ApiPending: "pending",
  WarnState: "pending",
  PreSubmitted: "open",
  Submitted: "open",
  Filled: "filled",
  PendingCancel: "cancelling",
  PreCancelled: "cancelling",
  Cancelled: "cancelled",
  ApiCancelled: "cancelled",
  Failed: "rejected",
  Rejected: "rejected",
};

/** A rejected order stays Inactive, and only its second status tells: in a word in the book, and else by FIX's code. */
const REJECTED = ["Rejected", "8"];

/** Reads and writes use different words. */
const TYPES: Readonly<Record<string, Order["type"]>> = {
  MKT: "market",
  MARKET: "market",
  LMT: "limit",
  LIMIT: "limit",
  STP: "stop",
  STOP: "stop",
  STPLMT: "stop_limit",
  STOPLIMIT: "stop_limit",
};
const TIMES_IN_FORCE: Readonly<Record<string, TimeInForce>> = { DAY: "day", CLOSE: "day", GTC: "gtc", IOC: "ioc" };

export function statusOf(status: string | undefined, filled?: Decimal): OrderStatus {
  const mapped = STATUSES[status ?? ""] ?? "unknown";
  return mapped === "open" && filled && compare(filled, "0") > 0 ? "partially_filled" : mapped;
}

/** `accountId` stands in where the row names no account. */
export function toOrder(raw: OrderRow, accountId: string): Order<OrderRow> {
  const type = TYPES[(raw.origOrderType ?? raw.orderType ?? "").toUpperCase().replace(/[^A-Z]/g, "")] ?? "other";
  const filledQuantity = shown(raw.filledQuantity);
  const { conid, secType: securityType, ticker } = raw;
  const stop = shown(raw.stop_price) ?? shown(raw.auxPrice) ?? (type === "stop" ? shown(raw.price) : undefined);
  return {
    id: String(raw.orderId),
    accountId: raw.acct ?? raw.account ?? accountId,
    clientOrderId: raw.order_ref,
    symbol: symbolOf({ conid, securityType, ticker, description: [raw.description1, raw.description2] }),
    instrumentId: raw.conid?.toString(),
    side: raw.side === undefined ? undefined : raw.side.startsWith("B") ? "buy" : "sell",
    type,
    status: REJECTED.includes(raw.order_ccp_status ?? "") ? "rejected" : statusOf(raw.status, filledQuantity),
    quantity: shown(raw.totalSize) ?? shown((raw.filledQuantity ?? 0) + (raw.remainingQuantity ?? 0)) ?? "0",
    filledQuantity,
    limitPrice: type === "market" || type === "stop" ? undefined : shown(raw.price),
    stopPrice: type === "market" || type === "limit" ? undefined : stop,
    averageFillPrice: shown(raw.avgPrice),
    timeInForce: TIMES_IN_FORCE[raw.timeInForce ?? ""],
    statusMessage: raw.order_cancellation_by_system_reason,
    updatedAt: toDate(raw.lastExecutionTime_r),
    raw,
  };
}

/** The status of one order has the same facts as a row of the book, under other names. */
export function asRow(status: Schemas["OrderStatus"]): OrderRow {
  return {
    ...(status as object),
    orderId: status.order_id,
    acct: status.account,
    ticker: status.symbol,
    secType: status.sec_type,
    description1: status.contract_description_1,
    description2: status.contract_description_2,
    orderType: status.order_type,
    status: status.order_status,
    timeInForce: status.tif,
    outsideRTH: status.outside_rth,
    price: status.limit_price,
    avgPrice: status.average_price,
    totalSize: Number(status.total_size),
    filledQuantity: Number(status.cum_fill),
  };
}
