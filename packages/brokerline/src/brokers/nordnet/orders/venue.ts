import { refOf } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import type { OrderVenue, Receipt, VenueCall } from "../../../orders/venue.js";
import { ownRows } from "../judge.js";
import { multiplierOf } from "../market/price-unit.js";
import type { ReadQuotes } from "../market/quotes.js";
import type { Parts, Schemas } from "../parts.js";
import { type OrderRow, statusOf, toOrder } from "./mapping.js";
import { type NordnetOrderExtra, RULES, type Ticket, toTicket } from "./ticket.js";

export type Venue = OrderVenue<NordnetOrderExtra, Ticket, OrderRow>;

/** The working orders and those that ended today; with `orderId`, only that one. */
export async function readOrders(
  { transport, access, listings }: Parts,
  { accountId, signal }: VenueCall,
  orderId?: string,
): Promise<Order<OrderRow>[]> {
  const path = { accid: [await access.account(accountId, signal)] };
  const reply = await transport.exchange("listOrders", { path, query: { deleted: true }, signal });
  const rows = ownRows(reply, accountId, "orders").filter(
    (row) => orderId === undefined || String(row.order_id) === orderId,
  );
  return (await listings.join(rows, signal)).map(([row, listing]) => toOrder(row, listing));
}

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
    async place(body, { accountId, signal }) {
      return toReceipt(await transport.call("placeOrder", { path: { accid: BigInt(accountId) }, body, signal }));
    },
    async modify(current, { price, currency, volume, open_volume }, { accountId, signal }) {
      // What stays is left out: the book may not show another program's change yet, and whether `volume` counts
      // what has filled is unconfirmed.
      const sizes = { open_volume, volume: String(volume) === current.quantity ? undefined : volume };
      const keepsPrice = toDecimal(price) === current.limitPrice && (sizes.volume ?? open_volume) !== undefined;
      const body = keepsPrice ? sizes : { price, currency, ...sizes };
      const path = { accid: BigInt(accountId), order_id: BigInt(current.id) };
      return toReceipt(await transport.call("modifyOrder", { path, body, signal }));
    },
    async cancel(orderId, { accountId, signal }) {
      const path = { accid: await access.account(accountId, signal), order_id: BigInt(orderId) };
      return transport.call("cancelOrder", { path, signal });
    },
    recent: (_since, call) => readOrders(parts, call),
    find: async (orderId, call) => (await readOrders(parts, call, orderId))[0],
  };
}
