import { refOf, symbolOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { OrderPreview } from "../../../model/order.js";
import { invalidOrder } from "../../../orders/check.js";
import { isOpen } from "../../../orders/status.js";
import type { OrderVenue } from "../../../orders/venue.js";
import type { Schemas, Trade } from "../api.js";
import { isOwned } from "../market/symbols.js";
import { checkAccount, type Parts } from "../parts.js";
import { isShares, positions } from "../portfolio.js";
import { isPendingOrder } from "../trades.js";
import { findOrder, ordersSince, withTerms } from "./book.js";
import { submit, submitChange } from "./request.js";
import { RULES, type Ticket, TRANSACTION, ticketFor, toTicket, type XtbOrderExtra } from "./ticket.js";

export type XtbVenue = OrderVenue<XtbOrderExtra, Ticket, Trade>;
export type PreviewRow = Schemas["Commission"] & { margin?: number | undefined };

export function xtbVenue(parts: Parts): XtbVenue {
  return {
    ...RULES,
    // Only the trade's record gives a position's number and its fill.
    readsBack: true,
    async prepare(order, { accountId, signal, setsTimeInForce, isIntentKnown }, replacing) {
      checkAccount(parts, accountId);
      const listing = await parts.symbols.read(symbolOf(refOf(order)), signal);
      const { symbol, contractSize, ask } = listing;
      if (order.intent === "close" && !isIntentKnown && !isOwned(listing))
        throw invalidOrder(`an order in ${symbol} always opens a position, so close one with closePosition`);
      return {
        ticket: toTicket(order, listing, parts.context.clock.now(), replacing, setsTimeInForce),
        instrument: {
          id: symbol,
          symbol,
          listing: { name: listing.description, currency: listing.currencyProfit },
          // A fill proves nothing about a change.
          dropsPricesOnFill: !replacing,
          multiplier: unlessZero(contractSize),
          marketPrice: async () => unlessZero(ask),
          // `AAPL.US` is also known without its country.
          otherSymbols: () => [symbol.replace(/\.\w+$/, "")],
        },
      };
    },
    async place(ticket, call) {
      const { id, raw } = await submit(parts, ticket, call);
      if (isPendingOrder(ticket)) parts.orderIds.notePending(id);
      return { id, raw };
    },
    modify: async ({ id }, ticket, call) => ({ id, raw: (await submitChange(parts, ticket, call)).raw }),
    async cancel(orderId, call) {
      const order = await findOrder(parts, orderId, call);
      if (!order)
        throw new BrokerError("not_found", `Account ${call.accountId} has no order ${orderId}`, { broker: "xtb" });
      if (!isOpen(order)) {
        const nextStep =
          order.status === "filled" ? "Use `closePosition()` to close its position." : "Nothing was sent.";
        throw new BrokerError("order_invalid", `Order ${orderId} is ${order.status}`, { broker: "xtb", nextStep });
      }
      return (await submitChange(parts, ticketFor(order.raw, TRANSACTION.delete), call)).raw;
    },
    recent: (since, call) => ordersSince(parts, since, call),
    async find(orderId, call) {
      const found = await findOrder(parts, orderId, call);
      return found && (await withTerms(parts, [found], call.signal))[0];
    },
    // Only owned shares are reduced by an opposite order.
    positions: async ({ accountId, signal }) => (await positions(parts, accountId, { signal }).all()).filter(isShares),
  };
}

export async function preview(
  { transport, currency }: Parts,
  { symbol, volume }: Ticket,
  signal: AbortSignal | undefined,
): Promise<OrderPreview<PreviewRow>> {
  const input = { body: { symbol, volume }, signal };
  const raw = {
    ...(await transport.call("getMarginTrade", input)).returnData,
    ...(await transport.call("getCommissionDef", input)).returnData,
  };
  const [margin, commission] = [raw.margin, raw.commission].map(toDecimal);
  return { margin, commission, currency: await currency(signal), warnings: [], raw };
}
