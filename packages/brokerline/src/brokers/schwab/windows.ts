import { DAY, SECOND } from "../../model/time.js";
import type { TimeRange } from "../../paging/windows.js";

/** Both lists give this many rows at most, and say nothing of the rest. */
export const MOST_ROWS = 3000;
/** Under Schwab's year, with room for a margin. */
export const WINDOW_MS = 360 * DAY;

/** Rows are stamped in whole seconds, so the edges that are asked for must be whole seconds too. */
export function edgesOf({ from, to }: TimeRange, marginMs = 0): [from: string, to: string] {
  const start = Math.max(0, Math.floor(from.getTime() / SECOND) * SECOND - marginMs);
  const end = Math.ceil(to.getTime() / SECOND) * SECOND + marginMs;
  return [new Date(start).toISOString(), new Date(end).toISOString()];
}
