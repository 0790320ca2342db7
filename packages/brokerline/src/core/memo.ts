import { raceAbort } from "./abort.js";
import type { Clock } from "./clock.js";

/** Remembers the results of look-ups for a time. Callers share one that is under way; a failure is not remembered. */
export class Memo<Value> {
  readonly #entries = new Map<string, { value: Promise<Value>; until: number }>();
  readonly #clock: Clock;
  readonly #lifetimeMs: number;
  readonly #mostEntries: number;

  constructor(clock: Clock, lifetimeMs: number, mostEntries = 10_000) {
    this.#clock = clock;
    this.#lifetimeMs = lifetimeMs;
    this.#mostEntries = mostEntries;
  }

  /** `load` serves every caller, so it must not be tied to one caller's signal. */
  get(key: string, load: () => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    const known = this.#entries.get(key);
    if (known && known.until > this.#clock.now()) return raceAbort(known.value, signal);
    const value = load();
    this.#remember(key, value);
    return raceAbort(value, signal);
  }

  set(key: string, value: Value): void {
    this.#remember(key, Promise.resolve(value));
  }

  clear(): void {
    this.#entries.clear();
  }

  #remember(key: string, value: Promise<Value>): void {
    const entry = { value, until: Number.POSITIVE_INFINITY };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.#mostEntries) break;
      this.#entries.delete(oldest);
    }
    value.then(
      () => {
        entry.until = this.#clock.now() + this.#lifetimeMs;
      },
      () => this.#entries.get(key) === entry && this.#entries.delete(key),
    );
  }
}
