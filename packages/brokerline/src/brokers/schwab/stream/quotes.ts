import { toDecimal } from "../../../model/decimal.js";
import type { Quote } from "../../../model/market.js";
import { isHalted, priceOf, timeOf } from "../market/quotes.js";
import type { SymbolKind } from "../symbols.js";
import type { Service } from "./fields.js";
import type { LevelOneRow } from "./topic-types.js";

export const QUOTE_SERVICES: Readonly<Record<SymbolKind, Service>> = {
  equity: "LEVELONE_EQUITIES",
  index: "LEVELONE_EQUITIES",
  option: "LEVELONE_OPTIONS",
  future: "LEVELONE_FUTURES",
  futureOption: "LEVELONE_FUTURES_OPTIONS",
  forex: "LEVELONE_FOREX",
};

/** Every level-one service has these. */
export const QUOTE_FIELDS: readonly (keyof LevelOneRow)[] = [
  ...(["bid", "ask", "last", "bidSize", "askSize", "lastSize", "open", "high", "low"] as const),
  ...(["previousClose", "volume", "status", "quoteTime", "tradeTime"] as const),
];

export function toStreamedQuote(raw: LevelOneRow): Quote<LevelOneRow> {
  return {
    symbol: raw.symbol,
    instrumentId: raw.symbol,
    bid: priceOf(raw.bid),
    ask: priceOf(raw.ask),
    last: priceOf(raw.last),
    bidSize: toDecimal(raw.bidSize),
    askSize: toDecimal(raw.askSize),
    lastSize: toDecimal(raw.lastSize),
    open: priceOf(raw.open),
    high: priceOf(raw.high),
    low: priceOf(raw.low),
    previousClose: priceOf(raw.previousClose),
    volume: toDecimal(raw.volume),
    delayed: raw.delayed,
    halted: isHalted(raw.status),
    time: timeOf(Math.max(raw.quoteTime ?? 0, raw.tradeTime ?? 0)),
    raw,
  };
}
