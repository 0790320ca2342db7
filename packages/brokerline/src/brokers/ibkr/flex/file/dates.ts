import { BrokerError } from "../../../../core/errors.js";
import { fromWallTime, HOUR, isDay, MINUTE, SECOND, startOfDay } from "../../../../model/time.js";
import { IBKR_ZONE } from "../calendar.js";
import type { FlexReadOptions } from "../types.js";
import { quoted, unreadable } from "./report.js";

const DATE = String.raw`\d{8}|\d{4}[-/]\d\d[-/]\d\d|\d\d?[/.]\d\d?[/.](?:\d{4}|\d\d)|\d\d?-[A-Z]{3}-(?:\d{4}|\d\d)`;
const TIME = String.raw`(\d\d(?=\d{4})|\d\d?(?=:)):?(\d\d)(?::?(\d\d))?`;
const MOMENT = new RegExp(String.raw`^(${DATE})(?:[;,T]? ?${TIME} ?([A-Z]{1,5}|(?:GMT)?[+-]\d\d:?\d\d)?)?$`, "i");
/** A date that starts a value. One inside a description, such as a bond's maturity, is always month first. */
const SLASHED = /(?:^|["',;|\t])(\d\d?)\/(\d\d?)\/\d\d/gm;
const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

/** Hours ahead of UTC. CST and IST are left out, as each names several zones. */
// biome-ignore format: a table
const ZONES: Readonly<Record<string, number>> = {
  Z: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, HST: -10, BRT: -3,
  WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, EET: 2, EEST: 3, MSK: 3, IDT: 3, SAST: 2,
  HKT: 8, SGT: 8, JST: 9, KST: 9, AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
};

const ORDER_HELP =
  "In the query's General Configuration, set Date Format to yyyyMMdd. Or say which comes first, with `dateOrder`.";

function orderIn(text: string, example: string): NonNullable<FlexReadOptions["dateOrder"]> {
  let [isDayFirst, isMonthFirst] = [false, false];
  for (const [, first, second] of text.matchAll(SLASHED)) {
    isDayFirst ||= Number(first) > 12;
    isMonthFirst ||= Number(second) > 12;
  }
  if (isDayFirst !== isMonthFirst) return isDayFirst ? "day-first" : "month-first";
  const problem = `the date ${quoted(example)} is ambiguous: its Date Format may be MM/dd or dd/MM`;
  throw unreadable(problem, ORDER_HELP);
}

export function checkReadOptions({ dateOrder, timeZone = IBKR_ZONE }: FlexReadOptions): void {
  if (dateOrder !== undefined && dateOrder !== "day-first" && dateOrder !== "month-first") {
    throw new BrokerError("invalid_argument", '`dateOrder` must be "day-first" or "month-first"');
  }
  try {
    new Intl.DateTimeFormat("en", { timeZone });
  } catch {
    throw new BrokerError("invalid_argument", '`timeZone` must name a time zone, such as "Europe/Zurich"');
  }
}

export interface Moment {
  /** As the file has it, `YYYY-MM-DD`. */
  readonly day: string;
  readonly time: Date;
}

/** Reads the dates and times of one file, in any format that a query can be set to. */
export class Dates {
  readonly #text: string;
  readonly #options: FlexReadOptions;
  #order: FlexReadOptions["dateOrder"];
  readonly #days = new Map<string, string | undefined>();
  readonly #midnights = new Map<string, { readonly at: number; readonly changesClocks: boolean }>();

  constructor(text: string, options: FlexReadOptions) {
    [this.#text, this.#options, this.#order] = [text, options, options.dateOrder];
  }

  /** `YYYY-MM-DD`, or `undefined` for what is no date. */
  day(text: string): string | undefined {
    const known = this.#days.get(text);
    if (known) return known;
    const date = MOMENT.exec(text)?.[1];
    if (date && !this.#days.has(date)) this.#days.set(date, this.#parseDay(date));
    return date && this.#days.get(date);
  }

  /** A date without a time stands for the start of that day. */
  moment(text: string): Moment | undefined {
    const [, date, hours = "00", minutes = "00", seconds = "00", suffix] = MOMENT.exec(text) ?? [];
    const day = date && this.day(date);
    if (!day || Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
    const isTwelveHour = suffix === "AM" || suffix === "PM";
    const hour = isTwelveHour ? (Number(hours) % 12) + (suffix === "PM" ? 12 : 0) : Number(hours);
    const sinceMidnight = hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    const offset = suffix && !isTwelveHour ? this.#offsetOf(suffix) : undefined;
    return {
      day,
      time: offset === undefined ? this.#local(day, sinceMidnight) : new Date(Date.parse(day) + sinceMidnight - offset),
    };
  }

  #parseDay(date: string): string | undefined {
    const [first = "", second = "", third = ""] = /^\d{8}$/.test(date)
      ? [date.slice(0, 4), date.slice(4, 6), date.slice(6)]
      : date.split(/[-/.]/);
    let [year, month, day] = first.length === 4 ? [first, second, third] : [third, second, first];
    if (/\D/.test(month)) month = String(MONTHS.indexOf(month.toUpperCase()) + 1);
    else if (first.length < 4 && date.includes("/") && Number(month) !== Number(day)) {
      this.#order ??= orderIn(this.#text, date);
      if (this.#order === "month-first") [month, day] = [day, month];
    }
    // Bonds mature decades ahead, and no statement is older than IBKR.
    if (year.length === 2) year = `${Number(year) < 78 ? 20 : 19}${year}`;
    const iso = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
    return isDay(iso) ? iso : undefined;
  }

  #offsetOf(suffix: string): number | undefined {
    const [, sign, hours, minutes] = /([+-])(\d\d):?(\d\d)/.exec(suffix) ?? [];
    if (sign) return Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
    const ahead = ZONES[suffix.toUpperCase()];
    if (ahead !== undefined) return ahead * HOUR;
    if (this.#options.timeZone) return undefined;
    throw unreadable(
      `the time zone ${quoted(suffix)} is ambiguous`,
      "Name the zone with `timeZone`, such as Asia/Kolkata.",
    );
  }

  /** Asking for a zone's offset is slow, so it is asked once a day, except on a day when clocks change. */
  #local(day: string, sinceMidnight: number): Date {
    const zone = this.#options.timeZone ?? IBKR_ZONE;
    const exactly = (ms: number): Date =>
      fromWallTime(new Date(Date.parse(day) + ms).toISOString().slice(0, 19), zone) as Date;
    let midnight = this.#midnights.get(day);
    if (!midnight) {
      const at = startOfDay(day, zone).getTime();
      midnight = { at, changesClocks: exactly(24 * HOUR).getTime() - at !== 24 * HOUR };
      this.#midnights.set(day, midnight);
    }
    return midnight.changesClocks ? exactly(sinceMidnight) : new Date(midnight.at + sinceMidnight);
  }
}
