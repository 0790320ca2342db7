import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import type { SessionStore } from "../core/store.js";
import { chainsOf, withChain } from "./chains.js";
import { decodeRecord, encodeRecord, type SessionRecord, type StoredRecord } from "./record.js";
import type { SessionStrategy } from "./strategy.js";

/** One session's key in a store: reading, writing and locking it, with every failure as a `BrokerError`. */
export class StoreEntry<Session> {
  readonly #context: Context;
  readonly #strategy: SessionStrategy<Session>;
  readonly #key: string;
  #store: SessionStore | undefined;

  constructor(context: Context, strategy: SessionStrategy<Session>, key: string, store: SessionStore | undefined) {
    this.#context = context;
    this.#strategy = strategy;
    this.#key = key;
    this.#store = store;
  }

  async read(): Promise<StoredRecord<Session>> {
    const whole = decodeRecord(await this.#use((store) => store.read(this.#key)), this.#key, this.#strategy);
    for (const { link } of chainsOf(whole)) if (link) this.#context.secrets.add(...this.#strategy.secrets(link.value));
    return whole;
  }

  /** Returns the new revision, which is above both the store's and `after`. */
  async write(record: SessionRecord<Session>, after: number): Promise<number> {
    // Read afresh: while `record` waited in memory, other clients may have renewed their own chains.
    const stored = await this.read();
    const revision = Math.max(stored.revision ?? 0, after) + 1;
    const chains = withChain(stored, record, this.#context.clock.now());
    const remembered = { ...stored.remembered, ...record.remembered };
    const text = encodeRecord({ ...record, origin: undefined, link: undefined, ...chains, remembered, revision });
    await this.#use((store) => store.write(this.#key, text));
    return revision;
  }

  withLock<T>(work: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    return this.#use((store) => store.withLock(this.#key, work, signal));
  }

  /** A user's own store may throw anything, with the value in it, so only its cleaned message is passed on. */
  async #use<T>(action: (store: SessionStore) => Promise<T>): Promise<T> {
    const { broker, secrets } = this.#context;
    try {
      this.#store ??= await this.#context.defaultStore();
      return await action(this.#store);
    } catch (error) {
      if (isBrokerError(error)) throw error;
      const message = `The session store failed: ${secrets.redact(messageOf(error))}`;
      throw new BrokerError("store_unavailable", message, { broker });
    }
  }
}
