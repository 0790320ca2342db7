import { toLevel } from "../../../client/depth.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Depth, DepthLevel, InstrumentRef, Quote } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import type { Schemas } from "../api.js";
import { isIndex, type Quotable } from "../instruments/catalog.js";
import type { Parts } from "../parts.js";
import { CURRENCY, fromNanoseconds, price, size } from "../units.js";

export type BookRow = Schemas["OrderBook"];
export type QuoteRow = BookRow | Schemas["Price"];

/** A quote with the levels behind it. */
export interface QuotedDepth<Raw> extends Quote<Raw>, Depth<Raw> {}

export interface DepthOptions extends CallOptions {
  /** On each side, 1 to 20. Default: 5. */
  readonly levels?: number | undefined;
}

type Count = number | bigint | undefined;
/** The terms that the order book has over both HTTP and the socket. */
export interface Book {
  readonly bid?: readonly { p?: Count; q?: Count; o?: Count }[] | null | undefined;
  readonly ask?: Book["bid"];
  readonly ts?: Count;
  readonly ltp?: Count;
  readonly ltq?: Count;
  readonly volume?: Count;
  readonly prev_close?: Count;
}

export function quoteOf<Raw>({ symbol, id }: Quotable, raw: Raw): Quote<Raw> {
  return { symbol, instrumentId: id, currency: CURRENCY, raw };
}

function levelsOf(side: Book["bid"]): DepthLevel[] {
  return (side ?? []).flatMap(({ p, q, o }) => toLevel(price(p), q, o));
}

export function toQuote<Raw>(listing: Quotable, book: Book, raw: Raw): Quote<Raw> {
  const [bid, ask] = [book.bid?.[0], book.ask?.[0]];
  return {
    ...quoteOf(listing, raw),
    bid: price(bid?.p),
    ask: price(ask?.p),
    last: price(book.ltp),
    bidSize: size(bid?.q),
    askSize: size(ask?.q),
    lastSize: size(book.ltq),
    previousClose: price(book.prev_close),
    volume: toDecimal(book.volume),
    time: fromNanoseconds(book.ts),
  };
}

export function toDepth<Raw>(listing: Quotable, book: Book, raw: Raw): QuotedDepth<Raw> {
  return { ...toQuote(listing, book, raw), bids: levelsOf(book.bid), asks: levelsOf(book.ask) };
}

async function readBook({ transport }: Parts, id: string, levels: number, signal?: AbortSignal): Promise<BookRow> {
  const reply = await transport.call("getOrderBook", { path: { ref_id: Number(id) }, query: { levels }, signal });
  if (reply?.orderBook) return reply.orderBook;
  throw new BrokerError("invalid_reply", "The reply holds no order book");
}

export async function quote(parts: Parts, listing: Quotable, signal?: AbortSignal): Promise<Quote<QuoteRow>> {
  if (!isIndex(listing)) {
    const raw = await readBook(parts, listing.id, 1, signal);
    return toQuote(listing, raw, raw);
  }
  const { symbol, exchange } = listing;
  const raw = await parts.transport.call("getPrice", { path: { symbol }, query: { exchange }, signal });
  if (raw?.price === undefined) throw new BrokerError("invalid_reply", "The reply holds no price");
  return { ...quoteOf(listing, raw), last: price(raw.price), previousClose: price(raw.prev_close) };
}

export async function depth(
  parts: Parts,
  symbol: InstrumentRef,
  options: DepthOptions = {},
): Promise<QuotedDepth<BookRow>> {
  const { levels = 5, signal } = options;
  if (!Number.isInteger(levels) || levels < 1 || levels > 20) {
    throw new BrokerError("invalid_argument", "`levels` must be a whole number from 1 to 20");
  }
  const listing = await parts.catalog.resolveTraded(symbol, signal);
  const raw = await readBook(parts, listing.id, levels, signal);
  return toDepth(listing, raw, raw);
}
