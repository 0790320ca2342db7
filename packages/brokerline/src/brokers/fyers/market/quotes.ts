import { toLevel } from "../../../client/depth.js";
import { refList, unknownSymbol } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Depth, DepthLevel, InstrumentRef, Quote } from "../../../model/market.js";
import { DAY } from "../../../model/time.js";
import { chunks } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { PLANS } from "../plans.js";
import { CURRENCY, fromEpoch } from "../values.js";
import { fyersSymbol } from "./symbols.js";

function toQuote(symbol: string, raw: Schemas["Quote"]): Quote<Schemas["Quote"]> {
  const stamp = fromEpoch(raw.tt);
  return {
    symbol,
    instrumentId: symbol,
    bid: unlessZero(raw.bid),
    ask: unlessZero(raw.ask),
    last: unlessZero(raw.lp),
    open: unlessZero(raw.open_price),
    high: unlessZero(raw.high_price),
    low: unlessZero(raw.low_price),
    previousClose: unlessZero(raw.prev_close_price),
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
