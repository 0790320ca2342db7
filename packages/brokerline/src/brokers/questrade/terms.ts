import { type Decimal, toDecimal, unlessZero } from "../../model/decimal.js";
import type { Instrument, InstrumentTerms } from "../../model/market.js";

export type Terms = InstrumentTerms & Partial<Pick<Instrument, "assetClass">>;

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/** A root can end in a digit, so beside one a day of one digit is ambiguous; the listing then corrects it. */
const OPTION = new RegExp(`^(.+?)([12]\\d|3[01]|[1-9])(${MONTHS.join("|")})(\\d\\d)([CP])(\\d+(?:\\.\\d+)?)(\\.MX)?$`);

/** What an option's symbol spells out. */
export function optionTerms(symbol: string | undefined): Terms | undefined {
  const [, root, day = "", month = "", year, right, strike, montreal] = OPTION.exec(symbol ?? "") ?? [];
  if (!root) return undefined;
  return {
    assetClass: "option",
    underlying: root,
    expiry: `20${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, "0")}-${day.padStart(2, "0")}`,
    strike: toDecimal(strike),
    right: right === "C" ? "call" : "put",
    currency: montreal ? "CAD" : "USD",
  };
}

/** A Canadian listing has its exchange's suffix, and `.U` before that if it trades in US dollars. A US one has none. */
function currencyIn(symbol: string): string | undefined {
  if (/\.(TO|VN|CN|NE)$/.test(symbol)) return /\.U\.\w+$/.test(symbol) ? "USD" : "CAD";
  return /^[A-Z]{1,5}(\.[A-Z])?$/.test(symbol) ? "USD" : undefined;
}

/** What a row's instrument is: by its listing, and by its symbol as far as there is none. */
export function termsOf(symbol: string, listing?: Instrument): Terms {
  if (!listing) return optionTerms(symbol) ?? { currency: currencyIn(symbol) };
  const { assetClass, underlying, expiry, strike, right, multiplier, currency = currencyIn(symbol) } = listing;
  return { assetClass, underlying, expiry, strike, right, multiplier, currency };
}

/** An option that has expired has no listing, but what was paid for it shows its size. */
export function multiplierIn(
  value: number | null | undefined,
  quantity = 0,
  price: number | null = 0,
): Decimal | undefined {
  return value && quantity && price ? unlessZero(Math.round(Math.abs(value / quantity / price))) : undefined;
}
