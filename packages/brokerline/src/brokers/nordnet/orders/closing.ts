import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import type { Position } from "../../../model/account.js";
import { compare, type Decimal, multiply } from "../../../model/decimal.js";
import { checkAmount, invalidOrder } from "../../../orders/check.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import type { Schemas } from "../api.js";
import { listingsOf } from "../market/listing.js";
import { PENCE, priceCurrencyOf } from "../market/price-unit.js";
import type { ReadQuotes } from "../market/quotes.js";
import type { NordnetOrderExtra, Ticket } from "./ticket.js";

type Held = Position<Schemas["Position"]>;

/** A position's prices are in pounds. Passed on as a limit in pence, one would sell at any price, or never buy. */
function checkPence(limitPrice: Decimal, { symbol, marketPrice, averagePrice, raw }: Held): void {
  const [[listing], pounds] = [listingsOf(raw.instrument), marketPrice ?? averagePrice];
  if (!listing || priceCurrencyOf(listing) !== PENCE || pounds === undefined) return;
  if (compare(checkAmount("limitPrice", limitPrice, true), multiply(pounds, "10")) < 0)
    throw invalidOrder(
      `${symbol} is priced in pence, near ${multiply(pounds, "100")}, and ${limitPrice} looks like pounds`,
    );
}

/** Nordnet's order form has no market order, so the default limit is the other side's best price, from a live quote. */
export function closingVenue(quotes: ReadQuotes): ClosingVenue<NordnetOrderExtra, Ticket, Schemas["Position"]> {
  return {
    // Nothing says that a trade moves `modified`.
    lacksFillTimes: true,
    // An instrument that trades on several markets is one position.
    otherIds: ({ raw }) => listingsOf(raw.instrument).map(({ id }) => id),
    async adapt(order, position, { signal }) {
      if (listingsOf(position.raw.instrument).length === 0 && position.assetClass === "fund")
        throw invalidOrder(`${position.symbol} is on no market, so it must be sold on Nordnet's website`);
      if (order.type !== "market") {
        if (order.limitPrice !== undefined) checkPence(order.limitPrice, position);
        return order;
      }
      const [quote] = await quotes([refOf(order)], signal);
      const side = order.side === "sell" ? "bid" : "ask";
      const limitPrice = quote?.delayed ? undefined : quote?.[side];
      if (limitPrice !== undefined) return { ...order, type: "limit", limitPrice };
      const message = `Nordnet takes no market orders, and has no live ${side} for ${position.symbol}`;
      throw new BrokerError("order_invalid", message, {
        nextStep: `Give \`limitPrice\`, in ${quote?.currency ?? "the units of its quotes"}. Nothing was sent.`,
      });
    },
  };
}
