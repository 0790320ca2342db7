import { SECOND } from "../../model/time.js";
import type { TimeRange } from "../../paging/windows.js";

/** Questrade's calendar days are those of this zone. */
export const EASTERN = "America/Toronto";

/** In whole seconds, since long fractions are refused. */
export function wireTime(time: number): string {
  return `${new Date(Math.max(0, time)).toISOString().slice(0, 19)}Z`;
}

/** The smallest range of whole seconds that covers `range`. */
export function timeQuery({ from, to }: TimeRange): { startTime: string; endTime: string } {
  return { startTime: wireTime(from.getTime()), endTime: wireTime(to.getTime() + SECOND - 1) };
}
