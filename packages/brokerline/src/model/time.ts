import type { CandleInterval } from "./market.js";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A month counts as its longest. */
export const INTERVAL_MS: Readonly<Record<CandleInterval, number>> = {
  "1m": MINUTE,
  "5m": 5 * MINUTE,
  "15m": 15 * MINUTE,
  "30m": 30 * MINUTE,
  "1h": HOUR,
  "4h": 4 * HOUR,
  "1d": DAY,
  "1w": 7 * DAY,
  "1mo": 31 * DAY,
};

/** Epoch milliseconds, or an ISO time with a zone (`+0000` too). A time without a zone is never guessed at. */
export function toDate(value: unknown): Date | undefined {
  const isZoned = typeof value === "string" && /T.*(Z|[+-]\d\d:?\d\d)$/i.test(value);
  if (!isZoned && typeof value !== "number" && typeof value !== "bigint") return undefined;
  const date = new Date(typeof value === "string" ? value : Number(value));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** What clocks in `timeZone` show at an instant, as `YYYY-MM-DDTHH:mm:ss`. */
export function wallTimeIn(instant: Date | number, timeZone: string): string {
  // Swedish formats dates the ISO way.
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  formats.set(timeZone, format);
  return format.format(instant).replace(" ", "T");
}

/** The instant at which clocks in `timeZone` show `YYYY-MM-DDTHH:mm:ss`. */
export function fromWallTime(wallTime: string, timeZone: string): Date | undefined {
  const asUtc = Date.parse(`${wallTime}Z`);
  if (Number.isNaN(asUtc)) return undefined;
  const offsetAt = (time: number): number =>
    Date.parse(`${wallTimeIn(time, timeZone)}Z`) - Math.floor(time / SECOND) * SECOND;
  // The second pass corrects a first guess that lands across a change of daylight saving time.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc)));
}

/** The calendar day in `timeZone`, as `YYYY-MM-DD`. */
export function dayIn(instant: Date | number, timeZone: string): string {
  return wallTimeIn(instant, timeZone).slice(0, 10);
}

/** The latest of the values that are times. */
export function latestDate(values: readonly unknown[]): Date | undefined {
  return values
    .flatMap((value) => toDate(value) ?? [])
    .sort((a, b) => +a - +b)
    .at(-1);
}

export function startOfDay(day: string, timeZone: string): Date {
  return fromWallTime(`${day}T00:00:00`, timeZone) ?? new Date(Number.NaN);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

/** Whether it is a day of the calendar, written `YYYY-MM-DD`. */
export function isDay(text: unknown): text is string {
  return (
    typeof text === "string" && /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true
  );
}
