import { fromMinorUnits, toDecimal, unlessZero } from "../../model/decimal.js";
import type { AssetClass, InstrumentTerms } from "../../model/market.js";
import type { Schemas } from "./api.js";
import { assetClassOf } from "./symbols.js";

export type Listed = Partial<Schemas["AccountsInstrument"] & Schemas["TransactionInstrument"]>;

const OPTION = /^(.{6})(\d\d)(\d\d)(\d\d)([CP])(\d{8})$/;
/** A root that ends in a digit is that of an adjusted or a mini option. */
const ODD_SIZED = /\d$|^NANOS$/;
const RIGHTS = { C: "call", P: "put" } as const;

const rightOf = (word: string | undefined): InstrumentTerms["right"] => RIGHTS[word?.[0] as "C" | "P"];

/** What an option's symbol spells out. Its root is not always its underlying: SPXW is on $SPX. */
export function optionTerms(symbol: string): InstrumentTerms | undefined {
  const [, padded, year, month, day, right, strike] = OPTION.exec(symbol) ?? [];
  const root = padded?.trimEnd();
  if (!root) return undefined;
  const terms = {
    expiry: `20${year}-${month}-${day}`,
    strike: fromMinorUnits(Number(strike), 3),
    right: rightOf(right),
  };
  return { underlying: root, ...terms, multiplier: ODD_SIZED.test(root) ? undefined : "100" };
}

/** What the trader API says of an instrument. It has a CUSIP and no ISIN, whose country a CUSIP does not tell. */
export function termsOf(listed: Listed | undefined): InstrumentTerms & { assetClass?: AssetClass } {
  if (!listed) return { currency: "USD" };
  const assetClass = assetClassOf(listed.assetType);
  if (assetClass === "stock" || assetClass === "fund") return { assetClass, multiplier: "1", currency: "USD" };
  const spelt = optionTerms(listed.symbol ?? "");
  const multiplier = listed.optionMultiplier ?? listed.optionPremiumMultiplier ?? listed.multiplier;
  return {
    assetClass,
    underlying: listed.underlyingSymbol ?? spelt?.underlying,
    expiry: spelt?.expiry ?? listed.expirationDate?.slice(0, 10),
    strike: spelt?.strike ?? toDecimal(listed.strikePrice),
    right: spelt?.right ?? rightOf(listed.putCall),
    multiplier: unlessZero(multiplier) ?? spelt?.multiplier,
    currency: "USD",
  };
}
