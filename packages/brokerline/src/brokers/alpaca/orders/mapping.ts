import {
  BrokerError,
  netPriceOf,
  type Order,
  type OrderLeg,
  type OrderStatus,
  type Receipt,
  requiredDecimal,
  toDate,
  toDecimal,
} from "../../../kit/index.js";
import { identityOf } from "../symbols.js";
import type { OrderRow } from "../types.js";

const STATUSES = new Map<string, OrderStatus>([
  ...["accepted", "pending_new", "accepted_for_bidding", "held"].map((name) => [name, "pending"] as const),
  // An order that rests until the next day can still fill.
  ...["new", "pending_replace", "stopped", "done_for_day", "suspended", "calculated"].map(
    (name) => [name, "open"] as const,
  ),
  ...(["partially_filled", "filled", "expired", "replaced", "rejected"] as const).map((name) => [name, name] as const),
  ["pending_cancel", "cancelling"],
  ["canceled", "cancelled"],
]);

const oneOf = <Word extends string>(value: unknown, ...words: Word[]): Word | undefined =>
  words.find((word) => word === value);

export const isSpread = (row: OrderRow): boolean => row.order_class === "mleg" && !row.symbol;

function statusOf(row: OrderRow): OrderStatus {
  const status = STATUSES.get(row.status) ?? "unknown";
  // When a stop-loss fills, its take-profit is reported as replaced, by nothing.
  if (status === "replaced" && !row.replaced_by && oneOf(row.order_class, "bracket", "oco")) return "cancelled";
  if (status !== "open" || !(Number(row.filled_qty) > 0)) return status;
  return row.filled_qty === row.qty ? "filled" : "partially_filled";
}

const tradeOf = (row: OrderRow): Omit<OrderLeg, "side" | "quantity"> => ({
  ...identityOf(row.symbol ?? "", row.asset_class),
  intent: oneOf(row.position_intent?.split("_").at(-1), "open", "close"),
});

function subjectOf(row: OrderRow): Pick<Order, "symbol"> & Partial<Omit<Order, "raw">> {
  const limitPrice = toDecimal(row.limit_price);
  if (!isSpread(row)) return { ...tradeOf(row), side: oneOf(row.side, "buy", "sell"), limitPrice };
  const legs = (row.legs ?? []).map((leg): OrderLeg => {
    const quantity = requiredDecimal(leg.qty, "a leg's quantity");
    return { ...tradeOf(leg), side: leg.side === "buy" ? "buy" : "sell", quantity };
  });
  const symbol = legs.map((leg) => leg.symbol).join(" / ");
  return { symbol, legs, netPrice: limitPrice === undefined ? undefined : netPriceOf(limitPrice), currency: "USD" };
}

export function toOrder(accountId: string, raw: OrderRow): Order<OrderRow> {
  const [amount, percent, filledQuantity] = [raw.trail_price, raw.trail_percent, raw.filled_qty].map(toDecimal);
  const auction = ({ opg: "open", cls: "close" } as const)[raw.time_in_force as "opg" | "cls"];
  const cash = toDecimal(raw.notional);
  return {
    id: raw.id,
    accountId,
    clientOrderId: raw.client_order_id,
    ...subjectOf(raw),
    type: oneOf(raw.type, "market", "limit", "stop", "stop_limit", "trailing_stop") ?? "other",
    status: statusOf(raw),
    quantity: cash ? (toDecimal(raw.qty) ?? filledQuantity ?? "0") : requiredDecimal(raw.qty, "an order's quantity"),
    amount: cash,
    filledQuantity,
    stopPrice: toDecimal(raw.stop_price),
    trail: amount ? { amount } : percent ? { percent } : undefined,
    averageFillPrice: toDecimal(raw.filled_avg_price),
    timeInForce: auction ? "day" : oneOf(raw.time_in_force, "day", "gtc", "ioc", "fok"),
    auction,
    extendedHours: raw.extended_hours || undefined,
    replacedBy: raw.replaced_by ?? undefined,
    createdAt: toDate(raw.created_at),
    updatedAt: toDate(raw.updated_at),
    raw,
  };
}

/** An order, and then those that Alpaca nests in it: a bracket's exits, or the other of a pair. */
export function withNested(accountId: string, row: OrderRow): Order<OrderRow>[] {
  const first = toOrder(accountId, row);
  const others = isSpread(row) ? [] : (row.legs ?? []).map((leg) => toOrder(accountId, leg));
  if (others.length === 0) return [first];
  if (row.order_class === "oco") return [first, ...others].map((order) => ({ ...order, groupId: row.id }));
  return [
    first,
    ...others.map((exit) => ({ ...exit, parentId: row.id, groupId: others.length > 1 ? row.id : undefined })),
  ];
}

export function toReceipt(raw: OrderRow): Receipt {
  if (typeof raw?.id !== "string") throw new BrokerError("order_outcome_unknown", "Alpaca's reply names no order");
  return { id: raw.id, status: statusOf(raw), clientOrderId: raw.client_order_id, raw };
}
