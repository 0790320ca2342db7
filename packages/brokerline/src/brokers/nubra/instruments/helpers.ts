import { refParts, withExchange } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import type { AskedContract } from "../../../model/contract.js";
import type { Decimal } from "../../../model/decimal.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import type { Exchange } from "../options.js";
import { type Catalog, isIndex } from "./catalog.js";
import { assetClassOf, type NubraInstrument, nameKey } from "./master.js";
import {
  checkSelection,
  expiriesOf,
  type OptionListing,
  previousCloseOf,
  type Selection,
  selectOptions,
} from "./selection.js";

export interface AssetOptions extends CallOptions {
  /** Default: the first that lists the asset, starting with the client's `exchange`. */
  readonly exchange?: Exchange | undefined;
}

export interface NubraOptionFilter extends Selection, AssetOptions {}

/** Stands for an underlying that the master lacks, as it does every index. It has no id, but its symbol can be quoted. */
export interface NubraPlaceholder {
  placeholder: true;
  id?: undefined;
  symbol: string;
  asset: string;
  exchange: Exchange;
  underlyingPreviousClose?: Decimal | undefined;
}

/** Look-ups in the day's master. `asset` is the underlying's symbol, such as `"NIFTY"`. */
export interface NubraInstruments {
  /** `undefined` where the master has no row for it. */
  underlying(asset: string, options?: AssetOptions): Promise<NubraInstrument | undefined>;
  /** Earliest first. */
  futures(asset: string, options?: AssetOptions): Promise<NubraInstrument[]>;
  /** The days on which its options expire, earliest first. */
  expiries(asset: string, options?: AssetOptions): Promise<string[]>;
  /** By expiry, then by strike, calls first. An expiry that its options do not have is `not_found`. */
  options(asset: string, filter?: NubraOptionFilter): Promise<OptionListing[]>;
  /** The underlying or its placeholder, then the futures, then the options that pass the filter. */
  all(asset: string, filter?: NubraOptionFilter): Promise<[NubraInstrument | NubraPlaceholder, ...NubraInstrument[]]>;
}

/** An asset and all its rows in one master. */
export interface Family {
  readonly asset: string;
  readonly exchange: Exchange;
  readonly rows: readonly NubraInstrument[];
}

export async function familyOf(
  catalog: Catalog,
  name: string,
  options: { exchange?: string | undefined } & CallOptions = {},
): Promise<Family> {
  const { symbol, exchange: named } = withExchange({
    symbol: checkText("The asset", name),
    exchange: options.exchange,
  });
  const asset = nameKey(symbol);
  for await (const master of catalog.masters(named, options.signal)) {
    const rows = master.byAsset(asset);
    if (rows.length > 0) return { asset, exchange: master.exchange, rows };
  }
  return { asset, exchange: catalog.exchanges(named)[0] as Exchange, rows: [] };
}

export async function familyFor(
  catalog: Catalog,
  ref: InstrumentRef,
  signal: AbortSignal | undefined,
): Promise<Family> {
  const { id, symbol = "", exchange } = refParts(ref);
  // A commodity is an asset without being an instrument.
  const named = id === undefined ? await familyOf(catalog, symbol, { exchange, signal }) : undefined;
  if (named?.rows.length) return named;
  const listing = await catalog.resolve(ref, signal);
  return familyOf(catalog, isIndex(listing) ? listing.symbol : listing.asset, { exchange: listing.exchange, signal });
}

/** The options and futures on an underlying. */
export async function contractsOn(catalog: Catalog, asked: AskedContract): Promise<NubraInstrument[]> {
  const { rows } = await familyFor(catalog, { symbol: asked.symbol, exchange: asked.exchange }, undefined);
  return rows.filter(({ expiry, right }) => expiry !== undefined && right === asked.right);
}

/** A company can have several series under one name. Its derivatives lie on the ordinary shares. */
function underlyingOf({ rows }: Family): NubraInstrument | undefined {
  const stocks = rows.filter(({ raw }) => assetClassOf(raw.derivative_type) === "stock");
  return stocks.find(({ raw }) => nameKey(raw.series) === "EQ") ?? stocks[0];
}

function futuresOf({ rows }: Family): NubraInstrument[] {
  const futures = rows.filter(({ assetClass }) => assetClass === "future");
  return futures.sort((a, b) => (a.expiry ?? "").localeCompare(b.expiry ?? ""));
}

function placeholderFor({ asset, exchange, rows }: Family): NubraPlaceholder {
  return { placeholder: true, symbol: asset, asset, exchange, underlyingPreviousClose: previousCloseOf(rows) };
}

export function instrumentHelpers(catalog: Catalog): NubraInstruments {
  async function select(asset: string, filter: NubraOptionFilter = {}): Promise<[Family, OptionListing[]]> {
    checkSelection(filter);
    const family = await familyOf(catalog, asset, filter);
    return [family, selectOptions(family.asset, family.rows, filter)];
  }
  return {
    underlying: async (asset, options) => underlyingOf(await familyOf(catalog, asset, options)),
    futures: async (asset, options) => futuresOf(await familyOf(catalog, asset, options)),
    expiries: async (asset, options) => expiriesOf((await familyOf(catalog, asset, options)).rows),
    options: async (asset, filter) => (await select(asset, filter))[1],
    async all(asset, filter) {
      const [family, options] = await select(asset, filter);
      return [underlyingOf(family) ?? placeholderFor(family), ...futuresOf(family), ...options];
    },
  };
}
