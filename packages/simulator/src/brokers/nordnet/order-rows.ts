import { isWorking, type Order } from "../../kit/index.js";
import { tradableOf } from "./listings.js";
import { amount } from "./replies.js";
import type { AccountIds } from "./sessions.js";

export function statesOf(order: Order): { order_state: string; action_state: string } {
  const confirmed = order.details?.isModified ? "MOD_CONF" : "INS_CONF";
  const isWaiting = order.status === "held" || (order.type.startsWith("stop") && order.filledQuantity === 0);
  if (order.status === "rejected") return { order_state: "DELETED", action_state: "INS_FAIL" };
  if (order.status === "cancelled") return { order_state: "DELETED", action_state: "DEL_CONF" };
  // There is no state for a filled order: only its traded volume tells.
  if (!isWorking(order)) return { order_state: "DELETED", action_state: confirmed };
  return isWaiting
    ? { order_state: "LOCAL", action_state: "INS_STOP" }
    : { order_state: "ON_MARKET", action_state: confirmed };
}

function validityOf({ immediate, details = {} }: Order): object {
  if (immediate) return { type: "IMMEDIATE" };
  if (details.valid_until) return { type: "UNTIL_DATE", valid_until: Date.parse(`${details.valid_until}T16:30:00Z`) };
  return { type: details.extended_hours === "true" ? "EXTENDED_HOURS" : "DAY" };
}

export function orderRow(ids: AccountIds, order: Order): object {
  const { instrument, limitPrice, details = {} } = order;
  const { activation_condition: sent = "NONE", trigger_condition, trigger_value, open_volume } = details;
  // A reply has no word of its own for the stop of a pair.
  const type = String(sent).replace("OCO_", "");
  return {
    ...ids,
    ...statesOf(order),
    order_id: Number(order.id),
    reference: order.clientId,
    tradable: tradableOf(instrument),
    side: order.side.toUpperCase(),
    order_type: details.order_type,
    price: amount(limitPrice ?? 0, instrument.currency),
    price_condition: limitPrice === undefined ? "AT_MARKET" : "LIMIT",
    volume: order.quantity,
    open_volume: open_volume === undefined ? undefined : Number(open_volume),
    traded_volume: order.filledQuantity,
    volume_condition: details.order_type === "FOK" ? "ALL_OR_NOTHING" : "NORMAL",
    validity: validityOf(order),
    activation_condition: trigger_value ? { type, trigger_condition, trigger_value: Number(trigger_value) } : { type },
    modified: order.updatedAt,
  };
}
