import { type Candle, type CandleInterval, type Greeks, type Quote, toDecimal } from "../../../kit/index.js";

/** One of DXLink's events, by its own names. A missing number is the text `"NaN"`. */
export type FeedEvent = Readonly<Record<string, string | number | boolean | null>>;

export const QUOTE_EVENTS = ["Quote", "Trade", "Summary", "Profile"] as const;

/** The latest event of each type that makes up a quote. */
export type FeedQuote = Partial<Record<(typeof QUOTE_EVENTS)[number], FeedEvent>>;

export const FIELDS: Readonly<Record<string, readonly string[]>> = {
  Quote: ["eventSymbol", "bidPrice", "askPrice", "bidSize", "askSize"],
  Trade: ["eventSymbol", "price", "size", "dayVolume", "time"],
  Summary: ["eventSymbol", "dayOpenPrice", "dayHighPrice", "dayLowPrice", "prevDayClosePrice", "openInterest"],
  Profile: ["eventSymbol", "tradingStatus"],
  Greeks: ["eventSymbol", "volatility", "delta", "gamma", "theta", "vega", "rho"],
  Candle: ["eventSymbol", "eventFlags", "time", "open", "high", "low", "close", "volume"],
};

export const FLAGS = { pending: 1, remove: 2, first: 4, last: 8, cut: 16 } as const;

/** A period of one is written without the 1. */
export const CANDLE_PERIODS: Readonly<Record<CandleInterval, string>> = {
  "1m": "m",
  "5m": "5m",
  "15m": "15m",
  "30m": "30m",
  "1h": "h",
  "4h": "4h",
  "1d": "d",
  "1w": "w",
  "1mo": "mo",
};

/** The events of a frame, each with its type. In the compact form all rows of a type are one flat list. */
export function eventsIn(data: readonly unknown[], fields: typeof FIELDS): [type: string, event: FeedEvent][] {
  return data.flatMap((item, index): [string, FeedEvent][] => {
    if (typeof item !== "object" || item === null) return [];
    if (!Array.isArray(item)) return [[String((item as FeedEvent).eventType), item as FeedEvent]];
    const type = String(data[index - 1]);
    const names = Object.hasOwn(fields, type) ? fields[type] : undefined;
    // Columns that are out of step would give one field's value to another.
    if (!names?.length || item.length % names.length !== 0) throw new Error(`The ${type} rows do not fit their fields`);
    return Array.from({ length: item.length / names.length }, (_, row) => [
      type,
      Object.fromEntries(names.map((name, column) => [name, item[row * names.length + column]])),
    ]);
  });
}

const timeOf = (value: unknown): Date | undefined => (Number(value) > 0 ? new Date(Number(value)) : undefined);

export function toQuote(symbol: string, raw: FeedQuote, delayed: boolean): Quote<FeedQuote> {
  const { Quote: top, Trade: trade, Summary: day, Profile: profile } = raw;
  return {
    symbol,
    instrumentId: symbol,
    bid: toDecimal(top?.bidPrice),
    ask: toDecimal(top?.askPrice),
    last: toDecimal(trade?.price),
    bidSize: toDecimal(top?.bidSize),
    askSize: toDecimal(top?.askSize),
    lastSize: toDecimal(trade?.size),
    open: toDecimal(day?.dayOpenPrice),
    high: toDecimal(day?.dayHighPrice),
    low: toDecimal(day?.dayLowPrice),
    previousClose: toDecimal(day?.prevDayClosePrice),
    volume: toDecimal(trade?.dayVolume),
    currency: "USD",
    delayed,
    halted: profile && profile.tradingStatus === "HALTED",
    time: timeOf(trade?.time),
    raw,
  };
}

/** `undefined` for a row that only marks the end of the history, or takes a candle back. */
export function toCandle(raw: FeedEvent): Candle<FeedEvent> | undefined {
  const [open, high, low, close] = [raw.open, raw.high, raw.low, raw.close].map(toDecimal);
  const time = timeOf(raw.time);
  if (!time || !open || !high || !low || !close || Number(raw.eventFlags) & FLAGS.remove) return undefined;
  return { time, open, high, low, close, volume: toDecimal(raw.volume), raw };
}

export function toGreeks(event: FeedEvent): Greeks {
  const [delta, gamma, theta, vega, rho] = [event.delta, event.gamma, event.theta, event.vega, event.rho].map(
    toDecimal,
  );
  return { delta, gamma, theta, vega, rho, impliedVolatility: toDecimal(event.volatility) };
}
