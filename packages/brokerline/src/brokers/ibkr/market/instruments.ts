import { InstrumentCache } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { AssetClass, Instrument } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import type { Currencies } from "./currencies.js";
import { symbolOf } from "./names.js";

export type SearchRow = Schemas["SecdefSearchResponse"][number];

export interface Listing extends Instrument {
  /** A future, or an option on one. Orders for these must say who made them. */
  readonly isOnFuturesExchange?: boolean | undefined;
  readonly multiplier?: Decimal | undefined;
  /** For a derivative: the symbol that must be searched for before IBKR will quote it. */
  readonly underlying?: string | undefined;
}

export type Instruments = InstrumentCache<Listing>;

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

export function assetClassOf(securityType: string | undefined): AssetClass {
  return ASSET_CLASSES[securityType ?? ""] ?? "other";
}

/** One of IBKR's ways of saying "nothing found", as against a gateway that has no such path. */
export function isUnavailable(error: unknown): boolean {
  return isBrokerError(error, "not_found") && error.status !== 404;
}

export function noneIfNotFound(error: unknown): [] {
  if (isUnavailable(error)) return [];
  throw error;
}

export async function find(
  { transport }: Parts,
  symbol: string,
  byName: boolean,
  signal?: AbortSignal,
): Promise<Instrument<SearchRow>[]> {
  const query = { symbol, name: byName || undefined };
  const reply = await transport.call("getContractSymbols", { query, signal }).catch(noneIfNotFound);
  // A bond issuer's row has no symbol and is no contract.
  return (rowsOf(reply, "contracts") as SearchRow[])
    .filter((raw) => raw.symbol && Number(raw.conid) > 0)
    .map((raw) => ({
      id: String(raw.conid),
      symbol: raw.symbol ?? "",
      name: raw.companyName ?? undefined,
      assetClass: assetClassOf(raw.sections?.[0]?.secType),
      exchange: raw.description ?? undefined,
      raw,
    }));
}

/** By symbol, or else by company name. */
export async function search(parts: Parts, query: string, options?: CallOptions): Promise<Instrument<SearchRow>[]> {
  // IBKR sets a class of shares off with a space, as in `BRK B`.
  const spaced = checkText("The query", query).replace(/^([a-z]{1,5})[./-]([a-z])$/i, "$1 $2");
  let bySymbol = await find(parts, query, false, options?.signal);
  if (bySymbol.length === 0 && spaced !== query) bySymbol = await find(parts, spaced, false, options?.signal);
  return bySymbol.length > 0 ? bySymbol : find(parts, query, true, options?.signal);
}

async function define({ transport }: Parts, ids: readonly string[]): Promise<Listing[]> {
  const reply = await transport.call("getInstrumentDefinition", { query: { conids: [...ids] } });
  return rowsOf(reply?.secdef, "contracts").map((raw) => {
    const assetClass = assetClassOf(raw.assetClass);
    const underlying = raw.undConid ? raw.ticker : undefined;
    const { conid, assetClass: securityType, ticker } = raw;
    const isDescribed = underlying !== undefined || assetClass === "forex";
    return {
      id: String(raw.conid),
      // A derivative's ticker is its underlying's, and must not pass for it in `allowedSymbols`.
      symbol: symbolOf({ conid, securityType, ticker, description: isDescribed ? [raw.fullName ?? raw.name] : [] }),
      name: raw.name,
      assetClass,
      exchange: raw.listingExchange || raw.allExchanges?.split(",")[0],
      currency: raw.currency,
      multiplier: assetClass === "stock" ? "1" : toDecimal(raw.multiplier || undefined),
      underlying,
      isOnFuturesExchange: securityType === "FUT" || securityType === "FOP",
      raw,
    };
  });
}

export function instrumentCache(
  parts: Parts,
  currencies: Currencies,
  preferredExchanges: readonly string[] | undefined,
): Instruments {
  return new InstrumentCache<Listing>(parts.context, {
    preferredExchanges,
    byId: async (id) =>
      /^\d{1,15}$/.test(id) ? (await define(parts, [id])).find((each) => each.id === id) : undefined,
    async bySymbol(symbol) {
      const found = await find(parts, symbol, false);
      const exact = found.filter((listing) => listing.symbol.toUpperCase() === symbol.toUpperCase());
      // An order needs no currency, so it must not fail for want of one.
      const named = await currencies.of(exact.map(({ id }) => id)).catch(() => []);
      return exact.map((listing, at) => ({
        ...listing,
        currency: named[at],
        isOnFuturesExchange: listing.assetClass === "future",
        multiplier: listing.assetClass === "stock" ? "1" : undefined,
      }));
    },
  });
}
