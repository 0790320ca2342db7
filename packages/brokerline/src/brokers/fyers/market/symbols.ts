import { cashAssetClass } from "../../../client/indian-series.js";
import { refParts } from "../../../client/instruments.js";
import { BrokerError } from "../../../core/errors.js";
import type { AssetClass, InstrumentRef } from "../../../model/market.js";

/** A comma would split it in a list, and a bar in a socket's topic. */
const SYMBOL = /^[A-Z]+:[^,|]{1,100}$/;

/** The symbol as Fyers spells it, which is also an instrument's id. */
export function fyersSymbol(ref: InstrumentRef): string {
  const { id, symbol = "", exchange } = refParts(ref);
  const named = (id ?? symbol).toUpperCase();
  const prefix = exchange ? `${exchange.toUpperCase()}:` : "";
  const whole = named.startsWith(prefix) ? named : prefix + named;
  if (SYMBOL.test(whole) && whole.split(":").length === 2) return whole;
  throw new BrokerError("not_found", `${JSON.stringify(whole)} is not a Fyers symbol`, {
    nextStep: "Symbols look like NSE:SBIN-EQ. Use `search()` to find one.",
    details: { symbols: [whole] },
  });
}

export function assetClassOf(symbol: string, isin?: string | null): AssetClass {
  if (symbol.endsWith("-INDEX")) return "index";
  if (/\d\d[A-Z\d]{3}FUT$/.test(symbol)) return "future";
  return /\d[CP]E$/.test(symbol) ? "option" : cashAssetClass(/-(\w+)$/.exec(symbol)?.[1], isin);
}

export function isDerivative(symbol: string): boolean {
  return ["future", "option"].includes(assetClassOf(symbol));
}

/** The indexes whose derivatives go by another name. */
const INDEXES: Readonly<Record<string, string>> = { NIFTY: "NIFTY50", BANKNIFTY: "NIFTYBANK" };

/** What the underlying of a future or an option may be called. A derivative's symbol starts with its name. */
export function underlyingsOf(symbol: string): string[] {
  const [, exchange, name] = /^(\w+):(.+?)\d\d(?:[A-Z]{3}|[1-9OND]\d\d)(?:FUT|[\d.]+[CP]E)$/.exec(symbol) ?? [];
  if (name === undefined) return [];
  return [name, `${name}-EQ`, `${name}-A`, `${INDEXES[name] ?? name}-INDEX`].map((each) => `${exchange}:${each}`);
}
