import type { Clock } from "brokerline";
import { bellOn, isOpenDuring, nextBell, type TradingHours } from "./hours.js";
import type { Instrument } from "./instrument.js";
import { type TickerSetup, Tickers } from "./tickers.js";

/** When instruments trade: by their candles in a replay, or else by their own hours or the market's. */
export class MarketHours extends Tickers {
  readonly #clock: Clock;
  readonly #hours: TradingHours | undefined;

  /** @internal */
  constructor(setup: TickerSetup, tickSize: number, hours: TradingHours | undefined) {
    super(setup, tickSize);
    this.#clock = setup.clock;
    this.#hours = hours;
  }

  hoursOf(instrument: Instrument | undefined): TradingHours | undefined {
    const hours = instrument?.hours ?? this.#hours;
    return hours === "always" ? undefined : hours;
  }

  isOpen(instrument?: Instrument, time = this.#clock.now()): boolean {
    const hours = this.hoursOf(instrument);
    return this.tapeOf(instrument)?.isTrading ?? (!hours || isOpenDuring(hours, time, time + 1));
  }

  /** Where a market has no hours, its day opens and closes at midnight in UTC. */
  nextOpen(instrument?: Instrument, time = this.#clock.now()): number {
    return this.tapeOf(instrument)?.nextOpen ?? nextBell(this.hoursOf(instrument), "open", time);
  }

  nextClose(instrument?: Instrument, time = this.#clock.now()): number {
    return this.tapeOf(instrument)?.nextClose ?? nextBell(this.hoursOf(instrument), "close", time);
  }

  /** When trading ends on a date, given as `YYYY-MM-DD`. NaN for anything else. */
  closeOn(instrument: Instrument, date: string): number {
    const midnight = Date.parse(`${date}T00:00:00Z`);
    return Number.isNaN(midnight) ? midnight : bellOn(this.hoursOf(instrument), "close", midnight);
  }
}
