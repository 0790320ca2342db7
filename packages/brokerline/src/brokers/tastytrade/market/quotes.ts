import {
  chunks,
  type InstrumentRef,
  type Quote,
  refList,
  symbolOf,
  toDate,
  toDecimal,
  unknownSymbol,
} from "../../../kit/index.js";
import { itemsOf } from "../replies.js";
import type { FeedQuote } from "../stream/events.js";
import { type InstrumentType, typeOf } from "../symbols.js";
import type { Schemas, TastytradeKit } from "../types.js";

/** The sandbox's are DXLink's events. */
export type QuoteRow = Schemas["MarketData"] | FeedQuote;

/** The quotes that there are for these symbols, in any order. */
export type QuoteReader = (symbols: readonly string[], signal?: AbortSignal) => Promise<Quote<QuoteRow>[]>;

const MOST_SYMBOLS = 100;
const PARAMETERS = {
  Equity: "equity",
  "Equity Option": "equity-option",
  Future: "future",
  "Future Option": "future-option",
  Cryptocurrency: "cryptocurrency",
} as const satisfies Record<InstrumentType, string>;

const toQuote = (raw: Schemas["MarketData"]): Quote<QuoteRow> => ({
  symbol: raw.symbol ?? "",
  instrumentId: raw.symbol,
  bid: toDecimal(raw.bid),
  ask: toDecimal(raw.ask),
  last: toDecimal(raw.last),
  bidSize: raw.bid === undefined ? undefined : toDecimal(raw["bid-size"]),
  askSize: raw.ask === undefined ? undefined : toDecimal(raw["ask-size"]),
  open: toDecimal(raw.open),
  high: toDecimal(raw["day-high-price"]),
  low: toDecimal(raw["day-low-price"]),
  previousClose: toDecimal(raw["prev-close"]),
  volume: toDecimal(raw.volume),
  currency: "USD",
  halted: raw["is-trading-halted"],
  time: toDate(raw["updated-at"]),
  raw,
});

export function restQuotes(kit: TastytradeKit): QuoteReader {
  async function read(
    symbols: readonly string[],
    parameterOf: (symbol: string) => string,
    signal?: AbortSignal,
  ): Promise<Quote<QuoteRow>[]> {
    const found: Quote<QuoteRow>[] = [];
    for (const some of chunks(symbols, MOST_SYMBOLS)) {
      const query: Record<string, string[]> = {};
      for (const symbol of some) query[parameterOf(symbol)] = [...(query[parameterOf(symbol)] ?? []), symbol];
      found.push(...itemsOf(await kit.call("getQuotes", { query, signal }), "quotes").map(toQuote));
    }
    return found;
  }
  return async (symbols, signal) => {
    const found = await read(symbols, (symbol) => PARAMETERS[typeOf(symbol)], signal);
    // An index is spelt as a share is.
    const known = new Set(found.map(({ symbol }) => symbol));
    const others = symbols.filter((symbol) => typeOf(symbol) === "Equity" && !known.has(symbol));
    return [...found, ...(await read(others, () => "index", signal))];
  };
}

export async function quotes(
  read: QuoteReader,
  refs: readonly InstrumentRef[],
  signal?: AbortSignal,
): Promise<Quote<QuoteRow>[]> {
  const symbols = refList(refs).map((ref) => symbolOf(ref).toUpperCase());
  const found = new Map((await read([...new Set(symbols)], signal)).map((quote) => [quote.symbol, quote]));
  const unknown = symbols.filter((symbol) => !found.has(symbol));
  if (unknown.length > 0) throw unknownSymbol(...unknown);
  return symbols.flatMap((symbol) => found.get(symbol) ?? []);
}
