import type { Transaction } from "brokerline";
import { digest } from "./ids.js";

/** What an activity is about: a listing that Ghostfolio looks up, or an asset of the user's own with a `name`. */
export interface Asset {
  readonly dataSource: "YAHOO" | "MANUAL";
  readonly symbol: string;
  readonly name?: string | undefined;
}

const ISIN = /^[A-Z]{2}[A-Z0-9]{9}\d$/;
const US_TICKER = /^[A-Z]{1,5}([ ./][A-C])?$/;

/** The same parts always give the same UUID. It has the bits of version 4, which every validator knows. */
export function uuidOf(...parts: readonly string[]): string {
  return digest(...parts).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}

/** Ghostfolio replaces any symbol but a UUID with a random one, and would then not know the activity again. */
export function manualAsset(broker: string, title: string, currency: string): Asset {
  // It also merges a user's assets that have one name.
  return { dataSource: "MANUAL", symbol: uuidOf(broker, title, currency), name: `${title} (${broker}, ${currency})` };
}

/** One symbol that Yahoo lacks stops the whole import, and a ticker from another market may be another company's. */
export function listedAsset(row: Transaction, symbols: ReadonlyMap<string, string>): Asset | undefined {
  const { symbol = "", isin = "", assetClass = "stock", currency } = row;
  const given = symbols.get(symbol);
  if (given) return given === "manual" ? undefined : { dataSource: "YAHOO", symbol: given };
  if (assetClass !== "stock" && assetClass !== "fund") return undefined;
  if (ISIN.test(isin)) return { dataSource: "YAHOO", symbol: isin };
  const isAmerican = currency === "USD" && US_TICKER.test(symbol);
  return isAmerican ? { dataSource: "YAHOO", symbol: symbol.replace(/[ ./]/, "-") } : undefined;
}
