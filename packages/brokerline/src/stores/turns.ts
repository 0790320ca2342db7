import { raceAbort, throwIfAborted } from "../core/abort.js";

/** A lock for each key within one process, granted in the order of asking. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  /** `signal` ends the wait, never the work. */
  async take<T>(key: string, work: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    throwIfAborted(signal);
    const earlier = this.#last.get(key) ?? Promise.resolve();
    const result = raceAbort(earlier, signal).then(work);
    const done = Promise.allSettled([earlier, result]).then(() => {
      if (this.#last.get(key) === done) this.#last.delete(key);
    });
    this.#last.set(key, done);
    return result;
  }
}
