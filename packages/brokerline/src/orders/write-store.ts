import { raceAbort, withAnySignal } from "../core/abort.js";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError, messageOf } from "../core/errors.js";
import { KeyedMutex } from "../core/mutex.js";
import type { SessionStore } from "../core/store.js";
import { Unfinished } from "../core/unfinished.js";
import { decode, encode } from "./keys/encoding.js";

const FORMAT = "brokerline-writes";
const VERSION = 1;

/** How long the store may take over one step: one that a write cannot do without, and one that it can. */
export const PATIENCE_MS = { needed: 15_000, optional: 2000 } as const;

export type Unlock = () => Promise<void>;

interface Shared {
  store: SessionStore | undefined;
  locksByKey?: boolean;
  readonly unfinished: Unfinished;
  /** A store that was written for one process may take no locks. */
  readonly turns: KeyedMutex;
}

/** Whether a step was given up, and did not fail. */
export const isSilence = (error: unknown): boolean => isBrokerError(error) && error.details?.waitedMs !== undefined;

function parse(text: string, name: string): unknown {
  let envelope: { format?: unknown; version?: unknown; value?: unknown } | undefined;
  try {
    envelope = decode(text) as typeof envelope;
  } catch {
    // It is reported as damaged below.
  }
  const isOurs = envelope?.format === FORMAT;
  if (isOurs && envelope?.version === VERSION && envelope.value instanceof Object) return envelope.value;
  const fault = isOurs && Number(envelope?.version) > VERSION ? "needs a newer Brokerline" : "is damaged";
  throw new BrokerError("store_unreadable", `The stored record ${name} ${fault}`, {
    nextStep: "It was left as it is. Look at the account before you move it away.",
  });
}

/**
 * The record of a client's writes, kept in its session store through the four methods that every store has.
 * No step waits without end, so a store that hangs is one that has failed.
 */
export class WriteStore {
  readonly #context: Context;
  readonly #shared: Shared;
  readonly #patienceMs: number;

  private constructor(context: Context, shared: Shared, patienceMs: number) {
    this.#context = context;
    this.#shared = shared;
    this.#patienceMs = patienceMs;
  }

  /** Without a `store`, the encrypted files in the config folder are used. It does no I/O until it is first used. */
  static of(context: Context, store: SessionStore | undefined): WriteStore {
    const unfinished = new Unfinished(context, "The client closed before the outcome of a write was stored");
    return new WriteStore(context, { store, unfinished, turns: new KeyedMutex() }, PATIENCE_MS.needed);
  }

  /** The same store, for steps that are given up soon. */
  optional(): WriteStore {
    return new WriteStore(this.#context, this.#shared, PATIENCE_MS.optional);
  }

  async read<Value>(name: string): Promise<Value | undefined> {
    const text = await this.#step((store) => store.read(this.#keyOf(name)));
    return text === undefined ? undefined : (parse(text, this.#keyOf(name)) as Value);
  }

  write(name: string, value: object): Promise<void> {
    return this.#step((store) => store.write(this.#keyOf(name), encode({ format: FORMAT, version: VERSION, value })));
  }

  delete(name: string): Promise<void> {
    return this.#step((store) => store.delete(this.#keyOf(name)));
  }

  /**
   * A lock to hold while a broker is called. `signal` and `patienceMs` end only the wait. A user's store that has one
   * lock for all keys is not locked, since the holder could then neither store its record nor renew its session.
   */
  async lock(name: string, signal?: AbortSignal, patienceMs = this.#patienceMs): Promise<Unlock> {
    this.#shared.locksByKey ??= (await this.#canNest(signal)) || (await this.#canNest(signal));
    return this.#shared.locksByKey ? this.#take(name, signal, patienceMs) : async () => {};
  }

  async #canNest(signal: AbortSignal | undefined): Promise<boolean> {
    const outer = await this.#take(`probe/${crypto.randomUUID()}`, signal, this.#patienceMs);
    const inner = await this.#take(`probe/${crypto.randomUUID()}`, undefined, PATIENCE_MS.optional).catch(() => {});
    await Promise.all([outer(), inner?.()]);
    return inner !== undefined;
  }

  async #take(name: string, signal: AbortSignal | undefined, patienceMs: number): Promise<Unlock> {
    let release!: () => void;
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    let holding: Promise<void>;
    const take = (store: SessionStore, waiting: AbortSignal): Promise<void> =>
      new Promise((taken, failed) => {
        const hold = (): Promise<void> => {
          taken();
          return released;
        };
        const inTurn = (): Promise<void> => {
          holding = store.withLock(this.#keyOf(name), hold, waiting).catch(failed);
          return released;
        };
        this.#shared.turns.run(name, inTurn, waiting).catch(failed);
      });
    await this.#within(patienceMs, signal, take).catch((error: unknown) => {
      // A store that ignores the signal may yet give the lock.
      release();
      throw error;
    });
    return () => {
      release();
      return this.#within(PATIENCE_MS.optional, undefined, () => holding).catch(() => {});
    };
  }

  /** For a short change of a record. */
  async locked<T>(name: string, work: () => Promise<T>): Promise<T> {
    const unlock = await this.#take(name, undefined, this.#patienceMs);
    return work().finally(unlock);
  }

  /** Has `close()` wait for `work`. */
  track<T>(work: Promise<T>): Promise<T> {
    return this.#shared.unfinished.track(work);
  }

  /** For a step whose failure must not fail the write. */
  orWarn<T>(consequence: string, step: Promise<T>): Promise<T | undefined> {
    return step.catch((error: unknown) => void this.#context.logger.warn(consequence, { error: messageOf(error) }));
  }

  #keyOf(name: string): string {
    return `${this.#context.broker}/writes/${name}`;
  }

  #step<T>(action: (store: SessionStore) => Promise<T>): Promise<T> {
    return held(this.#context.clock, this.#within(this.#patienceMs, undefined, action));
  }

  /** Stores keep real time, whatever the client's clock does. */
  async #within<T>(
    patienceMs: number,
    signal: AbortSignal | undefined,
    action: (store: SessionStore, signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const { broker, clock, secrets } = this.#context;
    const failure = (reason: string, details?: { waitedMs: number }): BrokerError =>
      new BrokerError("store_unavailable", `The session store ${reason}`, { broker, details });
    const late = new AbortController();
    const giveUp = (): void => late.abort(failure(`did not answer within ${patienceMs} ms`, { waitedMs: patienceMs }));
    const timer = setTimeout(giveUp, Math.min(patienceMs, 2 ** 31 - 1));
    try {
      this.#shared.store ??= await held(clock, this.#context.defaultStore());
      const { store } = this.#shared;
      return await withAnySignal([signal, late.signal], (either) => raceAbort(action(store, either), either));
    } catch (error) {
      // A user's own store may throw anything, with the value in it, so only its cleaned message is passed on.
      throw isBrokerError(error) ? error : failure(`failed: ${secrets.redact(messageOf(error))}`);
    } finally {
      clearTimeout(timer);
    }
  }
}
