import { abortError, raceAbort } from "../core/abort.js";
import { type BackoffPolicy, backoffMs } from "../core/backoff.js";
import type { Context } from "../core/context.js";
import { BrokerError, messageOf } from "../core/errors.js";
import { chainsOf, latestOf } from "./chains.js";
import { EMPTY_RECORD, isSameLink, type Link, type SessionRecord, type StoredRecord } from "./record.js";
import { supersedes, withLostTokens } from "./rollback.js";
import type { Seed } from "./seed.js";
import type { StoreEntry } from "./store-entry.js";
import type { SessionStrategy } from "./strategy.js";

const RETRY: BackoffPolicy = { firstMs: 500, mostMs: 30_000 };
/** The first retries hold the process open, for under a minute in all: exiting would lose the token. */
const HOLDING_RETRIES = 6;
/** How often a client in use makes sure that the store still has its token. */
const CHECK_MS = 60_000;

/** One session's record in the store. What the store refuses to take, or has lost, is kept here until it has it. */
export class Vault<Session> {
  readonly #context: Context;
  readonly #strategy: SessionStrategy<Session>;
  readonly #seed: Seed<Session>;
  readonly #entry: StoreEntry<Session>;
  /** What the store last held. */
  #known: SessionRecord<Session> | undefined;
  #unsaved: SessionRecord<Session> | undefined;
  /** The session of a strategy that does not share it. */
  #ownLink: Link<Session> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #writes = 0;
  #checkedAt = 0;
  #isRetrying = false;
  /** How work that runs without the lock saves: not at all, or to memory. */
  #unlocked: "refuse" | "memory" | undefined;

  constructor(context: Context, strategy: SessionStrategy<Session>, seed: Seed<Session>, entry: StoreEntry<Session>) {
    this.#context = context;
    this.#strategy = strategy;
    this.#seed = seed;
    this.#entry = entry;
    context.onClose(() => this.#close());
  }

  get isSaved(): boolean {
    return this.#unsaved === undefined;
  }

  /** Whether the newest token has never been in the store. Nobody else has it then, so nobody else can spend it. */
  get hasOnlyCopy(): boolean {
    const link = this.#unsaved?.link;
    return link !== undefined && !link.ended && !link.untried && !isSameLink(link, this.#known?.link);
  }

  async read(): Promise<SessionRecord<Session>> {
    if (this.#unlocked !== "memory") await this.#follow();
    const stored = this.#known ?? EMPTY_RECORD;
    return this.#unsaved ?? (this.#strategy.shared === false ? { ...stored, link: this.#ownLink } : stored);
  }

  /** A store that has lost the token is otherwise noticed only at the next renewal, and other processes need it sooner. */
  checkNowAndThen(): void {
    const now = this.#context.clock.now();
    if (Math.abs(now - this.#checkedAt) < CHECK_MS) return;
    this.#checkedAt = now;
    void this.#check();
  }

  async #check(): Promise<void> {
    if (this.#known?.link) await this.#follow().catch(() => {});
  }

  async #follow(): Promise<void> {
    const writes = this.#writes;
    const whole = await this.#entry.read().catch((error: unknown) => {
      if (!this.#unsaved) throw error;
    });
    this.#checkedAt = this.#context.clock.now();
    if (writes !== this.#writes) return this.#follow();
    if (!whole) return;
    const stored = this.#ownPart(whole);
    if (this.#unsaved && !supersedes(stored.link, this.#unsaved.link)) return;
    const restored = this.#unsaved ? undefined : withLostTokens(stored, this.#known);
    if (restored) {
      this.#context.logger.warn("The store has lost the newest session, which is being written back");
      this.#holdInMemory(restored);
    } else [this.#known, this.#unsaved] = [stored, undefined];
  }

  #ownPart(whole: StoredRecord<Session>): SessionRecord<Session> {
    const chains = chainsOf(whole);
    const unsaved = this.#unsaved;
    const own = unsaved ? chains.find(({ origin }) => origin === unsaved.origin) : this.#seed.choose(chains);
    const { earlier: _earlier, ...newest } = whole;
    if (own) return { ...newest, origin: own.origin, link: latestOf(own.link, chains), seeds: own.seeds };
    // Another log-in's tokens are no reason to drop ours.
    return unsaved ? { ...newest, link: undefined } : newest;
  }

  /** Runs `work` on the newest record while nobody else can change it. `signal` ends only the wait for the lock. */
  locked<T>(work: (record: SessionRecord<Session>) => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    return this.#inTurn(async () => {
      let running: Promise<T> | undefined;
      const run = (): Promise<T> => {
        running = this.read().then(work);
        return running;
      };
      try {
        return await this.#entry.withLock(run, signal);
      } catch (error) {
        if (running) return running;
        if (signal?.aborted) throw abortError(signal);
        if (this.hasOnlyCopy && !this.#context.closing.aborted) return this.#withoutLock("refuse", run);
        throw error;
      }
    });
  }

  /** Runs `work` on the record as it was last seen, and keeps what it saves in memory. It must spend no token. */
  withoutStore<T>(work: (record: SessionRecord<Session>) => Promise<T>): Promise<T> {
    return this.#inTurn(() => this.#withoutLock("memory", () => this.read().then(work)));
  }

  #inTurn<T>(run: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(run);
    this.#queue = result.catch(() => {});
    return result;
  }

  #withoutLock<T>(saving: "refuse" | "memory", run: () => Promise<T>): Promise<T> {
    this.#unlocked = saving;
    return run().finally(() => {
      this.#unlocked = undefined;
    });
  }

  /** Writes, or fails and changes nothing. */
  async save(record: SessionRecord<Session>): Promise<void> {
    if (this.#unlocked === "memory") return this.#holdInMemory(record);
    if (this.#unlocked) throw new BrokerError("store_unavailable", "The session store's lock cannot be taken");
    const isShared = this.#strategy.shared !== false;
    const shared = isShared ? record : { ...record, link: undefined };
    this.#known = { ...shared, revision: await this.#entry.write(shared, this.#known?.revision ?? 0) };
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
      this.#context.logger.error("The session could not be stored and is kept in memory", { error: messageOf(error) });
      this.#holdInMemory(record);
    }
  }

  #holdInMemory(record: SessionRecord<Session>): void {
    this.#unsaved = record;
    this.#writes++;
    if (!this.#isRetrying) this.#retry(0);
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
    if (this.isSaved) await raceAbort(this.#check(), patience.signal).catch(() => {});
    await this.#flush(patience.signal).catch((error: unknown) =>
      this.#context.logger.error("The newest session was never stored and is lost", { error: messageOf(error) }),
    );
    cancel();
  }
}
