import {
  BrokerError,
  type CallOptions,
  checkText,
  type Downloads,
  type InstrumentRef,
  type InstrumentTerms,
  isBrokerError,
  unknownSymbol,
} from "../../../kit/index.js";
import type { ZerodhaKit, ZerodhaOptions } from "../types.js";
import { DAY, dayStart, HOUR } from "../values.js";
import { type Listing, parseList } from "./list.js";
import {
  derivativesExchangeOf,
  EXCHANGES,
  type Exchange,
  isCashMarket,
  split,
  underlyingOf,
  zerodhaSymbol,
} from "./symbols.js";

/** When the day's list is ready, in India. */
const REBUILT_AT = 8.5 * HOUR;
/** Orders and positions are needed to get out of a trade, so a slow download must not hold them up. */
const TERMS_WAIT_MS = 5000;

export interface ZerodhaSearchOptions extends CallOptions {
  /** Default: `["NSE", "BSE"]`, the two cash markets. */
  readonly exchanges?: readonly Exchange[] | undefined;
}

type Row = InstrumentTerms & { readonly symbol: string };

const isExchange = (name: unknown): name is Exchange => EXCHANGES.includes(name as Exchange);

/** Zerodha has no search and no option chain, only a list of each exchange's instruments. */
export class Listings {
  readonly #kit: ZerodhaKit;
  readonly #lists: Downloads<Exchange, ReadonlyMap<string, Listing>>;

  constructor(kit: ZerodhaKit, { baseUrl, environment = "live" }: ZerodhaOptions) {
    this.#kit = kit;
    this.#lists = kit.downloads({
      scope: [baseUrl, environment],
      expiresAt: (downloadedAt) => dayStart(downloadedAt - REBUILT_AT) + DAY + REBUILT_AT,
      download: (exchange: Exchange, limits) =>
        kit.request("getInstruments", { ...limits, path: { exchange }, expect: "any" }),
      parse: (_exchange, { text }): ReadonlyMap<string, Listing> => parseList(text),
    });
  }

  async all(exchange: Exchange, signal?: AbortSignal): Promise<Listing[]> {
    if (!isExchange(exchange))
      throw new BrokerError("invalid_argument", `An exchange is one of ${EXCHANGES.join(", ")}`);
    return [...(await this.#lists.get(exchange, signal)).values()];
  }

  async find(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing> {
    const symbol = zerodhaSymbol(ref);
    const { exchange } = split(symbol);
    if (!isExchange(exchange)) throw unknownSymbol(symbol);
    const look = async (): Promise<Listing | undefined> => (await this.#lists.get(exchange, signal)).get(symbol);
    const found = (await look()) ?? ((await this.#lists.renew(exchange, signal)) && (await look()));
    if (!found) throw unknownSymbol(symbol);
    return found;
  }

  /** The futures and options on an underlying, which may also be named by their root, as in `NFO:NIFTY`. */
  async contracts(ref: InstrumentRef, signal?: AbortSignal): Promise<Listing[]> {
    const named = split(zerodhaSymbol(ref));
    const exchange = derivativesExchangeOf(named.exchange);
    const wanted = underlyingOf(exchange, named.tradingsymbol);
    return isExchange(exchange)
      ? (await this.all(exchange, signal)).filter(({ underlying }) => underlying === wanted)
      : [];
  }

  /** Those whose symbol or name holds the text, with exact symbols first. */
  async search(query: string, { exchanges = ["NSE", "BSE"], signal }: ZerodhaSearchOptions = {}): Promise<Listing[]> {
    const wanted = checkText("The query", query).trim().toUpperCase();
    const lists = await Promise.all([exchanges].flat().map((exchange) => this.all(exchange, signal)));
    const rank = ({ symbol, raw }: Listing): number => (symbol === wanted || raw.tradingsymbol === wanted ? 0 : 1);
    const fits = ({ symbol, name = "", raw }: Listing): boolean =>
      (wanted.includes(":") ? symbol : raw.tradingsymbol).includes(wanted) || name.toUpperCase().includes(wanted);
    return lists
      .flat()
      .filter(fits)
      .sort((a, b) => rank(a) - rank(b));
  }

  /** Adds a derivative's terms, if its list is in memory. */
  withKnownTerms<Item extends Row>(row: Item): Item {
    const { exchange } = split(row.symbol);
    const { underlying, expiry, strike, right } = this.#lists.inMemory(exchange as Exchange)?.get(row.symbol) ?? {};
    return expiry ? { ...row, underlying, expiry, strike, right } : row;
  }

  /** The rows are whole without their terms, so a list that cannot be had fails nothing. */
  async withTerms<Item extends Row>(rows: readonly Item[], signal: AbortSignal | undefined): Promise<Item[]> {
    const exchanges = [...new Set(rows.map(({ symbol }) => split(symbol).exchange))].filter(isExchange);
    const lacking = exchanges.filter((exchange) => !isCashMarket(exchange) && !this.#lists.inMemory(exchange));
    if (lacking.length > 0) await this.#loadBriefly(lacking, signal);
    return rows.map((row) => this.withKnownTerms(row));
  }

  async #loadBriefly(exchanges: readonly Exchange[], signal: AbortSignal | undefined): Promise<void> {
    const { clock, logger } = this.#kit;
    const load = (exchange: Exchange): Promise<unknown> =>
      this.#lists.get(exchange, signal).catch((error: unknown) => {
        if (isBrokerError(error, "aborted", "closed")) throw error;
        logger.warn("The terms of derivatives could not be looked up", { exchange, error: String(error) });
      });
    await new Promise((resolve, reject) => {
      const cancel = clock.timer(TERMS_WAIT_MS, () => resolve(undefined));
      Promise.all(exchanges.map(load)).finally(cancel).then(resolve, reject);
    });
  }
}
