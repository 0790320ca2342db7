import type { Clock } from "brokerline";
import type { Counters } from "./journal.js";

/** At most `limit` calls in any span of `seconds`. Calls with the same `key` and span count together. */
export interface Limit {
  readonly key: string;
  readonly limit: number;
  readonly seconds: number;
}

/** Sliding-window rate limits. */
export class Limiter {
  /** False where the user has lifted the limits. */
  readonly enforced: boolean;
  readonly #calls = new Map<string, number[]>();
  readonly #clock: Clock;
  readonly #counters: Counters;

  /** @internal */
  constructor(clock: Clock, counters: Counters, enforced: boolean) {
    this.#clock = clock;
    this.#counters = counters;
    this.enforced = enforced;
  }

  /** Counts a call against every limit and returns 0, or counts a breach and returns the milliseconds to wait. */
  take(...limits: readonly Limit[]): number {
    if (!this.enforced) return 0;
    const wait = Math.max(0, ...limits.map((limit) => (this.remaining(limit) > 0 ? 0 : this.resetsIn(limit))));
    if (wait > 0) this.#counters.rateLimited++;
    else for (const limit of limits) this.#recent(limit).push(this.#clock.now());
    return wait;
  }

  remaining(limit: Limit): number {
    return limit.limit - this.#recent(limit).length;
  }

  /** Milliseconds until the oldest call leaves the window. */
  resetsIn(limit: Limit): number {
    const now = this.#clock.now();
    return (this.#recent(limit)[0] ?? now) + limit.seconds * 1000 - now;
  }

  #recent({ key, seconds }: Limit): number[] {
    const name = `${seconds} ${key}`;
    const times = this.#calls.get(name) ?? [];
    this.#calls.set(name, times);
    const now = this.#clock.now();
    while ((times[0] ?? now) <= now - seconds * 1000) times.shift();
    // Calls from the future are left by a clock that was stepped back.
    while ((times.at(-1) ?? now) > now) times.pop();
    return times;
  }
}
