import type { CandleInterval } from "../../../model/market.js";
import { DAY, HOUR, MINUTE, SECOND } from "../../../model/time.js";
import type { TimeRange } from "../../../paging/windows.js";
import { isUnavailable } from "./instruments.js";

const UNIT_MS = { h: HOUR, d: DAY, w: 7 * DAY, m: 30 * DAY } as const;

export interface BarSize {
  readonly bar: string;
  readonly unit: keyof typeof UNIT_MS;
  /** The longest period that IBKR serves at this size and that holds fewer than its 1000 bars a reply. */
  readonly mostUnits: number;
}

export const BARS: Readonly<Record<CandleInterval, BarSize>> = {
  "1m": { bar: "1min", unit: "h", mostUnits: 8 },
  "5m": { bar: "5min", unit: "d", mostUnits: 3 },
  "15m": { bar: "15min", unit: "d", mostUnits: 10 },
  "30m": { bar: "30min", unit: "d", mostUnits: 20 },
  "1h": { bar: "1h", unit: "d", mostUnits: 30 },
  "4h": { bar: "4h", unit: "d", mostUnits: 150 },
  "1d": { bar: "1d", unit: "d", mostUnits: 700 },
  "1w": { bar: "1w", unit: "w", mostUnits: 700 },
  "1mo": { bar: "1m", unit: "m", mostUnits: 168 },
};

export interface HistoryQuery {
  readonly bar: string;
  readonly period: string;
  readonly startTime?: string | undefined;
}

/** Turns spans of time into IBKR's periods, which count back from an end. */
export class History<Bar> {
  /** The longest window that one request covers. */
  readonly windowMs: number;
  readonly #size: BarSize;
  readonly #now: number;
  readonly #send: (query: HistoryQuery) => Promise<Bar[]>;
  /** A period may leave out its first bar, and one in days counts the day on which it ends as a whole one. */
  readonly #leadMs: number;
  /** IBKR leaves out a bar that has not closed before the period's end. */
  readonly #trailMs: number;
  /** How closely a listing's first bar is looked for. Sessions open on the half hour. */
  readonly #finestMs: number;

  constructor(size: BarSize, stepMs: number, now: number, send: (query: HistoryQuery) => Promise<Bar[]>) {
    this.#size = size;
    this.#now = now;
    this.#send = send;
    this.#leadMs = size.unit === "d" ? DAY : stepMs;
    this.#trailMs = 2 * stepMs;
    this.#finestMs = Math.min(stepMs, 30 * MINUTE);
    this.windowMs = size.mostUnits * UNIT_MS[size.unit] - this.#leadMs - this.#trailMs - SECOND;
  }

  /** The bars of a window, and some beyond its edges. */
  read({ from, to }: TimeRange): Promise<Bar[]> {
    return this.#request(from.getTime() - this.#leadMs, to.getTime());
  }

  /**
   * For a range that `refusal` says may begin before the listing did. IBKR refuses such a period whole and does not
   * tell the first day, so the range is halved, newest half first, until the edge is found. Bars can come twice.
   */
  async readSinceListing({ from, to }: TimeRange, refusal: unknown): Promise<Bar[]> {
    const pages: Bar[][] = [];
    /** Whether the whole span was served. */
    const collect = async (start: number, end: number, isSuspect: boolean): Promise<boolean> => {
      const middle = Math.ceil((start + end) / 2 / this.#finestMs) * this.#finestMs;
      const isLong = end - start > this.windowMs;
      if (middle >= end || !(isLong || isSuspect)) {
        // What lies at its very start is left to the older span, whose request reaches into this one.
        const bars = await this.#request(start, Math.min(end + this.#leadMs, this.#now)).catch(unlessUnavailable);
        if (bars) pages.push(bars);
        if (bars || middle >= end) return bars !== undefined;
      }
      return (await collect(middle, end, false)) && collect(start, middle, isSuspect || !isLong);
    };
    const first = Math.floor((from.getTime() - this.#leadMs) / this.#finestMs) * this.#finestMs;
    await collect(first, Math.ceil(to.getTime() / this.#finestMs) * this.#finestMs, true);
    // The same refusal comes for a contract that has no history at all, or none for this account.
    if (pages.length === 0 && !(await this.#request(this.#now - SECOND, this.#now).catch(unlessUnavailable))) {
      throw refusal;
    }
    return pages.flat();
  }

  #request(from: number, to: number): Promise<Bar[]> {
    const { bar, unit } = this.#size;
    const start = Math.floor(from / SECOND) * SECOND;
    const unitsTo = (time: number): number => Math.ceil((time - start) / UNIT_MS[unit]);
    const units = unitsTo(to + this.#trailMs);
    const end = start + units * UNIT_MS[unit];
    // Despite its name, `startTime` is where the period ends. With it, IBKR would leave out the newest bars.
    if (end >= this.#now) return this.#send({ bar, period: `${Math.max(1, unitsTo(this.#now))}${unit}` });
    const startTime = new Date(end).toISOString().slice(0, 19).replaceAll("-", "").replace("T", "-");
    return this.#send({ bar, period: `${units}${unit}`, startTime });
  }
}

function unlessUnavailable(error: unknown): undefined {
  if (!isUnavailable(error)) throw error;
}
