import type { Random } from "../random.js";
import { DAY, MINUTE, WEEK } from "../time/units.js";
import { isOpenDuring, isTradingDay, type TradingHours } from "./hours.js";
import { round } from "./instrument.js";

export interface Candle {
  /** Its start, in epoch milliseconds. */
  readonly time: number;
  readonly open: number;
  readonly high: number;
  readonly low: number;
  readonly close: number;
  readonly volume: number;
}

/** The candles that start from `from` to `to`, both included. */
export interface CandleRange {
  readonly from: number;
  readonly to: number;
  /** Milliseconds, or calendar months. Steps start on UTC boundaries, and weeks on Monday. */
  readonly step: number | "month";
  /** Only this many, the newest. Default: 100,000. */
  readonly limit?: number;
}

export const MOST_CANDLES = 100_000;
const FIRST_MONDAY = 4 * DAY;

/** The start of the step that holds `time`, moved on by `steps`. */
export function boundary(time: number, step: CandleRange["step"], steps = 0): number {
  if (step === "month") return Date.UTC(new Date(time).getUTCFullYear(), new Date(time).getUTCMonth() + steps);
  const origin = step === WEEK ? FIRST_MONDAY : 0;
  return origin + (Math.floor((time - origin) / step) + steps) * step;
}

function hasTrades(hours: TradingHours | undefined, start: number, end: number): boolean {
  if (!hours || end - start > DAY) return true;
  return end - start === DAY ? isTradingDay(hours, start) : isOpenDuring(hours, start, end);
}

/** Oldest first. A candle depends only on its time, so windows that overlap agree. */
export function makeCandles(
  {
    price,
    hours,
    listedAt = -Infinity,
  }: { price: number; hours: TradingHours | undefined; listedAt: number | undefined },
  noise: Random,
  { from, to, step, limit = MOST_CANDLES }: CandleRange,
): Candle[] {
  const noiseAt = (time: number, purpose: number): number => noise.at(Math.floor(time / 1000) * 4 + purpose);
  const priceAt = (time: number): number =>
    round(price * (1 + 0.08 * Math.sin(time / (45 * DAY)) + 0.004 * (noiseAt(time, 0) - 0.5)));
  const candles: Candle[] = [];
  for (let time = boundary(to, step); time >= from && candles.length < limit; time = boundary(time, step, -1)) {
    const end = boundary(time, step, 1);
    if (end <= listedAt) break;
    if (!hasTrades(hours, time, end)) continue;
    const [open, close] = [priceAt(time), priceAt(end)];
    const high = round(Math.max(open, close) * (1 + 0.002 * noiseAt(time, 1)));
    const low = round(Math.min(open, close) * (1 - 0.002 * noiseAt(time, 2)));
    const volume = 100 * Math.ceil((((1 + noiseAt(time, 3)) * (end - time)) / MINUTE) * 5);
    candles.push({ time, open, high, low, close, volume });
  }
  return candles.reverse();
}
