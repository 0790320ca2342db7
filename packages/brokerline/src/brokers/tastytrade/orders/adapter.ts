import {
  abs,
  type CheckedOrder,
  compare,
  type Decimal,
  invalidOrder,
  type Order,
  type OrderAdapter,
  type OrderCall,
  refOf,
} from "../../../kit/index.js";
import type { Listings } from "../market/instruments.js";
import { positions } from "../portfolio.js";
import { pathOf } from "../replies.js";
import type { TastytradeTopics } from "../stream/topics.js";
import type { TastytradeKit } from "../types.js";
import type { OrderBook } from "./book.js";
import { brackets, ocoPairs, spreads } from "./groups.js";
import { isTriggered, type OrderRow } from "./mapping.js";
import { dryRun, place, receiptOf } from "./placing.js";
import { type TastytradeOrderExtra, type Ticket, ticketOf } from "./ticket.js";

interface OrderParts {
  readonly book: OrderBook;
  readonly listings: Listings;
  readonly topics: TastytradeTopics;
  priceOf(symbol: string, signal?: AbortSignal): Promise<Decimal | undefined>;
}

/** A replacement is a new order, and nothing says that tastytrade holds it to the strict check. */
async function checkStillCloses(
  kit: TastytradeKit,
  order: Order<OrderRow>,
  { accountId, signal }: OrderCall,
): Promise<void> {
  const { id, symbol, side, intent, quantity, raw } = order;
  if (intent !== "close" || (isTriggered(raw) && raw.status === "Contingent")) return;
  const held = (await positions(kit, accountId, signal)).find((each) => each.symbol === symbol)?.quantity ?? "0";
  if (held.startsWith("-") === (side === "buy") && compare(abs(held), quantity) >= 0) return;
  throw invalidOrder(`order ${id} closes a position, but the account now holds ${held} of ${symbol}: cancel it`);
}

export function orderAdapter(
  kit: TastytradeKit,
  { book, listings, topics, priceOf }: OrderParts,
): OrderAdapter<Ticket, OrderRow, TastytradeOrderExtra> {
  return {
    orderId: /[1-9]\d*/,
    clientOrderId: /[\w.:-]{1,64}/,
    extraFields: ["overnight", "automatedSource"],
    async prepare(order, call, replacing) {
      const listing = await listings.resolve(refOf(order), call.signal);
      // A leg stands in as a market order, which could not be "gtc".
      const terms: CheckedOrder<TastytradeOrderExtra> =
        call.isLeg && order.timeInForce === "gtc" ? { ...order, timeInForce: "day" } : order;
      const ticket = ticketOf(terms, listing, replacing);
      if (replacing) await checkStillCloses(kit, replacing, call);
      const { id, symbol, multiplier, underlying } = listing;
      const marketPrice = (): Promise<Decimal | undefined> => priceOf(symbol, call.signal);
      return { ticket, instrument: { id, symbol, multiplier, listing, marketPrice, otherSymbols: () => [underlying] } };
    },
    takesIntent: () => true,
    positions: ({ accountId, signal }) => positions(kit, accountId, signal),
    preview: (ticket, call) => dryRun(kit, ticket, call),
    place: (ticket, call) => place(kit, book, ticket, call),
    async modify({ id }, { body }, { accountId, signal }) {
      return receiptOf(
        book,
        (await kit.call("replaceOrder", { path: { ...pathOf(accountId), id }, body, signal }))?.data,
      );
    },
    cancel: (id, call) => book.cancel(id, call),
    list: (call, range) => book.list(call, range),
    find: (id, call) => book.find(id, call),
    events: topics.orders,
    brackets: brackets(kit, book),
    ocoPairs: ocoPairs(kit, book),
    spreads: spreads(kit, book),
  };
}
