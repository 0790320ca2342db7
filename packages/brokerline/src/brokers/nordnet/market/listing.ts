import type { AssetClass, Instrument } from "../../../model/market.js";
import type { Schemas } from "../parts.js";

/** An instrument on one market, which Nordnet calls a tradable. Orders and feeds name these, not instruments. */
export type Listing = Instrument<Schemas["Instrument"]>;

const ASSET_CLASSES = new Map<string | undefined, AssetClass>([
  ["ESH", "stock"],
  ["EQUITY", "stock"],
  ["FUND", "fund"],
  ["ETF", "fund"],
  ["INDICATOR", "index"],
]);

export function assetClassOf({
  instrument_type: type,
  instrument_group_type: group,
}: Schemas["Instrument"]): AssetClass {
  return ASSET_CLASSES.get(group) ?? ASSET_CLASSES.get(type) ?? "other";
}

/** Such as `11:101`. */
export function listingId({ market_id: market, identifier }: Schemas["TradableId"]): string {
  return `${market}:${identifier}`;
}

export function tradableOf(id: string): { market_id: number; identifier: string } {
  const colon = id.indexOf(":");
  return { market_id: Number(id.slice(0, colon)), identifier: id.slice(colon + 1) };
}

export function toListing(raw: Schemas["Instrument"], id: string, exchange?: string): Listing {
  return {
    id,
    symbol: raw.symbol,
    name: raw.name,
    assetClass: assetClassOf(raw),
    exchange,
    currency: raw.currency,
    raw,
  };
}

/** In Nordnet's order of preference. */
export function listingsOf(raw: Schemas["Instrument"]): Listing[] {
  return (raw.tradables ?? [])
    .toSorted((a, b) => Number(a.display_order) - Number(b.display_order))
    .map((tradable) => toListing(raw, listingId(tradable), tradable.mic));
}
