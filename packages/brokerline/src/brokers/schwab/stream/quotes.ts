import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { Quote } from "../../../model/market.js";
import { isHalted, timeOf } from "../market/quotes.js";
import { currencyOf, type SymbolKind } from "../symbols.js";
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
export const QUOTE_FIELDS = [
  "bid",
  "ask",
  "last",
  "bidSize",
  "askSize",
  "lastSize",
  "open",
  "high",
  "low",
  "previousClose",
  "volume",
  "status",
  "quoteTime",
  "tradeTime",
] as const;

/** Printing a price is the dearest step of a tick, so those that have not moved since `before` are taken from it. */
export function toStreamedQuote(raw: LevelOneRow, before: Quote<LevelOneRow> | undefined): Quote<LevelOneRow> {
  const old = before?.raw;
  return {
    symbol: raw.symbol,
    instrumentId: raw.symbol,
    bid: raw.bid === old?.bid ? before?.bid : unlessZero(raw.bid),
    ask: raw.ask === old?.ask ? before?.ask : unlessZero(raw.ask),
    last: raw.last === old?.last ? before?.last : unlessZero(raw.last),
    bidSize: toDecimal(raw.bidSize),
    askSize: toDecimal(raw.askSize),
    lastSize: toDecimal(raw.lastSize),
    open: raw.open === old?.open ? before?.open : unlessZero(raw.open),
    high: raw.high === old?.high ? before?.high : unlessZero(raw.high),
    low: raw.low === old?.low ? before?.low : unlessZero(raw.low),
    previousClose: raw.previousClose === old?.previousClose ? before?.previousClose : unlessZero(raw.previousClose),
    volume: toDecimal(raw.volume),
    currency: before?.currency ?? currencyOf(raw.symbol),
    delayed: raw.delayed,
    halted: isHalted(raw.status),
    time: timeOf(Math.max(raw.quoteTime ?? 0, raw.tradeTime ?? 0)),
    raw,
  };
}
