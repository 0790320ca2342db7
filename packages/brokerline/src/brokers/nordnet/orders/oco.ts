import { compare, toDecimal } from "../../../model/decimal.js";
import { invalidOrder } from "../../../orders/check.js";
import type { Drafts, GroupVenue } from "../../../orders/groups/send.js";
import type { OrderRow } from "./mapping.js";
import type { NordnetOrderExtra, Ticket } from "./ticket.js";
import type { Venue } from "./venue.js";

type Pair = Drafts<NordnetOrderExtra, Ticket>;

const SHARED = ["market_id", "identifier", "side", "volume", "valid_until", "extended_hours"] as const;

/** Nordnet keeps a limit order and a stop-limit as one order, in which `target_value` is the stop's limit. */
function ticketOf(pair: Pair): Ticket {
  const tickets = pair.map(({ ticket }) => ticket);
  const [limit, stop] = ["LIMIT", "STOP_LIMIT"].map((type) => tickets.find((each) => each.order_type === type));
  if (!limit || !stop || limit.activation_condition || limit.open_volume)
    throw invalidOrder("a pair at Nordnet is one plain limit order and one stop_limit order");
  if (SHARED.some((field) => (limit[field] || undefined) !== (stop[field] || undefined)))
    throw invalidOrder("a pair at Nordnet has one instrument, side, quantity, last day and trading hours");
  if (tickets[1]?.reference !== undefined) throw invalidOrder("a pair at Nordnet has only its first order's client id");
  const isSale = limit.side === "SELL";
  if (compare(String(limit.price), String(stop.trigger_value)) !== (isSale ? 1 : -1))
    throw invalidOrder(`the limit order's price must be ${isSale ? "above" : "below"} the other's stopPrice`);
  const kind = { order_type: "OCO", activation_condition: "OCO_STOP_ACTPRICE" } as const;
  const { reference } = pair[0].ticket;
  return { ...stop, ...kind, price: limit.price, target_value: stop.price, reference } as Ticket;
}

export function pairVenue(venue: Venue): GroupVenue<NordnetOrderExtra, Ticket, OrderRow> {
  return {
    check: (pair) => void ticketOf(pair),
    async place(pair, call) {
      const receipt = await venue.place(ticketOf(pair), call);
      return [receipt, receipt];
    },
    legsOf: async (whole) => [whole, whole],
    isWhole({ instrumentId, side, quantity, limitPrice, stopPrice, raw }, pair) {
      const [{ order, instrument }, { price, trigger_value: trigger }] = [pair[0], ticketOf(pair)];
      const isSame = instrumentId === instrument.id && side === order.side && quantity === order.quantity;
      const hasPrices = limitPrice === toDecimal(price) && (stopPrice ?? trigger) === toDecimal(trigger);
      return raw.order_type === "OCO" && isSame && hasPrices;
    },
  };
}
