import { arrangeContracts } from "../../../client/option-chain.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { OrderEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { Candle, InstrumentRef, OptionChain, Quote } from "../../../model/market.js";
import { StreamHub, type Subscription } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import { isIndex, type Quotable } from "../instruments/catalog.js";
import { type ChainTarget, chainTarget, toContracts } from "../market/option-chain.js";
import { type Book, type QuotedDepth, quoteOf, toDepth, toQuote } from "../market/quotes.js";
import type { Parts } from "../parts.js";
import { fromNanoseconds, price, size } from "../units.js";
import { candleFeed, chainFeed, type FeedTopic, type LiveInterval, priceFeed, refIdFeed } from "./feeds.js";
import { marketProtocol } from "./market-protocol.js";
import { orderTopic, type UpdateRow } from "./orders.js";

type PriceTick = Schemas["PriceTick"];
type DepthTick = Schemas["DepthTick"];
type CandleTick = Schemas["CandleTick"];
type OptionTick = Schemas["OptionTick"];

/** The greeks are 32-bit floats, as sent; `iv` is a fraction. */
export interface Greeks extends Quote<OptionTick>, Pick<OptionTick, "iv" | "delta" | "gamma" | "theta" | "vega"> {
  openInterest?: Decimal | undefined;
}
export type LiveCandle = Candle<CandleTick> & { symbol: string; instrumentId: string };
export type LiveChain = OptionChain<OptionTick> & { underlyingPrice?: Decimal | undefined };
type Symbols = readonly InstrumentRef[];

export interface NubraTopics {
  /** Bid, ask and last trade; for an index, its value. */
  quotes(symbols: Symbols): Subscription<QuoteEvent<DepthTick | PriceTick>>;
  /** Last price, high, low and previous close, at a fifth of a quote's weight. */
  prices(symbols: Symbols): Subscription<QuoteEvent<PriceTick>>;
  depth(symbols: Symbols): Subscription<RecordEvent<"depth", QuotedDepth<DepthTick>>>;
  /** The forming candle, each time that it changes. */
  candles(symbols: Symbols, interval: LiveInterval): Subscription<RecordEvent<"candle", LiveCandle>>;
  greeks(options: Symbols): Subscription<RecordEvent<"greeks", Greeks>>;
  /** `expiry` is `YYYY-MM-DD`; by default the earliest. Each event has the contracts of one update. */
  optionChain(symbol: InstrumentRef, expiry?: string): Subscription<RecordEvent<"optionChain", LiveChain>>;
  orders(accountId: string): Subscription<OrderEvent<UpdateRow>>;
}

function bookOf({ bids, asks, timestamp, ltp, ltq, volume }: DepthTick, levels?: number): Book {
  const side = (rows: DepthTick["bids"]): Book["bid"] =>
    rows.slice(0, levels).map((level) => ({ p: level.price, q: level.quantity, o: level.orders }));
  return { bid: side(bids), ask: side(asks), ts: timestamp, ltp, ltq, volume };
}

function priceOf(listing: Quotable, tick: PriceTick): Quote<PriceTick> {
  const day = { high: price(tick.high_index_value), low: price(tick.low_index_value), volume: size(tick.volume) };
  const latest = { last: price(tick.index_value), time: fromNanoseconds(tick.timestamp) };
  return { ...quoteOf(listing, tick), ...latest, ...day, previousClose: price(tick.prev_close) };
}

function candleOf({ symbol, id }: Quotable, raw: CandleTick): LiveCandle | undefined {
  const [open, high, low, close] = [raw.open, raw.high, raw.low, raw.close].map(price);
  const time = fromNanoseconds(raw.bucket_timestamp ?? raw.timestamp);
  if (!(time && open && high && low && close)) return undefined;
  return { symbol, instrumentId: id, time, open, high, low, close, volume: size(raw.bucket_volume), raw };
}

function greeksOf(listing: Quotable, tick: OptionTick): Greeks {
  const { iv, delta, gamma, theta, vega } = tick;
  return { ...toQuote(listing, tick, tick), openInterest: toDecimal(tick.oi), iv, delta, gamma, theta, vega };
}

export function nubraTopics(parts: Parts): NubraTopics {
  const { catalog } = parts;
  const hub = new StreamHub(parts, marketProtocol(parts));

  function each<Tick, Event>(
    symbols: Symbols,
    feed: (listing: Quotable) => FeedTopic<Quotable>,
    toEvent: (listing: Quotable, tick: Tick, frame: unknown) => Event | undefined,
  ): Subscription<Event> {
    return hub.subscription({
      topics: async (signal) => (await catalog.resolveAll(symbols, signal)).map(feed),
      delivery: "latest",
      toEvent: (tick: Tick, frame, topic) => toEvent((topic as FeedTopic<Quotable>).subject, tick, frame),
    });
  }
  const bookFeed = (listing: Quotable): FeedTopic<Quotable> => refIdFeed("orderbook", listing);

  return {
    quotes: (symbols) =>
      each(
        symbols,
        (listing) => (isIndex(listing) ? priceFeed : bookFeed)(listing),
        (listing, tick: DepthTick | PriceTick, frame) => {
          const quote = "bids" in tick ? toQuote(listing, bookOf(tick, 1), tick) : priceOf(listing, tick);
          return { type: "quote", quote, frame };
        },
      ),
    prices: (symbols) =>
      each(symbols, priceFeed, (listing, tick: PriceTick, frame) => ({
        type: "quote",
        quote: priceOf(listing, tick),
        frame,
      })),
    depth: (symbols) =>
      each(symbols, bookFeed, (listing, tick: DepthTick, frame) => ({
        type: "depth",
        data: toDepth(listing, bookOf(tick), tick),
        frame,
      })),
    candles: (symbols, interval) =>
      each(
        symbols,
        (listing) => candleFeed(listing, interval),
        (listing, tick: CandleTick, frame) => {
          const data = candleOf(listing, tick);
          return data && { type: "candle", data, frame };
        },
      ),
    greeks: (options) =>
      each(
        options,
        (listing) => refIdFeed("greeks", listing),
        (listing, tick: OptionTick, frame) => ({ type: "greeks", data: greeksOf(listing, tick), frame }),
      ),
    optionChain: (symbol, expiry) =>
      hub.subscription({
        topics: async (signal) => [chainFeed(await chainTarget(catalog, symbol, { expiry, signal }))],
        delivery: "every",
        toEvent(tick: Schemas["ChainTick"], frame, topic) {
          const target = (topic as FeedTopic<ChainTarget>).subject;
          const contracts = arrangeContracts(toContracts(target, tick.ce, tick.pe), undefined, undefined);
          const data = {
            underlying: target.asset,
            underlyingPrice: price(tick.currentprice),
            expiries: target.expiries,
            contracts,
          };
          return { type: "optionChain", data, frame };
        },
      }),
    orders: orderTopic(parts),
  };
}
