import { DAY, HOUR, MINUTE, SECOND } from "../time/units.js";
import { instantOf, offsetAt } from "../time/zones.js";

export type DateOrder = "day-first" | "month-first";

/** A moment, and the date that it has where it was written down, as midnight in UTC. */
export interface Stamp {
  readonly time: number;
  readonly date: number;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const YEAR_FIRST = /^(\d{4})[-./](\d\d?)[-./](\d\d?)(?!\d)/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?=$|\D|\d{4}$|\d{6}$)/;
const YEAR_LAST = /^(\d\d?)([-./])(\d\d?)\2(\d{4}|(?<!-)\d\d)(?!\d)/;
const DAY_AND_NAME = /^(\d\d?)\.?[- /]?([a-z]{3})[a-z]*[.,]?[- /]?(\d{4}|\d\d)(?!\d)/;
const NAME_AND_DAY = /^([a-z]{3})[a-z]*\.?[- ](\d\d?),?[- ](\d{4}|\d\d)(?!\d)/;
const TIME_OF_DAY =
  /^[t_, ]*(?:(\d\d?):?(\d\d)(?::?(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)?)? ?(z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "");

/** The order that a date such as 31/01/2024 proves. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(plain(text)) ?? [];
  if (Number(first) > 12) return "day-first";
  return Number(second) > 12 ? "month-first" : undefined;
}

export function stampAt(time: number, timeZone: string | undefined): Stamp {
  return { time, date: Math.floor((time + (timeZone ? offsetAt(time, timeZone) : 0)) / DAY) * DAY };
}

/** Seconds, milliseconds, microseconds or nanoseconds, told apart by their size. */
export function epochMs(count: number): number {
  if (count < 1e11) return Math.round(count * SECOND);
  return Math.round(count / (count < 1e14 ? 1 : count < 1e17 ? 1e3 : 1e6));
}

/** The year, the month and the day, and then the text after them. */
function dateParts(text: string, order: DateOrder | undefined): (string | number | undefined)[] | undefined {
  const after = (match: RegExpExecArray): string => text.slice(match[0].length);
  const month = (name = ""): number => MONTHS.indexOf(name) + 1;
  let match = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (match) return [match[1], match[2], match[3], after(match)];
  match = DAY_AND_NAME.exec(text);
  if (match) return [match[3], month(match[2]), match[1], after(match)];
  match = NAME_AND_DAY.exec(text);
  if (match) return [match[3], month(match[1]), match[2], after(match)];
  match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [, first, separator, second, year] = match;
  // Where dates have dots, the day comes first.
  if (!order && separator !== "." && Number(first) !== Number(second)) {
    throw new RangeError('could have the day or the month first. Set the date order to "day-first" or "month-first"');
  }
  return order === "month-first" ? [year, first, second, after(match)] : [year, second, first, after(match)];
}

/** What the clock showed, as if in UTC, and its offset from UTC where the text gives one. */
function localTime(text: string, order: DateOrder | undefined): { local: number; offset?: number } | undefined {
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    return { local: EXCEL_EPOCH + Math.round((Number(text.replace(",", ".")) * DAY) / SECOND) * SECOND };
  }
  const parts = dateParts(text, order);
  const clock = parts && TIME_OF_DAY.exec(String(parts[3]));
  if (!clock) return undefined;
  const [year = 0, month = 0, day = 0] = parts.map(Number);
  const date = new Date(Date.UTC(year < 69 ? year + 2000 : year, month - 1, day));
  const [, hour = "0", minute = "0", second = "0", half, utc, sign, zoneHours = "0", zoneMinutes = "0"] = clock;
  const seconds = Number(second.replace(",", "."));
  const isTime = Number(hour) < (half ? 13 : 24) && Number(minute) < 60 && seconds < 60;
  if (!isTime || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const local = date.getTime() + hours * HOUR + Number(minute) * MINUTE + Math.round(seconds * SECOND);
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE);
  return utc || sign ? { local, offset } : { local };
}

/** Throws a `RangeError` whose message is the rest of a sentence about the text. */
export function parseStamp(written: string, order: DateOrder | undefined, timeZone: string | undefined): Stamp {
  const text = plain(written);
  const found = localTime(text, order);
  if (found) {
    const { local, offset } = found;
    if (offset === 0) return stampAt(local, timeZone);
    const time = offset === undefined && timeZone ? instantOf(local, timeZone) : local - (offset ?? 0);
    return { time, date: Math.floor(local / DAY) * DAY };
  }
  const epoch = /^(\d{9,19}|\d{1,3}([,. ]\d{3}){3,})([.,]\d+)?$/.exec(text);
  if (epoch) return stampAt(epochMs(Number(epoch[1]?.replace(/\D/g, ""))), timeZone);
  if (/^\d[.,]\d+e\+?\d+$/.test(text)) {
    throw new RangeError("has lost digits to a spreadsheet. Use the file as it was downloaded");
  }
  throw new RangeError("is not a date or a time that can be read. Write it as 2024-01-31 or 2024-01-31 14:30");
}
