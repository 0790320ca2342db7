import {
  chunks,
  type Depth,
  type InstrumentRef,
  type Quote,
  refList,
  toDecimal,
  toLevel,
  unknownSymbol,
  unlessZero,
} from "../../../kit/index.js";
import type { Schemas, ZerodhaKit } from "../types.js";
import { CURRENCY, fromIndianTime } from "../values.js";
import { zerodhaSymbol } from "./symbols.js";

type Row = Schemas["Quote"];

const MOST_SYMBOLS = 500;

const levels = (side: readonly Schemas["Level"][] = []): Depth["bids"] =>
  side.flatMap(({ price, quantity, orders }) => toLevel(price, quantity, orders));

export function toDepth(symbol: string, raw: Row): Depth<Row> {
  return { symbol, bids: levels(raw.depth?.buy), asks: levels(raw.depth?.sell), raw };
}

/** A price that is not set comes as 0. */
export function toQuote(symbol: string, raw: Row): Quote<Row> {
  const {
    bids: [bid],
    asks: [ask],
  } = toDepth(symbol, raw);
  return {
    symbol,
    instrumentId: symbol,
    bid: unlessZero(bid?.price),
    ask: unlessZero(ask?.price),
    last: unlessZero(raw.last_price),
    bidSize: bid?.quantity,
    askSize: ask?.quantity,
    lastSize: unlessZero(raw.last_quantity),
    open: unlessZero(raw.ohlc?.open),
    high: unlessZero(raw.ohlc?.high),
    low: unlessZero(raw.ohlc?.low),
    previousClose: unlessZero(raw.ohlc?.close),
    volume: toDecimal(raw.volume),
    currency: CURRENCY,
    time: raw.timestamp?.startsWith("1970") ? undefined : fromIndianTime(raw.timestamp),
    raw,
  };
}

/** Zerodha leaves out, without a word, the symbols that it does not know. */
export async function knownQuotes(
  kit: ZerodhaKit,
  symbols: readonly string[],
  signal?: AbortSignal,
): Promise<Map<string, Quote<Row>>> {
  const found = new Map<string, Quote<Row>>();
  for (const i of chunks([...new Set(symbols)], MOST_SYMBOLS)) {
    const { data } = await kit.call("getQuotes", { query: { i }, signal });
    for (const symbol of i) if (data?.[symbol]) found.set(symbol, toQuote(symbol, data[symbol]));
  }
  return found;
}

export async function quotes(
  kit: ZerodhaKit,
  refs: readonly InstrumentRef[],
  signal?: AbortSignal,
): Promise<Quote<Row>[]> {
  const symbols = refList(refs).map(zerodhaSymbol);
  const found = await knownQuotes(kit, symbols, signal);
  const unknown = symbols.filter((symbol) => !found.has(symbol));
  if (unknown.length > 0) throw unknownSymbol(...unknown);
  return symbols.flatMap((symbol) => found.get(symbol) ?? []);
}

export async function quote(kit: ZerodhaKit, ref: InstrumentRef, signal?: AbortSignal): Promise<Quote<Row>> {
  return (await quotes(kit, [ref], signal))[0] as Quote<Row>;
}

export async function depth(kit: ZerodhaKit, ref: InstrumentRef, signal?: AbortSignal): Promise<Depth<Row>> {
  const { symbol, raw } = await quote(kit, ref, signal);
  return toDepth(symbol, raw);
}
