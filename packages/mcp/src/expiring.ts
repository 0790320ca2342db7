import { randomBytes } from "node:crypto";
import type { Clock } from "brokerline";

/** Values under keys that cannot be guessed, each for a while. When it is full, the oldest makes room. */
export class Expiring<Value> {
  readonly #entries = new Map<string, { readonly value: Value; readonly expiresAt: number }>();
  readonly #clock: Pick<Clock, "now">;
  readonly #lifeMs: number;
  readonly #capacity: number;

  constructor(clock: Pick<Clock, "now">, limits: { readonly lifeMs: number; readonly capacity: number }) {
    this.#clock = clock;
    this.#lifeMs = limits.lifeMs;
    this.#capacity = limits.capacity;
  }

  add(value: Value): { key: string; expiresAt: Date } {
    const now = this.#clock.now();
    for (const [key, entry] of this.#entries) {
      if (entry.expiresAt <= now || this.#entries.size >= this.#capacity) this.#entries.delete(key);
    }
    const key = randomBytes(16).toString("hex");
    const expiresAt = now + this.#lifeMs;
    this.#entries.set(key, { value, expiresAt });
    return { key, expiresAt: new Date(expiresAt) };
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    return entry && this.#clock.now() < entry.expiresAt ? entry.value : undefined;
  }

  take(key: string): Value | undefined {
    const value = this.get(key);
    this.#entries.delete(key);
    return value;
  }
}
