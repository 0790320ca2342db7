import { InstrumentCache } from "../../../client/instruments.js";
import { raceAbort } from "../../../core/abort.js";
import { checkText } from "../../../core/arguments.js";
import { isBrokerError, messageOf } from "../../../core/errors.js";
import { Memo } from "../../../core/memo.js";
import { DAY } from "../../../model/time.js";
import { batched } from "../../../paging/batched.js";
import { chunks } from "../../../paging/list.js";
import type { NordnetFoundation, Schemas } from "../api.js";
import { rowsIn } from "../judge.js";
import { type Listing, listingId, listingsOf, toListing } from "./listing.js";

const PER_REQUEST = 50;
const MOST_SEARCH_PAGES = 20;
const LISTING_ID = /^\d{1,9}:[^,/\s]+$/;

type Hit = Schemas["MainSearchResponseRow"];

/** Finds listings by symbol or id, and those that orders and trades name. */
export class Listings {
  readonly cache: InstrumentCache<Listing>;
  readonly #transport: NordnetFoundation["transport"];
  readonly #logger: NordnetFoundation["context"]["logger"];
  readonly #named: Memo<Listing | undefined>;
  readonly #together = batched(
    async (ids) => new Map((await this.#lookUp(ids)).map((listing) => [listing.id, listing])),
  );

  constructor({ context, transport }: NordnetFoundation, preferredExchanges: readonly string[] | undefined) {
    this.#transport = transport;
    this.#logger = context.logger;
    this.#named = new Memo(context.clock, DAY);
    this.cache = new InstrumentCache(context, {
      bySymbol: (symbol) => this.named(symbol, (name) => name === symbol.toUpperCase()),
      byId: (id) => this.#byId(id),
      preferredExchanges,
    });
  }

  async search(query: string, signal?: AbortSignal): Promise<Listing[]> {
    const groups = await this.#searchPage(checkText("A query", query), 0, signal);
    return this.#expand(
      groups.flatMap(({ results }) => results),
      signal,
    );
  }

  /** Each row with the listing that it names. If that cannot be looked up, the row is still given. */
  join<Row extends { tradable: Schemas["TradableId"] }>(
    rows: readonly Row[],
    signal?: AbortSignal,
  ): Promise<[Row, Listing | undefined][]> {
    const joined = rows.map(async (row): Promise<[Row, Listing | undefined]> => {
      const id = listingId(row.tradable);
      const listing = await this.#named
        .get(id, () => this.#listing(id))
        .catch((error: unknown) => {
          if (!isBrokerError(error, "closed"))
            this.#logger.warn("A symbol was not found", { id, error: messageOf(error) });
          return undefined;
        });
      return [row, listing];
    });
    return raceAbort(Promise.all(joined), signal);
  }

  async #listing(id: string): Promise<Listing | undefined> {
    return (await this.#together(id)).get(id);
  }

  async #searchPage(query: string, offset: number, signal?: AbortSignal): Promise<Schemas["MainSearchResponse"][]> {
    try {
      const search = { query, search_space: "INSTRUMENTS", limit: PER_REQUEST, offset } as const;
      return rowsIn(await this.#transport.exchange("search", { query: search, signal }), "search results");
    } catch (error) {
      if (isBrokerError(error, "not_found")) return [];
      throw error;
    }
  }

  /** The products on a share can outnumber and outrank it. A group that has the symbol is read to its end. */
  async named(query: string, fits: (upperCaseSymbol: string) => boolean): Promise<Listing[]> {
    const isExact = (hit: Hit): boolean => fits(hit.display_symbol?.toUpperCase() ?? "");
    const exact: Hit[] = [];
    const itsGroups = new Set<string>();
    for (let page = 0, offset = 0; page < MOST_SEARCH_PAGES; page++) {
      const groups = await this.#searchPage(query, offset);
      for (const { display_group_type: group, results } of groups) {
        exact.push(...results.filter(isExact));
        if (results.some(isExact)) itsGroups.add(group);
      }
      const unfinished = groups
        .filter(({ display_group_type: group }) => itsGroups.size === 0 || itsGroups.has(group))
        .filter(({ results, total = 0 }) => results.length > 0 && offset + results.length < total);
      if (unfinished.length === 0) break;
      offset += Math.min(...unfinished.map(({ results }) => results.length));
    }
    return this.#expand(exact);
  }

  async #byId(id: string): Promise<Listing | undefined> {
    if (/^[1-9]\d{0,17}$/.test(id)) return (await this.#expand([{ instrument_id: BigInt(id) }]))[0];
    return this.#listing(id);
  }

  /** One listing for each exchange that an instrument trades on, in the order of the hits. */
  async #expand(hits: readonly Pick<Hit, "instrument_id">[], signal?: AbortSignal): Promise<Listing[]> {
    const ids = [...new Set(hits.flatMap((hit) => hit.instrument_id || []))];
    const found = new Map<string, Listing[]>();
    for (const batch of chunks(ids, PER_REQUEST)) {
      const reply = await this.#transport.exchange("getInstruments", { path: { instrument_id: batch }, signal });
      for (const raw of rowsIn(reply, "instruments")) {
        const isFirstThere = ({ exchange }: Listing, index: number, all: Listing[]): boolean =>
          all.findIndex((other) => other.exchange === exchange) === index;
        found.set(String(raw.instrument_id), this.#noted(listingsOf(raw)).filter(isFirstThere));
      }
    }
    return ids.flatMap((id) => found.get(String(id)) ?? []);
  }

  async #lookUp(ids: readonly string[]): Promise<Listing[]> {
    const found: Listing[] = [];
    for (const lookup of chunks(
      ids.filter((id) => LISTING_ID.test(id)),
      PER_REQUEST,
    )) {
      const path = { lookup_type: "market_id_identifier", lookup } as const;
      const rows = rowsIn(await this.#transport.exchange("lookUpInstruments", { path }), "instruments");
      const [sole, ...others] = lookup;
      // Tradables are optional, but the only answer to a single question needs none.
      const isPlain = sole !== undefined && others.length === 0 && rows.length === 1;
      found.push(...rows.flatMap((raw) => (isPlain && !raw.tradables ? toListing(raw, sole) : listingsOf(raw))));
    }
    return this.#noted(found);
  }

  #noted(listings: Listing[]): Listing[] {
    for (const listing of listings) this.#named.set(listing.id, listing);
    return listings;
  }
}
