import type { operations as Operations, paths } from "@brokerline/bt-trade-api";
import { operations, rateLimits } from "@brokerline/bt-trade-api/operations";
import type { ClientBase } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { diagnose } from "../../client/health.js";
import { orderVerbs } from "../../client/order-verbs.js";
import { rebase } from "../../http/base-url.js";
import type { CallOptions } from "../../model/options.js";
import type { Describing } from "../../orders/description.js";
import { OrderDesk } from "../../orders/desk.js";
import type { List } from "../../paging/list.js";
import { SessionManager } from "../../session/manager.js";
import type { Schemas, Tokens } from "./api.js";
import { btTradeStrategy } from "./auth/strategy.js";
import { definition } from "./definition.js";
import { type AccountRow, Directory } from "./directory.js";
import { judge } from "./judge.js";
import { instrumentCache, quoteOf, search } from "./market.js";
import { type BtTradeOptions, checkOwnOptions } from "./options.js";
import { orders } from "./orders/book.js";
import type { OrderRow } from "./orders/mapping.js";
import { preview } from "./orders/preview.js";
import { btTradeVenue, closing, type Ticket } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { type BtTradePosition, balances, type CashRow, positions } from "./portfolio.js";

interface Records {
  account: AccountRow;
  balance: CashRow[];
  order: OrderRow;
  instrument: Schemas["Listing"];
  quote: Schemas["Quote"];
  preview: Schemas["Preview"];
}

/** It cannot cancel or change an order: how BT Trade does either is unconfirmed. */
export interface BtTrade
  extends ClientBase<"bt-trade", paths>,
    Describing<never>,
    VerbsOf<typeof definition, Records, "positions"> {
  positions(accountId: string, options?: CallOptions): List<BtTradePosition>;
}

/** A client for BT Trade, Banca Transilvania's broker, through the API of its web app. */
export function btTrade(options: BtTradeOptions): BtTrade {
  checkOwnOptions(options);
  const { baseUrl = "https://evo.bt-trade.ro", environment } = options;
  const root = environment === "demo" ? rebase("/demo", baseUrl) : baseUrl;
  const foundation = createFoundation<"bt-trade", paths, Operations, Tokens>(
    {
      definition,
      operations,
      rateLimits,
      schemas: () => import("@brokerline/bt-trade-api/schemas"),
      baseUrl: ({ server }) => rebase(server, root),
      urls: [baseUrl],
      judge,
    },
    options,
  );
  const session = new SessionManager(foundation.context, btTradeStrategy(foundation, options), options.store);
  foundation.transport.authenticateWith(session);

  const directory = new Directory(foundation);
  const parts: Parts = { ...foundation, directory };
  const instruments = instrumentCache(parts, options.preferredExchanges);
  const desk = new OrderDesk(parts, btTradeVenue(parts, instruments));

  return foundation.client<Omit<BtTrade, ShellMember>>({
    session: session.control,
    connect: async (call) => void (await session.current(call?.signal)),
    health: (call) =>
      diagnose({ login: () => session.current(call?.signal), accounts: () => directory.accounts(call?.signal) }),
    logout: (call) => session.logout(call?.signal),

    accounts: (call) => directory.accounts(call?.signal),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: (accountId, call) => positions(parts, accountId, call),

    search: (query, call) => search(parts, query, call?.signal),
    instrument: async (symbol, call) => structuredClone(await instruments.resolve(symbol, call?.signal)),
    async quotes(symbols, { signal } = {}) {
      const listings = await instruments.resolveAll(symbols, signal);
      return Promise.all(listings.map((listing) => quoteOf(parts, listing, { signal })));
    },

    previewOrder: async (accountId, order, { signal } = {}) =>
      preview(parts, await desk.draft(order, { accountId, signal }), signal),
    ...orderVerbs<never, Ticket, OrderRow, Schemas["Position"], Records>(desk, {
      capabilities: definition.capabilities,
      orders: (accountId, call) => orders(parts, accountId, call),
      positions: (accountId, call) => positions(parts, accountId, call),
      closing,
    }),
  });
}
