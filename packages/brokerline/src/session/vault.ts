import { abortError } from "../core/abort.js";
import { type BackoffPolicy, backoffMs } from "../core/backoff.js";
import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import { chainsOf, latestOf, withChain } from "./chains.js";
import { decodeRecord, descendsFrom, encodeRecord, isSameLink, type Link, type SessionRecord } from "./record.js";
import type { Seed } from "./seed.js";
import type { SessionStore } from "./store.js";
import type { SessionStrategy } from "./strategy.js";

const RETRY: BackoffPolicy = { firstMs: 500, mostMs: 30_000 };
/** The first retries hold the process open, for under a minute in all: exiting would lose the token. */
const HOLDING_RETRIES = 6;

/** One session's record in the store. What the store refuses to take is kept here until it does. */
export class Vault<Session> {
  readonly #context: Context;
  readonly #strategy: SessionStrategy<Session>;
  readonly #key: string;
  readonly #seed: Seed<Session>;
  #store: SessionStore | undefined;
  #unsaved: SessionRecord<Session> | undefined;
  /** The session of a strategy that does not share it. */
  #ownLink: Link<Session> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #writes = 0;
  #isRetrying = false;
  #isLockDown = false;

  constructor(
    context: Context,
    strategy: SessionStrategy<Session>,
    key: string,
    seed: Seed<Session>,
    store: SessionStore | undefined,
  ) {
    this.#context = context;
    this.#strategy = strategy;
    this.#key = key;
    this.#seed = seed;
    this.#store = store;
    context.onClose(() => this.#close());
  }

  get isSaved(): boolean {
    return this.#unsaved === undefined;
  }

  async read(): Promise<SessionRecord<Session>> {
    const writes = this.#writes;
    const text = await this.#use((store) => store.read(this.#key)).catch((error: unknown) => {
      if (!this.#unsaved) throw error;
      return undefined;
    });
    if (writes !== this.#writes) return this.read();
    const stored = this.#ownPart(text);
    if (this.#unsaved && supersedes(stored.link, this.#unsaved.link)) this.#unsaved = undefined;
    return this.#unsaved ?? (this.#strategy.shared === false ? { ...stored, link: this.#ownLink } : stored);
  }

  #ownPart(text: string | undefined): SessionRecord<Session> {
    const whole = decodeRecord(text, this.#key, this.#strategy);
    const chains = chainsOf(whole);
    for (const { link } of chains) if (link) this.#context.secrets.add(...this.#strategy.secrets(link.value));
    const unsaved = this.#unsaved;
    const own = unsaved ? chains.find(({ origin }) => origin === unsaved.origin) : this.#seed.choose(chains);
    const { earlier: _earlier, ...newest } = whole;
    return own ? { ...newest, origin: own.origin, link: latestOf(own.link, chains), seeds: own.seeds } : newest;
  }

  /** Runs `work` on the newest record while nobody else can change it. `signal` ends only the wait for the lock. */
  locked<T>(work: (record: SessionRecord<Session>) => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    const result = this.#queue.then(async () => {
      let running: Promise<T> | undefined;
      const run = (): Promise<T> => {
        running = this.read().then(work);
        return running;
      };
      try {
        return await this.#use((store) => store.withLock(this.#key, run, signal));
      } catch (error) {
        if (running) return running;
        if (signal?.aborted) throw abortError(signal);
        // Nobody else has the newest token, so nobody else can spend it.
        if (this.#unsaved?.link && !this.#unsaved.link.ended && !this.#context.closing.aborted) {
          return this.#whileLockIsDown(run);
        }
        throw error;
      }
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #whileLockIsDown<T>(run: () => Promise<T>): Promise<T> {
    this.#isLockDown = true;
    try {
      return await run();
    } finally {
      this.#isLockDown = false;
    }
  }

  /** Writes, or fails and changes nothing. */
  async save(record: SessionRecord<Session>): Promise<void> {
    if (this.#isLockDown) throw new BrokerError("store_unavailable", "The session store's lock cannot be taken");
    const isShared = this.#strategy.shared !== false;
    await this.#use(async (store) => {
      // Read afresh: while `record` waited in memory, other clients may have renewed their own chains.
      const stored = decodeRecord(await store.read(this.#key), this.#key, this.#strategy);
      const chains = withChain(stored, isShared ? record : { ...record, link: undefined }, this.#context.clock.now());
      await store.write(this.#key, encodeRecord({ ...record, origin: undefined, link: undefined, ...chains }));
    });
    if (!isShared) this.#ownLink = record.link;
    this.#unsaved = undefined;
    this.#writes++;
  }

  /** Writes what cannot be had again. If the store fails, the record stays in memory and the write is retried. */
  async keep(record: SessionRecord<Session>): Promise<void> {
    if (record.link) this.#context.secrets.add(...this.#strategy.secrets(record.link.value));
    try {
      await this.save(record).catch(() => this.save(record));
    } catch (error) {
      this.#unsaved = record;
      this.#writes++;
      this.#context.logger.error("The session could not be stored and is kept in memory", { error: messageOf(error) });
      if (!this.#isRetrying) this.#retry(0);
    }
  }

  #retry(attempt: number): void {
    const { clock, closing } = this.#context;
    this.#isRetrying = !this.isSaved && !closing.aborted;
    if (!this.#isRetrying) return;
    const next = (): void => this.#retry(attempt + 1);
    const flush = (): void => void this.#flush(closing).then(next, next);
    if (attempt < HOLDING_RETRIES) clock.sleep(backoffMs(attempt, RETRY), closing).then(flush, next);
    else clock.timer(backoffMs(attempt, RETRY), flush);
  }

  async #flush(signal: AbortSignal): Promise<void> {
    if (!this.isSaved) await this.locked(async (record) => (this.isSaved ? undefined : this.save(record)), signal);
  }

  async #close(): Promise<void> {
    await this.#queue;
    const patience = new AbortController();
    const cancel = this.#context.clock.timer(RETRY.mostMs, () => patience.abort());
    await this.#flush(patience.signal).catch((error: unknown) =>
      this.#context.logger.error("The newest session was never stored and is lost", { error: messageOf(error) }),
    );
    cancel();
  }

  /** A user's own store may throw anything, with the value in it, so only its cleaned message is passed on. */
  async #use<T>(action: (store: SessionStore) => Promise<T>): Promise<T> {
    const { broker, secrets } = this.#context;
    try {
      this.#store ??= (await import("../stores/file-store.js")).fileStore();
      return await action(this.#store);
    } catch (error) {
      if (isBrokerError(error)) throw error;
      const message = `The session store failed: ${secrets.redact(messageOf(error))}`;
      throw new BrokerError("store_unavailable", message, { broker });
    }
  }
}

/** Whether someone has stored a better session than the one that we could not store. */
function supersedes(stored: Link<unknown> | undefined, ours: Link<unknown> | undefined): boolean {
  if (!stored || stored.ended || isSameLink(stored, ours)) return false;
  if (!ours) return true;
  return stored.chain === ours.chain ? descendsFrom(stored, ours) : stored.obtainedAt > ours.obtainedAt;
}
