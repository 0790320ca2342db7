import { DAY, HOUR, type Request } from "../../kit/index.js";
import { malformed, missing, tooLong } from "./context.js";

const ZONE = new Intl.DateTimeFormat("en-US", { timeZone: "America/Toronto", timeZoneName: "shortOffset" });
const MOST_DAYS = 31;
let latest = { hour: Number.NaN, behind: 0 };

/** How many hours Eastern time is behind UTC. Formatting is slow, and times come in runs. */
function hoursBehind(time: number): number {
  const hour = Math.floor(time / HOUR);
  if (hour !== latest.hour) latest = { hour, behind: ZONE.format(time).endsWith("-4") ? 4 : 5 };
  return latest.behind;
}

/** `2026-05-12T10:15:30.250000-04:00`. */
export function stamp(time: number): string {
  const behind = hoursBehind(time);
  return new Date(time - behind * HOUR).toISOString().replace("Z", `000-0${behind}:00`);
}

/** The Eastern calendar day, counted from 1970. */
export function dayOf(time: number): number {
  return Math.floor((time - hoursBehind(time) * HOUR) / DAY);
}

export function midnightOf(day: number): number {
  return day * DAY + hoursBehind(day * DAY + 5 * HOUR) * HOUR;
}

/** Both ends are included. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

function timeIn({ query }: Request, name: string, fallback: number | undefined): number {
  const text = query.get(name);
  if (text === null && fallback !== undefined) return fallback;
  if (text === null) throw missing(name);
  if (/\.\d{7}/.test(text)) throw tooLong();
  // A plus sign that was not encoded has become a space by now, and fails here.
  if (!/^[\d-]{10}T[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) || !(Date.parse(text) >= 0)) throw malformed(name);
  return Date.parse(text);
}

/** The request's `startTime` and `endTime`. */
export function spanOf(request: Request, fallback?: "today"): Span {
  const today = dayOf(request.time);
  const from = timeIn(request, "startTime", fallback && midnightOf(today));
  const to = timeIn(request, "endTime", fallback && midnightOf(today + 1) - 1);
  if (from > to) throw malformed("endTime");
  return { from, to };
}

export function withinMonth(span: Span): Span {
  if (dayOf(span.to) - dayOf(span.from) >= MOST_DAYS) throw tooLong();
  return span;
}
