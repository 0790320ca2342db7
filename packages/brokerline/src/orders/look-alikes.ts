import type { Context } from "../core/context.js";
import { digest } from "../core/digest.js";
import { KeyedMutex } from "../core/mutex.js";
import { MINUTE } from "../model/time.js";
import { memoryStore } from "../stores/memory-store.js";
import { KEPT_MS } from "./keys/records.js";
import type { VenueCall } from "./venue.js";
import { isSilence, type Unlock, WriteStore } from "./write-store.js";

/** For this long, the book may not show an order yet, and a lost one may still turn up. */
export const RECENT_MS = 5 * MINUTE;
/** These keep the record within what every store takes. */
const MOST_RECENT = 300;
const MOST_KEPT = 600;
const UNSHARED = "Orders that look alike cannot be told from those of other processes, since the store has failed";

/** A write that creates an order which has no id of ours. */
export interface Sending {
  readonly id: string;
  readonly likeness: string;
  readonly at: number;
  /** The order that it made. Absent while its outcome is not known. */
  readonly orderId?: string | undefined;
  /** It has an idempotency key, so it may be looked for much later. */
  readonly isKeyed?: boolean | undefined;
}

type Stored = { readonly sendings: readonly Sending[] };

/**
 * While a keyed write is unknown, its look-alikes are kept too, or their orders would pass for its own. A write
 * whose note is dropped is no longer looked for.
 */
function worthKeeping(sendings: readonly Sending[], now: number): Sending[] {
  const sought = sendings.filter(({ isKeyed, orderId, at }) => isKeyed && !orderId && now - at < KEPT_MS);
  const likenesses = new Set(sought.map(({ likeness }) => likeness));
  const recent = new Set(sendings.filter(({ at }) => now - at < RECENT_MS).slice(-MOST_RECENT));
  const kept = sendings.filter((sending) => likenesses.has(sending.likeness) || recent.has(sending));
  return kept.length > MOST_KEPT ? [...recent] : kept;
}

const without = (sendings: readonly Sending[], id: string): Sending[] => sendings.filter((each) => each.id !== id);

/**
 * What the clients of one store tell each other about orders that look alike: whose turn it is, which orders are
 * someone's already, and which writes are unaccounted for. If the store fails, each client still knows its own.
 */
export class LookAlikes {
  readonly #context: Context;
  readonly #store: WriteStore;
  readonly #turns = new KeyedMutex();
  #own: Sending[] = [];

  constructor(context: Context, store = WriteStore.of(context, memoryStore())) {
    this.#context = context;
    this.#store = store;
  }

  /** Waits until no other order of this likeness is under way. Every turn must be ended with `leave`. */
  takeTurn(likeness: string, { signal }: VenueCall): Promise<Unlock> {
    return new Promise((taken, failed) => {
      const hold = async (): Promise<void> => {
        const unlock = await this.#lockShared(likeness, signal);
        await new Promise<void>((release) => taken(async () => unlock?.().finally(release) ?? release()));
      };
      this.#turns.run(likeness, hold, signal).catch(failed);
    });
  }

  /** Ends a turn once `noting` is stored. The caller has its result, and does not wait for that. */
  leave(turn: Unlock, noting: Promise<unknown>): void {
    void this.#store.track(this.#store.orWarn(UNSHARED, noting).then(turn));
  }

  async read({ accountId }: VenueCall, likeness: string): Promise<Sending[]> {
    const stored = await this.#store.orWarn(UNSHARED, this.#store.optional().read<Stored>(nameOf(accountId)));
    // What this client knows may never have reached the store. Of two notes of one write, one that names its order is the later.
    const known = new Map<string, Sending>();
    for (const sending of [...this.#own, ...(stored?.sendings ?? [])])
      if (sending.likeness === likeness && !known.get(sending.id)?.orderId) known.set(sending.id, sending);
    return [...known.values()];
  }

  /** Replaces what is noted under `id`. Without a `sending`, the write is known to have made no order. */
  note({ accountId }: VenueCall, id: string, sending?: Sending): Promise<void> {
    const updated = (sendings: readonly Sending[]): Sending[] =>
      worthKeeping([...without(sendings, id), ...(sending ? [sending] : [])], this.#context.clock.now());
    this.#own = updated(this.#own);
    const [store, name] = [sending?.isKeyed ? this.#store : this.#store.optional(), nameOf(accountId)];
    return store.locked(name, async () => {
      const stored = await store.read<Stored>(name);
      await store.write(name, { sendings: updated(stored?.sendings ?? []) });
    });
  }

  /** A wait for the lock can mean another's turn or a store that hangs. Only a store that still gives locks is waited for. */
  async #lockShared(likeness: string, signal: AbortSignal | undefined): Promise<Unlock | undefined> {
    const store = this.#store.optional();
    for (;;) {
      try {
        return await store.lock(`turn/${likeness}`, signal);
      } catch (error) {
        if (signal?.aborted) throw error;
        const probe = isSilence(error)
          ? store.locked(`probe/${crypto.randomUUID()}`, async () => true)
          : Promise.reject(error);
        if (!(await store.orWarn(UNSHARED, probe))) return undefined;
      }
    }
  }
}

function nameOf(accountId: string): string {
  return `look-alikes/${digest(accountId, 16)}`;
}
