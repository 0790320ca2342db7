import type { Clock } from "brokerline";
import { Listeners } from "../listeners.js";
import type { Random } from "../random.js";
import type { Schedule } from "../time/schedule.js";
import { type Candle, type CandleRange, makeCandles } from "./candles.js";
import { isOpenDuring, type TradingHours } from "./hours.js";
import {
  AMERICAN_LISTINGS,
  type Instrument,
  type Listing,
  type MarketProfile,
  type OptionInstrument,
  occSymbol,
  round,
} from "./instrument.js";
import { chainTerms, optionPrice } from "./options.js";
import { firstQuote, nextQuote, type Quote } from "./quote.js";

/** What a broker's realistic scenario changes in its market. */
export interface RealisticMarket {
  /** One with the symbol and exchange of a default listing amends it. `now` is when the simulation starts. */
  listings?(now: number): readonly Listing[];
  /** Amends the made-up stocks that fill a large account. */
  readonly invented?: Partial<Listing>;
  /** Candles leave out the time when the market is closed. Orders fill at any hour. */
  readonly hours?: TradingHours;
  /** The value of each other currency in the market's own. */
  readonly rates?: Readonly<Record<string, number>>;
}

export interface MarketParts {
  readonly clock: Clock;
  readonly schedule: Schedule;
  readonly random: Random;
  /** How often a watched instrument ticks by itself; 0 for never. */
  readonly tickMs: number;
  readonly realistic?: RealisticMarket | undefined;
}

interface Ticker {
  quote: Quote;
  readonly random: Random;
  readonly watchers: Listeners<Quote>;
}

const FIRST_ID = 700_001;
const DEFAULT_EXCHANGE = "NASDAQ";

/** Instruments with seeded prices. Prices move at any hour; only history knows that a market closes. */
export class Market {
  /** The well-known stocks, which have only one listing in the default scenario. */
  readonly symbols: readonly string[];
  /** Hears of every tick, and does not make anything tick. */
  readonly ticks = new Listeners<Quote>();
  readonly #byId = new Map<number, Instrument>();
  readonly #bySymbol = new Map<string, Instrument[]>();
  readonly #tickers = new Map<Instrument, Ticker>();
  readonly #chains = new Map<Instrument, OptionInstrument[]>();
  readonly #watched = new Set<Instrument>();
  readonly #profile: MarketProfile;
  readonly #parts: MarketParts;
  readonly #openedAt: number;
  #stopTicking: (() => void) | undefined;

