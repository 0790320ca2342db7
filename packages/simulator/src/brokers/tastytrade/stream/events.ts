import { type Candle, DAY, HOUR, type Instrument, type Kit, MINUTE, type Quote, WEEK } from "../../../kit/index.js";
import { findStreamed } from "../market/listings.js";

export type Event = Record<string, unknown>;
type Push = (events: readonly Event[]) => void;

const NONE = "NaN";
const MOST_CANDLES = 8000;
const UNITS: Readonly<Record<string, number>> = { m: MINUTE, h: HOUR, d: DAY, w: WEEK };
const [REMOVE, FIRST, LAST, CUT] = [2, 4, 8, 16];

/** The columns for a client that names none. */
export const USUAL_FIELDS: Readonly<Record<string, readonly string[]>> = {
  Quote: ["bidPrice", "askPrice", "bidSize", "askSize"],
  Trade: ["time", "price", "size", "dayVolume"],
  Summary: ["dayOpenPrice", "dayHighPrice", "dayLowPrice", "prevDayClosePrice", "openInterest"],
  Profile: ["description", "tradingStatus"],
  Greeks: ["price", "volatility", "delta", "gamma", "theta", "rho", "vega"],
  Candle: ["eventFlags", "time", "open", "high", "low", "close", "volume"],
};

function eventOf({ market }: Kit, type: string, quote: Quote): Event | undefined {
  const { instrument, bid, ask, bidSize, askSize, last: price } = quote;
  if (type === "Quote") return instrument.kind === "index" ? {} : { bidPrice: bid, askPrice: ask, bidSize, askSize };
  if (type === "Trade") return { price, size: quote.lastSize, dayVolume: quote.volume, time: quote.time };
  if (type === "Profile") return { description: instrument.name, tradingStatus: "ACTIVE" };
  if (type === "Summary")
    return {
      dayOpenPrice: quote.open,
      dayHighPrice: quote.high,
      dayLowPrice: quote.low,
      prevDayClosePrice: quote.previousClose,
    };
  const greeks = type === "Greeks" ? market.greeks(instrument) : undefined;
  return greeks && { ...greeks, price, volatility: greeks.impliedVolatility };
}

/** History comes newest first, and where no candle starts at `from` ends with a row that is none. The newest then follows the price. */
function followCandles(kit: Kit, instrument: Instrument, step: number | "month", from: number, push: Push): () => void {
  const all = kit.market.candles(instrument, { from, to: kit.clock.now(), step, limit: MOST_CANDLES + 1 });
  const rows: Event[] = all
    .slice(-MOST_CANDLES)
    .reverse()
    .map((candle) => ({ ...candle }));
  if (all[0]?.time !== from && all.length <= MOST_CANDLES) rows.push({ time: from });
  const end = all.length > MOST_CANDLES ? CUT : LAST;
  const flagsOf = (row: Event, index: number): number =>
    (index === 0 ? FIRST : 0) | (index === rows.length - 1 ? end : 0) | ("close" in row ? 0 : REMOVE);
  push(rows.map((row, index) => ({ ...row, eventFlags: flagsOf(row, index) })));
  let newest: Candle | undefined = all.at(-1);
  return kit.market.watch(instrument, ({ last, lastSize, time }) => {
    if (!newest || (step !== "month" && time >= newest.time + step)) {
      const start = step === "month" ? time : time - ((time - (newest?.time ?? 0)) % step);
      newest = { time: start, open: last, high: last, low: last, close: last, volume: 0 };
    }
    const [high, low] = [Math.max(newest.high, last), Math.min(newest.low, last)];
    newest = { ...newest, high, low, close: last, volume: newest.volume + lastSize };
    push([{ ...newest, eventFlags: 0 }]);
  });
}

/** Starts one subscription, and returns what stops it. An unknown symbol gets silence. */
export function follow(kit: Kit, type: string, symbol: string, from: number, push: Push): (() => void) | undefined {
  const [, name = symbol, count, unit = ""] = /^(.+)\{=(\d*)(mo|[mhdw])(?:,tho=true)?\}$/.exec(symbol) ?? [];
  const instrument = findStreamed(kit, name);
  if (!instrument || (type === "Candle") !== (unit !== "")) return undefined;
  if (unit)
    return followCandles(
      kit,
      instrument,
      unit === "mo" ? "month" : Number(count || 1) * (UNITS[unit] ?? 0),
      from,
      push,
    );
  let previous = "";
  const send = (quote: Quote): void => {
    const event = eventOf(kit, type, quote);
    if (event && JSON.stringify(event) !== previous) push([event]);
    previous = JSON.stringify(event);
  };
  send(kit.market.quote(instrument));
  return kit.market.watch(instrument, send);
}

export const columnsOf = (event: Event, names: readonly string[]): unknown[] =>
  names.map((name) => event[name] ?? NONE);
