import { type InstrumentCache, refOf } from "../../../client/instruments.js";
import { isBrokerError, recode } from "../../../core/errors.js";
import { toNumber } from "../../../model/decimal.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import type { OrderVenue, VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import { type Listing, listingKey, quoteOf } from "../market.js";
import type { Parts } from "../parts.js";
import { positions } from "../portfolio.js";
import { findOrder, searchOrders } from "./book.js";
import type { OrderRow } from "./mapping.js";

export interface Ticket {
  readonly listing: Listing;
  readonly terms: Schemas["OrderTerms"];
  readonly valability: "day" | "gtc";
}

/** The confirmation places nothing, so however it fails, it is certain that there is no order. */
async function confirm({ transport }: Parts, order: Schemas["Ticket"], { signal }: VenueCall): Promise<void> {
  try {
    await transport.call("confirmOrder", { body: { action: "sign", order, orderNumbers: [] }, expect: "any", signal });
  } catch (error) {
    if (!isBrokerError(error, "order_outcome_unknown") || !isBrokerError(error.cause)) throw error;
    const { cause } = error;
    throw recode(cause, cause.code, `No order was placed, because its confirmation failed: ${cause.message}`);
  }
}

export function btTradeVenue(
  parts: Parts,
  instruments: InstrumentCache<Listing>,
): OrderVenue<never, Ticket, OrderRow, undefined> {
  const { context, directory, transport } = parts;
  return {
    types: definition.capabilities.orderTypes,
    timesInForce: definition.capabilities.timesInForce,
    kinds: definition.capabilities.orderKinds,
    orderId: /^\w+$/,
    namesNoOrder: true,

    async prepare(order, call) {
      const { side, limitPrice } = order;
      const [quantity, price] = [toNumber(order.quantity), limitPrice === undefined ? null : toNumber(limitPrice)];
      await directory.client(call.accountId, call.signal);
      const listing = await instruments.resolve(refOf(order), call.signal);
      const type = price === null ? "market" : "limit";
      const terms = { portfolioKey: call.accountId, symbol: listingKey(listing), quantity, price, side, type } as const;
      return {
        ticket: { listing, terms, valability: order.timeInForce === "gtc" ? "gtc" : "day" },
        instrument: {
          id: listing.id,
          symbol: listing.symbol,
          listing,
          multiplier: "1",
          marketPrice: async () => (await quoteOf(parts, listing, call))[side === "buy" ? "ask" : "bid"],
        },
      };
    },

    async place({ terms, valability }, call) {
      const order = { ...terms, valability, recaptcha: null };
      await confirm(parts, { ...order, signed: false }, call);
      const body = { order: { ...order, signed: true }, recaptcha: null };
      await transport.call("saveOrder", { body, expect: "json-or-text", signal: call.signal });
      return undefined;
    },

    recent: (from, call) => searchOrders(parts, call, { from, to: new Date(context.clock.now()) }),
    find: (orderId, call) => findOrder(parts, orderId, call),
    positions: ({ accountId, signal }) => positions(parts, accountId, { signal }).all(),
  };
}

export const closing: ClosingVenue<never, Ticket, Schemas["Position"]> = {
  // An order names no market, so only this tells apart two listings with one symbol.
  concerns(order, { raw: held }) {
    const traded = (order.raw as OrderRow | undefined)?.SecurityId;
    return !traded || !held.SecurityId || traded === held.SecurityId;
  },
};
