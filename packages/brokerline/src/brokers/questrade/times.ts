import { addDays, DAY, dayIn, SECOND, startOfDay, toDate } from "../../model/time.js";
import { incomplete } from "../../paging/pages.js";
import { dayWindows, type TimeRange } from "../../paging/windows.js";

/** Questrade's calendar days are those of this zone. */
const EASTERN = "America/Toronto";
/** With the midnight that ends it, such a window touches the 31 calendar days that Questrade allows. */
export const WINDOW_DAYS = 30;

/** The start of the day of `time`, or of one that is `days` later. */
export function midnight(time: Date | number, days = 0): Date {
  return startOfDay(addDays(dayIn(time, EASTERN), days), EASTERN);
}

export function windowsUpTo(now: number, from: Date, to: number): Iterable<TimeRange> {
  return dayWindows({ from, to: new Date(Math.min(to, now + DAY)) }, WINDOW_DAYS, EASTERN);
}

export function timeOf(value: unknown, what: string): Date {
  const time = toDate(value);
  if (!time) throw incomplete(what, "a row has no time that can be read");
  return time;
}

/** In whole seconds, since long fractions are refused. */
export function wireTime(time: number): string {
  return `${new Date(Math.max(0, time)).toISOString().slice(0, 19)}Z`;
}

/** The smallest range of whole seconds that covers `range`. */
export function timeQuery({ from, to }: TimeRange): { startTime: string; endTime: string } {
  return { startTime: wireTime(from.getTime()), endTime: wireTime(to.getTime() + SECOND - 1) };
}
