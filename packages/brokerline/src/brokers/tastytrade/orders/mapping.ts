import {
  add,
  BrokerError,
  compare,
  type Decimal,
  multiply,
  type Order,
  type OrderStatus,
  requiredDecimal,
  subtract,
  toDate,
  toDecimal,
} from "../../../kit/index.js";
import { divide } from "../replies.js";
import { named } from "../symbols.js";
import type { Schemas } from "../types.js";

export type OrderRow = Schemas["Order"];
type LegRow = NonNullable<OrderRow["legs"]>[number];
type Leg = NonNullable<Order["legs"]>[number];

const STATUSES = new Map<unknown, OrderStatus>([
  ["Received", "pending"],
  ["Routed", "pending"],
  ["In Flight", "pending"],
  ["Contingent", "pending"],
  ["Live", "open"],
  ["Replace Requested", "open"],
  ["Cancel Requested", "cancelling"],
  ["Filled", "filled"],
  ["Cancelled", "cancelled"],
  ["Removed", "cancelled"],
  ["Partially Removed", "cancelled"],
  ["Expired", "expired"],
  ["Rejected", "rejected"],
]);

const TYPES = new Map<unknown, Order["type"]>([
  ["Market", "market"],
  ["Notional Market", "market"],
  ["Limit", "limit"],
  ["Stop", "stop"],
  ["Stop Limit", "stop_limit"],
]);

export function statusOf(raw: OrderRow): OrderStatus {
  const status = STATUSES.get(raw.status) ?? "unknown";
  return status === "cancelled" && raw["replacing-order-id"] !== undefined ? "replaced" : status;
}

function timingOf(raw: OrderRow): Pick<Order, "timeInForce" | "goodTill" | "extendedHours"> {
  const word = raw["time-in-force"] ?? "";
  const timeInForce = /^GT[CD]/.test(word)
    ? "gtc"
    : /^(Day|Ext)/.test(word)
      ? "day"
      : word === "IOC"
        ? "ioc"
        : undefined;
  const goodTill = word === "GTD" ? raw["gtc-date"] : undefined;
  return { timeInForce, goodTill, extendedHours: word.includes("Ext") || undefined };
}

function toLeg(row: LegRow, raw: OrderRow): Leg {
  const [, side, intent] = /^(buy|sell)(?: to (open|close))?$/.exec(row.action?.toLowerCase() ?? "") ?? [];
  if (!row.symbol || !side) throw new BrokerError("invalid_reply", `Order ${raw.id} has a leg with no symbol or side`);
  return {
    ...named(row.symbol, row["instrument-type"], raw["underlying-symbol"]),
    side: side as Leg["side"],
    intent: intent as Leg["intent"],
    quantity:
      raw.value === undefined ? requiredDecimal(row.quantity, "an order's quantity") : (toDecimal(row.quantity) ?? "0"),
  };
}

/** An order has no totals, and can be `Filled` before all its fills are listed. Until then it has no average. */
function progressOf(row: LegRow, status: OrderStatus): { filled: Decimal; average: Decimal | undefined } {
  let [listed, cost] = ["0", "0"];
  for (const fill of row.fills ?? []) {
    const size = requiredDecimal(fill.quantity, "a fill's quantity");
    [listed, cost] = [
      add(listed, size),
      add(cost, multiply(size, requiredDecimal(fill["fill-price"], "a fill's price"))),
    ];
  }
  const [quantity, remaining] = [toDecimal(row.quantity), toDecimal(row["remaining-quantity"])];
  const counted = status === "filled" ? quantity : quantity && remaining && subtract(quantity, remaining);
  if (counted && compare(counted, listed) > 0) return { filled: counted, average: undefined };
  return { filled: listed, average: listed === "0" ? undefined : divide(cost, listed) };
}

export function toOrder(accountId: string, raw: OrderRow, triggerId: string | undefined): Order<OrderRow> {
  const legs = (raw.legs ?? []).map((row) => toLeg(row, raw));
  const [[row], [leg]] = [raw.legs ?? [], legs];
  if (raw.id === undefined || !row || !leg) throw new BrokerError("invalid_reply", "An order lacks its id or its legs");
  const [id, state, price] = [String(raw.id), statusOf(raw), toDecimal(raw.price)];
  const { filled, average } = progressOf(row, state);
  const common = {
    id,
    accountId,
    clientOrderId: raw["external-identifier"],
    type: TYPES.get(raw["order-type"]) ?? "other",
    status: state === "open" && filled !== "0" ? "partially_filled" : state,
    stopPrice: toDecimal(raw["stop-trigger"]),
    ...timingOf(raw),
    parentId: isTriggered(raw) ? triggerId : undefined,
    groupId: /^OCO::|::oco-/.test(raw["complex-order-tag"] ?? "") ? raw["complex-order-id"]?.toString() : undefined,
    replacedBy: state === "replaced" ? raw["replacing-order-id"]?.toString() : undefined,
    statusMessage: raw["reject-reason"],
    createdAt: toDate(raw["received-at"]),
    updatedAt: toDate(raw["updated-at"] || undefined),
    raw,
  } as const;
  if (legs.length === 1) {
    const amount = toDecimal(raw.value);
    const quantity = amount && state === "filled" && leg.quantity === "0" ? filled : leg.quantity;
    return {
      ...leg,
      ...common,
      quantity,
      amount,
      limitPrice: price,
      filledQuantity: filled,
      averageFillPrice: average,
    };
  }
  const quantity = requiredDecimal(raw.size, "a spread's size");
  return {
    ...common,
    symbol: legs.map(({ symbol }) => symbol).join(" / "),
    underlying: raw["underlying-symbol"],
    currency: "USD",
    quantity,
    filledQuantity: divide(multiply(filled, quantity), leg.quantity),
    legs,
    netPrice: price === undefined ? undefined : raw["price-effect"] === "Credit" ? { credit: price } : { debit: price },
  };
}

export const isTrigger = (raw: OrderRow): boolean => raw["complex-order-tag"]?.endsWith("::trigger-order") === true;

/** Whether it works only once the trigger of its complex order has filled. */
export const isTriggered = (raw: OrderRow): boolean =>
  raw["complex-order-tag"]?.startsWith("OTO") === true && !isTrigger(raw);
