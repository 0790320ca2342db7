import type { operations as Operations, paths } from "@brokerline/nordnet-api";
import { operations, rateLimits } from "@brokerline/nordnet-api/operations";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { fillsOf } from "../../client/fills.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { orderVerbs } from "../../client/order-verbs.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import { rebase } from "../../http/base-url.js";
import type { Order } from "../../model/order.js";
import type { Describing } from "../../orders/description.js";
import { OrderDesk } from "../../orders/desk.js";
import { ocoPairs } from "../../orders/groups/oco.js";
import type { WriteOptions } from "../../orders/keys/types.js";
import { refuseRange, statusFilter } from "../../orders/status.js";
import { type List, listOf } from "../../paging/list.js";
import { SessionManager } from "../../session/manager.js";
import type { Schemas, Session } from "./api.js";
import { Access } from "./auth/access.js";
import { nordnetStrategy } from "./auth/strategy.js";
import { definition } from "./definition.js";
import { health } from "./health.js";
import { judge } from "./judge.js";
import { contractFinder } from "./market/by-terms.js";
import { depth } from "./market/depth.js";
import { instrument } from "./market/instrument.js";
import { Listings } from "./market/listings.js";
import { quoteReader } from "./market/quotes.js";
import { type NordnetList, type NordnetScreenOptions, type ScreenRows, screen } from "./market/screen.js";
import { TickSizes } from "./market/tick-sizes.js";
import { checkedOrigin, type NordnetOptions } from "./options.js";
import { activateOrder } from "./orders/activate.js";
import { readOrders } from "./orders/book.js";
import { closingVenue } from "./orders/closing.js";
import { pairVenue } from "./orders/oco.js";
import type { NordnetOrderExtra, Ticket } from "./orders/ticket.js";
import { nordnetVenue } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { accounts, type BalanceRow, balances, positions } from "./portfolio.js";
import type { NordnetTopics } from "./stream/topic-types.js";
import { nordnetTopics } from "./stream/topics.js";
import { fills, transactions } from "./transactions.js";

interface Records {
  account: Schemas["Account"];
  balance: BalanceRow;
  position: Schemas["Position"];
  order: Schemas["Order"];
  fill: Schemas["Trade"];
  transaction: Schemas["Trade"];
  instrument: Schemas["Instrument"];
  depth: Schemas["DepthTick"];
  quote: Schemas["PriceTick"];
  orderExtra: NordnetOrderExtra;
}

export interface Nordnet
  extends ClientBase<"nordnet", paths>,
    Describing<NordnetOrderExtra>,
    VerbsOf<typeof definition, Records>,
    Streaming<NordnetTopics> {
  /** Every row of one of Nordnet's instrument lists, with prices and key figures. */
  screen<Name extends NordnetList>(list: Name, options?: NordnetScreenOptions): List<ScreenRows[Name]>;
  /** Sends an order that was placed with `extra.parked` to the market. */
  activateOrder(accountId: string, orderId: string, options?: WriteOptions): Promise<Order>;
}

/** A client for Nordnet's External API, which logs in by signing a challenge. */
export function nordnet(options: NordnetOptions): Nordnet {
  const origin = checkedOrigin(options);
  const foundation = createFoundation<"nordnet", paths, Operations, Session>(
    {
      definition,
      operations,
      rateLimits,
      schemas: () => import("@brokerline/nordnet-api/schemas"),
      baseUrl: ({ server }) => rebase(server, origin),
      urls: [origin],
      judge,
      headers: options.language && { "accept-language": options.language },
    },
    options,
  );
  const manager = new SessionManager(foundation.context, nordnetStrategy(foundation, options), options.store);
  const access = new Access(foundation, manager);
  foundation.transport.authenticateWith(access);

  const listings = new Listings(foundation, options.preferredExchanges);
  const parts: Parts = { ...foundation, access, listings, tickSizes: new TickSizes(foundation) };
  const topics = nordnetTopics(parts);
  const quotes = quoteReader(parts, topics, options.timeoutMs);
  const venue = nordnetVenue(parts, quotes);
  const desk = new OrderDesk(parts, venue);
  foundation.contracts.findWith(contractFinder(listings));

  const verbs: Omit<Nordnet, ShellMember> = {
    session: manager.control,
    connect: async (call) => void (await access.confirmed(call?.signal)),
    health: (call) => health(parts, call?.signal),
    logout: (call) => access.logout(call?.signal),

    accounts: (call) => accounts(parts, call?.signal),
    balances: (accountId, call) => balances(parts, accountId, call?.signal),
    positions: (accountId, call) => listOf(() => positions(parts, accountId, call?.signal)),
    transactions: (accountId, call) => listOf(() => transactions(parts, accountId, call)),
    fills: (accountId, call) => fillsOf(call, () => fills(parts, accountId, call)),

    search: (query, call) => parts.listings.search(query, call?.signal),
    instrument: (symbol, call) => instrument(parts, quotes, symbol, call?.signal),
    screen: (list, call) => screen(parts, list, call),
    quotes: (symbols, call) => quotes(symbols, call?.signal),
    depth: (symbol, call) => depth(parts, topics, symbol, { timeoutMs: options.timeoutMs, signal: call?.signal }),

    ...orderVerbs<NordnetOrderExtra, Ticket, Schemas["Order"], Schemas["Position"], Records>(desk, {
      capabilities: definition.capabilities,
      orders: (accountId, call) =>
        listOf(async () => {
          refuseRange("nordnet", call);
          const isWanted = statusFilter(call);
          return (await readOrders(parts, { accountId, signal: call?.signal })).filter(isWanted);
        }),
      positions: (accountId, call) => listOf(() => positions(parts, accountId, call?.signal)),
      closing: closingVenue(quotes),
      ocoPairs: ocoPairs(desk, pairVenue(venue)),
      // `waitForOrder` polls: Nordnet asks for one private feed at a time, and another program may hold it.
    }),
    activateOrder: (accountId, orderId, call) =>
      parts.gate.onTime({ accountId, signal: call?.signal }, (timed) => activateOrder(parts, desk, orderId, timed)),

    ...streamVerbs(parts.context, topics),
  };
  return foundation.client(verbs, { activateOrder: 2 });
}
