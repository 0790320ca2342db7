import { DAY, MINUTE, SECOND } from "../../kit/index.js";
import { isoDate } from "../../kit/internal.js";

export const INDIA_OFFSET = 330 * MINUTE;

export const seconds = (time: number): number => Math.floor(time / SECOND);

export const indianDay = (time: number): string => isoDate(time + INDIA_OFFSET);

/** As in `09-Mar-2026 09:34:38`. */
export function indianTime(time: number): string {
  const [, day, month, year, clock] = new Date(time + INDIA_OFFSET).toUTCString().split(" ");
  return `${day}-${month}-${year} ${clock}`;
}

/** The next 06:30 in India, which is 01:00 UTC. */
export function nextExpiry(now: number): number {
  const at = 60 * MINUTE;
  return (Math.floor((now - at) / DAY) + 1) * DAY + at;
}
