import { BrokerError } from "../../../core/errors.js";
import { compare, multiply, toDecimal } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import type { Draft, VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { isDerivative } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { CURRENCY } from "../values.js";
import type { FyersOrderExtra, Ticket } from "./ticket.js";
import type { Desk, FyersOrder } from "./venue.js";

function toQuery(ticket: Ticket): Schemas["MarginQuery"]["data"][number] {
  const { symbol, qty, side, type, productType, limitPrice, stopPrice, stopLoss = 0, takeProfit = 0 } = ticket;
  return { symbol, qty, side, type, productType, limitPrice, stopPrice, stopLoss, takeProfit };
}

/** The margin that orders would take together, which for a hedged basket is less than their sum. */
export async function previewOrders(
  parts: Parts,
  desk: Desk,
  orders: readonly FyersOrder[],
  call: VenueCall,
): Promise<OrderPreview<Schemas["Margin"]>> {
  if (!Array.isArray(orders) || orders.length === 0) throw invalidOrder("a basket is a list of one or more orders");
  return marginOf(parts, await Promise.all(orders.map((order) => desk.draft(order, call))), call);
}

export async function marginOf(
  parts: Parts,
  drafts: readonly Draft<FyersOrderExtra, Ticket>[],
  call: VenueCall,
): Promise<OrderPreview<Schemas["Margin"]>> {
  const data = drafts.map(({ ticket }) => toQuery(ticket));
  const { data: raw } = await parts.transport.call("getMargin", { body: { data }, signal: call.signal });
  const [margin, available] = [toDecimal(raw?.margin_total), toDecimal(raw?.margin_avail)];
  if (!margin) throw new BrokerError("invalid_reply", "The reply names no margin");
  const warnings =
    available && compare(margin, available) > 0 ? [`It needs ${margin} of margin, and ${available} is available`] : [];
  const [only] = drafts.length === 1 ? drafts : [];
  const isValued = only?.order.limitPrice !== undefined && !isDerivative(only.ticket.symbol);
  const value = isValued ? multiply(only.order.quantity, only.order.limitPrice) : undefined;
  return { value, margin, currency: CURRENCY, warnings, raw };
}
