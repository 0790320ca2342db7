import { toLevel } from "../../../client/depth.js";
import { refList, symbolOf, unknownSymbol } from "../../../client/instruments.js";
import { isBrokerError } from "../../../core/errors.js";
import { unlessZero } from "../../../model/decimal.js";
import type { Depth, InstrumentRef, Quote } from "../../../model/market.js";
import { toDate } from "../../../model/time.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { fits } from "../socket/command.js";
import type { SymbolRecord } from "./symbols.js";

export type Tick = Schemas["Tick"];
export type QuoteRow = Tick | SymbolRecord;

export function toQuote(raw: QuoteRow, currency: string | undefined): Quote<QuoteRow> {
  const { symbol, bid, ask, high, low, bidVolume, askVolume, timestamp, time } = raw as Tick & SymbolRecord;
  return {
    symbol,
    instrumentId: symbol,
    bid: unlessZero(bid),
    ask: unlessZero(ask),
    bidSize: unlessZero(bidVolume),
    askSize: unlessZero(askVolume),
    high: unlessZero(high),
    low: unlessZero(low),
    currency,
    time: toDate(timestamp ?? time),
    raw,
  };
}

const topOf = (symbols: string[]): { symbols: string[]; level: number; timestamp: number } => ({
  symbols,
  level: 0,
  timestamp: 0,
});

/** As many symbols in each command as its size allows. */
function batchesOf(symbols: Iterable<string>): string[][] {
  const batches: string[][] = [];
  for (const symbol of symbols) {
    const last = batches.at(-1);
    if (last && fits({ command: "getTickPrices", arguments: topOf([...last, symbol]) })) last.push(symbol);
    else batches.push([symbol]);
  }
  return batches;
}

export async function quotes(
  parts: Parts,
  refs: readonly InstrumentRef[],
  signal: AbortSignal | undefined,
): Promise<Quote<QuoteRow>[]> {
  const symbols = refList(refs).map(symbolOf);
  const rows = new Map<string, QuoteRow>();
  for (const batch of batchesOf(new Set(symbols))) {
    try {
      const { returnData } = await parts.transport.call("getTickPrices", { body: topOf(batch), signal });
      for (const tick of rowsOf(returnData?.quotations, "quotes")) if (!tick.level) rows.set(tick.symbol, tick);
    } catch (error) {
      if (!isBrokerError(error, "not_found")) throw error;
    }
    // A symbol is left out if it has not ticked. Its own record has prices too, or else names the unknown one.
    for (const symbol of batch) if (!rows.has(symbol)) rows.set(symbol, await parts.symbols.read(symbol, signal));
  }
  // A tick names no currency.
  const records = await parts.symbols.knownIfReadable(symbols, signal);
  return symbols.map((symbol, index) => toQuote(rows.get(symbol) as QuoteRow, records[index]?.currencyProfit));
}

const EVERY_LEVEL = -1;

export async function depth(
  { transport }: Parts,
  ref: InstrumentRef,
  signal: AbortSignal | undefined,
): Promise<Depth<Tick[]>> {
  const symbol = symbolOf(ref);
  const body = { ...topOf([symbol]), level: EVERY_LEVEL };
  const { returnData } = await transport.call("getTickPrices", { body, signal }).catch((error: unknown) => {
    throw isBrokerError(error, "not_found") ? unknownSymbol(symbol) : error;
  });
  const raw = [...rowsOf(returnData?.quotations, "quotes")].sort((a, b) => (a.level ?? 0) - (b.level ?? 0));
  const bids = raw.flatMap(({ bid, bidVolume }) => toLevel(unlessZero(bid), bidVolume, undefined));
  const asks = raw.flatMap(({ ask, askVolume }) => toLevel(unlessZero(ask), askVolume, undefined));
  return { symbol, bids, asks, raw };
}
