import {
  ambiguousSymbol,
  type RefParts,
  refList,
  refParts,
  unknownSymbol,
  withExchange,
} from "../../../client/instruments.js";
import { checkText } from "../../../core/arguments.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import type { InstrumentRef } from "../../../model/market.js";
import { EXCHANGES, type Exchange } from "../options.js";
import { CURRENCY } from "../units.js";
import { type IndexListing, namesOf } from "./indexes.js";
import type { Lists } from "./lists.js";
import { Master, type NubraInstrument, nameKey } from "./master.js";

export type Quotable = NubraInstrument | IndexListing;

const MOST_RESULTS = 100;

export const isIndex = (listing: Quotable): listing is IndexListing => listing.assetClass === "index";

/** Turns symbols and ids into instruments. */
export class Catalog {
  readonly #lists: Lists;
  readonly #home: Exchange;

  constructor(lists: Lists, home: Exchange) {
    this.#lists = lists;
    this.#home = home;
  }

  /** The exchange that a caller named, or else all of them, the user's own first. */
  exchanges(named: string | undefined): Exchange[] {
    if (named === undefined) return [...new Set([this.#home, ...EXCHANGES])];
    const exchange = EXCHANGES.find((each) => each === String(named).toUpperCase());
    if (exchange) return [exchange];
    throw new BrokerError("invalid_argument", `The exchange must be one of ${EXCHANGES.join(", ")}`);
  }

  /** The masters to look in, in turn. One that was not asked for counts as empty if Nubra withholds it. */
  async *masters(named: string | undefined, signal: AbortSignal | undefined): AsyncGenerator<Master> {
    for (const [turn, exchange] of this.exchanges(named).entries()) {
      yield await this.#lists.masters.get(exchange, signal).catch((error: unknown) => {
        const isWithheld =
          isBrokerError(error, "forbidden", "rejected", "not_found") || (isBrokerError(error) && error.details?.empty);
        if (turn === 0 || !isWithheld) throw error;
        return new Master(exchange, []);
      });
    }
  }

  async resolve(ref: InstrumentRef, signal: AbortSignal | undefined): Promise<Quotable> {
    const parts = withExchange(refParts(ref));
    const { id, symbol = "", exchange: named, currency } = parts;
    if (id === undefined && nameKey(currency ?? CURRENCY) !== CURRENCY) throw unknownSymbol(`${symbol} ${currency}`);
    let found = await this.#find(parts, signal);
    for (const exchange of this.exchanges(named)) {
      if (!found && (await this.#lists.masters.renew(exchange, signal))) found = await this.#find(parts, signal);
    }
    if (found) return found;
    throw unknownSymbol(id ?? symbol);
  }

  async #find(parts: RefParts, signal: AbortSignal | undefined): Promise<Quotable | undefined> {
    const { id, symbol = "", exchange: named } = parts;
    for await (const master of this.masters(named, signal)) {
      const [only, ...others] = await (id === undefined
        ? this.#bySymbol(symbol, master, signal)
        : this.#byId(id, master, signal));
      if (only && others.length === 0) return only;
      if (!only) continue;
      throw ambiguousSymbol(symbol, [only, ...others]);
    }
    return undefined;
  }

  resolveAll(refs: readonly InstrumentRef[], signal: AbortSignal | undefined): Promise<Quotable[]> {
    return Promise.all(refList(refs).map((ref) => this.resolve(ref, signal)));
  }

  /** As `resolve`, for what needs a `ref_id`. */
  async resolveTraded(ref: InstrumentRef, signal: AbortSignal | undefined): Promise<NubraInstrument> {
    const listing = await this.resolve(ref, signal);
    if (!isIndex(listing)) return listing;
    throw new BrokerError("invalid_argument", `${listing.symbol} is an index, which is not traded`);
  }

  async search(query: string, signal: AbortSignal | undefined): Promise<Quotable[]> {
    const { symbol = "", exchange: named } = withExchange({ symbol: checkText("The query", query) });
    const [exchange = this.#home] = this.exchanges(named);
    const indexes = (await this.#indexList(signal)).filter(
      (index) =>
        (!named || index.exchange === exchange) && namesOf(index).some((name) => name.includes(nameKey(symbol))),
    );
    const found = [...indexes, ...(await this.#lists.masters.get(exchange, signal)).search(symbol, MOST_RESULTS)];
    const rank = (listing: Quotable): number => Number(nameKey(listing.symbol) !== nameKey(symbol));
    return found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_RESULTS);
  }

  async #bySymbol(symbol: string, master: Master, signal: AbortSignal | undefined): Promise<Quotable[]> {
    const listed = master.bySymbol(symbol);
    if (listed.length > 0) return listed;
    const isNamed = (index: IndexListing): boolean =>
      index.exchange === master.exchange && namesOf(index).includes(nameKey(symbol));
    return (await this.#indexList(signal)).filter(isNamed).slice(0, 1);
  }

  async #byId(id: string, master: Master, signal: AbortSignal | undefined): Promise<Quotable[]> {
    const found = /^\d+$/.test(id) ? master.byId(id) : (await this.#indexList(signal)).find((index) => index.id === id);
    return found ? [found] : [];
  }

  #indexList(signal: AbortSignal | undefined): Promise<IndexListing[]> {
    return this.#lists.indexes.get("indexes", signal);
  }
}
