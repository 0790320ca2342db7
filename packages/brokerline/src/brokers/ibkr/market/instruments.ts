import { checkText } from "../../../client/arguments.js";
import type { CallOptions } from "../../../client/broker.js";
import { InstrumentCache } from "../../../client/instruments.js";
import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { AssetClass, Instrument } from "../../../model/market.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Parts, Schemas } from "../parts.js";

export type SearchRow = Schemas["SecdefSearchResponse"][number];

export interface Listing extends Instrument {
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

/** Turns IBKR's ways of saying "nothing found" into an empty list. */
export function noneIfNotFound(error: unknown): [] {
  if (isBrokerError(error, "not_found") && error.status !== 404) return [];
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
  const bySymbol = await find(parts, checkText("The query", query), false, options?.signal);
  return bySymbol.length > 0 ? bySymbol : find(parts, query, true, options?.signal);
}

async function define({ transport }: Parts, ids: readonly string[]): Promise<Listing[]> {
  const reply = await transport.call("getInstrumentDefinition", { query: { conids: [...ids] } });
  return rowsOf(reply?.secdef, "contracts").map((raw) => {
    const assetClass = assetClassOf(raw.assetClass);
    const underlying = raw.undConid ? raw.ticker : undefined;
    return {
      id: String(raw.conid),
      // A derivative's ticker is its underlying's, and must not pass for it in `allowedSymbols`.
      symbol: (underlying ? (raw.fullName ?? raw.name) : raw.ticker) ?? String(raw.conid),
      name: raw.name,
      assetClass,
      exchange: raw.listingExchange,
      currency: raw.currency,
      multiplier: assetClass === "stock" ? "1" : toDecimal(raw.multiplier || undefined),
      underlying,
      raw,
    };
  });
}

export function instrumentCache(parts: Parts, preferredExchanges: readonly string[] | undefined): Instruments {
  return new InstrumentCache<Listing>(parts.context, {
    preferredExchanges,
    byId: async (id) =>
      /^\d{1,15}$/.test(id) ? (await define(parts, [id])).find((each) => each.id === id) : undefined,
    async bySymbol(symbol) {
      const found = await find(parts, symbol, false);
      // A search gives no currency, which takes a second call and matters only for telling listings apart.
      const defined =
        found.length > 1
          ? await define(
              parts,
              found.map(({ id }) => id),
            ).catch(() => [])
          : [];
      return found.map((listing) => ({
        ...listing,
        currency: defined.find(({ id }) => id === listing.id)?.currency,
        multiplier: listing.assetClass === "stock" ? "1" : undefined,
      }));
    },
  });
}
