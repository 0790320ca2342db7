import {
  BrokerError,
  HOUR,
  type Instrument,
  type InstrumentRef,
  isBrokerError,
  rowsOf,
  toDecimal,
} from "../../../kit/index.js";
import type { AlpacaOptions } from "../options.js";
import { identityOf, kindOf } from "../symbols.js";
import type { AlpacaKit, Schemas } from "../types.js";

type Asset = Schemas["Assets"];
export type Listing = Instrument<Asset | Schemas["OptionContract"]>;

const LIST_LIFE_MS = 12 * HOUR;
const MOST_MATCHES = 50;

export interface Catalog {
  resolve(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing>;
  search(text: string, signal?: AbortSignal): Promise<Listing[]>;
}

function fromAsset(raw: Asset): Listing {
  const { instrumentId: id, ...identity } = identityOf(raw.symbol, raw.class);
  const [tickSize, step] = [raw.price_increment, raw.min_trade_increment].map(toDecimal);
  return {
    id,
    ...identity,
    name: raw.name,
    exchange: raw.exchange,
    tickSize,
    lotSize: step ?? (raw.fractionable ? undefined : "1"),
    raw,
  };
}

export function fromContract(raw: Schemas["OptionContract"]): Listing {
  const { instrumentId: id, ...identity } = identityOf(raw.symbol, "us_option");
  const terms = { underlying: raw.underlying_symbol, multiplier: toDecimal(raw.multiplier), lotSize: "1" };
  return { id, ...identity, ...terms, name: raw.name, raw };
}

/** Lower is better. */
function rankOf({ symbol, name = "" }: Asset, wanted: string): number {
  return [symbol === wanted, symbol.startsWith(wanted), `${symbol} ${name.toUpperCase()}`.includes(wanted)].indexOf(
    true,
  );
}

export function catalogOf(kit: AlpacaKit, { baseUrl, environment }: AlpacaOptions): Catalog {
  async function lookUp(given: string): Promise<Listing | undefined> {
    const symbol = given.trim().toUpperCase();
    try {
      return kindOf(symbol) === "option"
        ? fromContract(await kit.call("getOptionContract", { path: { symbol_or_id: symbol } }))
        : fromAsset(await kit.call("getAsset", { path: { symbol_or_asset_id: symbol } }));
    } catch (error) {
      if (isBrokerError(error, "not_found") || (isBrokerError(error) && error.status === 422)) return undefined;
      throw error;
    }
  }

  const instruments = kit.instruments({
    byId: lookUp,
    bySymbol: async (symbol) => [(await lookUp(symbol)) ?? []].flat(),
  });
  // Alpaca has no search, only whole lists.
  const lists = kit.downloads<"us_equity" | "crypto", readonly Asset[]>({
    scope: [baseUrl, environment],
    expiresAt: (downloadedAt) => downloadedAt + LIST_LIFE_MS,
    download: (asset_class, limits) =>
      kit.request("listAssets", { query: { status: "active", asset_class }, ...limits }),
    parse: (_name, { data }) => rowsOf(data as Asset[], "assets"),
  });

  return {
    resolve: (ref, signal) => instruments.resolve(ref, signal),
    async search(text, signal) {
      const wanted = typeof text === "string" ? text.trim().toUpperCase() : "";
      if (wanted === "") throw new BrokerError("invalid_argument", "A search needs some text");
      if (kindOf(wanted) === "option") return [(await lookUp(wanted)) ?? []].flat();
      const assets = (await Promise.all([lists.get("us_equity", signal), lists.get("crypto", signal)])).flat();
      return assets
        .map((asset) => ({ asset, rank: rankOf(asset, wanted) }))
        .filter(({ rank }) => rank >= 0)
        .sort((a, b) => a.rank - b.rank || a.asset.symbol.localeCompare(b.asset.symbol))
        .slice(0, MOST_MATCHES)
        .map(({ asset }) => fromAsset(asset));
    },
  };
}
