import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Order, OrderSide, OrderStatus, OrderType, TimeInForce } from "../../../model/order.js";
import type { Schemas } from "../api.js";
import { replyTime } from "../dates.js";

export type OrderRow = Schemas["Order"];

/**
 * How the book spells these is unconfirmed, so each is read by its plain English or Romanian word. A label must match
 * whole: any other stays unmapped, and is never taken for a state in which the order cannot fill.
 */
type Words<Meaning extends string> = Readonly<Partial<Record<Meaning, RegExp>>>;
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

/** Each field may be a text, or an object with an id and a name. */
function meaningOf<Meaning extends string>(words: Words<Meaning>, ...fields: unknown[]): Meaning | undefined {
  const labels = fields
    .flatMap((field) => (typeof field === "object" ? Object.values(field ?? {}) : field))
    .filter((label) => typeof label === "string")
    .map((label) => label.normalize("NFD").replace(/\p{M}/gu, "").trim().toLowerCase());
  const [only, rival] = (Object.keys(words) as Meaning[]).filter((meaning) =>
    labels.some((label) => words[meaning]?.test(label)),
  );
  return rival ? undefined : only;
}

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
