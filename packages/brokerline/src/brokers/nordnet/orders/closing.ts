import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import type { ClosingVenue } from "../../../orders/closing/close.js";
import type { Schemas } from "../api.js";
import type { ReadQuotes } from "../market/quotes.js";
import type { NordnetOrderExtra, Ticket } from "./ticket.js";

/**
 * Nordnet takes no market orders, so a position is closed with a limit at the other side's best price. That comes from
 * a quote, which is in an order's units. A position's own prices are not: they are in pounds where orders are in pence.
 */
export function closingVenue(quotes: ReadQuotes): ClosingVenue<NordnetOrderExtra, Ticket, Schemas["Position"]> {
  return {
    async adapt(order, { symbol }, { signal }) {
      if (order.type !== "market") return order;
      const [quote] = await quotes([refOf(order)], signal);
      const side = order.side === "sell" ? "bid" : "ask";
      const limitPrice = quote?.delayed ? undefined : quote?.[side];
      if (limitPrice !== undefined) return { ...order, type: "limit", limitPrice };
      throw new BrokerError("order_invalid", `Nordnet takes no market orders, and has no live ${side} for ${symbol}`, {
        nextStep: `Give \`limitPrice\`, in ${quote?.currency ?? "the units of its quotes"}. Nothing was sent.`,
      });
    },
  };
}
