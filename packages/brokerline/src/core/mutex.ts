import { raceAbort } from "./abort.js";

/** Runs work one at a time for each key, in the order asked. */
export class KeyedMutex {
  readonly #tails = new Map<string, Promise<unknown>>();

  /** An abort ends the wait for a turn, not work that has begun. */
  async run<T>(key: string, work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const turn = this.#tails.get(key) ?? Promise.resolve();
    const result = raceAbort(turn, signal).then(work);
    const tail = Promise.allSettled([turn, result]).then(() => {
      if (this.#tails.get(key) === tail) this.#tails.delete(key);
    });
    this.#tails.set(key, tail);
    return result;
  }
}
