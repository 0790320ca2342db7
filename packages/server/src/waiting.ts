import type { Settings } from "./options.js";

/** Runs `task` every `ms` until the returned function is called. */
export function every(clock: Settings["clock"], ms: number, task: () => void): () => void {
  const run = (): void => {
    cancel = clock.timer(ms, run);
    task();
  };
  let cancel = clock.timer(ms, run);
  return () => cancel();
}

/** Wakes those who wait for something to change. A wait that ends leaves nothing behind. */
export class Changes {
  readonly #clock: Settings["clock"];
  readonly #waiters = new Set<(changed: boolean) => void>();

  constructor(clock: Settings["clock"]) {
    this.#clock = clock;
  }

  announce(): void {
    for (const wake of this.#waiters) wake(true);
  }

  /** False when `ms` pass first, or on an abort. */
  next(ms: number, signal?: AbortSignal): Promise<boolean> {
    if (ms <= 0 || signal?.aborted) return Promise.resolve(false);
    return new Promise((resolve) => {
      const wake = (changed: boolean): void => {
        cancel();
        signal?.removeEventListener("abort", giveUp);
        this.#waiters.delete(wake);
        resolve(changed);
      };
      const giveUp = (): void => wake(false);
      const cancel = this.#clock.timer(ms, giveUp);
      signal?.addEventListener("abort", giveUp);
      this.#waiters.add(wake);
    });
  }

  /** Whether `holds()` came true within `ms`. */
  async until(holds: () => boolean, ms: number, signal?: AbortSignal): Promise<boolean> {
    const deadline = this.#clock.now() + ms;
    while (!holds()) if (!(await this.next(deadline - this.#clock.now(), signal))) return false;
    return true;
  }
}
