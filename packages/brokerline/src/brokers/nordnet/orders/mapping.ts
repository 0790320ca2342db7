import { toDecimal } from "../../../model/decimal.js";
import type { Order, OrderStatus, TimeInForce } from "../../../model/order.js";
import { dayIn, toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import { TIME_ZONE } from "../definition.js";
import type { Listing } from "../market/listing.js";
import { contractOf } from "../market/terms.js";
import { quantityOf } from "../portfolio.js";

export type OrderRow = Schemas["Order"];

const TIMES_IN_FORCE = new Map<string | undefined, TimeInForce>([
  ["DAY", "day"],
  ["EXTENDED_HOURS", "day"],
  ["UNTIL_DATE", "gtc"],
  ["IMMEDIATE", "ioc"],
]);

/** Nordnet has no state for a filled order, so only the traded volume tells it from a cancelled one. */
export function statusOf(row: Partial<OrderRow>): OrderStatus {
  const { order_state: state, action_state: action, traded_volume: traded, volume } = row;
  if (action === "INS_FAIL") return "rejected";
  if (traded && volume !== undefined && traded >= volume) return "filled";
  if (action === "DEL_CONF") return "cancelled";
  if (action === "DEL_PEND" || action === "DEL_WAIT") return "cancelling";
  if (state === "DELETED" || action === "DEL_PUSH") return traded === undefined ? "unknown" : "cancelled";
  if (state !== "ON_MARKET" && state !== "LOCAL") return "unknown";
  if (traded) return "partially_filled";
  const awaitsTrigger = action === "INS_STOP" && row.activation_condition?.trigger_value !== undefined;
  return state === "ON_MARKET" || awaitsTrigger ? "open" : "pending";
}

function typeOf({
  order_type: type,
  activation_condition: condition,
  price_condition: pricing,
}: OrderRow): Order["type"] {
  if (type === "OCO") return "other";
  if (type === "STOP_TRAILING" || condition?.type === "STOP_ACTPRICE_PERC") return "trailing_stop";
  if (condition?.type === "STOP_ACTPRICE") return pricing === "AT_MARKET" ? "stop" : "stop_limit";
  if (condition && condition.type !== "NONE" && condition.type !== "MANUAL") return "other";
  return pricing === "AT_MARKET" ? "market" : "limit";
}

function timeInForceOf({ order_type: type, validity, volume_condition: volume }: OrderRow): TimeInForce | undefined {
  if (type === "FOK" || (validity?.type === "IMMEDIATE" && volume === "ALL_OR_NOTHING")) return "fok";
  return type === "FAK" ? "ioc" : TIMES_IN_FORCE.get(validity?.type);
}

export function toOrder(raw: OrderRow, listing: Listing | undefined): Order<OrderRow> {
  const [type, trigger] = [typeOf(raw), toDecimal(raw.activation_condition?.trigger_value)];
  const [isPair, lastMoment] = [raw.order_type === "OCO", toDate(raw.validity?.valid_until)];
  return {
    id: String(raw.order_id),
    accountId: String(raw.accno),
    clientOrderId: raw.reference || undefined,
    ...contractOf(raw, listing),
    side: raw.side === "BUY" ? "buy" : raw.side === "SELL" ? "sell" : undefined,
    type,
    status: statusOf(raw),
    quantity: quantityOf(raw.volume),
    filledQuantity: toDecimal(raw.traded_volume),
    limitPrice: raw.price_condition === "AT_MARKET" ? undefined : toDecimal(raw.price?.value),
    stopPrice: isPair || type.startsWith("stop") ? trigger : undefined,
    trail: type === "trailing_stop" && trigger !== undefined ? { percent: trigger } : undefined,
    timeInForce: timeInForceOf(raw),
    goodTill: raw.validity?.type === "UNTIL_DATE" && lastMoment ? dayIn(lastMoment, TIME_ZONE) : undefined,
    extendedHours: raw.validity?.type === "EXTENDED_HOURS" || undefined,
    groupId: isPair ? String(raw.order_id) : undefined,
    statusMessage: raw.action_state?.endsWith("_FAIL") ? raw.action_state : undefined,
    updatedAt: toDate(raw.modified),
    raw,
  };
}
