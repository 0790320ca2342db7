import { refList, unknownSymbol } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { InstrumentRef, Quote } from "../../../model/market.js";
import { DAY } from "../../../model/time.js";
import { chunks } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts, Schemas } from "../parts.js";
import { PLANS } from "../plans.js";
import { CURRENCY, fromEpoch, price } from "../values.js";
import { fyersSymbol } from "./symbols.js";

export interface DepthLevel {
  price: Decimal;
  quantity: Decimal;
  orders?: number | undefined;
}

/** The book, best levels first. Empty levels are left out. */
export interface Depth<Raw> {
  symbol: string;
  bids: DepthLevel[];
  asks: DepthLevel[];
  raw: Raw;
}

export function toLevel(at: unknown, size: unknown, orders: number | undefined): DepthLevel[] {
  const [levelPrice, quantity] = [toDecimal(at), toDecimal(size)];
  return levelPrice && quantity && quantity !== "0" ? [{ price: levelPrice, quantity, orders }] : [];
}

function toQuote(symbol: string, raw: Schemas["Quote"]): Quote<Schemas["Quote"]> {
  const stamp = fromEpoch(raw.tt);
  return {
    symbol,
    instrumentId: symbol,
    bid: price(raw.bid),
    ask: price(raw.ask),
    last: price(raw.lp),
    open: price(raw.open_price),
    high: price(raw.high_price),
    low: price(raw.low_price),
    previousClose: price(raw.prev_close_price),
    volume: toDecimal(raw.volume),
    currency: CURRENCY,
    // At midnight UTC it only names the trading day.
    time: stamp && stamp.getTime() % DAY !== 0 ? stamp : undefined,
    raw,
  };
}

export async function quotes(
  { transport, plan }: Parts,
  refs: readonly InstrumentRef[],
  signal?: AbortSignal,
): Promise<Quote<Schemas["Quote"]>[]> {
  const wanted = refList(refs).map(fyersSymbol);
  const found = new Map<string, Schemas["Quote"]>();
  for (const symbols of chunks([...new Set(wanted)], plan.quotesPerCall)) {
    const reply = await (symbols.length > PLANS.standard.quotesPerCall
      ? transport.call("getManyQuotes", { body: { symbols }, signal })
      : transport.call("getQuotes", { query: { symbols }, signal }));
    for (const { n, s, v } of rowsOf(reply.d, "quotes")) if (s !== "error" && v?.lp !== undefined) found.set(n, v);
  }
  const missing = wanted.filter((symbol) => !found.has(symbol));
  if (missing.length > 0) throw unknownSymbol(...missing);
  return wanted.map((symbol) => toQuote(symbol, found.get(symbol) ?? {}));
}

export async function depth(
  { transport }: Parts,
  ref: InstrumentRef,
  signal?: AbortSignal,
): Promise<Depth<Schemas["Depth"]>> {
  const symbol = fyersSymbol(ref);
  const raw = (await transport.call("getDepth", { query: { symbol, ohlcv_flag: 1 }, signal })).d?.[symbol];
  if (!raw) throw new BrokerError("invalid_reply", `The reply holds no depth for ${symbol}`);
  const side = (rows: Schemas["DepthLevel"][]): DepthLevel[] =>
    rowsOf(rows, "levels").flatMap((level) => toLevel(level.price, level.volume, level.ord));
  return { symbol, bids: side(raw.bids), asks: side(raw.ask), raw };
}