  /** @internal */
  constructor(profile: MarketProfile, parts: MarketParts) {
    this.#profile = profile;
    this.#parts = parts;
    this.#openedAt = parts.clock.now();
    const further = new Set(parts.realistic?.listings?.(this.#openedAt));
    const placeOf = ({ symbol, exchange = profile.exchange ?? DEFAULT_EXCHANGE }: Listing): string =>
      `${symbol}@${exchange}`;
    const listed = (profile.listings ?? AMERICAN_LISTINGS).map((listing) => {
      const amendment = [...further].find((each) => placeOf(each) === placeOf(listing));
      if (amendment) further.delete(amendment);
      return this.add({ ...listing, ...amendment });
    });
    this.symbols = listed
      .filter(({ symbol, kind }) => kind === "stock" && this.listings(symbol).length === 1)
      .map(({ symbol }) => symbol);
    for (const listing of further) this.add(listing);
  }

  get currency(): string {
    return this.#profile.currency ?? "USD";
  }

  get hasRates(): boolean {
    return this.#parts.realistic?.rates !== undefined;
  }

  /** The value of one unit of `from` in `to`. */
  rate(from: string, to = this.currency): number {
    const rates = this.#parts.realistic?.rates ?? {};
    return (rates[from] ?? 1) / (rates[to] ?? 1);
  }

  isOpen(instrument: Instrument, time = this.#parts.clock.now()): boolean {
    const hours = this.#hoursOf(instrument);
    return !hours || isOpenDuring(hours, time, time + 1);
  }

  get instruments(): Instrument[] {
    return [...this.#byId.values()];
  }

  add(listing: Listing): Instrument {
    const [{ exchange = DEFAULT_EXCHANGE }, { currency }] = [this.#profile, this];
    const price = this.#parts.random.fork(listing.symbol).integer(150, 500);
    const defaults = { id: FIRST_ID + this.#byId.size, name: listing.symbol, kind: "stock", price } as const;
    const instrument = { ...defaults, exchange, currency, ...listing };
    this.#byId.set(instrument.id, instrument);
    this.#bySymbol.set(instrument.symbol, [...this.listings(instrument.symbol), instrument]);
    return instrument;
  }

  /** Lists a made-up stock. */
  invent(number: number): Instrument {
    const ticker = `SIM${String(number).padStart(4, "0")}`;
    const symbol = this.#profile.symbolOf?.(ticker) ?? ticker;
    return this.add({ symbol, name: `Simulated Company ${number}`, ...this.#parts.realistic?.invented });
  }

  byId(id: unknown): Instrument | undefined {
    return typeof id === "object" ? undefined : this.#byId.get(Number(id));
  }

  listings(symbol: string): readonly Instrument[] {
    return this.#bySymbol.get(symbol) ?? [];
  }

  /** The first listing of a symbol. */
  bySymbol(symbol: unknown): Instrument | undefined {
    return typeof symbol === "string" ? this.listings(symbol)[0] : undefined;
  }

  require(symbol: string): Instrument {
    const instrument = this.bySymbol(symbol);
    if (instrument) return instrument;
    throw new RangeError(`The simulated market has no "${symbol}". It has ${this.symbols.join(", ")} and others`);
  }

  /** Stocks, indexes and futures whose symbol or name holds the text. */
  search(text: string): Instrument[] {
    const wanted = text.toUpperCase();
    return this.instruments.filter(
      ({ symbol, name, option }) => !option && `${symbol} ${name}`.toUpperCase().includes(wanted),
    );
  }

  quote(instrument: Instrument): Quote {
    return this.#ticker(instrument).quote;
  }

  /** Trades once, at `last` or else a step away from the previous price. */
  tick(instrument: Instrument, last?: number): Quote {
    const ticker = this.#ticker(instrument);
    const quote = nextQuote(ticker.quote, ticker.random, this.#profile.tickSize ?? 0.01, this.#parts.clock.now(), last);
    ticker.quote = quote;
    ticker.watchers.emit(quote);
    this.ticks.emit(quote);
    return quote;
  }

  /** Hears an instrument's ticks, and has it tick by itself. Returns the function that stops it. */
  watch(instrument: Instrument, listener: (quote: Quote) => void): () => void {
    const { watchers } = this.#ticker(instrument);
    const remove = watchers.add(listener);
    this.#watched.add(instrument);
    if (this.#parts.tickMs > 0) {
      this.#stopTicking ??= this.#parts.schedule.every(this.#parts.tickMs, () => {
        for (const watched of this.#watched) this.tick(watched);
      });
    }
    return () => {
      remove();
      if (watchers.size === 0) this.#watched.delete(instrument);
      if (this.#watched.size > 0) return;
      this.#stopTicking?.();
      this.#stopTicking = undefined;
    };
  }

  /** Oldest first, and none from the future. */
  candles(instrument: Instrument, range: CandleRange): Candle[] {
    const to = Math.min(range.to, this.#parts.clock.now());
    const traded = { price: instrument.price, listedAt: instrument.listedAt, hours: this.#hoursOf(instrument) };
    return makeCandles(traded, this.#parts.random.fork(`candles ${instrument.id}`), { ...range, to });
  }

  /** The options on an instrument. They are listed, and can be found by id or symbol, from the first call on. */
  options(underlying: Instrument): readonly OptionInstrument[] {
    const chain =
      this.#chains.get(underlying) ??
      chainTerms(underlying, this.#openedAt).map((option) => {
        const symbol = (this.#profile.optionSymbol ?? occSymbol)(option);
        const name = `${underlying.symbol} ${option.expiry} ${option.strike} ${option.right}`;
        const { exchange, currency } = underlying;
        const price = round(optionPrice(option, this.#openedAt), 1);
        const size = this.#profile.optionSize?.(underlying);
        return this.add({
          symbol,
          name,
          exchange,
          currency,
          price,
          ...size,
          kind: "option",
          option,
        }) as OptionInstrument;
      });
    this.#chains.set(underlying, chain);
    return chain;
  }

  #hoursOf({ hours = this.#parts.realistic?.hours }: Instrument): TradingHours | undefined {
    return hours === "always" ? undefined : hours;
  }

  #ticker(instrument: Instrument): Ticker {
    let ticker = this.#tickers.get(instrument);
    if (!ticker) {
      const random = this.#parts.random.fork(`ticks ${instrument.id}`);
      const quote = firstQuote(instrument, random, this.#profile.tickSize ?? 0.01, this.#parts.clock.now());
      ticker = { quote, random, watchers: new Listeners() };
      this.#tickers.set(instrument, ticker);
    }
    return ticker;
  }
}
