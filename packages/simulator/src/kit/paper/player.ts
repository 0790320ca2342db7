import type { Clock } from "brokerline";
import type { Agenda } from "../time/agenda.js";
import type { Candle } from "../trading/candles.js";
import { type Instrument, roundPrice, roundQuantity } from "../trading/instrument.js";
import type { Market } from "../trading/market.js";
import { signOf } from "../trading/matching.js";
import type { Quote } from "../trading/quote.js";
import type { Tape } from "../trading/tape.js";
import { pricesThrough, type Trigger } from "./path.js";

export interface PlayerSetup {
  readonly clock: Clock;
  readonly agenda: Agenda;
  readonly market: Market;
  triggersOf(instrument: Instrument): Trigger[];
}

/** Candles tell nothing of sizes. */
const SIZES = { bidSize: 100, askSize: 100, lastSize: 100 };

/**
 * Turns one instrument's candles into ticks. The open trades when a candle starts, and all the rest at once when it
 * ends, so that no program can see a part of it and trade on the remainder.
 */
export class Player {
  readonly tape: Tape;
  readonly #setup: PlayerSetup;
  readonly #instrument: Instrument;
  readonly #halfSpread: number;
  #day: Pick<Quote, "open" | "high" | "low" | "last" | "previousClose" | "volume">;

  constructor(setup: PlayerSetup, instrument: Instrument, tape: Tape, spread: number) {
    this.tape = tape;
    this.#setup = setup;
    this.#instrument = instrument;
    this.#halfSpread = spread / 2;
    const { open } = tape.current as Candle;
    this.#day = { open, high: open, low: open, last: open, previousClose: open, volume: 0 };
  }

  /** Candles that have ended by now are history, and give no ticks. */
  start(): void {
    this.#setup.market.replay(this.#instrument, this.tape);
    this.#skipHistory();
    this.#trade(this.#day.last);
    this.#awaitOpen();
  }

  #skipHistory(): void {
    const { tape } = this;
    for (; tape.current && tape.endOf(tape.closed) <= this.#setup.clock.now(); tape.closed++) {
      const { open, high, low, close, volume } = tape.current;
      this.#startCandle(open);
      for (const price of [high, low]) this.#note(price, 0);
      this.#note(close, volume);
    }
  }

  #awaitOpen(): void {
    const { tape } = this;
    const { agenda } = this.#setup;
    const candle = tape.current;
    if (!candle) return;
    agenda.at(candle.time, "first trade", () => {
      tape.isOpen = true;
      this.#startCandle(candle.open);
      this.#trade(candle.open);
      agenda.at(tape.endOf(tape.closed), "last trade", () => this.#close(candle));
    });
  }

  #close(candle: Candle): void {
    // Orders act on the bid or the ask, and the candle is of trades.
    const triggers = (): Trigger[] =>
      this.#setup
        .triggersOf(this.#instrument)
        .map((each) => ({ ...each, price: this.#beside(each.price, -signOf(each)) }));
    for (const price of pricesThrough(candle, triggers)) this.#trade(price);
    this.tape.closed++;
    this.tape.isOpen = false;
    this.#trade(candle.close, candle.volume);
    this.#awaitOpen();
  }

  #startCandle(open: number): void {
    if (!this.tape.startsDay(this.tape.closed)) return;
    this.#day = { open, high: open, low: open, last: open, previousClose: this.#day.last, volume: 0 };
  }

  #note(last: number, traded: number): void {
    const day = this.#day;
    const volume = roundQuantity(day.volume + traded);
    this.#day = { ...day, last, high: Math.max(day.high, last), low: Math.min(day.low, last), volume };
  }

  #beside(price: number, direction: number): number {
    return this.#halfSpread === 0 ? price : roundPrice(price + direction * this.#halfSpread);
  }

  #trade(last: number, traded = 0): void {
    const { market, clock } = this.#setup;
    this.#note(last, traded);
    const [bid, ask] = [this.#beside(last, -1), this.#beside(last, 1)];
    market.publish({ ...this.#day, ...SIZES, instrument: this.#instrument, bid, ask, time: clock.now() });
  }
}
