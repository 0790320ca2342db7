import type { Order } from "../../../model/order.js";
import { toDate } from "../../../model/time.js";
import { checkReplacing } from "../../../orders/changes.js";
import { invalidOrder } from "../../../orders/check.js";
import type { Schemas } from "../api.js";
import { goodTillOf, type OrderRow } from "./mapping.js";

type Ticket = Schemas["OrderRequest"];

const TRADED = ["EQUITY", "COLLECTIVE_INVESTMENT", "OPTION"];

const isLinked = (basis: string | undefined): boolean => basis !== undefined && basis !== "MANUAL";

/** A term of an order entered elsewhere, for which a new ticket has no room. */
function lostTerm(raw: OrderRow): string | undefined {
  const { instrument, instruction } = raw.orderLegCollection?.[0] ?? {};
  // The record does not say what the condition is.
  if (raw.status === "AWAITING_CONDITION") return "its condition";
  if (raw.status === "AWAITING_RELEASE_TIME" && !toDate(raw.releaseTime)) return "its release time";
  if (isLinked(raw.priceLinkBasis) || Object(raw).priceOffset) return "the link of its price to the market";
  const hasLinkedStop = isLinked(raw.stopPriceLinkBasis) || raw.stopPriceOffset;
  if (hasLinkedStop && raw.orderType !== "TRAILING_STOP") return "the link of its stop to the market";
  if ((raw.requestedDestination ?? "AUTO") !== "AUTO") return `its route to ${raw.requestedDestination}`;
  if (instruction === "SELL_SHORT_EXEMPT") return "its exemption from the short-sale rule";
  return instrument && !TRADED.includes(instrument.assetType) ? `its asset type, ${instrument.assetType}` : undefined;
}

export function assertReplaceable(order: Order<OrderRow>): void {
  const { id, raw } = order;
  if (raw.childOrderStrategies?.length)
    throw invalidOrder(`a change would part order ${id} from the orders that it triggers`);
  checkReplacing(order, raw.status === "AWAITING_PARENT_ORDER");
  const term = lostTerm(raw);
  if (term) throw invalidOrder(`a change of order ${id} would lose ${term}: change it where it was entered`);
}

/** What only an order that was entered elsewhere can have, as far as it still applies to the new ticket. */
export function carriedOver(old: OrderRow, ticket: Ticket, goodTill: string | undefined): Ticket {
  const { duration, cancelTime, orderType, stopType, stopPriceLinkBasis } = ticket;
  const endsAsBefore = duration === old.duration && goodTill === goodTillOf(old);
  const stillTrails = orderType === "TRAILING_STOP" && old.orderType === orderType;
  return {
    releaseTime: toDate(old.releaseTime)?.toISOString(),
    cancelTime: endsAsBefore ? toDate(old.cancelTime)?.toISOString() : cancelTime,
    activationPrice: old.activationPrice || undefined,
    stopType: stopType || stillTrails ? ((old.stopType as Ticket["stopType"]) ?? stopType) : undefined,
    stopPriceLinkBasis: (stillTrails && (old.stopPriceLinkBasis as Ticket["stopPriceLinkBasis"])) || stopPriceLinkBasis,
  };
}
