import { cashAssetClass, isIsin } from "../../../client/indian-series.js";
import { prefixedSymbol } from "../../../client/prefixed-symbols.js";
import { toDecimal } from "../../../model/decimal.js";
import type { AssetClass, InstrumentRef, InstrumentTerms } from "../../../model/market.js";
import { isDay } from "../../../model/time.js";
import { CURRENCY } from "../values.js";

/** The symbol as Fyers spells it, which is also an instrument's id. */
export const fyersSymbol = (ref: InstrumentRef): string => prefixedSymbol(ref, "Fyers", "NSE:SBIN-EQ");

export function assetClassOf(symbol: string, isin?: string | null): AssetClass {
  if (symbol.endsWith("-INDEX")) return "index";
  if (/\d\d[A-Z\d]{3}FUT$/.test(symbol)) return "future";
  return /\d[CP]E$/.test(symbol) ? "option" : cashAssetClass(/-(\w+)$/.exec(symbol)?.[1], isin);
}

export function isDerivative(symbol: string): boolean {
  return ["future", "option"].includes(assetClassOf(symbol));
}

/** In these segments a quantity counts units. In currencies and commodities it counts lots. */
export const countsUnits = (segment: unknown): boolean => segment === 10 || segment === 11;

/** A token is the exchange, the segment, the expiry as `YYMMDD`, and the exchange's own token. */
export const segmentOf = (token: unknown): number => Number(String(token).slice(2, 4));

/** The indexes whose derivatives go by another name. */
const INDEXES: Readonly<Record<string, string>> = { NIFTY: "NIFTY50", BANKNIFTY: "NIFTYBANK" };
/** After the underlying's name come the year, and the month's name or a weekly contract's month and day. */
const DERIVATIVE = /^(\w+):(.+?)(\d\d)(?:[A-Z]{3}|([1-9OND])(\d\d))(?:FUT|([\d.]+)([CP])E)$/;

/** The exchange's name for what a future or an option is on, such as `NIFTY`. */
export const rootOf = (symbol: string): string | undefined => DERIVATIVE.exec(symbol)?.[2];

/** What the underlying of a future or an option may be called. */
export function underlyingsOf(symbol: string): string[] {
  const [, exchange, name] = DERIVATIVE.exec(symbol) ?? [];
  if (name === undefined) return [];
  return [name, `${name}-EQ`, `${name}-A`, `${INDEXES[name] ?? name}-INDEX`].map((each) => `${exchange}:${each}`);
}

/** A commodity or a currency has no symbol, and the name of a share at BSE does not tell its group. */
function underlyingOf(exchange: string, name: string, segment: unknown): string {
  if (segment !== 11) return `${exchange}:${name}`;
  if (/NIFTY|^SENSEX|^BANKEX/.test(name)) return `${exchange}:${INDEXES[name] ?? name}-INDEX`;
  return exchange === "NSE" ? `NSE:${name}-EQ` : `${exchange}:${name}`;
}

/** What every record says of its instrument. Those of the reports have no token. */
export interface Named {
  readonly symbol: string;
  readonly segment?: unknown;
  readonly fyToken?: unknown;
  readonly fy_token?: unknown;
  readonly isin?: string | null | undefined;
}

export interface Described extends InstrumentTerms {
  symbol: string;
  instrumentId: string;
  assetClass: AssetClass;
}

/** A monthly contract's symbol lacks the day of its expiry, which only its token has. */
export function describe(row: Named): Described {
  const { symbol, isin, fyToken: token = row.fy_token, segment = segmentOf(token) } = row;
  const multiplier = countsUnits(segment) ? "1" : undefined;
  const common = {
    symbol,
    instrumentId: symbol,
    assetClass: assetClassOf(symbol, isin),
    currency: CURRENCY,
    multiplier,
  };
  const [, exchange = "", name, year, month, day, strike, right] = DERIVATIVE.exec(symbol) ?? [];
  if (name === undefined) return { ...common, isin: isIsin(isin) ? isin : undefined };
  const weekly = month && `20${year}-${String("123456789OND".indexOf(month) + 1).padStart(2, "0")}-${day}`;
  const expiry = weekly ?? String(token).replace(/^\d{4}(\d\d)(\d\d)(\d\d)\d+$/, "20$1-$2-$3");
  return {
    ...common,
    underlying: underlyingOf(exchange, name, segment),
    expiry: isDay(expiry) ? expiry : undefined,
    strike: toDecimal(strike),
    right: right === "C" ? "call" : right === "P" ? "put" : undefined,
  };
}
