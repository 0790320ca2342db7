import type { Clock } from "../../core/clock.js";
import { add, compare, type Decimal, subtract } from "../../model/decimal.js";
import type { OrderSide } from "../../model/order.js";
import { MINUTE, SECOND } from "../../model/time.js";
import { type Effect, hasTraded, sum } from "./exposure.js";

/** How long a broker's positions are taken to trail its orders, at most. */
const POSITION_LAG_MS = 10 * SECOND;
/** After this long the broker's figure stands, since not every change of a position comes from an order. */
const REMEMBER_MS = 2 * MINUTE;
/** Brokers cut times to the second, and their clocks are not ours. */
const SLACK_MS = 2 * SECOND;

interface Reading {
  readonly at: number;
  readonly size: Decimal;
  /** The positions may not yet have shown all that was added to it. */
  readonly mayBeShort: boolean;
  /** What each order had filled by then. */
  readonly filled: ReadonlyMap<string, Decimal>;
}

/** From when the positions show every one of these fills, which the book had told of by `seenAt`. */
export function settledAt(effects: readonly Effect[], seenAt: number): number {
  const filledAt = ({ order }: Effect): number => Math.min(seenAt, Number(order.updatedAt ?? seenAt) + SLACK_MS);
  const latest = effects.filter(hasTraded).reduce((time, effect) => Math.max(time, filledAt(effect)), 0);
  return latest + POSITION_LAG_MS;
}

/** Positions as they were at this client's last close of each. With the fills since, that bounds them, however they lag. */
export class LastReadings {
  readonly #clock: Clock;
  readonly #readings = new Map<string, Reading>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  note(key: string, size: Decimal, effects: readonly Effect[], mayBeShort: boolean): void {
    for (const [other, reading] of this.#readings) if (!this.#isFresh(reading)) this.#readings.delete(other);
    const filled = new Map(effects.map(({ order, filled }) => [order.id, filled]));
    this.#readings.set(key, { at: this.#clock.now(), size, mayBeShort, filled });
  }

  /** The most that can be left of what is `listed`, where `side` is the one that reduces the position. */
  ceiling(key: string, listed: Decimal, side: OrderSide, effects: readonly Effect[]): Decimal | undefined {
    const reading = this.#readings.get(key);
    if (!reading || !this.#isFresh(reading)) return undefined;
    const filledSince = (reduces: boolean): Decimal =>
      sum(
        effects
          .filter((effect) => (effect.side === side) === reduces)
          .map(({ order, filled }) => subtract(filled, reading.filled.get(order.id) ?? "0"))
          .filter((change) => compare(change, "0") > 0),
      );
    const reduced = filledSince(true);
    if (reduced === "0") return listed;
    const left = subtract(add(reading.size, filledSince(false)), reduced);
    return reading.mayBeShort && compare(left, listed) < 0 ? undefined : left;
  }

  #isFresh({ at }: Reading): boolean {
    return Math.abs(this.#clock.now() - at) < REMEMBER_MS;
  }
}
