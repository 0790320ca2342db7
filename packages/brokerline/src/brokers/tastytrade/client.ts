import type { paths } from "@brokerline/tastytrade-api";
import { operations, rateLimits } from "@brokerline/tastytrade-api/operations";
import {
  type Authorizing,
  type BrokerClient,
  type CallOptions,
  createKit,
  type Decimal,
  diagnose,
  digest,
  fillsOf,
  listOf,
  type Streaming,
} from "../../kit/index.js";
import { auth, browserLogin } from "./auth.js";
import { definition } from "./definition.js";
import { readError } from "./errors.js";
import { HEADERS, sandboxServer } from "./hosts.js";
import { candleReader } from "./market/candles.js";
import { type ClockRow, marketClock } from "./market/clock.js";
import { type InstrumentRow, instrument, listingsOf, search } from "./market/instruments.js";
import { contractFinder, type OptionRow, optionChain } from "./market/option-chain.js";
import { type QuoteReader, type QuoteRow, quotes, restQuotes } from "./market/quotes.js";
import { orderAdapter } from "./orders/adapter.js";
import { OrderBook } from "./orders/book.js";
import type { OrderRow } from "./orders/mapping.js";
import type { TastytradeOrderExtra } from "./orders/ticket.js";
import { type AccountRow, accounts, type BalanceRow, balances, type PositionRow, positions } from "./portfolio.js";
import { accountSocket } from "./stream/account.js";
import { dxLink } from "./stream/dxlink.js";
import type { FeedEvent } from "./stream/events.js";
import { Feed } from "./stream/feed.js";
import { type TastytradeTopics, topicsOf } from "./stream/topics.js";
import { fillsIn, type TransactionRow, transactions } from "./transactions.js";
import type { TastytradeKit, TastytradeOptions } from "./types.js";

interface Records {
  account: AccountRow;
  balance: BalanceRow;
  position: PositionRow;
  order: OrderRow;
  fill: TransactionRow;
  transaction: TransactionRow;
  instrument: InstrumentRow;
  quote: QuoteRow;
  candle: FeedEvent;
  option: OptionRow;
  clock: ClockRow;
  orderExtra: TastytradeOrderExtra;
}

export type Tastytrade = BrokerClient<typeof definition, paths, Records> & Streaming<TastytradeTopics> & Authorizing;

/** A client for tastytrade's Open API, live or in its sandbox. */
export function tastytrade(options: TastytradeOptions): Tastytrade {
  const isSandbox = options?.environment === "demo";
  const kit: TastytradeKit = createKit(definition, options, {
    operations,
    rateLimits,
    schemas: () => import("@brokerline/tastytrade-api/schemas"),
    ...(isSandbox && { serverOf: sandboxServer }),
    readError,
    headers: HEADERS,
    budgetKey: digest(String(options?.clientSecret), 12),
  });
  const sessions = kit.auth(auth(kit, options));
  const [listings, book] = [listingsOf(kit), new OrderBook(kit)];
  const feed = new Feed(kit, kit.socket(dxLink(kit, options)), listings);
  const topics = topicsOf(kit, feed, kit.socket(accountSocket(kit, sessions)), book);
  const candles = candleReader(kit, feed);
  // The sandbox has no quotes but DXLink's.
  const readQuotes: QuoteReader = isSandbox ? (symbols, signal) => feed.snapshot(symbols, signal) : restQuotes(kit);
  const priceOf = async (symbol: string, signal?: AbortSignal): Promise<Decimal | undefined> => {
    const [quote] = await readQuotes([symbol], signal);
    return quote?.last ?? quote?.ask;
  };
  kit.findContractsWith(contractFinder(kit));

  return kit.client({
    ...browserLogin(kit, sessions, options),
    health: (call?: CallOptions) =>
      diagnose({
        login: () => sessions.current(call?.signal),
        accounts: () => accounts(kit, call?.signal),
        "market data": () => kit.call("getQuoteToken", { signal: call?.signal }),
      }),
    accounts: (call) => accounts(kit, call?.signal),
    balances: (accountId, call) => balances(kit, accountId, call?.signal),
    positions: (accountId, call) => listOf(() => positions(kit, accountId, call?.signal)),
    transactions: (accountId, call) => listOf(() => transactions(kit, accountId, call)),
    fills: (accountId, call) => fillsOf(call, async () => fillsIn(await transactions(kit, accountId, call))),

    search: (text, call) => search(kit, text, call?.signal),
    instrument: (ref, call) => instrument(listings, ref, (symbol) => priceOf(symbol, call?.signal), call?.signal),
    quotes: (refs, call) => quotes(readQuotes, refs, call?.signal),
    candles: (ref, call) => listOf(() => candles(ref, call)),
    optionChain: (ref, call) => optionChain(kit, { readQuotes, note: (contracts) => feed.note(contracts) }, ref, call),
    marketClock: (call) => marketClock(kit, call),

    ...kit.orders(orderAdapter(kit, { book, listings, topics, priceOf })).verbs,
    topics,
  });
}
