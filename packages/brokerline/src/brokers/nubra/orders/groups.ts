import { invalidOrder } from "../../../orders/check.js";
import type { BracketVenue } from "../../../orders/groups/bracket.js";
import { type Drafts, withExitsAsTerms } from "../../../orders/groups/send.js";
import type { SpreadPlan, SpreadVenue } from "../../../orders/groups/spread.js";
import { signedPrice } from "../../../orders/net-price.js";
import type { OrderVenue, Prepared } from "../../../orders/venue.js";
import type { NubraInstrument } from "../instruments/master.js";
import type { Parts } from "../parts.js";
import type { NubraOrderExtra } from "./extra.js";
import { MOST_LEGS } from "./legs.js";
import type { OrderRow } from "./mapping.js";
import { preview } from "./preview.js";
import { strategyTicket, type Ticket, toTicket } from "./ticket.js";

type Venue = OrderVenue<NubraOrderExtra, Ticket, OrderRow>;

/** The venue gives each instrument its row of the master. */
const listingOf = ({ instrument }: Prepared<Ticket>): NubraInstrument => instrument.listing as NubraInstrument;

/** Nubra takes the exits as terms of the entry. A take-profit is a target whose limit is its trigger. */
function prepareBracket([entry, ...exits]: Drafts<NubraOrderExtra, Ticket>): Prepared<Ticket> {
  const { extra } = entry.order;
  if (extra?.stopLoss || extra?.target)
    throw invalidOrder("give the exits to the bracket, and not in its entry's extra too");
  const [limitPrice] = exits.flatMap(({ order }) => order.limitPrice ?? []);
  const [stopPrice] = exits.flatMap(({ order }) => order.stopPrice ?? []);
  const target = limitPrice === undefined ? undefined : { triggerPrice: limitPrice, limitPrice };
  const stopLoss = stopPrice === undefined ? undefined : { triggerPrice: stopPrice };
  const order = { ...entry.order, extra: { ...extra, target, stopLoss } };
  return { ...entry, ticket: toTicket(order, listingOf(entry), undefined) };
}

export function bracketVenue(parts: Parts, venue: Venue): BracketVenue<NubraOrderExtra, Ticket, OrderRow> {
  return {
    // An exit has no validity or other terms of its own.
    adaptExit: (exit) => ({ ...exit, timeInForce: "day", extra: undefined }),
    check: prepareBracket,
    preview: (drafts, call) => preview(parts, prepareBracket(drafts), call),
    place: async (drafts, call) => withExitsAsTerms(await venue.place(prepareBracket(drafts).ticket, call), drafts),
    legsOf: async (entry, drafts) => withExitsAsTerms(entry, drafts),
  };
}

/** Nubra calls it a strategy: always a purchase, of legs with signed ratios, at a price that is negative for a credit. */
function prepareSpread({ legs: drafts, price, ...terms }: SpreadPlan<NubraOrderExtra, Ticket>): Prepared<Ticket> {
  const [{ instrument }] = drafts;
  const pricing =
    price === "market" ? ({ type: "market" } as const) : ({ type: "limit", limitPrice: signedPrice(price) } as const);
  const legs = drafts.map((leg) => ({
    refId: Number(leg.instrument.id),
    unitQty: leg.order.side === "buy" ? leg.ratio : -leg.ratio,
  }));
  const order = { ...terms, ...pricing, symbol: instrument.symbol, side: "buy" } as const;
  return { instrument, ticket: strategyTicket(order, drafts.map(listingOf), legs) };
}

export function spreadVenue(parts: Parts, venue: Venue): SpreadVenue<NubraOrderExtra, Ticket> {
  return {
    mostLegs: MOST_LEGS,
    check: prepareSpread,
    preview: (plan, call) => preview(parts, prepareSpread(plan), call),
    place: (plan, call) => venue.place(prepareSpread(plan).ticket, call),
  };
}
