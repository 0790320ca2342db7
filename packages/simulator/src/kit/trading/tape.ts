import { DAY } from "../time/units.js";
import { boundary, type Candle, type CandleRange, MOST_CANDLES } from "./candles.js";
import { roundQuantity } from "./instrument.js";

/** A user's candles, oldest first. Those of a day or more start at midnight in UTC. */
export interface Series {
  readonly step: CandleRange["step"];
  readonly candles: readonly Candle[];
  /** The trading day of each. */
  readonly dates: readonly number[];
}

const lengthOf = (step: CandleRange["step"]): number => (step === "month" ? 31 * DAY : step);

/** How many candles start before `time`. */
export function countBefore(candles: readonly Pick<Candle, "time">[], time: number): number {
  let [low, high] = [0, candles.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((candles[middle] as Candle).time < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function joined(earlier: Candle, later: Candle): Candle {
  const [high, low] = [Math.max(earlier.high, later.high), Math.min(earlier.low, later.low)];
  return { ...earlier, high, low, close: later.close, volume: roundQuantity(earlier.volume + later.volume) };
}

/** An instrument's candles, and how far the replay has come through them. Nothing beyond that can be read. */
export class Tape {
  /** How many candles have closed. */
  closed = 0;
  /** Whether the one after them has opened. */
  isOpen = false;
  readonly series: Series;

  constructor(series: Series) {
    this.series = series;
  }

  /** The candle that is open, or else the next to open. */
  get current(): Candle | undefined {
    return this.series.candles[this.closed];
  }

  /** Between two candles nothing trades. After the last one, its close stays the price. */
  get isTrading(): boolean {
    return this.isOpen || !this.current;
  }

  /** When the next trading day's first candle opens. */
  get nextOpen(): number | undefined {
    let index = this.closed + Number(this.isOpen);
    while (!this.startsDay(index)) index++;
    return this.series.candles[index]?.time;
  }

  /** When this trading day's last candle closes. */
  get nextClose(): number | undefined {
    let index = this.closed;
    while (!this.startsDay(index + 1)) index++;
    return this.current && this.endOf(index);
  }

  startsDay(index: number): boolean {
    const { dates } = this.series;
    return index >= dates.length || dates[index] !== dates[index - 1];
  }

  endOf(index: number): number {
    const { candles, step } = this.series;
    const { time } = candles[index] as Candle;
    const end = step === "month" ? boundary(time, step, 1) : time + step;
    return Math.min(end, candles[index + 1]?.time ?? end);
  }

  /** The closed candles, joined where the step is longer than theirs. There are none of a shorter step. */
  candles({ from, to, step, limit = MOST_CANDLES }: CandleRange): Candle[] {
    const { candles, step: own } = this.series;
    if (lengthOf(step) < lengthOf(own)) return [];
    const found: Candle[] = [];
    for (let index = Math.min(this.closed, countBefore(candles, to + lengthOf(step))) - 1; index >= 0; index--) {
      const candle = candles[index] as Candle;
      const time = step === own ? candle.time : boundary(candle.time, step);
      const later = found.at(-1);
      if (later?.time === time) found[found.length - 1] = joined({ ...candle, time }, later);
      else if (time < from || found.length >= limit) break;
      else if (time <= to) found.push({ ...candle, time });
    }
    return found.reverse();
  }
}
