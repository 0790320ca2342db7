import { BrokerError } from "../../../core/errors.js";
import { add, type Decimal, multiply, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { NetPrice, Order, OrderLeg, OrderStatus, OrderType, TimeInForce, Trail } from "../../../model/order.js";
import { dayIn, latestDate, toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import { MARKET_ZONE } from "../symbols.js";
import { termsOf } from "../terms.js";

export type OrderRow = Schemas["Order"];
type LegRow = Schemas["OrderLegCollection"];

export const ORDER_TYPES = {
  market: "MARKET",
  limit: "LIMIT",
  stop: "STOP",
  stop_limit: "STOP_LIMIT",
  trailing_stop: "TRAILING_STOP",
} as const;
export const ON_CLOSE_TYPES = { market: "MARKET_ON_CLOSE", limit: "LIMIT_ON_CLOSE" } as const;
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

function keyOf<Key extends string>(
  table: Readonly<Partial<Record<Key, string>>>,
  value: string | undefined,
): Key | undefined {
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

function toLeg({ instrument, instruction = "", quantity }: LegRow): Omit<OrderLeg, "side"> & Pick<Order, "side"> {
  const symbol = instrument?.symbol ?? instrument?.cusip ?? "";
  const side = /^(BUY|SELL)/.exec(instruction)?.[1]?.toLowerCase() as Order["side"];
  const intent = side && (/^BUY$|SHORT|OPEN/.test(instruction) ? "open" : "close");
  return { symbol, instrumentId: symbol, ...termsOf(instrument), side, intent, quantity: toDecimal(quantity) ?? "0" };
}

/** A trail in ticks has no word in the model. */
function trailOf({ orderType, stopPriceLinkType, stopPriceOffset }: OrderRow): Trail | undefined {
  const offset = orderType === "TRAILING_STOP" ? unlessZero(Math.abs(stopPriceOffset ?? 0)) : undefined;
  if (offset === undefined) return undefined;
  if (stopPriceLinkType === "PERCENT") return { percent: offset };
  return stopPriceLinkType === "VALUE" ? { amount: offset } : undefined;
}

function netPriceOf({ orderType, price }: OrderRow): NetPrice | undefined {
  const amount = toDecimal(price);
  if (orderType === "NET_ZERO") return { debit: "0" };
  if (amount && orderType === "NET_CREDIT") return { credit: amount };
  return amount && orderType === "NET_DEBIT" ? { debit: amount } : undefined;
}

export function goodTillOf({ duration, cancelTime }: OrderRow): string | undefined {
  const time = duration === DURATIONS.gtc ? toDate(cancelTime) : undefined;
  return time && dayIn(time, MARKET_ZONE);
}

/** An order that is partly filled has no `closeTime`. */
function updatedAt({ closeTime, orderActivityCollection = [] }: OrderRow): Date | undefined {
  const fills = orderActivityCollection.flatMap(({ executionLegs = [] }) => executionLegs);
  return latestDate([closeTime, ...fills.map(({ time }) => time)]);
}

/** The terms of an order in one instrument. */
function plainTerms(raw: OrderRow, leg: LegRow): Partial<Order> {
  const [trail, onClose] = [trailOf(raw), keyOf<OrderType>(ON_CLOSE_TYPES, raw.orderType)];
  const type = onClose ?? keyOf<OrderType | "trailing_stop">(ORDER_TYPES, raw.orderType);
  const isKnown = (leg.quantityType ?? "SHARES") === "SHARES" && (type !== "trailing_stop" || trail !== undefined);
  return {
    ...toLeg(leg),
    type: (isKnown && type) || "other",
    trail,
    auction: onClose && "close",
    averageFillPrice: averageFillPrice(raw),
  };
}

export function toOrder(accountId: string, raw: OrderRow): Order<OrderRow> {
  if (!raw?.orderId) throw new BrokerError("invalid_reply", "An order has no id");
  const lead = leadOf(raw);
  const legs = lead.orderLegCollection ?? [];
  // A covered call must not pass for an order in its stock.
  const leg = legs.find(({ instrument }) => instrument?.assetType === "OPTION") ?? legs[0] ?? {};
  const spread = { legs: legs.map(toLeg) as OrderLeg[], netPrice: netPriceOf(raw) };
  return {
    id: String(raw.orderId),
    accountId,
    symbol: toLeg(leg).symbol,
    type: "other",
    currency: "USD",
    ...(lead === raw && (legs.length < 2 ? plainTerms(raw, leg) : spread)),
    status: statusOf(raw),
    quantity: toDecimal(lead.quantity ?? leg.quantity) ?? "0",
    filledQuantity: toDecimal(raw.filledQuantity),
    limitPrice: toDecimal(raw.price),
    stopPrice: toDecimal(raw.stopPrice),
    timeInForce: keyOf<TimeInForce>(DURATIONS, raw.duration),
    goodTill: goodTillOf(raw),
    extendedHours: (raw.session ?? "NORMAL") !== "NORMAL" || undefined,
    statusMessage: raw.statusDescription ?? rejectedPart(raw),
    createdAt: enteredAt(raw),
    updatedAt: updatedAt(raw),
    raw,
  };
}

function withChildren(row: OrderRow): OrderRow[] {
  return [row, ...(row.childOrderStrategies ?? []).flatMap(withChildren)];
}
