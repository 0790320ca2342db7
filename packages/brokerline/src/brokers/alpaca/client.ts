import type { paths } from "@brokerline/alpaca-api";
import { operations, rateLimits } from "@brokerline/alpaca-api/operations";
import {
  type Authorizing,
  type BrokerClient,
  type CallOptions,
  createKit,
  type Depth,
  digest,
  type InstrumentRef,
  listOf,
  type Streaming,
} from "../../kit/index.js";
import { accountsOf, balances, positions } from "./account.js";
import { type History, historyOf } from "./activities.js";
import { browserLoginOf, type Login, loginOf } from "./auth.js";
import { definition } from "./definition.js";
import { errorReader } from "./errors.js";
import { candles } from "./market/candles.js";
import { marketClock } from "./market/clock.js";
import { feedsOf } from "./market/feeds.js";
import { catalogOf, type Listing } from "./market/instruments.js";
import { type ChainRow, findContractsIn, optionChain } from "./market/option-chain.js";
import { orderBook, quotes } from "./market/quotes.js";
import { type AlpacaOptions, checkOptions, serverFor } from "./options.js";
import { orderAdapter } from "./orders/adapter.js";
import { type AlpacaTopics, topicsOf } from "./stream/topics.js";
import type { Activity, AlpacaKit, Bar, OrderRow, Schemas, Snapshot } from "./types.js";

interface Records {
  account: Schemas["Account"];
  balance: Schemas["Account"];
  position: Schemas["Position"];
  order: OrderRow;
  fill: Schemas["TradingActivities"];
  transaction: Activity;
  instrument: Listing["raw"];
  quote: Snapshot;
  candle: Bar;
  option: ChainRow;
  clock: Schemas["LegacyClock"];
}

/** It has `authorize` and `beginAuthorization` where it was made with an OAuth app's `clientId`. */
export type Alpaca = BrokerClient<typeof definition, paths, Records> &
  Streaming<AlpacaTopics> &
  Partial<Authorizing> &
  Pick<History, "activities"> & {
    /** The book of a crypto pair. Alpaca has none for shares or options. */
    orderBook(symbol: InstrumentRef, options?: CallOptions): Promise<Depth<Schemas["CryptoOrderbook"]>>;
  };

const PAID_DATA_LIMIT = [{ limit: 10_000, seconds: 60 }];

export function alpaca(options: AlpacaOptions & { readonly clientId: string }): Alpaca & Authorizing;
export function alpaca(options: AlpacaOptions): Alpaca;
export function alpaca(options: AlpacaOptions): Alpaca {
  const kit: AlpacaKit = createKit(definition, options, {
    operations,
    rateLimits: options?.stockFeed === "sip" ? { ...rateLimits, data: PAID_DATA_LIMIT } : rateLimits,
    schemas: () => import("@brokerline/alpaca-api/schemas"),
    serverOf: ({ server }) => serverFor(server, options),
    readError: errorReader(() => kit.clock.now()),
    budgetKey: digest(String(options?.keyId ?? options?.accessToken ?? options?.clientId), 12),
  });
  checkOptions(options);
  const accounts = accountsOf(kit, options, (signal) => login.current(signal));
  const login: Login = loginOf(kit, options, accounts);
  const market = { kit, feeds: feedsOf(options), catalog: catalogOf(kit, options) };
  const topics = topicsOf(market, login, accounts, options.messagePack === true);
  findContractsIn(market);

  return kit.client({
    ...(options.clientId !== undefined && browserLoginOf(kit, options, login)),
    accounts: async (call) => [await accounts.read(call?.signal)],
    balances: (accountId, call) => balances(accounts, accountId, call?.signal),
    positions: (accountId, call) => listOf(() => positions(kit, accounts, accountId, call?.signal)),
    ...historyOf(kit, accounts),
    search: (text, call) => market.catalog.search(text, call?.signal),
    instrument: (symbol, call) => market.catalog.resolve(symbol, call?.signal),
    quotes: (symbols, call) => quotes(market, symbols, call?.signal),
    candles: (symbol, call) => candles(market, symbol, call),
    optionChain: (symbol, call) => optionChain(market, symbol, call),
    orderBook: (symbol: InstrumentRef, call?: CallOptions) => orderBook(market, symbol, call?.signal),
    marketClock: (call) => marketClock(kit, call),
    ...kit.orders(orderAdapter(market, accounts, topics.orders)).verbs,
    topics,
  });
}
