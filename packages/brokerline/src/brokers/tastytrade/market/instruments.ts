import {
  BrokerError,
  checkText,
  chunks,
  compare,
  type Decimal,
  type Instrument,
  type InstrumentRef,
  type Instruments,
  isBrokerError,
  toDecimal,
} from "../../../kit/index.js";
import { allPages, divide, itemsOf } from "../replies.js";
import { named, typeOf } from "../symbols.js";
import type { Schemas, TastytradeKit } from "../types.js";

export type InstrumentRow = Schemas[
  | "Equity"
  | "EquityOption"
  | "Future"
  | "FutureOption"
  | "Cryptocurrency"
  | "SearchableInstrumentDeserializer"];
export type Listing = Instrument<InstrumentRow>;
export type Listings = Instruments<Listing>;

const MOST_SYMBOLS = 100;

function listingOf(raw: InstrumentRow, terms: Partial<Listing>, type?: string): Listing {
  if (!raw?.symbol) throw new BrokerError("invalid_reply", "An instrument lacks its symbol");
  const { instrumentId: id, ...spelt } = named(raw.symbol, type);
  const told = Object.entries(terms).filter(([, value]) => value !== undefined);
  return { id, ...spelt, ...Object.fromEntries(told), raw };
}

const toEquity = (raw: Schemas["Equity"]): Listing =>
  listingOf(raw, {
    name: raw.description,
    exchange: raw["listed-market"],
    assetClass: raw["is-index"] ? "index" : "stock",
  });

export const toFuture = (raw: Schemas["Future"]): Listing =>
  listingOf(raw, {
    name: raw["future-product"]?.description,
    exchange: raw.exchange,
    underlying: raw["product-code"],
    expiry: raw["expiration-date"],
    multiplier: toDecimal(raw["notional-multiplier"]),
    tickSize: toDecimal(raw["tick-size"]),
  });

/** The field that is called `multiplier` is 1, whatever a point is worth. */
export function pointValueOf(
  row: Pick<Schemas["FutureOption"], "notional-value" | "display-factor">,
): Decimal | undefined {
  const [value, factor] = [toDecimal(row["notional-value"]), toDecimal(row["display-factor"])];
  return value && factor && divide(value, factor);
}

async function readOne(kit: TastytradeKit, symbol: string): Promise<Listing> {
  const [type, path] = [typeOf(symbol), { symbol }];
  if (type === "Future") return toFuture((await kit.call("getFuture", { path: { symbol: symbol.slice(1) } })).data);
  if (type === "Equity Option") {
    const { data } = await kit.call("getEquityOption", { path });
    return listingOf(data, {
      underlying: data["underlying-symbol"],
      multiplier: toDecimal(data["shares-per-contract"]),
    });
  }
  if (type === "Future Option") {
    const { data } = await kit.call("getFutureOption", { path });
    const terms = { underlying: data["underlying-symbol"], strike: toDecimal(data["strike-price"]) };
    return listingOf(data, { ...terms, exchange: data.exchange, multiplier: pointValueOf(data) });
  }
  const { data } = await kit.call("getCryptocurrency", { path });
  return listingOf(data, { name: data.description, tickSize: toDecimal(data["tick-size"]) });
}

/** Shares that are asked for together are read together, since only two such calls a second are allowed. */
function equityReader(kit: TastytradeKit): (symbol: string) => Promise<Listing | undefined> {
  let batch: { symbols: string[]; rows: Promise<Schemas["Equity"][]> } | undefined;
  async function read(symbols: string[]): Promise<Schemas["Equity"][]> {
    await undefined;
    batch = undefined;
    const replies = chunks(symbols, MOST_SYMBOLS).map((some) =>
      kit.call("listEquities", { query: { "symbol[]": some } }),
    );
    return (await Promise.all(replies)).flatMap((reply) => itemsOf(reply, "shares"));
  }
  return async (symbol) => {
    const symbols = batch?.symbols ?? [];
    symbols.push(symbol);
    batch ??= { symbols, rows: read(symbols) };
    const row = (await batch.rows).find((each) => each.symbol === symbol);
    return row && toEquity(row);
  };
}

export function listingsOf(kit: TastytradeKit): Listings {
  const readEquity = equityReader(kit);
  async function read(given: string): Promise<Listing | undefined> {
    const symbol = given.toUpperCase();
    if (typeOf(symbol) === "Equity") return readEquity(symbol);
    return readOne(kit, symbol).catch((error: unknown) => {
      if (!isBrokerError(error, "not_found")) throw error;
      return undefined;
    });
  }
  return kit.instruments({ byId: read, bySymbol: async (symbol) => [(await read(symbol)) ?? []].flat() });
}

/** The futures of a product, such as `ES`. */
export async function futuresOf(kit: TastytradeKit, product: string): Promise<Listing[]> {
  const query = { "product-code[]": [product.replace(/^\//, "").toUpperCase()] };
  const rows = await allPages<Schemas["Future"]>(
    "futures",
    ({ symbol }) => symbol,
    (page) => kit.call("listFutures", { query: { ...query, ...page } }),
  );
  return rows.map(toFuture);
}

/** A share's step depends on its price, which is asked for only then. */
export async function instrument(
  listings: Listings,
  ref: InstrumentRef,
  priceOf: (symbol: string) => Promise<Decimal | undefined>,
  signal?: AbortSignal,
): Promise<Listing> {
  const listing = await listings.resolve(ref, signal);
  const steps = ("tick-sizes" in listing.raw && listing.raw["tick-sizes"]) || [];
  if (listing.tickSize !== undefined || steps.length === 0) return listing;
  const price = steps.length > 1 ? await priceOf(listing.symbol) : "0";
  const step = price && steps.find(({ threshold }) => compare(price, toDecimal(threshold) ?? price) < 0);
  return { ...listing, tickSize: price && toDecimal((step || steps.at(-1))?.value) };
}

export async function search(kit: TastytradeKit, text: string, signal?: AbortSignal): Promise<Listing[]> {
  const query = { query: checkText("The text to search for", text), limit: MOST_SYMBOLS };
  const rows = itemsOf(await kit.call("searchInstruments", { query, signal }), "instruments");
  const isExact = ({ symbol }: Listing): number => Number(symbol === text.toUpperCase());
  return rows
    .map((raw) => listingOf(raw, { name: raw.description, exchange: raw.exchange }, raw["instrument-type"]))
    .sort((a, b) => isExact(b) - isExact(a));
}
