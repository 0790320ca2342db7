import type { Clock } from "../../core/clock.js";
import { add, compare, type Decimal, subtract } from "../../model/decimal.js";
import type { OrderSide } from "../../model/order.js";
import { MINUTE, SECOND } from "../../model/time.js";
import { type Effect, sum } from "./exposure.js";

/** How long a broker's positions are taken to trail its orders, at most. */
export const POSITION_LAG_MS = 10 * SECOND;
/** After this long the broker's figure stands, since not every change of a position comes from an order. */
const REMEMBER_MS = 2 * MINUTE;
/** Brokers cut times to the second, and their clocks are not ours. */
const SLACK_MS = 2 * SECOND;

interface Reading {
  readonly at: number;
  readonly size: Decimal;
  /** What each order had filled by then. */
  readonly filled: ReadonlyMap<string, Decimal>;
}

/** How long to wait until the positions show every one of these fills. */
export function settlingMs(clock: Clock, effects: readonly Effect[]): number {
  const ages = effects
    .filter(({ filled }) => filled !== "0")
    .map(({ order }) => (order.updatedAt ? clock.now() - Number(order.updatedAt) - SLACK_MS : 0));
  return POSITION_LAG_MS - Math.max(0, Math.min(POSITION_LAG_MS, ...ages));
}

/** Positions as they were at this client's last close of each. With the fills since, that bounds them, however they lag. */
export class LastReadings {
  readonly #clock: Clock;
  readonly #readings = new Map<string, Reading>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  note(key: string, size: Decimal, effects: readonly Effect[]): void {
    for (const [other, reading] of this.#readings) if (!this.#isFresh(reading)) this.#readings.delete(other);
    const filled = new Map(effects.map(({ order, filled }) => [order.id, filled]));
    this.#readings.set(key, { at: this.#clock.now(), size, filled });
  }

  /** The most that can be left, where `side` is the one that reduces the position. */
  ceiling(key: string, side: OrderSide, effects: readonly Effect[]): Decimal | undefined {
    const reading = this.#readings.get(key);
    if (!reading || !this.#isFresh(reading)) return undefined;
    const filledSince = (reduces: boolean): Decimal =>
      sum(
        effects
          .filter((effect) => (effect.side === side) === reduces)
          .map(({ order, filled }) => subtract(filled, reading.filled.get(order.id) ?? "0"))
          .filter((change) => compare(change, "0") > 0),
      );
    return subtract(add(reading.size, filledSince(false)), filledSince(true));
  }

  #isFresh({ at }: Reading): boolean {
    return Math.abs(this.#clock.now() - at) < REMEMBER_MS;
  }
}
