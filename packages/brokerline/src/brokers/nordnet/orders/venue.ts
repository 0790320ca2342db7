import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { OrderVenue, Receipt } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import { multiplierOf } from "../market/price-unit.js";
import type { ReadQuotes } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { positions } from "../portfolio.js";
import { readOrders } from "./book.js";
import { type OrderRow, statusOf } from "./mapping.js";
import { type NordnetOrderExtra, RULES, type Ticket, toTicket } from "./ticket.js";
import { marketVerdict, throwIfRefused } from "./verdict.js";

export type Venue = OrderVenue<NordnetOrderExtra, Ticket, OrderRow>;

function toReceipt(raw: Schemas["OrderReply"]): Receipt {
  const id = String(raw.order_id);
  if (!RULES.orderId.test(id)) throw new BrokerError("order_outcome_unknown", "Nordnet's reply names no order");
  return { id, status: raw.order_state === undefined ? "pending" : statusOf(raw), statusMessage: raw.message, raw };
}

export function nordnetVenue(parts: Parts, quotes: ReadQuotes): Venue {
  const { transport, access, listings } = parts;
  return {
    ...RULES,
    // The market answers after Nordnet has.
    readsBack: true,
    async prepare(order, { accountId, signal }, replacing) {
      await access.account(accountId, signal);
      const listing = await listings.cache.resolve(refOf(order), signal);
      const { id, symbol } = listing;
      const multiplier = multiplierOf(listing);
      const marketPrice = (): Promise<string | undefined> =>
        quotes([listing], signal).then(([quote]) => quote?.ask ?? quote?.last);
      const otherSymbols = (): (string | undefined)[] => listing.raw.underlyings?.map((each) => each.symbol) ?? [];
      const instrument = { id, symbol, listing, multiplier, marketPrice, otherSymbols };
      return { ticket: toTicket(order, listing, replacing), instrument };
    },
    async place(body, call) {
      const reply = await transport.call("placeOrder", {
        path: { accid: BigInt(call.accountId) },
        body,
        signal: call.signal,
      });
      const receipt = toReceipt(reply);
      return (await marketVerdict(parts, reply, call)) === "INS_FAIL"
        ? { ...receipt, status: "rejected", statusMessage: "INS_FAIL" }
        : receipt;
    },
    async modify(current, { price, currency, volume, open_volume }, call) {
      const { accountId, signal } = call;
      // What stays is left out: the book may not show another program's change yet, and whether `volume` counts
      // what has filled is unconfirmed.
      const sizes = { open_volume, volume: String(volume) === current.quantity ? undefined : volume };
      const keepsPrice = toDecimal(price) === current.limitPrice && (sizes.volume ?? open_volume) !== undefined;
      const body = keepsPrice ? sizes : { price, currency, ...sizes };
      const path = { accid: BigInt(accountId), order_id: BigInt(current.id) };
      const reply = await transport.call("modifyOrder", { path, body, signal });
      const receipt = toReceipt(reply);
      // A reply need not name a state, and a refused change must not be remembered as made.
      throwIfRefused(await marketVerdict(parts, { ...reply, action_state: "MOD_PEND" }, call), "MOD_FAIL", current.id);
      return receipt;
    },
    async cancel(orderId, call) {
      const { accountId, signal } = call;
      const path = { accid: await access.account(accountId, signal), order_id: BigInt(orderId) };
      const reply = await transport.call("cancelOrder", { path, signal });
      throwIfRefused(await marketVerdict(parts, reply, call), "DEL_FAIL", orderId);
      return reply;
    },
    positions: ({ accountId, signal }) => positions(parts, accountId, signal),
    recent: (_since, call) => readOrders(parts, call),
    find: async (orderId, call) => (await readOrders(parts, call, orderId))[0],
  };
}
