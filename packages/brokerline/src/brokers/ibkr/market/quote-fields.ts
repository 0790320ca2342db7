import { type Decimal, multiply, toDecimal } from "../../../model/decimal.js";
import type { Instrument, OptionContract, Quote } from "../../../model/market.js";
import { toDate } from "../../../model/time.js";
import type { Schemas } from "../api.js";

export type QuoteRow = Schemas["MarketDataRow"];

/** IBKR's field codes. 85 is the ask's size and 88 the bid's, although 84 is the bid and 86 the ask. */
const CODES = {
  last: 31,
  high: 70,
  low: 71,
  bid: 84,
  askSize: 85,
  ask: 86,
  roundedVolume: 87,
  bidSize: 88,
  availability: 6509,
  lastSize: 7059,
  open: 7295,
  previousClose: 7741,
  volume: 7762,
} as const;

const OPTION_CODES = {
  delta: 7308,
  gamma: 7309,
  theta: 7310,
  vega: 7311,
  volatility: 7633,
  openInterest: 7638,
} as const;

export const QUOTE_FIELDS: readonly string[] = Object.values(CODES).map(String);

/** Grains and treasuries tick in halves, quarters and so on, which are exact as binary numbers too. */
function fromFraction(text: string): Decimal | undefined {
  const [, sign, whole = "0", top, bottom] = /^[CH]?(-?)(?:([\d,]{1,9}) +)?(\d{1,3})\/(\d{1,3})$/.exec(text) ?? [];
  if (!Number.isInteger(Math.log2(Number(bottom)))) return undefined;
  return toDecimal((sign ? -1 : 1) * (Number(whole.replaceAll(",", "")) + Number(top) / Number(bottom)));
}

/** Reads numbers as IBKR shows them: `"1,200"`, `"3.4M"`, `"C101.5"`, `"412 3/4"`, `"N/A"`. */
export function shown(value: unknown): Decimal | undefined {
  if (typeof value !== "string") return toDecimal(value);
  const plain = toDecimal(value);
  if (plain !== undefined) return plain;
  if (value.includes("/")) return fromFraction(value);
  const [, digits, unit] = /^[CH]?(-?[\d,.]+)([KMB]?)$/.exec(value) ?? [];
  const number = toDecimal(digits?.replaceAll(",", ""));
  return number && unit ? multiply(number, `1e${3 * ("KMB".indexOf(unit) + 1)}`) : number;
}

export function hasPrices(row: QuoteRow): boolean {
  return row[CODES.last] !== undefined || row[CODES.bid] !== undefined || row[CODES.ask] !== undefined;
}

/** What a snapshot asks for, and the fields that it waits for. */
export interface Reading {
  readonly fields: readonly string[];
  readonly awaited: readonly (keyof QuoteRow)[];
}

export const QUOTE_READING: Reading = { fields: QUOTE_FIELDS, awaited: [CODES.last, CODES.bid, CODES.ask] };

export const OPTION_READING: Reading = {
  fields: [CODES.last, CODES.bid, CODES.ask, CODES.availability, ...Object.values(OPTION_CODES)].map(String),
  awaited: [CODES.bid, CODES.ask, OPTION_CODES.delta, OPTION_CODES.volatility],
};

/** Whether more polling would add nothing that is waited for. */
export function isSettled(row: QuoteRow, { awaited }: Reading): boolean {
  return /^[NO]/.test(row[CODES.availability] ?? "") || awaited.every((code) => row[code] !== undefined);
}

export function toOptionPrices(
  row: QuoteRow,
): Pick<OptionContract, "bid" | "ask" | "last" | "openInterest" | "greeks"> {
  const percent = shown(row[OPTION_CODES.volatility]?.toString().replace(/%$/, ""));
  const greeks = {
    delta: shown(row[OPTION_CODES.delta]),
    gamma: shown(row[OPTION_CODES.gamma]),
    theta: shown(row[OPTION_CODES.theta]),
    vega: shown(row[OPTION_CODES.vega]),
    impliedVolatility: percent && multiply(percent, "0.01"),
  };
  return {
    bid: shown(row[CODES.bid]),
    ask: shown(row[CODES.ask]),
    last: shown(row[CODES.last]),
    openInterest: shown(row[OPTION_CODES.openInterest]),
    greeks: Object.values(greeks).some(Boolean) ? greeks : undefined,
  };
}

export function toQuote({ id, symbol, currency }: Instrument, raw: QuoteRow): Quote<QuoteRow> {
  const last = raw[CODES.last];
  const availability = raw[CODES.availability];
  // C marks the previous close, shown while nothing has traded; H marks a halt.
  const mark = typeof last === "string" ? last[0] : undefined;
  return {
    symbol,
    instrumentId: id,
    bid: shown(raw[CODES.bid]),
    ask: shown(raw[CODES.ask]),
    last: shown(last),
    bidSize: shown(raw[CODES.bidSize]),
    askSize: shown(raw[CODES.askSize]),
    lastSize: shown(raw[CODES.lastSize]),
    open: shown(raw[CODES.open]),
    high: shown(raw[CODES.high]),
    low: shown(raw[CODES.low]),
    previousClose: shown(raw[CODES.previousClose] ?? (mark === "C" ? last : undefined)),
    volume: shown(raw[CODES.volume] ?? raw["87_raw"] ?? raw[CODES.roundedVolume]),
    currency,
    delayed: availability === undefined ? undefined : availability[0] === "D" || availability[0] === "Y",
    halted: last === undefined ? undefined : mark === "H",
    time: toDate(raw._updated),
    raw,
  };
}
