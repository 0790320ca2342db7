import {
  BrokerError,
  type Candle,
  type CandleInterval,
  candleRequest,
  type Greeks,
  type InstrumentRef,
  isBrokerError,
  type OptionContract,
  type Quote,
  type QuoteEvent,
  type RecordEvent,
  refList,
  type Socket,
  type Subscription,
  symbolOf,
  type Topic,
} from "../../../kit/index.js";
import type { Listing, Listings } from "../market/instruments.js";
import type { OptionRow } from "../market/option-chain.js";
import type { TastytradeKit } from "../types.js";
import type { FeedParams, History, QuoteRecord } from "./dxlink.js";
import { CANDLE_PERIODS, type FeedEvent, type FeedQuote, toCandle, toGreeks, toQuote } from "./events.js";

export type GreeksEvent = RecordEvent<"greeks", Greeks & { symbol: string }>;
export type CandleEvent = RecordEvent<"candle", Candle<FeedEvent> & { symbol: string }>;

const HISTORY_MS = 120_000;
/** DXLink says nothing of a symbol that it lacks. */
const SNAPSHOT_MS = 15_000;
const MOST_NOTED = 20_000;

function streamerSymbolOf({ symbol, raw }: Listing): string {
  const streamed = "streamer-symbol" in raw ? raw["streamer-symbol"] : undefined;
  if (!streamed) throw new BrokerError("stream_refused", `tastytrade has no DXLink symbol for ${symbol}`);
  return streamed;
}

/** What DXLink has: as subscriptions, and read once. */
export class Feed {
  readonly #kit: TastytradeKit;
  readonly #socket: Socket<FeedParams>;
  readonly #listings: Listings;
  readonly #noted = new Map<string, string | undefined>();
  #candleTopics = 0;

  constructor(kit: TastytradeKit, socket: Socket<FeedParams>, listings: Listings) {
    this.#kit = kit;
    this.#socket = socket;
    this.#listings = listings;
  }

  /** A chain has DXLink's name for each option, which spares a look-up of each. */
  note(contracts: readonly OptionContract<OptionRow>[]): void {
    if (this.#noted.size > MOST_NOTED) this.#noted.clear();
    for (const { id, right, raw } of contracts) this.#noted.set(id, raw[`${right}-streamer-symbol`]);
  }

  quotes(refs: readonly InstrumentRef[]): Subscription<QuoteEvent<FeedQuote>> {
    return this.#quotes(refs, ({ bid, ask, last }) => (bid ?? ask ?? last) !== undefined);
  }

  greeks(refs: readonly InstrumentRef[]): Subscription<GreeksEvent> {
    return this.#socket.subscription<FeedEvent, GreeksEvent>({
      topics: (signal) => this.#topics("greeks", refs, signal),
      delivery: "latest",
      toEvent: (event, frame, { params }) => ({
        type: "greeks",
        data: { symbol: params.listed, ...toGreeks(event) },
        frame,
      }),
    });
  }

  candles(ref: InstrumentRef, given: CandleInterval): Subscription<CandleEvent> {
    return this.#socket.subscription<FeedEvent, CandleEvent>({
      topics: (signal) => {
        const now = this.#kit.clock.now();
        const { interval, stepMs } = candleRequest({ interval: given }, CANDLE_PERIODS, now);
        return this.#candleTopic("candles", ref, interval, now - stepMs, signal);
      },
      delivery: "latest",
      toEvent(event, frame, { params }) {
        const candle = toCandle(event);
        return candle && { type: "candle", data: { symbol: params.listed, ...candle }, frame };
      },
    });
  }

  /** After a lost connection the server sends it all again. */
  async history(ref: InstrumentRef, interval: CandleInterval, from: Date, signal?: AbortSignal): Promise<History> {
    const subscription = this.#socket.subscription<History, RecordEvent<"history", History>>({
      topics: (ended) => this.#candleTopic("history", ref, interval, +from, ended),
      delivery: "latest",
      toEvent: (data, frame) => ({ type: "history", data, frame }),
    });
    return this.#kit.readUntil(subscription, ({ data }) => data, { timeoutMs: HISTORY_MS, signal });
  }

  /** The quotes that there are, for where REST has none. */
  async snapshot(symbols: readonly string[], signal?: AbortSignal): Promise<Quote<FeedQuote>[]> {
    const found = new Map<string, Quote<FeedQuote>>();
    const whole = new Set<string>();
    if (symbols.length === 0) return [];
    // So that the look-ups do not count towards the time.
    await this.#topics("quote", symbols, signal);
    const take = ({ quote }: QuoteEvent<FeedQuote>): true | undefined => {
      found.set(quote.symbol, quote);
      if (quote.raw.Quote && quote.raw.Trade && quote.raw.Summary) whole.add(quote.symbol);
      return whole.size === symbols.length || undefined;
    };
    const subscription = this.#quotes(symbols, () => true);
    await this.#kit.readUntil(subscription, take, { timeoutMs: SNAPSHOT_MS, signal }).catch((error: unknown) => {
      if (!isBrokerError(error, "timeout") || found.size === 0) throw error;
    });
    return [...found.values()];
  }

  #quotes(refs: readonly InstrumentRef[], isWanted: (quote: Quote) => boolean): Subscription<QuoteEvent<FeedQuote>> {
    return this.#socket.subscription<QuoteRecord, QuoteEvent<FeedQuote>>({
      topics: (signal) => this.#topics("quote", refs, signal),
      delivery: "latest",
      toEvent({ delayed, ...raw }, frame, { params }) {
        const quote = toQuote(params.listed, raw, delayed);
        return isWanted(quote) ? { type: "quote", quote, frame } : undefined;
      },
    });
  }

  async #topics(
    kind: FeedParams["kind"],
    refs: readonly InstrumentRef[],
    signal: AbortSignal | undefined,
  ): Promise<Topic<FeedParams>[]> {
    const names = new Map(refList(refs).map((ref) => [symbolOf(ref), this.#noted.get(symbolOf(ref))]));
    const others = refs.filter((ref) => !names.get(symbolOf(ref)));
    for (const listing of await this.#listings.resolveAll(others, signal))
      names.set(listing.symbol, streamerSymbolOf(listing));
    return [...names].flatMap(([listed, symbol]) =>
      symbol ? { key: `${kind} ${symbol}`, params: { kind, symbol, listed } } : [],
    );
  }

  async #candleTopic(
    kind: FeedParams["kind"],
    ref: InstrumentRef,
    interval: CandleInterval,
    fromTime: number,
    signal: AbortSignal,
  ): Promise<Topic<FeedParams>[]> {
    const listing = await this.#listings.resolve(ref, signal);
    const isRegularOnly = listing.assetClass === "stock" && /[mh]$/.test(interval);
    const symbol = `${streamerSymbolOf(listing)}{=${CANDLE_PERIODS[interval]}${isRegularOnly ? ",tho=true" : ""}}`;
    const key = `${kind} ${++this.#candleTopics}`;
    return [{ key, group: key, params: { kind, symbol, listed: listing.symbol, fromTime } }];
  }
}
