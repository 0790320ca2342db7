import { raceAbort } from "../core/abort.js";
import { checkText } from "../core/arguments.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { Memo } from "../core/memo.js";
import type { Instrument, InstrumentRef } from "../model/market.js";
import type { OrderRequest } from "../model/order.js";
import { HOUR } from "../model/time.js";

/** Short enough that a symbol which moves to another listing overnight is looked up again. */
const REMEMBER_MS = 6 * HOUR;

export interface RefParts {
  readonly id?: string | undefined;
  readonly symbol?: string | undefined;
  readonly exchange?: string | undefined;
  readonly currency?: string | undefined;
}

/** A checked reference: it has an `id`, or else a `symbol`. */
export function refParts(ref: InstrumentRef): RefParts {
  const parts: RefParts = typeof ref === "object" && ref !== null ? ref : { symbol: ref };
  if (parts.id === undefined) checkText("A symbol", parts.symbol);
  else checkText("An instrument id", parts.id);
  return parts;
}

/** For brokers at which the symbol is the id. */
export function symbolOf(ref: InstrumentRef): string {
  const { id, symbol = "" } = refParts(ref);
  return id ?? symbol;
}

export function refOf(order: Pick<OrderRequest, "symbol" | "exchange" | "instrumentId">): InstrumentRef {
  const { symbol, exchange, instrumentId } = order;
  return instrumentId === undefined ? { symbol, exchange } : { id: instrumentId, symbol };
}

/** Guards against `quotes("AAPL")`, which would read as four symbols. */
export function refList(refs: readonly InstrumentRef[]): readonly InstrumentRef[] {
  if (Array.isArray(refs)) return refs;
  throw new BrokerError("invalid_argument", 'Symbols must be given as a list, such as ["AAPL"]');
}

export function unknownSymbol(...symbols: string[]): BrokerError {
  const names = symbols.map((symbol) => JSON.stringify(symbol)).join(", ");
  return new BrokerError("not_found", `The broker lists no instrument ${names}`, {
    nextStep: "Use `search()` to find how the broker spells it.",
    details: { symbols },
  });
}

export interface InstrumentSource<Listing extends Instrument> {
  /** The listings that a symbol may mean. Those under another symbol are ignored. */
  bySymbol(symbol: string): Promise<readonly Listing[]>;
  byId(id: string): Promise<Listing | undefined>;
  /** The user's own rule for choosing between listings, best first. */
  readonly preferredExchanges?: readonly string[] | undefined;
}

const same = (wanted: string | undefined, actual: string | undefined): boolean =>
  wanted === undefined || wanted.toUpperCase() === actual?.toUpperCase();

/** `SHOP@TSE`, or `ES@#123` with the broker's id, names a listing where only text can be given. */
export function withExchange(parts: RefParts): RefParts {
  const [, symbol, exchange] = (parts.exchange === undefined && /^(.+)@([^@]+)$/.exec(parts.symbol ?? "")) || [];
  if (symbol === undefined) return parts;
  return exchange?.startsWith("#") ? { id: exchange.slice(1), ...parts, symbol } : { ...parts, symbol, exchange };
}

/** Gives each listing's spelling: by its exchange where that is enough, and else by its id. */
export function ambiguousSymbol(symbol: string, listings: readonly Instrument[], mayPrefer = false): BrokerError {
  const candidates = listings.map(({ raw: _raw, ...listing }) => {
    const isAlone = listing.exchange && listings.filter((each) => same(listing.exchange, each.exchange)).length === 1;
    return { ...listing, spelling: `${symbol}@${isAlone ? listing.exchange : `#${listing.id}`}` };
  });
  const choices = candidates.map(({ spelling, name, assetClass, currency }) => {
    return `"${spelling}" (${[name, assetClass, currency].filter(Boolean).join(", ")})`;
  });
  const exchange = mayPrefer && candidates.find(({ spelling }) => !spelling.includes("@#"))?.exchange;
  const orPrefer = exchange
    ? `, or choose for every symbol with the option \`preferredExchanges: ["${exchange}"]\``
    : "";
  return new BrokerError("ambiguous_symbol", `${symbol} has several listings: ${choices.join(", ")}`, {
    nextStep: `Write the one that you mean in place of the symbol, such as "${candidates[0]?.spelling}"${orPrefer}.`,
    details: { candidates },
  });
}

/** Turns symbols into the broker's instruments, and refuses to guess between listings. */
export class InstrumentCache<Listing extends Instrument> {
  readonly #source: InstrumentSource<Listing>;
  readonly #bySymbol: Memo<readonly Listing[]>;
  readonly #byId: Memo<Listing>;

  constructor(context: Context, source: InstrumentSource<Listing>) {
    this.#source = source;
    this.#bySymbol = new Memo(context.clock, REMEMBER_MS);
    this.#byId = new Memo(context.clock, REMEMBER_MS);
  }

  async resolve(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing> {
    const { id, symbol = "", exchange, currency } = withExchange(refParts(ref));
    if (id !== undefined) return this.#byId.get(id, () => this.#load(id), signal);
    const listings = await this.#bySymbol.get(symbol.toUpperCase(), () => this.#list(symbol), signal);
    const [only, ...others] = listings.filter((each) => same(exchange, each.exchange) && same(currency, each.currency));
    if (!only) throw unknownSymbol([symbol, exchange, currency].filter(Boolean).join(" "));
    if (others.length === 0) return only;
    for (const preferred of this.#source.preferredExchanges ?? []) {
      const [chosen, rival] = [only, ...others].filter((each) => same(preferred, each.exchange));
      if (chosen && !rival) return chosen;
    }
    throw ambiguousSymbol(symbol, [only, ...others], "preferredExchanges" in this.#source);
  }

  resolveAll(refs: readonly InstrumentRef[], signal?: AbortSignal): Promise<Listing[]> {
    // One listener on the signal, however many symbols there are.
    return raceAbort(Promise.all(refList(refs).map((ref) => this.resolve(ref))), signal);
  }

  async #load(id: string): Promise<Listing> {
    const listing = await this.#source.byId(id);
    if (!listing) throw unknownSymbol(id);
    return listing;
  }

  async #list(symbol: string): Promise<readonly Listing[]> {
    const exact = (await this.#source.bySymbol(symbol)).filter((listing) => same(symbol, listing.symbol));
    if (exact.length === 0) throw unknownSymbol(symbol);
    return [...new Map(exact.map((listing) => [listing.id, listing])).values()];
  }
}
