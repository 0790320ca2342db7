import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { AssetClass, InstrumentTerms } from "../../../model/market.js";
import type { Schemas } from "../api.js";

export type DefinitionRow = NonNullable<Schemas["TrsrvSecDefResponse"]["secdef"]>[number];

const ASSET_CLASSES: Readonly<Record<string, AssetClass>> = {
  STK: "stock",
  OPT: "option",
  FOP: "option",
  FUT: "future",
  CASH: "forex",
  BOND: "bond",
  FUND: "fund",
  IND: "index",
  CFD: "cfd",
  CRYPTO: "crypto",
};

/** IBKR gives these a multiplier of 0, or none. */
const PRICED_BY_UNIT = ["STK", "FUND", "CASH", "CRYPTO"];

export function assetClassOf(securityType: string | undefined): AssetClass {
  return ASSET_CLASSES[securityType ?? ""] ?? "other";
}

/** `20270115` is `2027-01-15`. */
export function dayOf(digits: string | number | null | undefined): string | undefined {
  return /^(\d{4})(\d\d)(\d\d)$/.exec(String(digits))?.slice(1).join("-");
}

export function rightOf(word: string | null | undefined): InstrumentTerms["right"] {
  return ({ C: "call", P: "put" } as const)[word?.[0] as "C" | "P"];
}

/** A position's row has these fields too, once IBKR has looked up its contract. */
export function termsOf(row: DefinitionRow | Schemas["IndividualPosition"]): InstrumentTerms {
  const right = rightOf(row.putOrCall);
  return {
    underlying: row.undConid ? row.ticker : undefined,
    expiry: dayOf(row.expiry),
    strike: right && toDecimal(row.strike),
    right,
    multiplier: PRICED_BY_UNIT.includes(row.assetClass ?? "") ? "1" : unlessZero(row.multiplier),
    currency: row.currency,
  };
}
