import { BrokerError } from "../../../core/errors.js";
import { add, type Decimal, multiply, toDecimal } from "../../../model/decimal.js";
import type { Order, OrderStatus, OrderType, TimeInForce } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";

export type OrderRow = Schemas["Order"];

export const ORDER_TYPES = { market: "MARKET", limit: "LIMIT", stop: "STOP", stop_limit: "STOP_LIMIT" } as const;
export const DURATIONS = {
  day: "DAY",
  gtc: "GOOD_TILL_CANCEL",
  ioc: "IMMEDIATE_OR_CANCEL",
  fok: "FILL_OR_KILL",
} as const;

const STATUSES: readonly (readonly [RegExp, OrderStatus])[] = [
  [/^(WORKING|AWAITING_STOP_CONDITION|PENDING_REPLACE)$/, "open"],
  [/^(PENDING_CANCEL|AWAITING_UR_OUT|PENDING_RECALL)$/, "cancelling"],
  [/^(NEW|ACCEPTED|QUEUED|PENDING_\w+|AWAITING_\w+)$/, "pending"],
  [/^FILLED$/, "filled"],
  [/^CANCELED$/, "cancelled"],
  [/^REPLACED$/, "replaced"],
  [/^REJECTED$/, "rejected"],
  [/^EXPIRED$/, "expired"],
];
/** An average that does not divide evenly is given to this many places. */
const AVERAGE_PLACES = 8;

function keyOf<Key extends string>(table: Readonly<Record<Key, string>>, value: string | undefined): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

function statusOf({ status = "", filledQuantity }: OrderRow): OrderStatus {
  const mapped = STATUSES.find(([pattern]) => pattern.test(status))?.[1] ?? "unknown";
  return mapped === "open" && filledQuantity ? "partially_filled" : mapped;
}

/** A cancellation is listed as an execution too, at a price of zero, so only fills count. */
function averageFillPrice({ orderActivityCollection = [] }: OrderRow): Decimal | undefined {
  const fills = orderActivityCollection.flatMap((each) => (each.executionType === "FILL" && each.executionLegs) || []);
  if (new Set(fills.map(({ price }) => price)).size <= 1) return toDecimal(fills[0]?.price);
  let [cost, size] = ["0", "0"];
  for (const { price = 0, quantity = 0 } of fills) {
    [cost, size] = [add(cost, multiply(`${price}`, `${quantity}`)), add(size, `${quantity}`)];
  }
  return toDecimal((Number(cost) / Number(size)).toFixed(AVERAGE_PLACES));
}

/** An OCO group has no legs of its own, and is described by its first order. */
function leadOf(row: OrderRow): OrderRow {
  const [child] = row.childOrderStrategies ?? [];
  return row.orderLegCollection?.length || !child ? row : leadOf(child);
}

export const enteredAt = (row: OrderRow): Date | undefined => toDate(row.enteredTime ?? leadOf(row).enteredTime);

/** A strategy can be live without one of its orders, such as the exit that was to protect it. */
function rejectedPart(row: OrderRow): string | undefined {
  const part = row.childOrderStrategies?.flatMap(withChildren).find(({ status }) => status === "REJECTED");
  return part && `Order ${part.orderId} in it was rejected: ${part.statusDescription ?? "no reason was given"}`;
}

export function toOrder(accountId: string, raw: OrderRow): Order<OrderRow> {
  if (!raw?.orderId) throw new BrokerError("invalid_reply", "An order has no id");
  const lead = leadOf(raw);
  const legs = lead.orderLegCollection ?? [];
  // A covered call must not pass for an order in its stock.
  const leg = legs.find(({ instrument }) => instrument?.assetType === "OPTION") ?? legs[0];
  const isPlain = lead === raw && legs.length < 2;
  const countsUnits = (leg?.quantityType ?? "SHARES") === "SHARES";
  const symbol = leg?.instrument?.symbol ?? leg?.instrument?.cusip ?? "";
  return {
    id: String(raw.orderId),
    accountId,
    symbol,
    instrumentId: isPlain ? symbol : undefined,
    side: isPlain ? (/^(BUY|SELL)/.exec(leg?.instruction ?? "")?.[1]?.toLowerCase() as Order["side"]) : undefined,
    type: (isPlain && countsUnits && keyOf<OrderType>(ORDER_TYPES, raw.orderType)) || "other",
    status: statusOf(raw),
    quantity: toDecimal(lead.quantity ?? leg?.quantity) ?? "0",
    filledQuantity: toDecimal(raw.filledQuantity),
    limitPrice: toDecimal(raw.price),
    stopPrice: toDecimal(raw.stopPrice),
    averageFillPrice: isPlain ? averageFillPrice(raw) : undefined,
    timeInForce: keyOf<TimeInForce>(DURATIONS, raw.duration),
    statusMessage: raw.statusDescription ?? rejectedPart(raw),
    createdAt: enteredAt(raw),
    updatedAt: toDate(raw.closeTime),
    raw,
  };
}

/** An order, followed by those nested in it. */
export function withChildren(row: OrderRow): OrderRow[] {
  return [row, ...(row.childOrderStrategies ?? []).flatMap(withChildren)];
}
