import type { Clock } from "../../core/clock.js";
import { digest } from "../../core/digest.js";
import { DAY } from "../../model/time.js";
import type { Unlock, WriteStore } from "../write-store.js";
import type { KeyedWrite } from "./types.js";

/** From the moment that the outcome is known. Long enough for a restart after a long weekend. */
export const KEPT_MS = 7 * DAY;
/** The index is tidied once it has grown by this many keys, or after a day. */
const TIDY_AFTER_KEYS = 50;
/** More than the one page that a tidying adds, so that a backlog shrinks. */
const PAGES_REMOVED_AT_ONCE = 2;

export interface KeyRecord extends KeyedWrite {
  /** Tells this use of the key from an earlier one that failed or has expired. */
  id: string;
  fingerprint: string;
  notes?: Record<string, unknown> | undefined;
  settledAt?: number | undefined;
  /** A person said that it was done, and gave no result for a repeat to return. */
  hasNoResult?: boolean | undefined;
}

/** A store cannot list its keys, so this lists the records whose outcome may be unknown. The others move to pages. */
interface Index {
  entries: { name: string; id: string }[];
  tidied: { at: number; entries: number };
  pages: { first: number; next: number };
}

/** Records that had all been settled by `at`. */
interface Page {
  at: number;
  names: string[];
}

const nameOf = (key: string): string => digest(key, 32);

/** The records of one log-in's idempotency keys. */
export class KeyRecords {
  readonly #store: WriteStore;
  readonly #clock: Clock;
  readonly #scope: string;
  readonly #index: string;
  #isTidying = false;

  constructor(store: WriteStore, clock: Clock, scope: string) {
    this.#store = store;
    this.#clock = clock;
    this.#scope = scope;
    this.#index = `${scope}/index`;
  }

  /** Held for the whole of a call, so that a repeat waits for its outcome. */
  lock(key: string, signal: AbortSignal, patienceMs: number): Promise<Unlock> {
    return this.#store.lock(this.#recordName(nameOf(key)), signal, patienceMs);
  }

  async find(key: string): Promise<KeyRecord | undefined> {
    const record = await this.#read(nameOf(key));
    return this.#hasExpired(record?.settledAt) ? undefined : record;
  }

  async unknown(): Promise<KeyRecord[]> {
    const records: KeyRecord[] = [];
    for (const { name, id } of (await this.#readIndex()).entries) {
      const record = await this.#read(name);
      if (record?.id === id && record.state === "unknown") records.push(record);
    }
    return records;
  }

  /**
   * Stores the intent, in place of the record `replacing`. False if there is another: a process that was frozen for
   * long has lost its lock, and someone else has used the key meanwhile.
   */
  begin(record: KeyRecord, replacing: KeyRecord | undefined): Promise<boolean> {
    return this.#store.locked(this.#index, async () => {
      const [index, stored] = await Promise.all([this.#readIndex(), this.find(record.key)]);
      if (stored && stored.id !== replacing?.id) return false;
      const entry = { name: nameOf(record.key), id: record.id };
      // The index comes first, so that no crash leaves a record that cannot be listed.
      await this.#store.write(this.#index, { ...index, entries: [...index.entries, entry] });
      await this.save(record);
      if (this.#isUntidy(index)) this.#tidyInBackground();
      return true;
    });
  }

  save(record: KeyRecord): Promise<void> {
    const isSettled = record.state !== "unknown";
    const settled = isSettled ? { notes: undefined, settledAt: this.#clock.now() } : undefined;
    return this.#store.write(this.#recordName(nameOf(record.key)), { ...record, ...settled });
  }

  #isUntidy({ entries, tidied }: Index): boolean {
    return entries.length >= tidied.entries + TIDY_AFTER_KEYS || this.#clock.now() >= tidied.at + DAY;
  }

  #tidyInBackground(): void {
    if (this.#isTidying) return;
    this.#isTidying = true;
    const tidying = this.#store.orWarn("Old idempotency keys could not be removed", this.#tidy());
    void this.#store.track(tidying).then(() => {
      this.#isTidying = false;
    });
  }

  async #tidy(): Promise<void> {
    // Under the lock, no entry is waiting for its record.
    const { entries, pages } = await this.#store.locked(this.#index, () => this.#readIndex());
    const settled = new Set<string>();
    for (const { name, id } of entries) {
      // One that cannot be read may be unknown, so it stays.
      const record = await this.#read(name).catch(() => ({ id, state: "unknown" }));
      if (record?.id !== id || record.state !== "unknown") settled.add(id);
    }
    let { first } = pages;
    while (first < Math.min(pages.next, pages.first + PAGES_REMOVED_AT_ONCE) && (await this.#removePage(first)))
      first++;
    await this.#store.locked(this.#index, async () => {
      const [index, at] = [await this.#readIndex(), this.#clock.now()];
      const names = index.entries.filter(({ id }) => settled.has(id)).map(({ name }) => name);
      const kept = index.entries.filter(({ id }) => !settled.has(id));
      let { next } = index.pages;
      if (names.length > 0) await this.#store.write(this.#pageName(next++), { at, names });
      const moved = { first: Math.max(first, index.pages.first), next };
      await this.#store.write(this.#index, { entries: kept, tidied: { at, entries: kept.length }, pages: moved });
    });
  }

  /** False while it is too young. */
  async #removePage(number: number): Promise<boolean> {
    const page = await this.#store.read<Page>(this.#pageName(number));
    if (!page) return true;
    if (!this.#hasExpired(page.at)) return false;
    for (const name of page.names) {
      // The key may have been used again, and may be so at this moment.
      await this.#store.locked(this.#index, async () => {
        if (this.#hasExpired((await this.#read(name))?.settledAt)) await this.#store.delete(this.#recordName(name));
      });
    }
    await this.#store.delete(this.#pageName(number));
    return true;
  }

  #hasExpired(settledAt: number | undefined): boolean {
    return this.#clock.now() - (settledAt ?? Infinity) > KEPT_MS;
  }

  async #readIndex(): Promise<Index> {
    const empty = { entries: [], tidied: { at: this.#clock.now(), entries: 0 }, pages: { first: 0, next: 0 } };
    return (await this.#store.read<Index>(this.#index)) ?? empty;
  }

  #read(name: string): Promise<KeyRecord | undefined> {
    return this.#store.read<KeyRecord>(this.#recordName(name));
  }

  #recordName(name: string): string {
    return `${this.#scope}/key/${name}`;
  }

  #pageName(number: number): string {
    return `${this.#scope}/settled/${number}`;
  }
}
