import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import type { Reply } from "../../../http/reply.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { Quote } from "../../../model/market.js";
import type { OrderDesk } from "../../../orders/desk.js";
import type { OrderVenue, Prepared, Receipt, VenueCall } from "../../../orders/venue.js";
import { type QuoteRow, quotes } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { positions } from "../portfolio.js";
import { kindOf, toSymbol } from "../symbols.js";
import { findOrder, recentOrders, replacementOf } from "./book.js";
import type { OrderRow } from "./mapping.js";
import { RULES, type SchwabOrderExtra, type Ticket, toTicket } from "./ticket.js";

type Venue = OrderVenue<SchwabOrderExtra, Ticket, OrderRow>;

/** What groups and strategies are built from. */
export interface OrderParts extends Parts {
  readonly desk: OrderDesk<SchwabOrderExtra, Ticket, OrderRow>;
  readonly venue: Venue;
}

/** An acceptance has no body. The id is the end of `Location`, and without one the desk looks the order up. */
function toReceipt(reply: Reply): Receipt {
  const id = /\/orders\/(\d+)\/?$/.exec(reply.header("location") ?? "")?.[1] ?? "";
  if (RULES.orderId.test(id)) return { id, raw: { orderId: id } };
  throw new BrokerError("order_outcome_unknown", "Schwab accepted the order without naming it");
}

async function guardedInstrument(
  parts: Parts,
  symbol: string,
  call: VenueCall,
): Promise<Prepared<Ticket>["instrument"]> {
  let reading: Promise<Quote<QuoteRow>[]> | undefined;
  const quote = async (): Promise<Quote<QuoteRow> | undefined> => {
    reading ??= quotes(parts, [symbol], call);
    return (await reading)[0];
  };
  // An adjusted option does not stand for 100 shares, so the guard that needs its multiplier asks for it.
  const optionMultiplier = async (): Promise<Decimal | undefined> => {
    const raw = parts.guards?.maxValue === undefined && !call.needsValue ? undefined : (await quote())?.raw;
    return raw?.assetMainType === "OPTION" ? toDecimal(raw.reference?.multiplier) : undefined;
  };
  const multiplier = kindOf(symbol) === "option" ? await optionMultiplier() : "1";
  // An option's root is not always its underlying's symbol: SPXW is on $SPX.
  const otherSymbols = async (): Promise<(string | undefined)[]> => {
    const raw = kindOf(symbol) === "option" ? (await quote())?.raw : undefined;
    return raw?.assetMainType === "OPTION" ? [raw.reference?.underlying, symbol.slice(0, 6)] : [];
  };
  const marketPrice = (): Promise<Decimal | undefined> => quote().then((found) => found?.ask ?? found?.last);
  const name = call.needsValue ? (await quote())?.raw.reference?.description : undefined;
  return { id: symbol, symbol, listing: { name, currency: "USD" }, multiplier, marketPrice, otherSymbols };
}

export function schwabVenue(parts: Parts): Venue {
  const { transport, access } = parts;
  const expect = "json-or-text";
  return {
    ...RULES,
    // Schwab answers 201 to an order that it stores as REJECTED.
    readsBack: true,
    // Shares too: a short sale and its cover have instructions of their own.
    takesIntent: ({ extra }) => extra?.positionEffect === undefined,
    async prepare(order, call, replacing) {
      const symbol = toSymbol(refOf(order));
      const ticket = toTicket(order, symbol, replacing, call.setsTimeInForce);
      await access.pathOf(call.accountId, call.signal);
      return { ticket, instrument: await guardedInstrument(parts, symbol, call) };
    },
    async place(body, { accountId: accountNumber, signal }) {
      return toReceipt(await transport.exchange("placeOrder", { path: { accountNumber }, body, expect, signal }));
    },
    async modify({ id }, body, { accountId: accountNumber, signal }) {
      const path = { accountNumber, orderId: BigInt(id) };
      return toReceipt(await transport.exchange("replaceOrder", { path, body, expect, signal }));
    },
    async cancel(orderId, { accountId, signal }) {
      const path = { ...(await access.pathOf(accountId, signal)), orderId: BigInt(orderId) };
      return (await transport.call("cancelOrder", { path, expect, signal })) ?? null;
    },
    positions: ({ accountId, signal }) => positions(parts, accountId, { signal }).all(),
    recent: (since, call) => recentOrders(parts, since, call),
    find: (orderId, call) => findOrder(parts, orderId, call),
    replacementOf: (replaced, call) => replacementOf(parts, replaced, call),
  };
}
