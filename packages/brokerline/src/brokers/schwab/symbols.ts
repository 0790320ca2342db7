import { symbolOf, unknownSymbol } from "../../client/instruments.js";
import { BrokerError, recode } from "../../core/errors.js";
import type { AssetClass, InstrumentRef } from "../../model/market.js";

export const MARKET_ZONE = "America/New_York";

export type SymbolKind = "equity" | "option" | "future" | "futureOption" | "forex" | "index";

const ASSET_CLASSES = new Map<string | undefined, AssetClass>([
  ["EQUITY", "stock"],
  ["ETF", "fund"],
  ["COLLECTIVE_INVESTMENT", "fund"],
  ["MUTUAL_FUND", "fund"],
  ["OPTION", "option"],
  ["FUTURE_OPTION", "option"],
  ["FUTURE", "future"],
  ["FOREX", "forex"],
  ["BOND", "bond"],
  ["FIXED_INCOME", "bond"],
  ["INDEX", "index"],
]);

export const assetClassOf = (assetType: string | undefined): AssetClass => ASSET_CLASSES.get(assetType) ?? "other";

/** Schwab's symbol, which is also its id. Lists of them are joined by commas, which cannot be escaped. */
export function toSymbol(ref: InstrumentRef): string {
  const symbol = symbolOf(ref).trim().toUpperCase();
  if (symbol.includes(",")) throw new BrokerError("invalid_argument", "A symbol cannot hold a comma");
  return symbol;
}

/** The spelling of a symbol tells its kind. */
export function kindOf(symbol: string): SymbolKind {
  if (/^.{6}\d{6}[CP]\d{8}$/.test(symbol)) return "option";
  if (symbol.startsWith("./")) return "futureOption";
  if (symbol.startsWith("/")) return "future";
  if (symbol.startsWith("$")) return "index";
  return /^[A-Z]{3}\/[A-Z]{3}$/.test(symbol) ? "forex" : "equity";
}

/** Only a currency pair is priced in anything but US dollars. */
export function currencyOf(symbol: string): string {
  return kindOf(symbol) === "forex" ? symbol.slice(-3) : "USD";
}

/** A search does not lead from the usual spelling of a share class to Schwab's, so the error does. */
export function unlisted(...symbols: string[]): BrokerError {
  const error = unknownSymbol(...symbols);
  const shareClass = symbols.find((symbol) => /^[A-Z]+[-. ][A-Z]$/.test(symbol));
  if (!shareClass) return error;
  const nextStep = `Schwab writes a share class with a slash: try "${shareClass.replace(/[-. ]/, "/")}".`;
  return recode(error, error.code, error.message, { nextStep });
}
