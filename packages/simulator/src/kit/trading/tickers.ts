import type { Clock } from "brokerline";
import { Listeners } from "../listeners.js";
import type { Random } from "../random.js";
import type { Schedule } from "../time/schedule.js";
import type { Instrument } from "./instrument.js";
import { firstQuote, nextQuote, type Quote } from "./quote.js";
import type { Tape } from "./tape.js";

export interface TickerSetup {
  readonly clock: Clock;
  readonly schedule: Schedule;
  readonly random: Random;
  /** How often a watched instrument ticks by itself; 0 for never. */
  readonly tickMs: number;
}

interface Ticker {
  quote: Quote;
  readonly random: Random;
  readonly watchers: Listeners<Quote>;
}

/** The latest quote of each instrument, and who listens to it. */
export class Tickers {
  /** Hears of every tick, and does not make anything tick. */
  readonly ticks = new Listeners<Quote>();
  readonly #tickers = new Map<Instrument, Ticker>();
  readonly #tapes = new Map<Instrument, Tape>();
  readonly #watched = new Set<Instrument>();
  readonly #setup: TickerSetup;
  readonly #tickSize: number;
  #stopTicking: (() => void) | undefined;

  /** @internal */
  constructor(setup: TickerSetup, tickSize: number) {
    this.#setup = setup;
    this.#tickSize = tickSize;
  }

  tickSizeOf(instrument: Pick<Instrument, "tickSize">): number {
    return instrument.tickSize ?? this.#tickSize;
  }

  quote(instrument: Instrument): Quote {
    return this.#ticker(instrument).quote;
  }

  /** Trades once, at `last` or else a step away from the previous price. */
  tick(instrument: Instrument, last?: number): Quote {
    if (this.#tapes.has(instrument)) throw new RangeError(`The price of ${instrument.symbol} follows its candles`);
    const { quote, random } = this.#ticker(instrument);
    return this.publish(nextQuote(quote, random, this.tickSizeOf(instrument), this.#setup.clock.now(), last));
  }

  /** @internal From now on the instrument's prices come from a user's candles. */
  replay(instrument: Instrument, tape: Tape): void {
    this.#tapes.set(instrument, tape);
  }

  /** @internal */
  tapeOf(instrument: Instrument | undefined): Tape | undefined {
    return instrument && this.#tapes.get(instrument);
  }

  /** @internal */
  publish(quote: Quote): Quote {
    const ticker = this.#ticker(quote.instrument);
    ticker.quote = quote;
    ticker.watchers.emit(quote);
    this.ticks.emit(quote);
    return quote;
  }

  /** Hears an instrument's ticks, and has it tick by itself. Returns the function that stops it. */
  watch(instrument: Instrument, listener: (quote: Quote) => void): () => void {
    const { watchers } = this.#ticker(instrument);
    const remove = watchers.add(listener);
    if (this.#tapes.has(instrument)) return remove;
    this.#watched.add(instrument);
    if (this.#setup.tickMs > 0) {
      this.#stopTicking ??= this.#setup.schedule.every(this.#setup.tickMs, () => {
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

  #ticker(instrument: Instrument): Ticker {
    let ticker = this.#tickers.get(instrument);
    if (!ticker) {
      const random = this.#setup.random.fork(`ticks ${instrument.id}`);
      const quote = firstQuote(instrument, random, this.tickSizeOf(instrument), this.#setup.clock.now());
      ticker = { quote, random, watchers: new Listeners() };
      this.#tickers.set(instrument, ticker);
    }
    return ticker;
  }
}
