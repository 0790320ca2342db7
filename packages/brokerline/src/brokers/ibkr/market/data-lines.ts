import type { Parts } from "../parts.js";

/** An account has 100 unless it buys more. A few are left for the user's other programs. */
const MOST_LINES = 95;

/** Each contract that was ever quoted holds a data line, and with none left IBKR answers with empty rows. */
export class DataLines {
  /** Contracts with a live subscription, which a release over REST would end. */
  readonly streamed = new Set<string>();
  /** How many calls use each line, the least recently used first. */
  readonly #users = new Map<string, number>();
  readonly #transport: Parts["transport"];

  constructor({ transport }: Parts) {
    this.#transport = transport;
  }

  /** Makes room for `conids`, and keeps their lines while `work` runs. */
  async hold<T>(conids: readonly string[], work: () => Promise<T>): Promise<T> {
    this.#count(conids, 1);
    try {
      const excess = new Set([...this.#users.keys(), ...this.streamed]).size - MOST_LINES;
      const idle = [...this.#users].filter(([conid, users]) => users === 0 && !this.streamed.has(conid));
      await Promise.all(idle.slice(0, Math.max(0, excess)).map(([conid]) => this.#release(conid)));
      return await work();
    } finally {
      this.#count(conids, -1);
    }
  }

  #count(conids: readonly string[], change: number): void {
    for (const conid of conids) {
      const users = (this.#users.get(conid) ?? 0) + change;
      this.#users.delete(conid);
      this.#users.set(conid, users);
    }
  }

  async #release(conid: string): Promise<void> {
    this.#users.delete(conid);
    // A line that went with an earlier session gives an error, and is free all the same.
    await this.#transport.call("closeMdStream", { body: { conid: Number(conid) }, retries: 1 }).catch(() => {});
  }
}
