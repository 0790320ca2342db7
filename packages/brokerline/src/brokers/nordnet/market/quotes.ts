import { refList } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { InstrumentRef, Quote } from "../../../model/market.js";
import { toDate } from "../../../model/time.js";
import { readUntil } from "../../../stream/read-until.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { NordnetTopics } from "../stream/topic-types.js";
import type { Listing } from "./listing.js";
import { priceCurrencyOf } from "./price-unit.js";

export type Tick = Schemas["PriceTick"];
export type ReadQuotes = (symbols: readonly InstrumentRef[], signal?: AbortSignal) => Promise<Quote<Tick>[]>;

export const FEED_WAIT_MS = 30_000;

export function toQuote(listing: Listing, raw: Tick): Quote<Tick> {
  return {
    symbol: listing.symbol,
    instrumentId: listing.id,
    bid: unlessZero(raw.bid),
    ask: unlessZero(raw.ask),
    last: unlessZero(raw.last),
    bidSize: raw.bid ? toDecimal(raw.bid_volume) : undefined,
    askSize: raw.ask ? toDecimal(raw.ask_volume) : undefined,
    lastSize: raw.last ? toDecimal(raw.last_volume) : undefined,
    open: unlessZero(raw.open),
    high: unlessZero(raw.high),
    low: unlessZero(raw.low),
    previousClose: unlessZero(raw.close),
    volume: toDecimal(raw.turnover_volume),
    currency: priceCurrencyOf(listing),
    delayed: raw.delayed === undefined || raw.delayed === null ? undefined : Boolean(raw.delayed),
    time: toDate(raw.tick_timestamp),
    raw,
  };
}

/** Nordnet has no call for a quote, but the first tick of each subscription is a whole one. */
export function quoteReader({ context, listings }: Parts, topics: NordnetTopics, timeoutMs = FEED_WAIT_MS): ReadQuotes {
  return async (symbols, signal) => {
    if (refList(symbols).length === 0) return [];
    const wanted = await listings.cache.resolveAll(symbols, signal);
    const found = new Map<string | undefined, Quote<Tick>>();
    const count = new Set(wanted.map(({ id }) => id)).size;
    await readUntil(context, topics.quotes(wanted), { timeoutMs, signal }, ({ quote }) =>
      found.set(quote.instrumentId, quote).size === count ? found : undefined,
    );
    return wanted.map(({ id, symbol }) => {
      const quote = found.get(id);
      if (quote) return quote;
      throw new BrokerError("timeout", `Nordnet's public feed gave no price for ${symbol} in ${timeoutMs} ms`);
    });
  };
}
