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

export function assetClassOf(symbol: string): AssetClass {
  if (symbol.endsWith("-INDEX")) return "index";
  if (/\d\d[A-Z\d]{3}FUT$/.test(symbol)) return "future";
  return /\d[CP]E$/.test(symbol) ? "option" : "stock";
}
