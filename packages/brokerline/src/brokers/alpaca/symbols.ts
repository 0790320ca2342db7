import {
  type AssetClass,
  BrokerError,
  type InstrumentRef,
  type InstrumentTerms,
  multiply,
  symbolOf,
} from "../../kit/index.js";

export const MARKET_ZONE = "America/New_York";

export type SymbolKind = "stock" | "option" | "crypto";
export type Identity = InstrumentTerms & { symbol: string; instrumentId: string; assetClass: AssetClass };

/** The OCC form without its padding. A digit after the root marks a contract that was adjusted. */
const OPTION = /^([A-Z]{1,6})\d?(\d\d)(\d\d)(\d\d)([CP])(\d{8})$/;
const CLASSES = new Map<string, AssetClass>([
  ["us_equity", "stock"],
  ["us_option", "option"],
  ["crypto", "crypto"],
  ["treasury", "bond"],
  ["corporate", "bond"],
]);

/** Alpaca's symbol, which is also its id here. Lists of them are joined by commas, which cannot be escaped. */
export function toSymbol(ref: InstrumentRef): string {
  const symbol = symbolOf(ref).trim().toUpperCase();
  if (symbol.includes(",")) throw new BrokerError("invalid_argument", "A symbol cannot hold a comma");
  return symbol;
}

export function kindOf(symbol: string): SymbolKind {
  if (OPTION.test(symbol)) return "option";
  return symbol.includes("/") ? "crypto" : "stock";
}

function termsOf(symbol: string): InstrumentTerms {
  const [, underlying, year, month, day, right, thousandths] = OPTION.exec(symbol) ?? [];
  if (!thousandths) return { multiplier: "1", currency: symbol.split("/")[1] ?? "USD" };
  return {
    underlying,
    expiry: `20${year}-${month}-${day}`,
    strike: multiply(String(Number(thousandths)), "0.001"),
    right: right === "C" ? "call" : "put",
    multiplier: "100",
    currency: "USD",
  };
}

/** What a row is about. Positions write a pair as `BTCUSD`, and orders and prices as `BTC/USD`. */
export function identityOf(given: string, alpacaClass?: string): Identity {
  // An activity has no class, but no share's symbol is this long.
  const isCoin = alpacaClass ? alpacaClass === "crypto" : /^[A-Z]{3,}(USD[TC]?|BTC)$/.test(given);
  const symbol = isCoin ? given.replace(/^([^/]+?)(USD[TC]?|BTC)$/, "$1/$2") : given;
  const assetClass = alpacaClass ? (CLASSES.get(alpacaClass) ?? "other") : kindOf(symbol);
  return { symbol, instrumentId: symbol, assetClass, ...termsOf(symbol) };
}
