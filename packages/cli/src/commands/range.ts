import { addDays, dayIn, fromWallTime, isDay, startOfDay, wallTimeIn } from "brokerline/model/internal";
import { InvalidArgumentError, Option } from "commander";
import type { Io } from "../shell/io.js";
import { jsonText } from "../shell/text.js";

export interface RangeFlags {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
  readonly timeZone?: string | undefined;
}

export interface Range {
  readonly from?: Date | undefined;
  readonly to?: Date | undefined;
}

type End = keyof Range;

const SPAN_MS: Readonly<Record<string, number>> = { m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;
const TIMES = "2026-01-31, 2026-01-31T09:30-05:00, 2026-01, 2025, ytd, or a span before now: 90m, 12h, 7d, 2w, 6mo, 1y";

/** The first day of the month that is `count` months from the one in which `day` lies. */
function monthStart(day: string, count: number): string {
  const start = new Date(`${day.slice(0, 7)}-01`);
  start.setUTCMonth(start.getUTCMonth() + count);
  return start.toISOString().slice(0, 10);
}

/** The same day and time in an earlier month, or on that month's last day if it is shorter. */
function monthsBefore(now: number, count: number, zone: string): Date | undefined {
  const wall = wallTimeIn(now, zone);
  const first = monthStart(wall, -count);
  if (!isDay(first)) return undefined;
  const same = first.slice(0, 8) + wall.slice(8, 10);
  return fromWallTime((isDay(same) ? same : addDays(monthStart(first, 1), -1)) + wall.slice(10), zone);
}

/** A year or a month is taken whole: `--from` is its start, and `--to` its end. */
function timeOf(text: string, end: End, now: number, zone: string): Date | undefined {
  const [, count, unit = ""] = /^(\d{1,5})(mo|[mhdwy])$/.exec(text) ?? [];
  if (unit === "mo" || unit === "y") return monthsBefore(now, Number(count) * (unit === "y" ? 12 : 1), zone);
  if (count) return new Date(now - Number(count) * (SPAN_MS[unit] ?? 0));
  if (text.toLowerCase() === "ytd") return timeOf(dayIn(now, zone).slice(0, 4), end, now, zone);
  const [, year, month] = /^((?:19|2\d)\d\d)(?:-(0[1-9]|1[0-2]))?$/.exec(text) ?? [];
  if (year) {
    const first = `${year}-${month ?? "01"}-01`;
    if (end === "from") return startOfDay(first, zone);
    const next = startOfDay(monthStart(first, month ? 1 : 12), zone);
    // Some brokers refuse an end in the future. The second takes in what has just happened.
    return first <= dayIn(now, zone) && next.getTime() > now ? new Date(now + 1000) : next;
  }
  const [, day, clock = "00:00", seconds = ":00", offset] = ISO_TIME.exec(text) ?? [];
  if (!isDay(day)) return undefined;
  const wall = `${day}T${clock}${seconds}`;
  return offset || zone === "UTC" ? new Date(wall + (offset ?? "Z")) : fromWallTime(wall, zone);
}

/** The text is kept, since its meaning depends on `--time-zone`, which may come later. */
function checkedTime(text: string): string {
  if (timeOf(text, "from", Date.now(), "UTC")?.toJSON()) return text;
  throw new InvalidArgumentError(`Give ${TIMES}.`);
}

function checkedZone(name: string): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone: name === "local" ? undefined : name }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError("Give a name such as America/New_York, or local.");
  }
}

export const fromOption = (): Option => new Option("--from <time>", TIMES).argParser(checkedTime);

export const toOption = (): Option =>
  new Option("--to <time>", "the end, which is not included, though a year or a month is; default: now").argParser(
    checkedTime,
  );

export const timeZoneOption = (): Option =>
  new Option("--time-zone <name>", "where days begin, such as Asia/Kolkata or local; default: UTC").argParser(
    checkedZone,
  );

export function rangeOf({ from, to, timeZone = "UTC" }: RangeFlags, now = Date.now()): Range {
  return {
    from: from === undefined ? undefined : timeOf(from, "from", now, timeZone),
    to: to === undefined ? undefined : timeOf(to, "to", now, timeZone),
  };
}

/** Says on standard error which range was read. */
export function tellRange({ from, to }: Range, flags: RangeFlags, { stderr }: Io): void {
  const { timeZone = "UTC" } = flags;
  const shown = (time: Date): string => `${wallTimeIn(time, timeZone).replace("T", " ")} ${timeZone}`;
  const [, minutes] = /^(\d\d?)m$/.exec(flags.from ?? "") ?? [];
  const note = minutes && `${minutes}m counts minutes. For months, write ${minutes}mo.`;
  const start = from ? shown(from) : "the broker's default start (see --from)";
  const sentence = `Read from ${start} until ${to ? shown(to) : "now"}.${note ? ` ${note}` : ""}`;
  stderr.write(`${stderr.isTTY ? sentence : jsonText({ range: { from: from ?? null, to: to ?? null }, note })}\n`);
}
