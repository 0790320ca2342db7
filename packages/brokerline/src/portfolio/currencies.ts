import { type Decimal, fromMinorUnits, toDecimal } from "../model/decimal.js";

/** Exchanges in London, Johannesburg and Tel Aviv quote in hundredths. `GBp` is pence, so the case matters. */
const HUNDREDTHS = new Map([
  ["GBX", "GBP"],
  ["GBp", "GBP"],
  ["ZAC", "ZAR"],
  ["ILA", "ILS"],
]);

/** What brokers write in place of a currency on a row that sums up the others. */
const SUMMARY = /^(BASE|TOTAL|COMBINED)/i;

export const isSummary = (currency: string): boolean => SUMMARY.test(currency);

export interface Unit {
  readonly currency: string;
  /** An amount in the broker's unit, in that currency. */
  restate(amount: Decimal | undefined): Decimal | undefined;
}

/** The currency behind a broker's code. */
export function unitOf(code: string): Unit {
  const major = HUNDREDTHS.get(code) ?? HUNDREDTHS.get(code.toUpperCase());
  if (major) return { currency: major, restate: (amount) => fromMinorUnits(amount, 2) };
  return { currency: code.toUpperCase(), restate: toDecimal };
}

/** The places that a converted amount is rounded to: those of the currency's smallest coin, or eight for a token. */
export function placesOf(currency: string): number {
  if (!Intl.supportedValuesOf("currency").includes(currency)) return 8;
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2;
}
