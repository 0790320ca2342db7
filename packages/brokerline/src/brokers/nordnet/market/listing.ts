import type { AssetClass, Instrument } from "../../../model/market.js";
import type { Schemas } from "../api.js";

/** An instrument on one market, which Nordnet calls a tradable. Orders and feeds name these, not instruments. */
export type Listing = Instrument<Schemas["Instrument"]>;

/** By type, or else by group. Nordnet publishes no list: the codes of shares and exchange-traded funds are recorded. */
const ASSET_CLASSES = new Map<string | undefined, AssetClass>([
  ["EQ", "stock"],
  ["EQUITY", "stock"],
  ["ESH", "stock"],
  ["ESHMTF", "stock"],
  ["UETF", "fund"],
  ["ETF", "fund"],
  ["FND", "fund"],
  ["FUND", "fund"],
  ["OPT", "option"],
  ["FUT", "future"],
  ["BND", "bond"],
  ["INDICATOR", "index"],
]);

export function assetClassOf(raw: Schemas["Instrument"]): AssetClass {
  const isInPercent = raw.tradables?.some(({ price_unit: unit }) => unit === "%");
  const coded = ASSET_CLASSES.get(raw.instrument_type) ?? ASSET_CLASSES.get(raw.instrument_group_type);
  return coded ?? (isInPercent ? "bond" : "other");
}

/** Such as `11:101`. */
export function listingId({ market_id: market, identifier }: Schemas["TradableId"]): string {
  return `${market}:${identifier}`;
}

export function tradableOf(id: string): { market_id: number; identifier: string } {
  const colon = id.indexOf(":");
  return { market_id: Number(id.slice(0, colon)), identifier: id.slice(colon + 1) };
}

export function tradableIn({ id, raw }: Listing): Schemas["Tradable"] | undefined {
  return raw.tradables?.find((tradable) => listingId(tradable) === id);
}

export function toListing(raw: Schemas["Instrument"], id: string, exchange?: string): Listing {
  return {
    id,
    symbol: raw.symbol,
    name: raw.name,
    assetClass: assetClassOf(raw),
    exchange,
    currency: raw.currency,
    isin: raw.isin_code || undefined,
    raw,
  };
}

/** In Nordnet's order of preference. */
export function listingsOf(raw: Schemas["Instrument"]): Listing[] {
  return (raw.tradables ?? [])
    .toSorted((a, b) => Number(a.display_order) - Number(b.display_order))
    .map((tradable) => toListing(raw, listingId(tradable), tradable.mic));
}
