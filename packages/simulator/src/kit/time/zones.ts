import { HOUR, MINUTE } from "./units.js";

const formats = new Map<string, Intl.DateTimeFormat>();
let latest = { timeZone: "", slot: Number.NaN, offset: 0 };

/** `HH:MM` as a length of time. */
export function millisecondsOf(time: string): number {
  const [hours = 0, minutes = 0] = time.split(":").map(Number);
  return hours * HOUR + minutes * MINUTE;
}

/** How far a zone is ahead of UTC. Formatting is slow, and times come in runs, so the last answer is kept. */
export function offsetAt(time: number, timeZone: string): number {
  const slot = Math.floor(time / (30 * MINUTE));
  if (latest.slot === slot && latest.timeZone === timeZone) return latest.offset;
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  const [, sign, size = "0"] = /GMT([+-])(\d\d:\d\d)/.exec(format.format(time)) ?? [];
  latest = { timeZone, slot, offset: (sign === "-" ? -1 : 1) * millisecondsOf(size) };
  return latest.offset;
}

/** The moment at which a zone's clocks show what UTC's show at `local`. */
export function instantOf(local: number, timeZone: string): number {
  const guess = latest.timeZone === timeZone ? latest.offset : 0;
  const offset = offsetAt(local - guess, timeZone);
  return local - offsetAt(local - offset, timeZone);
}
