import { type Candle, DAY, type Instrument, type Kit, MINUTE, type Quote } from "../../../kit/index.js";
import { inNewYork, iso } from "../wire.js";

/** The ids of crypto trades do not fit a double. */
const FIRST_COIN_TRADE = 2n ** 62n;

/** When the day that starts at this midnight in UTC starts in New York. */
export const newYorkMidnight = (utcMidnight: number): number =>
  utcMidnight + (utcMidnight + DAY / 2 - Date.parse(`${inNewYork(utcMidnight + DAY / 2).replace(" ", "T")}Z`));

export function quoteRow({ instrument: { kind }, bid, ask, bidSize, askSize, time }: Quote): object {
  const where =
    kind === "option" ? { ax: "C", bx: "C", c: "A" } : kind !== "crypto" && { ax: "V", bx: "V", c: ["R"], z: "C" };
  return { t: iso(time), bp: bid, bs: bidSize, ap: ask, as: askSize, ...where };
}

export function tradeRow({ instrument: { kind }, last, lastSize, volume, time }: Quote): object {
  const i = Math.round(volume);
  const more =
    kind === "crypto"
      ? { i: FIRST_COIN_TRADE + BigInt(i), tks: "B" }
      : kind === "option"
        ? { x: "C", c: "I" }
        : { i, x: "V", c: ["@"], z: "C" };
  return { t: iso(time), p: last, s: Math.round(lastSize), ...more };
}

export function barRow({ time, open, high, low, close, volume }: Candle): object {
  return {
    t: iso(time),
    o: open,
    h: high,
    l: low,
    c: close,
    v: Math.round(volume),
    n: Math.ceil(volume / 100),
    vw: close,
  };
}

export const dayRow = (quote: Quote): object =>
  barRow({ ...quote, close: quote.last, time: newYorkMidnight(quote.time - (quote.time % DAY)) });

export function minuteRow({ last, lastSize, time }: Quote): object {
  return barRow({ time: time - (time % MINUTE), open: last, high: last, low: last, close: last, volume: lastSize });
}

export function snapshotRow({ market }: Kit, instrument: Instrument): object {
  const quote = market.quote(instrument);
  const { previousClose: last, time } = quote;
  const { impliedVolatility, ...greeks } = market.greeks(instrument) ?? {};
  return {
    latestQuote: quoteRow(quote),
    latestTrade: tradeRow(quote),
    minuteBar: minuteRow(quote),
    dailyBar: dayRow(quote),
    prevDailyBar: dayRow({ ...quote, open: last, high: last, low: last, last, time: time - DAY }),
    ...(instrument.option && { greeks, impliedVolatility }),
  };
}

export function bookRow({ market }: Kit, instrument: Instrument): object {
  const { bids, asks } = market.depth(instrument);
  const [b, a] = [bids, asks].map((side) => side.map(({ price, quantity }) => ({ p: price, s: quantity })));
  return { t: iso(market.quote(instrument).time), b, a };
}
