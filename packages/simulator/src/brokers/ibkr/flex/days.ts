import { DAY, HOUR } from "../../../kit/index.js";
import { isoDate } from "../../../kit/internal.js";

let newYork: Intl.DateTimeFormat | undefined;

/** `YYYY-MM-DD HH:mm:ss` in New York. */
export function wallTime(time: number): string {
  newYork ??= new Intl.DateTimeFormat("sv-SE", {
    timeZone: "America/New_York",
    dateStyle: "short",
    timeStyle: "medium",
  });
  return newYork.format(time);
}

export const dayAfter = (day: string, count: number): string => isoDate(Date.parse(day) + count * DAY);
export const isWeekend = (day: string): boolean => new Date(day).getUTCDay() % 6 === 0;
export const compactDay = (day: string): string => day.replaceAll("-", "");
export const dateTime = (time: number): string => wallTime(time).replace(/[-:]/g, "").replace(" ", ";");

function businessDay(day: string, step: number): string {
  return isWeekend(day) ? businessDay(dayAfter(day, step), step) : day;
}

/** The statement that has what happened at `time`. The evening's session belongs to the next business day. */
export const reportDayOf = (time: number): string => businessDay(wallTime(time + 4 * HOUR).slice(0, 10), 1);

/** A day's statement is made by five the next morning. */
export const lastReportDay = (now: number): string =>
  businessDay(dayAfter(wallTime(now - 5 * HOUR).slice(0, 10), -1), -1);

/** As in `02 July, 2026 08:05 PM EDT`. */
export function noticeTime(time: number): string {
  const [date, clock] = [
    { day: "2-digit", month: "long", year: "numeric" },
    { hour: "2-digit", minute: "2-digit", timeZoneName: "short" },
  ] as const;
  const parts = new Intl.DateTimeFormat("en-US", { timeZone: "America/New_York", ...date, ...clock }).formatToParts(
    time,
  );
  const { day, month, year, hour, minute, dayPeriod, timeZoneName } = Object.fromEntries(
    parts.map(({ type, value }) => [type, value]),
  );
  return `${day} ${month}, ${year} ${hour}:${minute} ${dayPeriod} ${timeZoneName}`;
}
