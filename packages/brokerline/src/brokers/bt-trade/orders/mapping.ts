import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Order, OrderSide, OrderStatus, OrderType, TimeInForce } from "../../../model/order.js";
import type { Schemas } from "../api.js";
import { replyTime } from "../dates.js";
import { meaningOf, type Words } from "../words.js";

export type OrderRow = Schemas["Order"];

// A label that is not here is never taken for a state in which the order cannot fill.
const SIDES: Words<OrderSide> = { buy: /^(buy|cumparare|cumpara)$/, sell: /^(sell|vanzare|vinde)$/ };
const TYPES: Words<OrderType> = { limit: /^limita?$/, market: /^(market|(la )?piata)$/ };
const VALIDITIES: Words<TimeInForce> = { day: /^(day|zi)$/, gtc: /^gtc$/ };
const STATUSES: Words<OrderStatus> = {
  pending: /^(pending|in asteptare)$/,
  open: /^(open|active?|deschis)$/,
  partially_filled: /^(partially (filled|executed)|executat partial|partial executat)$/,
  filled: /^(filled|executed|executat)$/,
  cancelled: /^(cancell?ed|anulat)$/,
  rejected: /^(rejected|respins)$/,
  expired: /^(expired|expirat)$/,
};

export function toOrder(raw: OrderRow, accountId: string): Order<OrderRow> {
  const [symbol, quantity] = [raw.Code ?? raw.Symbol, toDecimal(raw.Quantity)];
  if (!raw.OrderNumber || !symbol || quantity === undefined) {
    throw new BrokerError("invalid_reply", "An order has no number, symbol or quantity", { broker: "bt-trade" });
  }
  const stopPrice = unlessZero(raw.TriggerPrice);
  const type = (stopPrice === undefined && meaningOf(TYPES, raw.Type, raw.TypeDisplay)) || "other";
  return {
    id: String(raw.OrderNumber),
    accountId,
    symbol,
    side: meaningOf(SIDES, raw.Side, raw.SideDisplay),
    type,
    status: meaningOf(STATUSES, raw.Status) ?? "unknown",
    quantity,
    filledQuantity: toDecimal(raw.FilledQuantity),
    limitPrice: type === "market" ? undefined : unlessZero(raw.Price),
    stopPrice,
    timeInForce: meaningOf(VALIDITIES, raw.Valability, raw.ValabilityDisplay),
    createdAt: replyTime(raw.Date),
    raw,
  };
}
