import { DAY, HOUR } from "../../kit/index.js";

/** European clocks change at 01:00 UTC on a month's last Sunday. */
function clockChange(year: number, month: number): number {
  const lastDay = new Date(Date.UTC(year, month + 1, 0, 1));
  return lastDay.getTime() - lastDay.getUTCDay() * DAY;
}

/** How far the server's Central European time is ahead of UTC. */
export function serverOffset(time: number): number {
  const year = new Date(time).getUTCFullYear();
  return time >= clockChange(year, 2) && time < clockChange(year, 9) ? 2 * HOUR : HOUR;
}

/** The display text of a `*String` field. */
export function timeText(time: number): string {
  const offset = serverOffset(time);
  const [weekday, day, month, year, clock] = new Date(time + offset).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${clock} ${offset === HOUR ? "CET" : "CEST"} ${year}`;
}

export const sinceMidnight = (time: number): number => (time + serverOffset(time)) % DAY;

/** The server's day of which this is the last second, if it is one. */
export function dayEndingAt(time: number): string | undefined {
  const [day, clock] = new Date(time + serverOffset(time)).toISOString().split("T");
  return clock?.startsWith("23:59:59") ? day : undefined;
}
