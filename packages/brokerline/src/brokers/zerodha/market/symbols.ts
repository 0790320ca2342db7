import {
  type AssetClass,
  cashAssetClass,
  type InstrumentRef,
  type InstrumentTerms,
  prefixedSymbol,
} from "../../../kit/index.js";
import { CURRENCY } from "../values.js";

export const EXCHANGES = ["NSE", "BSE", "NFO", "BFO", "CDS", "BCD", "MCX", "NCO"] as const;
export type Exchange = (typeof EXCHANGES)[number];

export interface Named {
  readonly exchange: string;
  readonly tradingsymbol: string;
  readonly isin?: string | undefined;
}

export interface Described extends InstrumentTerms {
  symbol: string;
  instrumentId: string;
  assetClass: AssetClass;
}

/** It is also the instrument's id, since Zerodha gives an expired contract's token to another. */
export const zerodhaSymbol = (ref: InstrumentRef): string => prefixedSymbol(ref, "Zerodha", "NSE:INFY");

export function split(symbol: string): Named {
  const [exchange = "", tradingsymbol = ""] = symbol.split(":");
  return { exchange, tradingsymbol };
}

export const isCashMarket = (exchange: string): boolean => exchange === "NSE" || exchange === "BSE";

/** The same for a share at both exchanges. It is held once, and can be sold at either. */
export const shareOf = (symbol: string): string => symbol.replace(/^[NB]SE:(.+?)(-(BE|BZ|SM|ST))?$/, "$1");

function assetClassOf({ exchange, tradingsymbol, isin }: Named): AssetClass {
  if (isCashMarket(exchange)) return cashAssetClass(/-(\w\w)$/.exec(tradingsymbol)?.[1], isin);
  if (tradingsymbol.endsWith("FUT")) return "future";
  return /\d[CP]E$/.test(tradingsymbol) ? "option" : "other";
}

/** What a row's own fields tell. A derivative's expiry is only in the list of instruments. */
export function describe(row: Named): Described {
  const symbol = `${row.exchange}:${row.tradingsymbol}`;
  // In currencies and commodities a quantity counts lots, whose size only a position tells.
  const multiplier = /^(NSE|BSE|NFO|BFO)$/.test(row.exchange) ? "1" : undefined;
  const isin = row.isin || undefined;
  return { symbol, instrumentId: symbol, assetClass: assetClassOf(row), multiplier, currency: CURRENCY, isin };
}

/** The indexes whose derivatives go by another name. */
const INDEXES = new Map([
  ["NIFTY", "NIFTY 50"],
  ["BANKNIFTY", "NIFTY BANK"],
  ["FINNIFTY", "NIFTY FIN SERVICE"],
  ["MIDCPNIFTY", "NIFTY MID SELECT"],
  ["NIFTYNXT50", "NIFTY NEXT 50"],
]);

/** The symbol of what a derivative is on. A commodity or a currency has none, and goes by its root. */
export function underlyingOf(exchange: string, root: string): string {
  if (exchange === "NFO") return `NSE:${INDEXES.get(root) ?? root}`;
  return `${exchange === "BFO" ? "BSE" : exchange}:${root}`;
}

export const derivativesExchangeOf = (exchange: string): string =>
  exchange === "NSE" ? "NFO" : exchange === "BSE" ? "BFO" : exchange;
