import { DAY } from "../time/units.js";
import { type Instrument, round, roundPrice, roundQuantity } from "./instrument.js";

export interface Lot {
  readonly quantity: number;
  readonly averagePrice: number;
}

/** How far the positions that a broker reports are behind its fills. */
export interface PositionLag {
  ms: number;
  /** Only a read sees old positions. Orders are checked against the true ones, and tests see those too. */
  isReading: boolean;
}

export const NO_LOT: Lot = { quantity: 0, averagePrice: 0 };

/** A lot after a trade of `change`, which is negative for a sale. */
export function lotAfter({ quantity, averagePrice }: Lot, change: number, price: number): Lot {
  const after = roundQuantity(quantity + change);
  if (quantity * after <= 0) return { quantity: after, averagePrice: price };
  if (quantity * change <= 0) return { quantity: after, averagePrice };
  const average = (quantity * averagePrice + change * price) / after;
  return { quantity: after, averagePrice: average < 10 ? roundPrice(average) : round(average, 4) };
}

/** What an account holds now, and what a broker that lags would say of it. */
export class Lots {
  readonly held = new Map<Instrument, Lot>();
  readonly #closedAt = new Map<Instrument, number>();
  readonly #lag: PositionLag;
  readonly #now: () => number;
  #unreported: { readonly instrument: Instrument; readonly before: Lot | undefined; readonly time: number }[] = [];
  #entries: [Instrument, Lot][] | undefined;

  constructor(lag: PositionLag, now: () => number) {
    this.#lag = lag;
    this.#now = now;
  }

  get reported(): ReadonlyMap<Instrument, Lot> {
    if (!this.#lag.isReading) return this.held;
    this.#unreported = this.#unreported.filter(({ time }) => this.#now() < time + this.#lag.ms);
    const lots = new Map(this.held);
    for (const { instrument, before } of this.#unreported.toReversed()) {
      if (before) lots.set(instrument, before);
      else lots.delete(instrument);
    }
    return lots;
  }

  /** Kept between calls, so that paging through a large account takes linear time. */
  get reportedEntries(): readonly [Instrument, Lot][] {
    if (this.#lag.isReading) return [...this.reported];
    this.#entries ??= [...this.held];
    return this.#entries;
  }

  closedToday(now: number): Instrument[] {
    const { reported, held } = this;
    return [...this.#closedAt]
      .filter(([instrument, time]) => now - time < DAY && !reported.has(instrument) && !held.has(instrument))
      .map(([instrument]) => instrument);
  }

  set(instrument: Instrument, lot: Lot, time: number): void {
    if (this.#lag.ms > 0) this.#unreported.push({ instrument, before: this.held.get(instrument), time });
    if (lot.quantity !== 0) this.held.set(instrument, lot);
    else {
      this.held.delete(instrument);
      this.#closedAt.set(instrument, time);
    }
    this.#entries = undefined;
  }
}
