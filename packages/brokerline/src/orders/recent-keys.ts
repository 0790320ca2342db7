import type { Clock } from "../core/clock.js";

/** Keys that are forgotten after a time. */
export class RecentKeys {
  readonly #until = new Map<string, number>();
  readonly #clock: Clock;
  readonly #lifetimeMs: number;

  constructor(clock: Clock, lifetimeMs: number) {
    this.#clock = clock;
    this.#lifetimeMs = lifetimeMs;
  }

  add(key: string): void {
    const now = this.#clock.now();
    this.#until.delete(key);
    this.#until.set(key, now + this.#lifetimeMs);
    for (const [oldest, until] of this.#until) {
      if (until > now) break;
      this.#until.delete(oldest);
    }
  }

  has(key: string): boolean {
    return (this.#until.get(key) ?? 0) > this.#clock.now();
  }
}
