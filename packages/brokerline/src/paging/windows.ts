import { BrokerError } from "../core/errors.js";
import { addDays, dayIn, startOfDay } from "../model/time.js";
import { incomplete } from "./pages.js";

/** From `from` up to, and not including, `to`. */
export interface TimeRange {
  readonly from: Date;
  readonly to: Date;
}

/** Checks a caller's range. `to` defaults to now, and `from` to `defaultSpanMs` before it. */
export function resolveRange(given: Partial<TimeRange> | undefined, now: number, defaultSpanMs: number): TimeRange {
  for (const name of ["from", "to"] as const) {
    const date = given?.[name];
    if (date !== undefined && !(date instanceof Date && date.getTime() >= 0 && date.getUTCFullYear() < 2200)) {
      throw new BrokerError("invalid_argument", `\`${name}\` must be a Date between 1970 and 2200`);
    }
  }
  // A second past now, so that what has just happened is in the range.
  const to = given?.to ?? new Date(now + 1000);
  const from = given?.from ?? new Date(Math.max(0, to.getTime() - defaultSpanMs));
  if (from > to) throw new BrokerError("invalid_argument", "`from` is later than `to`");
  return { from, to };
}

export function isWithin(time: Date, { from, to }: TimeRange): boolean {
  return time >= from && time < to;
}

/** Cuts a range into adjoining windows of at most `spanMs`, oldest first. */
export function* timeWindows({ from, to }: TimeRange, spanMs: number): Generator<TimeRange> {
  for (let start = from.getTime(); start < to.getTime(); start += spanMs) {
    yield { from: new Date(start), to: new Date(Math.min(start + spanMs, to.getTime())) };
  }
}

/** Cuts a range into adjoining windows that touch at most `days` calendar days and meet at midnight in `timeZone`. */
export function* dayWindows({ from, to }: TimeRange, days: number, timeZone: string): Generator<TimeRange> {
  for (let start = from; start < to; ) {
    const midnight = startOfDay(addDays(dayIn(start, timeZone), days), timeZone);
    yield { from: start, to: midnight < to ? midnight : to };
    start = midnight;
  }
}

export interface Windowing<Row> {
  /** Names the list in errors. */
  readonly what: string;
  readonly windows: Iterable<TimeRange>;
  /** May return rows beyond the window's edges. */
  read(window: TimeRange): Promise<readonly Row[]>;
  /** The time by which the broker filters. It puts each row in exactly one window, so none is given twice. */
  timeOf(row: Row): Date | undefined;
  /** A reply with this many rows may have been cut off, so its window is read again in halves. */
  readonly mostRows?: number | undefined;
}

const NARROWEST_MS = 1000;

/** Reads a range window by window, oldest row first, with no gap and no double. */
export async function* windowed<Row>(windowing: Windowing<Row>): AsyncGenerator<readonly Row[]> {
  const { what, read, timeOf, mostRows = Infinity } = windowing;
  for (const window of windowing.windows) {
    const rows = await read(window);
    if (rows.length >= mostRows) {
      const spanMs = window.to.getTime() - window.from.getTime();
      if (spanMs <= NARROWEST_MS) throw incomplete(what, `one second holds more than the ${mostRows} rows of a reply`);
      yield* windowed({
        ...windowing,
        windows: timeWindows(window, Math.ceil(spanMs / 2 / NARROWEST_MS) * NARROWEST_MS),
      });
      continue;
    }
    const timed = rows.map((row) => {
      const time = timeOf(row);
      if (!time || Number.isNaN(time.getTime())) throw incomplete(what, "a row has no time that can be read");
      return { row, time };
    });
    yield timed
      .filter(({ time }) => isWithin(time, window))
      .sort((a, b) => a.time.getTime() - b.time.getTime())
      .map(({ row }) => row);
  }
}
