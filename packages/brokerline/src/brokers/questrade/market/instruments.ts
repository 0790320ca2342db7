import { InstrumentCache } from "../../../client/instruments.js";
import { raceAbort } from "../../../core/abort.js";
import { checkText } from "../../../core/arguments.js";
import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal, unlessZero } from "../../../model/decimal.js";
import type { AssetClass, Instrument } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { batched } from "../../../paging/batched.js";
import { rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { optionTerms } from "../terms.js";

export type Listing = Instrument<Schemas["SymbolDetails"]>;
export type Instruments = InstrumentCache<Listing>;

export interface QuestradeSearchOptions extends CallOptions {
  /** How many matches to skip, to get beyond Questrade's first page. */
  readonly offset?: number | undefined;
}

/** The most ids or names in one request. Questrade's own limit is not known. */
export const BATCH = 100;

const ASSET_CLASSES = new Map<unknown, AssetClass>([
  ["Stock", "stock"],
  ["Option", "option"],
  ["Bond", "bond"],
  ["MutualFund", "fund"],
  ["Index", "index"],
]);

function toInstrument<Row extends Schemas["SymbolMatch"]>(raw: Row): Instrument<Row> {
  return {
    ...optionTerms(raw.symbol),
    id: String(raw.symbolId),
    symbol: raw.symbol,
    name: raw.description || undefined,
    assetClass: ASSET_CLASSES.get(raw.securityType) ?? "other",
    exchange: raw.listingExchange || undefined,
    currency: raw.currency,
    raw,
  };
}

/** Each step holds from its `pivot` up. */
function tickSizeOf({ minTicks = [], prevDayClosePrice }: Schemas["SymbolDetails"]): Decimal | undefined {
  const reached = minTicks.filter(({ pivot = 0 }) => pivot <= (prevDayClosePrice ?? Infinity));
  return unlessZero(reached.sort((a, b) => (a.pivot ?? 0) - (b.pivot ?? 0)).at(-1)?.minTick);
}

function toListing(raw: Schemas["SymbolDetails"]): Listing {
  const listing = { ...toInstrument(raw), tickSize: tickSizeOf(raw), lotSize: "1" };
  if (listing.assetClass === "stock" || listing.assetClass === "fund") return { ...listing, multiplier: "1" };
  if (listing.assetClass !== "option") return listing;
  // An adjusted option can deliver anything, so 100 is never assumed.
  const [only, another] = raw.optionContractDeliverables?.underlyings ?? [];
  return {
    ...listing,
    underlying: only?.underlyingSymbol || raw.optionRoot || listing.underlying,
    expiry: raw.optionExpiryDate?.slice(0, 10) ?? listing.expiry,
    strike: toDecimal(raw.optionStrikePrice) ?? listing.strike,
    multiplier: another ? undefined : unlessZero(only?.multiplier),
  };
}

export async function search(
  { transport }: Parts,
  text: string,
  { offset, signal }: QuestradeSearchOptions = {},
): Promise<Instrument<Schemas["SymbolMatch"]>[]> {
  const query = { prefix: checkText("The query", text), offset };
  return rowsOf((await transport.call("searchSymbols", { query, signal }))?.symbols, "symbols").map(toInstrument);
}

function lookUps(read: (keys: string[]) => Promise<Listing[]>): (key: string) => Promise<Listing[]> {
  /** One unknown key may fail the whole request, and must not fail the others. */
  const readKnown = (keys: string[]): Promise<Listing[]> =>
    read(keys).catch(async (error: unknown) => {
      if (!isBrokerError(error, "not_found")) throw error;
      if (keys.length === 1) return [];
      const half = keys.length >> 1;
      return (await Promise.all([keys.slice(0, half), keys.slice(half)].map(readKnown))).flat();
    });

  return batched(readKnown, BATCH);
}

/** Account rows name an instrument by its id alone. One that is no longer listed, or cannot be read, is left out. */
export async function listingsById(
  instruments: Instruments,
  ids: readonly (number | undefined)[],
  signal: AbortSignal | undefined,
): Promise<Map<number | undefined, Listing | undefined>> {
  const find = (id: number | undefined): Promise<Listing | undefined> =>
    instruments.resolve({ id: String(id) }).catch(() => undefined);
  const entries = [...new Set(ids)].filter(Boolean).map(async (id) => [id, await find(id)] as const);
  return new Map(await raceAbort(Promise.all(entries), signal));
}

export function instrumentCache({ context, transport }: Parts): Instruments {
  const read = async (query: { names: string[] } | { ids: number[] }): Promise<Listing[]> =>
    rowsOf((await transport.call("getSymbols", { query }))?.symbols, "symbols").map(toListing);
  const byName = lookUps((names) => read({ names }));
  const byId = lookUps((ids) => read({ ids: ids.map(Number) }));
  return new InstrumentCache(context, {
    // A comma would make two names of one, and an overlong name would fail its whole batch.
    bySymbol: async (symbol) => (/^[^,]{1,64}$/.test(symbol) ? byName(symbol) : []),
    byId: async (id) => (/^[1-9]\d{0,14}$/.test(id) ? (await byId(id)).find((each) => each.id === id) : undefined),
  });
}
