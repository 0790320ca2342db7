import { compare, subtract, toNumber } from "../../../model/decimal.js";
import { invalidOrder } from "../../../orders/check.js";
import type { BracketVenue } from "../../../orders/groups/bracket.js";
import { type Drafts, withExitsAsTerms } from "../../../orders/groups/send.js";
import { readBack } from "../../../orders/receipt.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { marginOf } from "./margin.js";
import type { FyersOrderExtra, Ticket } from "./ticket.js";
import type { Desk } from "./venue.js";

/** Fyers takes the exits as terms of the entry, each as a distance from its limit price. */
function toTicket([{ order: entry, ticket }, ...exits]: Drafts<FyersOrderExtra, Ticket>): Ticket {
  if ((ticket.stopLoss ?? ticket.takeProfit) !== undefined)
    throw invalidOrder("give the exits to the bracket, and not in its entry's extra too");
  const { limitPrice, side } = entry;
  if (limitPrice === undefined)
    throw invalidOrder("Fyers measures the exits from the entry's limit price, so the entry needs one");
  const distances = exits.map(({ order }) => {
    const [name, price] = order.type === "limit" ? ["takeProfit", order.limitPrice] : ["stopLoss", order.stopPrice];
    const isAbove = (name === "takeProfit") === (side === "buy");
    const distance = isAbove ? subtract(price ?? "0", limitPrice) : subtract(limitPrice, price ?? "0");
    if (compare(distance, "0") > 0) return [name, toNumber(distance)];
    throw invalidOrder(`${name} must be ${isAbove ? "above" : "below"} the entry's limit price`);
  });
  return { ...ticket, ...Object.fromEntries(distances) };
}

export function bracketVenue(parts: Parts, { venue }: Desk): BracketVenue<FyersOrderExtra, Ticket, Schemas["Order"]> {
  return {
    check: toTicket,
    preview: (drafts, call) => marginOf(parts, [{ ...drafts[0], ticket: toTicket(drafts) }], call),
    async place(drafts, call) {
      const receipt = await venue.place(toTicket(drafts), call);
      return withExitsAsTerms((receipt && (await readBack(venue, receipt, call))) ?? receipt, drafts);
    },
    legsOf: async (entry, drafts) => withExitsAsTerms(entry, drafts),
  };
}
