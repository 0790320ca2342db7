import type { Random } from "../random.js";
import { type Instrument, roundPrice } from "./instrument.js";

export interface Quote {
  readonly instrument: Instrument;
  readonly bid: number;
  readonly ask: number;
  readonly last: number;
  readonly bidSize: number;
  readonly askSize: number;
  readonly lastSize: number;
  readonly open: number;
  readonly high: number;
  readonly low: number;
  readonly previousClose: number;
  readonly volume: number;
  readonly time: number;
}

/** How far a price wanders from its start before it turns back. */
const WANDER = 0.03;

export function firstQuote(instrument: Instrument, random: Random, tickSize: number, time: number): Quote {
  const { price } = instrument;
  const previousClose = roundPrice(Math.max(tickSize, price + random.integer(-50, 50) * tickSize));
  const day = { instrument, previousClose, open: price, high: price, low: price, last: price };
  return nextQuote({ ...day, volume: 100 * random.integer(10_000, 50_000) }, random, tickSize, time);
}

/** The quote after one more trade. Left to chance, the price always moves, so a feed of changes has one to send. */
export function nextQuote(
  before: Omit<Quote, "bid" | "ask" | "bidSize" | "askSize" | "lastSize" | "time">,
  random: Random,
  tickSize: number,
  time: number,
  price?: number,
): Quote {
  const { instrument, open, previousClose } = before;
  const drift = before.last / instrument.price - 1;
  const direction = Math.abs(drift) > WANDER ? -Math.sign(drift) : random.pick([-1, 1]);
  const last = price ?? roundPrice(before.last + direction * random.integer(1, 3) * tickSize);
  const lastSize = 100 * random.integer(1, 5);
  return {
    instrument,
    bid: roundPrice(last - tickSize),
    ask: roundPrice(last + tickSize),
    last,
    bidSize: 100 * random.integer(1, 20),
    askSize: 100 * random.integer(1, 20),
    lastSize,
    open,
    high: Math.max(before.high, last),
    low: Math.min(before.low, last),
    previousClose,
    volume: before.volume + lastSize,
    time,
  };
}

/** The fields of `next` that differ from `previous`, for feeds that send only changes. */
export function changedFields<Row extends object>(previous: Row, next: Row): Partial<Row> {
  const changed: Partial<Row> = {};
  for (const key in next) if (next[key] !== previous[key]) changed[key] = next[key];
  return changed;
}
