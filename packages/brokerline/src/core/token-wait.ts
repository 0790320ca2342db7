/**
 * Marks the time in which a reply may hold a token that cannot be had again. A `session` request that is out then is not
 * hung up on when it times out: only the calls that wait for it are let go.
 */
export class TokenWait {
  readonly #callers = new Set<(error: Error) => void>();
  #exchanges = 0;
  #isOverdue = false;

  get isOn(): boolean {
    return this.#exchanges > 0;
  }

  get isOverdue(): boolean {
    return this.#isOverdue;
  }

  /** Returns the function that ends it. */
  begin(): () => void {
    this.#exchanges++;
    return () => {
      if (--this.#exchanges === 0) this.#isOverdue = false;
    };
  }

  /** Waits for `work`, or until a request that it may depend on is overdue. `work` goes on either way. */
  unlessOverdue<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#callers.add(reject);
      work.then(resolve, reject).finally(() => this.#callers.delete(reject));
    });
  }

  overdue(error: Error): void {
    this.#isOverdue = true;
    for (const release of this.#callers) release(error);
  }
}
