import { addDays, DAY, dayIn, HOUR, startOfDay } from "../../../model/time.js";
import type { TimeRange } from "../../../paging/windows.js";

/** Statements count days in New York, whatever the exchange. */
export const IBKR_ZONE = "America/New_York";
/** A row that IBKR books more days than this after its own date is a correction, and moves cash when it is booked. */
export const LATE_DAYS = 7;
/** IBKR takes 365 days, and does not say whether that counts both ends. */
const MOST_DAYS_APART = 364;

/** Both days are included. */
export interface Period {
  readonly from: string;
  readonly to: string;
}

/** The day itself, or the next weekday in the direction of `step`. IBKR refuses a period that ends on a weekend. */
export function weekday(day: string, step: 1 | -1): string {
  return new Date(day).getUTCDay() % 6 === 0 ? weekday(addDays(day, step), step) : day;
}

/** IBKR keeps this calendar year and the four before it. */
export function firstDayKept(now: number): string {
  return `${Number(dayIn(now, IBKR_ZONE).slice(0, 4)) - 4}-01-01`;
}

export function daysKept(now: number): number {
  return Math.floor((now - startOfDay(firstDayKept(now), IBKR_ZONE).getTime()) / DAY);
}

/** A day's statement is usually ready by five the next morning. */
export function lastDayReady(now: number): string {
  return weekday(addDays(dayIn(now - 6 * HOUR, IBKR_ZONE), -1), -1);
}

/** Until when a day's statement has every trade. Futures, currencies and Asia begin the next day in the evening. */
export function endOfTradingDay(day: string): Date {
  return new Date(startOfDay(day, IBKR_ZONE).getTime() + 17 * HOUR);
}

/** The adjoining periods whose statements hold every row of a range, oldest first. */
export function periodsOf(range: TimeRange, now: number): Period[] {
  const first = weekday(addDays(dayIn(range.from, IBKR_ZONE), -1), -1);
  const last = [weekday(addDays(dayIn(range.to, IBKR_ZONE), LATE_DAYS), 1), lastDayReady(now)].sort()[0] as string;
  const periods: Period[] = [];
  for (let from = [first, weekday(firstDayKept(now), 1)].sort()[1] as string; from <= last; ) {
    const to = [weekday(addDays(from, MOST_DAYS_APART), -1), last].sort()[0] as string;
    periods.push({ from, to });
    from = weekday(addDays(to, 1), 1);
  }
  return periods;
}
