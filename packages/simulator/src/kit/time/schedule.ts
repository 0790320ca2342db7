import type { Clock } from "brokerline";

/** Timers that end together, with a connection or with the simulation. */
export class Schedule {
  readonly #clock: Clock;
  readonly #cancels = new Set<() => void>();
  #stopped = false;

  /** @internal */
  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Returns the function that cancels it. */
  after(ms: number, task: () => void): () => void {
    if (this.#stopped) return () => {};
    const cancelTimer = this.#clock.timer(ms, () => {
      this.#cancels.delete(cancel);
      task();
    });
    const cancel = (): void => {
      this.#cancels.delete(cancel);
      cancelTimer();
    };
    this.#cancels.add(cancel);
    return cancel;
  }

  /** Returns the function that cancels it. */
  every(ms: number, task: () => void): () => void {
    const run = (): void => {
      cancel = this.after(ms, run);
      task();
    };
    let cancel = this.after(ms, run);
    return () => cancel();
  }

  stop(): void {
    this.#stopped = true;
    for (const cancel of this.#cancels) cancel();
  }
}
