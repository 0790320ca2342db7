import {
  BrokerError,
  chunks,
  type Depth,
  type DepthLevel,
  type InstrumentRef,
  pages,
  type Quote,
  refList,
  requiredDecimal,
  toDate,
  toDecimal,
  unknownSymbol,
  unlessZero,
} from "../../../kit/index.js";
import { identityOf, kindOf, type SymbolKind, toSymbol } from "../symbols.js";
import type { AlpacaKit, Schemas, Snapshot } from "../types.js";
import { type Feeds, isDelayed } from "./feeds.js";
import type { Catalog } from "./instruments.js";

const MOST_SYMBOLS = 100;

export interface Market {
  readonly kit: AlpacaKit;
  readonly feeds: Feeds;
  readonly catalog: Catalog;
}

type Entry = [symbol: string, snapshot: Snapshot];
type Table = Readonly<Record<string, Snapshot>>;

export function toQuote(symbol: string, raw: Snapshot, feeds: Feeds): Quote<Snapshot> {
  const { latestQuote: quote, latestTrade: trade, dailyBar: day, prevDailyBar } = raw;
  const [feed, bid, ask] = [feeds[kindOf(symbol)], unlessZero(quote?.bp), unlessZero(quote?.ap)];
  const [quotedAt, tradedAt] = [toDate(quote?.t), toDate(trade?.t)];
  return {
    symbol,
    instrumentId: symbol,
    bid,
    ask,
    last: toDecimal(trade?.p),
    bidSize: bid && toDecimal(quote?.bs),
    askSize: ask && toDecimal(quote?.as),
    lastSize: toDecimal(trade?.s),
    open: toDecimal(day?.o),
    high: toDecimal(day?.h),
    low: toDecimal(day?.l),
    previousClose: toDecimal(prevDailyBar?.c),
    volume: toDecimal(day?.v),
    currency: identityOf(symbol).currency,
    delayed: isDelayed(feed),
    feed,
    time: quotedAt && tradedAt && tradedAt > quotedAt ? tradedAt : (quotedAt ?? tradedAt),
    raw,
  };
}

/** Options come in pages. A symbol that has no data is left out. */
export async function snapshotPages(
  read: (page_token: string | undefined) => Promise<{ snapshots: Table; next_page_token?: string | null }>,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const batches = pages<Entry>({
    what: "snapshots",
    key: ([symbol]) => symbol,
    async read({ cursor }) {
      const { snapshots, next_page_token: next } = (await read(cursor)) ?? {};
      if (typeof snapshots !== "object" || snapshots === null)
        throw new BrokerError("invalid_reply", "The reply holds no snapshots");
      return { rows: Object.entries(snapshots).filter(([, snapshot]) => snapshot), next };
    },
  });
  for await (const batch of batches) entries.push(...batch);
  return entries;
}

function readBatch({ kit, feeds }: Market, kind: SymbolKind, symbols: string, signal?: AbortSignal): Promise<Entry[]> {
  return snapshotPages(async (page_token) => {
    if (kind === "stock")
      return { snapshots: await kit.call("getStockSnapshots", { query: { symbols, feed: feeds.stock }, signal }) };
    if (kind === "crypto")
      return kit.call("getCryptoSnapshots", { path: { loc: feeds.crypto }, query: { symbols }, signal });
    return kit.call("getOptionSnapshots", { query: { symbols, feed: feeds.option, page_token }, signal });
  });
}

/** Alpaca leaves out an unknown symbol and one that has not traded alike, so the missing ones are looked up. */
export async function snapshots(
  market: Market,
  symbols: readonly string[],
  signal?: AbortSignal,
): Promise<Map<string, Snapshot>> {
  const distinct = [...new Set(symbols)];
  const batches = (["stock", "option", "crypto"] as const).flatMap((kind) =>
    chunks(
      distinct.filter((symbol) => kindOf(symbol) === kind),
      MOST_SYMBOLS,
    ).map((batch) => readBatch(market, kind, batch.join(), signal)),
  );
  const found = new Map((await Promise.all(batches)).flat());
  for (const symbol of distinct) if (!found.has(symbol)) await market.catalog.resolve(symbol, signal);
  return found;
}

export async function quotes(
  market: Market,
  refs: readonly InstrumentRef[],
  signal?: AbortSignal,
): Promise<Quote<Snapshot>[]> {
  const symbols = refList(refs).map(toSymbol);
  const found = await snapshots(market, symbols, signal);
  return symbols.map((symbol) => toQuote(symbol, found.get(symbol) ?? {}, market.feeds));
}

export async function marketPrice(market: Market, symbol: string, signal?: AbortSignal): Promise<string | undefined> {
  const [quote] = await quotes(market, [symbol], signal);
  return quote?.last ?? quote?.ask;
}

export async function orderBook(
  { kit, feeds }: Market,
  ref: InstrumentRef,
  signal?: AbortSignal,
): Promise<Depth<Schemas["CryptoOrderbook"]>> {
  const symbol = toSymbol(ref);
  if (kindOf(symbol) !== "crypto")
    throw new BrokerError("invalid_argument", 'Alpaca has an order book only for a crypto pair, such as "BTC/USD"');
  const reply = await kit.call("getCryptoOrderBooks", {
    path: { loc: feeds.crypto },
    query: { symbols: symbol },
    signal,
  });
  const raw = reply.orderbooks[symbol];
  if (!raw) throw unknownSymbol(symbol);
  const levels = (side: typeof raw.a): DepthLevel[] =>
    side
      .filter(({ s }) => s > 0)
      .map(({ p, s }) => ({ price: requiredDecimal(p, "a price"), quantity: requiredDecimal(s, "a size") }));
  return { symbol, bids: levels(raw.b), asks: levels(raw.a), raw };
}
