import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Order, OrderStatus, OrderType, TimeInForce } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import { incomplete } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import { describe, type Named } from "../market/symbols.js";
import { fromEpoch, indianTime, sideOf } from "../values.js";

const TYPES = new Map<unknown, OrderType>([
  [1, "limit"],
  [2, "market"],
  [3, "stop"],
  [4, "stop_limit"],
  ["Limit", "limit"],
  ["Market", "market"],
]);
const VALIDITIES = new Map<unknown, TimeInForce>([
  ["DAY", "day"],
  ["IOC", "ioc"],
]);
/** The book's codes, the socket's finer ones, and the history's words. */
const STATUSES: readonly (readonly [OrderStatus, readonly unknown[]])[] = [
  ["cancelled", [1, 73, 91, "Cancelled"]],
  ["filled", [2, 90, "Executed"]],
  ["pending", [4, 11, 12, 20, 21]],
  ["rejected", [5, 92, 93, 94, "Rejected"]],
  ["open", [6, 22, 23, 24, 25, 26, 51, 52, 53, 54, 55, 61, 62, 63, 64, 71, 72]],
  ["expired", [7]],
];

/** What each of Fyers' order records has, under names of its own. */
export interface OrderFacts {
  readonly id: unknown;
  readonly parentId?: unknown;
  readonly side: unknown;
  readonly type: unknown;
  readonly status: unknown;
  readonly quantity: unknown;
  readonly filled?: unknown;
  readonly limit?: unknown;
  readonly stop?: unknown;
  readonly average?: unknown;
  readonly validity?: unknown;
  readonly tag?: string | undefined;
  readonly message?: string | undefined;
  readonly createdAt?: Date | undefined;
  readonly updatedAt?: Date | undefined;
}

export function toOrder<Raw extends Named>(accountId: string, raw: Raw, facts: OrderFacts): Order<Raw> {
  const { tag, createdAt, updatedAt } = facts;
  const parentId = facts.parentId ? String(facts.parentId) : undefined;
  const [quantity, filledQuantity] = [toDecimal(facts.quantity), toDecimal(facts.filled)];
  if (!facts.id || !quantity) throw incomplete("orders", "a row lacks its id or its quantity");
  const type = TYPES.get(facts.type) ?? "other";
  const status = STATUSES.find(([, codes]) => codes.includes(facts.status))?.[0] ?? "unknown";
  return {
    id: String(facts.id),
    accountId,
    // The prefix 2 marks a tag of Fyers' own.
    clientOrderId: tag?.startsWith("1:") ? tag.slice(2) : undefined,
    ...describe(raw),
    side: sideOf(facts.side),
    type,
    status: status === "open" && Number(filledQuantity) > 0 ? "partially_filled" : status,
    quantity,
    filledQuantity,
    // A market order shows the price at which it went to the exchange.
    limitPrice: type === "market" || type === "stop" ? undefined : unlessZero(facts.limit),
    stopPrice: unlessZero(facts.stop),
    averageFillPrice: unlessZero(facts.average),
    timeInForce: VALIDITIES.get(facts.validity),
    parentId,
    // The orders that have a parent are its take-profit and its stop-loss.
    groupId: parentId,
    statusMessage: facts.message || undefined,
    createdAt,
    updatedAt,
    raw,
  };
}

export function fromBook(accountId: string, raw: Schemas["Order"]): Order<Schemas["Order"]> {
  return toOrder(accountId, raw, {
    id: raw.id,
    parentId: raw.parentId,
    side: raw.side,
    type: raw.type,
    status: raw.status,
    message: raw.message,
    quantity: raw.qty,
    filled: raw.filledQty,
    limit: raw.limitPrice,
    stop: raw.stopPrice,
    average: raw.tradedPrice,
    validity: raw.orderValidity,
    tag: raw.orderTag,
    createdAt: indianTime(raw.orderDateTime),
  });
}

export function fromUpdate(accountId: string, raw: Schemas["OrderUpdate"]): Order<Schemas["OrderUpdate"]> {
  return toOrder(accountId, raw, {
    id: raw.id,
    parentId: raw.id_parent,
    side: raw.tran_side,
    type: raw.ord_type,
    validity: raw.validity,
    status: raw.org_ord_status ?? raw.ord_status,
    message: raw.oms_msg,
    tag: raw.ordertag,
    quantity: raw.qty,
    filled: raw.qty_filled,
    limit: raw.price_limit,
    stop: raw.price_stop,
    average: raw.price_traded,
    createdAt: fromEpoch(raw.time_epoch_oms),
    updatedAt: fromEpoch(raw.update_time_epoch_oms),
  });
}

export function fromPastOrder(accountId: string, raw: Schemas["PastOrder"]): Order<Schemas["PastOrder"]> {
  const side = raw.transaction_type === "BUY" ? 1 : raw.transaction_type === "SELL" && -1;
  return toOrder(accountId, raw, {
    id: raw.id_fyers,
    side,
    type: raw.ordertype,
    status: raw.status,
    quantity: raw.qty,
    filled: raw.tradedqty,
    limit: raw.limit_price,
    average: raw.traded_price,
    message: raw.rejection_reason,
    createdAt: toDate(raw.trade_date_time),
  });
}
