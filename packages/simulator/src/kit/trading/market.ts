import { type Candle, type CandleRange, makeCandles } from "./candles.js";
import { type Depth, depthBehind } from "./depth.js";
import { type Greeks, greeksAt } from "./greeks.js";
import type { TradingHours } from "./hours.js";
import {
  AMERICAN_LISTINGS,
  type Instrument,
  type Listing,
  type MarketProfile,
  type OptionInstrument,
  type OptionTerms,
  occSymbol,
  round,
} from "./instrument.js";
import { isinOf } from "./isin.js";
import { MarketHours } from "./market-hours.js";
import { chainTerms, optionPrice } from "./options.js";
import type { TickerSetup } from "./tickers.js";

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

export interface MarketParts extends TickerSetup {
  readonly realistic?: RealisticMarket | undefined;
  /** The user's. One with the symbol of a listing amends it. */
  readonly own: readonly Listing[];
}

const FIRST_ID = 700_001;
const DEFAULT_EXCHANGE = "NASDAQ";

/** Instruments with seeded prices. Prices move at any hour; only history knows that a market closes. */
export class Market extends MarketHours {
  /** The well-known stocks, which have only one listing in the default scenario. */
  readonly symbols: readonly string[];
  readonly #byId = new Map<number, Instrument>();
  readonly #bySymbol = new Map<string, Instrument[]>();
  readonly #chains = new Map<Instrument, OptionInstrument[]>();
  readonly #profile: MarketProfile;
  readonly #parts: MarketParts;
  readonly #openedAt: number;

  /** @internal */
  constructor(profile: MarketProfile, parts: MarketParts) {
    super(parts, profile.tickSize ?? 0.01, parts.realistic?.hours);
    this.#profile = profile;
    this.#parts = parts;
    this.#openedAt = parts.clock.now();
    const further = new Set(parts.realistic?.listings?.(this.#openedAt));
    const placeOf = ({ symbol, exchange = profile.exchange ?? DEFAULT_EXCHANGE }: Listing): string =>
      `${symbol}@${exchange}`;
    const own = new Map(parts.own.map((listing) => [listing.symbol, listing]));
    const list = (listing: Listing): Instrument => {
      const amendment = own.get(listing.symbol);
      own.delete(listing.symbol);
      return this.add({ ...listing, ...amendment });
    };
    const listed = (profile.listings ?? AMERICAN_LISTINGS).map((listing) => {
      const amendment = [...further].find((each) => placeOf(each) === placeOf(listing));
      if (amendment) further.delete(amendment);
      return list({ ...listing, ...amendment });
    });
    this.symbols = listed
      .filter(({ symbol, kind }) => kind === (profile.kind ?? "stock") && this.listings(symbol).length === 1)
      .map(({ symbol }) => symbol);
    for (const listing of further) list(listing);
    for (const listing of own.values()) this.add({ ...profile.termsOfOwn?.(listing.symbol), ...listing });
  }

  get currency(): string {
    return this.#profile.currency ?? "USD";
  }

  /** Its own first, and then those that it has a rate for. */
  get currencies(): string[] {
    return [...new Set([this.currency, ...Object.keys(this.#parts.realistic?.rates ?? {})])];
  }

  get hasRates(): boolean {
    return this.#parts.realistic?.rates !== undefined;
  }

  /** The value of one unit of `from` in `to`. */
  rate(from: string, to = this.currency): number {
    const rates = this.#parts.realistic?.rates ?? {};
    return (rates[from] ?? 1) / (rates[to] ?? 1);
  }

  get instruments(): Instrument[] {
    return [...this.#byId.values()];
  }

  add(listing: Listing): Instrument {
    const [{ exchange = DEFAULT_EXCHANGE, kind = "stock" }, { currency }] = [this.#profile, this];
    const price = this.#parts.random.fork(listing.symbol).integer(150, 500);
    const defaults = { id: FIRST_ID + this.#byId.size, name: listing.symbol, kind, price };
    const instrument = { ...defaults, exchange, currency, ...listing };
    instrument.isin ??= isinOf(instrument);
    this.#byId.set(instrument.id, instrument);
    this.#bySymbol.set(instrument.symbol, [...this.listings(instrument.symbol), instrument]);
    return instrument;
  }

  /** Lists a made-up stock. */
  invent(number: number): Instrument {
    const ticker = `SIM${String(number).padStart(4, "0")}`;
    const symbol = this.#profile.symbolOf?.(ticker) ?? ticker;
    return this.add({
      symbol,
      name: `Simulated Company ${number}`,
      ...this.#profile.invented,
      ...this.#parts.realistic?.invented,
    });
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

  depth(instrument: Instrument, levels = 5): Depth {
    const noise = this.#parts.random.fork(`depth ${instrument.id}`);
    return depthBehind(this.quote(instrument), this.tickSizeOf(instrument), noise, levels);
  }

  /** Undefined for anything but an option. */
  greeks(instrument: Instrument): Greeks | undefined {
    const { option } = instrument;
    if (!option) return undefined;
    return greeksAt(option, this.quote(instrument).last, this.quote(option.underlying).last, this.#parts.clock.now());
  }

  /** Oldest first, and none from the future. */
  candles(instrument: Instrument, range: CandleRange): Candle[] {
    const tape = this.tapeOf(instrument);
    if (tape) return tape.candles(range);
    const to = Math.min(range.to, this.#parts.clock.now());
    const traded = { price: instrument.price, listedAt: instrument.listedAt, hours: this.hoursOf(instrument) };
    return makeCandles(traded, this.#parts.random.fork(`candles ${instrument.id}`), { ...range, to });
  }

  /** The options on an instrument. They are listed, and can be found by id or symbol, from the first call on. */
  options(underlying: Instrument): readonly OptionInstrument[] {
    const chain =
      this.#chains.get(underlying) ?? chainTerms(underlying, this.#openedAt).map((option) => this.listOption(option));
    this.#chains.set(underlying, chain);
    return chain;
  }

  /** Lists one option, unless it is listed already. */
  listOption(option: OptionTerms): OptionInstrument {
    const { underlying } = option;
    const symbol = (this.#profile.optionSymbol ?? occSymbol)(option);
    const name = `${underlying.symbol} ${option.expiry} ${option.strike} ${option.right}`;
    const listed = this.listings(symbol).find((each) => each.name === name && each.option?.underlying === underlying);
    const { exchange, currency } = underlying;
    const price = round(optionPrice(option, this.#openedAt), 1);
    const size = this.#profile.optionSize?.(underlying);
    return (listed ??
      this.add({ symbol, name, exchange, currency, price, ...size, kind: "option", option })) as OptionInstrument;
  }
}
