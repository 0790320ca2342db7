import { type Order, type OrderStatus, requiredDecimal, toDecimal, unlessZero } from "../../../kit/index.js";
import { describe } from "../market/symbols.js";
import type { Schemas } from "../types.js";
import { fromIndianTime, sideOf } from "../values.js";
import { TYPES } from "./ticket.js";

type Row = Schemas["Order"];

const STATUSES = new Map<string, OrderStatus>([
  ["PUT ORDER REQ RECEIVED", "pending"],
  ["VALIDATION PENDING", "pending"],
  ["OPEN PENDING", "pending"],
  ["AMO REQ RECEIVED", "pending"],
  ["MODIFY AMO REQ RECEIVED", "pending"],
  ["OPEN", "open"],
  ["TRIGGER PENDING", "open"],
  ["MODIFY VALIDATION PENDING", "open"],
  ["MODIFY PENDING", "open"],
  ["MODIFIED", "open"],
  // Only the socket says this, of an order that was changed or has partly filled.
  ["UPDATE", "open"],
  ["CANCEL PENDING", "cancelling"],
  ["COMPLETE", "filled"],
  ["CANCELLED", "cancelled"],
  ["CANCELLED AMO", "cancelled"],
  ["REJECTED", "rejected"],
]);

function statusOf({ status, filled_quantity: filled = 0, quantity }: Row): OrderStatus {
  const known = STATUSES.get(status) ?? "unknown";
  if (known !== "open" || filled === 0) return known;
  return filled < quantity ? "partially_filled" : "filled";
}

export function toOrder(accountId: string, raw: Row): Order<Row> {
  const type = (Object.keys(TYPES) as (keyof typeof TYPES)[]).find((each) => TYPES[each] === raw.order_type) ?? "other";
  return {
    id: raw.order_id,
    accountId,
    clientOrderId: raw.tag || undefined,
    ...describe(raw),
    side: sideOf(raw.transaction_type),
    type,
    status: statusOf(raw),
    quantity: requiredDecimal(raw.quantity, "an order's quantity"),
    filledQuantity: toDecimal(raw.filled_quantity),
    limitPrice: type === "market" || type === "stop" ? undefined : unlessZero(raw.price),
    stopPrice: unlessZero(raw.trigger_price),
    averageFillPrice: unlessZero(raw.average_price),
    timeInForce: raw.validity === "DAY" ? "day" : raw.validity === "IOC" ? "ioc" : undefined,
    parentId: raw.parent_order_id || undefined,
    statusMessage: raw.status_message || undefined,
    createdAt: fromIndianTime(raw.order_timestamp),
    updatedAt: fromIndianTime(raw.exchange_update_timestamp ?? raw.exchange_timestamp ?? raw.order_timestamp),
    raw,
  };
}
