import type { BrokerError } from "../../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../../model/decimal.js";
import { DAY } from "../../../../model/time.js";
import { LATE_DAYS } from "../calendar.js";
import type { Dates } from "../file/dates.js";
import { quoted, type Report, SECTION_TITLES, type Section, unreadable } from "../file/report.js";
import type { FlexRow } from "../types.js";

export const UNKNOWN_ACCOUNT = "unknown";

const GROUPED = /^-?\d{1,3}(,\d{3})+(\.\d+)?$/;

/** A report, with what is needed to read its rows. */
export interface Source extends Report {
  readonly dates: Dates;
  readonly warnings: Set<string>;
}

export function textIn(value: string | undefined): string | undefined {
  const text = value?.trim();
  return !text || text === "-" || text === "--" || text === "N/A" ? undefined : text;
}

/** An F at the end marks a segment of the same account. */
export const accountIn = (value: string | undefined): string | undefined => textIn(value)?.replace(/(?<=\d)F$/, "");

/** A row of a section. Its errors name the row, and the setting that would mend it. */
export class Row {
  readonly raw: FlexRow;
  readonly source: Source;
  readonly section: Section;
  readonly #index: number;

  constructor(raw: FlexRow, source: Source, section: Section, index: number) {
    this.raw = raw;
    this.source = source;
    this.section = section;
    this.#index = index;
  }

  get accountId(): string {
    return accountIn(this.raw.accountId) ?? accountIn(this.source.header.accountId) ?? UNKNOWN_ACCOUNT;
  }

  text(name: string): string | undefined {
    return textIn(this.raw[name]);
  }

  /** IBKR writes 0 where there is no id. A spreadsheet rounds a long one to the like of `1.2E+10`. */
  id(name: string): string | undefined {
    const id = this.text(name);
    return id === "0" || id?.includes("E+") ? undefined : id;
  }

  decimal(name: string): Decimal | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const decimal = toDecimal(text) ?? (GROUPED.test(text) ? toDecimal(text.replaceAll(",", "")) : undefined);
    if (decimal === undefined) throw this.#invalid(name, "a number");
    return decimal;
  }

  day(name: string): string | undefined {
    const text = this.text(name);
    const day = text && this.source.dates.day(text);
    if (text && !day) throw this.#invalid(name, "a date");
    return day;
  }

  currency(): string {
    return this.currencyIn("currency") ?? this.missing("Currency");
  }

  currencyIn(name: string): string | undefined {
    const code = this.text(name);
    if (code === undefined || /^[A-Z]{3}$/.test(code)) return code;
    throw this.#invalid(name, "a currency");
  }

  /** When the row took effect. */
  time(): Date {
    const { dates } = this.source;
    const name =
      ["dateTime", "tradeDate", "date", "settleDate", "reportDate"].find((each) => this.text(each)) ??
      this.missing("Date/Time");
    const clock = name === "tradeDate" ? this.text("tradeTime") : undefined;
    // A spreadsheet drops the zero that leads a time.
    const stated = dates.moment(clock ? `${this.text(name)};${clock.padStart(6, "0")}` : (this.text(name) as string));
    if (!stated) throw this.#invalid(name, "a date");
    const booked = this.day("reportDate") ?? stated.day;
    const isLate = booked !== stated.day && Date.parse(booked) - Date.parse(stated.day) > LATE_DAYS * DAY;
    return isLate ? (dates.moment(booked) ?? stated).time : stated.time;
  }

  missing(label: string): never {
    throw unreadable(`${this.#place} has no ${label}`, this.#tick(label));
  }

  /** For a field whose absence leaves the result incomplete. */
  warn(label: string, consequence: string): void {
    this.source.warnings.add(`${consequence} ${this.#tick(label)}`);
  }

  get #place(): string {
    return `row ${this.#index + 1} of ${SECTION_TITLES[this.section]}`;
  }

  #tick(label: string): string {
    return `In the query's ${SECTION_TITLES[this.section]} section, tick ${label}.`;
  }

  #invalid(name: string, wanted: string): BrokerError {
    const problem = `${this.#place} has ${quoted(this.raw[name] ?? "")} as its ${name}, which is not ${wanted}`;
    return unreadable(problem, "Use the file as IBKR wrote it.");
  }
}

export function rowsIn(source: Source, section: Section): Row[] {
  return (source.sections[section] ?? []).map((raw, index) => new Row(raw, source, section, index));
}

/** A section can list the same things at two levels of detail. This keeps the better one, if it is there. */
export function oneLevel(rows: Row[], isBetter: (row: Row) => boolean): Row[] {
  const better = rows.filter(isBetter);
  return better.length > 0 ? better : rows;
}
