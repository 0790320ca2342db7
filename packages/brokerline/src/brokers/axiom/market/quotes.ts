import { refList, symbolOf } from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import { fromMinorUnits, toDecimal } from "../../../model/decimal.js";
import type { Instrument, InstrumentRef, Quote } from "../../../model/market.js";
import type { CallOptions } from "../../../model/options.js";
import { toDate } from "../../../model/time.js";
import { checkAddress } from "../address.js";
import { type Parts, recordOf, rowsOf, type Schemas, unreadable } from "../parts.js";

/** A Solana token keeps its number of decimal places in one byte. */
const MOST_PLACES = 255;

/** Anyone can list a token under a ticker that is taken, so only a pair's address is a symbol. */
export function pairsOf(symbols: readonly InstrumentRef[]): string[] {
  return refList(symbols).map((ref) => checkAddress("pair", symbolOf(ref)));
}

/** A pool has no bid or ask: its quote is its latest trade. */
export function toQuote<Raw>(
  pair: string,
  trade: { price: unknown; size: unknown; at: unknown },
  raw: Raw,
): Quote<Raw> {
  const [last, lastSize] = [toDecimal(trade.price), toDecimal(trade.size)];
  if (!last) throw unreadable("lastTransaction", "a trade with a price");
  return { symbol: pair, instrumentId: pair, last, lastSize, currency: "SOL", time: toDate(trade.at), raw };
}

export async function quote(
  { transport }: Parts,
  pairAddress: string,
  call?: CallOptions,
): Promise<Quote<Schemas["LastTransaction"]>> {
  const reply = await transport.call("lastTransaction", { query: { pairAddress }, signal: call?.signal });
  const raw = recordOf("lastTransaction", pairAddress, reply);
  return toQuote(pairAddress, { price: raw.priceSol, size: raw.tokenAmount, at: raw.createdAt }, raw);
}

function toInstrument<Raw extends Schemas["SearchResult" | "PairInfo"]>(id: string, raw: Raw): Instrument<Raw> {
  const { tokenName, tokenTicker, tokenDecimals: places, protocol: exchange } = raw;
  const isPlaces = typeof places === "number" && Number.isInteger(places) && places >= 0 && places <= MOST_PLACES;
  return {
    ...{ id, symbol: id, name: `${tokenName} (${tokenTicker})`, assetClass: "crypto", exchange },
    ...{ currency: "SOL", multiplier: "1", lotSize: isPlaces ? fromMinorUnits(1, places) : undefined, raw },
  };
}

/** A pool's price has no steps, so there is no `tickSize`. */
export async function instrument(
  { transport }: Parts,
  ref: InstrumentRef,
  call?: CallOptions,
): Promise<Instrument<Schemas["PairInfo"]>> {
  const pairAddress = checkAddress("pair", symbolOf(ref));
  const reply = await transport.call("pairInfo", { query: { pairAddress }, signal: call?.signal });
  return toInstrument(pairAddress, recordOf("pairInfo", pairAddress, reply));
}

export async function search(
  { transport }: Parts,
  text: string,
  call?: CallOptions,
): Promise<Instrument<Schemas["SearchResult"]>[]> {
  const query = { searchQuery: checkText("The query", text) };
  return rowsOf("search", await transport.call("search", { query, signal: call?.signal })).map((raw) => {
    const id = raw?.pairAddress;
    if (typeof id !== "string") throw unreadable("search", "a list of pairs");
    return toInstrument(id, raw);
  });
}
