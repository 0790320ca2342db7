import { DAY, HOUR, isoDate } from "../time/units.js";
import { millisecondsOf, offsetAt } from "../time/zones.js";

/** When a market trades, from Monday to Friday. */
export interface TradingHours {
  readonly timeZone: string;
  /** `HH:MM`, local time. */
  readonly open: string;
  readonly close: string;
  /** `MM-DD`, the same in every year. */
  readonly holidays?: readonly string[];
}

export const NEW_YORK_HOURS: TradingHours = {
  timeZone: "America/New_York",
  open: "09:30",
  close: "16:00",
  holidays: ["01-01", "07-04", "12-25"],
};

export const MUMBAI_HOURS: TradingHours = {
  timeZone: "Asia/Kolkata",
  open: "09:15",
  close: "15:30",
  holidays: ["01-26", "08-15", "10-02", "12-25"],
};

/** Clocks change at weekends, so a trading day has one offset. */
const offsetOn = (day: number, timeZone: string): number => offsetAt(day * DAY + 12 * HOUR, timeZone);

/** Whether the market opens on the date that `time` has in UTC. */
export function isTradingDay({ holidays = [] }: TradingHours, time: number): boolean {
  const weekday = new Date(time).getUTCDay();
  return weekday !== 0 && weekday !== 6 && !holidays.includes(isoDate(time).slice(5));
}

/** Whether the market is open at any moment of a span that is shorter than a day. */
export function isOpenDuring(hours: TradingHours, from: number, to: number): boolean {
  const offset = offsetOn(Math.floor(from / DAY), hours.timeZone);
  const [start, end] = [from + offset, to + offset];
  return [start, end - 1].some((local) => {
    const midnight = Math.floor(local / DAY) * DAY;
    const overlaps = start < midnight + millisecondsOf(hours.close) && end > midnight + millisecondsOf(hours.open);
    return overlaps && isTradingDay(hours, midnight);
  });
}

/** When the market opens or closes on a date, which is given as its midnight in UTC. With no hours, a day is UTC's. */
export function bellOn(hours: TradingHours | undefined, bell: "open" | "close", date: number): number {
  if (!hours) return bell === "open" ? date : date + DAY;
  return date + millisecondsOf(hours[bell]) - offsetOn(date / DAY, hours.timeZone);
}

/** The first time after `time` at which the market opens or closes. */
export function nextBell(hours: TradingHours | undefined, bell: "open" | "close", time: number): number {
  for (let date = (Math.floor(time / DAY) - 1) * DAY; ; date += DAY) {
    if ((!hours || isTradingDay(hours, date)) && bellOn(hours, bell, date) > time) return bellOn(hours, bell, date);
  }
}
