import type { Context } from "./context.js";

/** How long `close()` waits. Work that itself awaits `close()`, such as a user's hook, would never end. */
const PATIENCE_MS = 30_000;

/** Work that `close()` waits for. */
export class Unfinished {
  readonly #work = new Set<Promise<unknown>>();
  readonly #context: Context;
  readonly #complaint: string;

  /** `complaint` is logged if the client closes without it. */
  constructor(context: Context, complaint: string) {
    this.#context = context;
    this.#complaint = complaint;
    context.onClose(() => (this.#work.size === 0 ? undefined : this.#await()));
  }

  track<T>(work: Promise<T>): Promise<T> {
    this.#work.add(work);
    return work.finally(() => this.#work.delete(work));
  }

  #await(): Promise<void> {
    const { clock, logger } = this.#context;
    return new Promise((resolve) => {
      const cancel = clock.timer(PATIENCE_MS, () => {
        logger.error(this.#complaint);
        resolve();
      });
      void this.#drain().then(cancel).then(resolve);
    });
  }

  /** Work can leave more work behind it. */
  async #drain(): Promise<void> {
    while (this.#work.size > 0) await Promise.allSettled(this.#work);
  }
}
