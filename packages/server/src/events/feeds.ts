import { BrokerError, isBrokerError, type Verbs } from "brokerline";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import type { EventStore } from "../store/store.js";
import { Feed, type Source } from "./feed.js";
import { EventLog } from "./log.js";

/** What a stream verb is to follow: one account, or a set of symbols. */
export type Topic = { readonly verb: keyof Verbs } & (
  | { readonly accountId: string }
  | { readonly symbols: readonly string[] }
);

type Follow = (subject: unknown, ...options: Parameters<Source>) => ReturnType<Source>;

interface Entry {
  readonly feed: Feed;
  readonly topic: Topic;
  readers: number;
  lastRead: number;
}

const IDLE_MS = 5 * 60_000;

/** The feeds that are followed. Order feeds last; the others end when nobody has read them for a while. */
export class Feeds {
  readonly #settings: Settings;
  readonly #store: EventStore;
  readonly #entries = new Map<string, Entry>();
  #accountIds: readonly string[] = [];
  #reading: Promise<void> | undefined;
  readonly #closing = new AbortController();

  constructor(settings: Settings, store: EventStore) {
    this.#settings = settings;
    this.#store = store;
  }

  /** Holds the topic's feed open while `read` runs. */
  async use<Result>(topic: Topic, signal: AbortSignal, read: (feed: Feed) => Promise<Result>): Promise<Result> {
    const name = this.#nameOf(topic);
    // An account that has a log needs no check, so its history can be read while the broker is away.
    if ("accountId" in topic && !this.#entries.has(name) && !this.#store.state(name))
      await this.#checkAccount(topic.accountId);
    const entry = this.#open(topic);
    entry.readers++;
    try {
      await entry.feed.ready(signal);
      return await read(entry.feed);
    } finally {
      entry.readers--;
      entry.lastRead = this.#settings.clock.now();
      // A mistyped symbol must not use up a place.
      const isMistake = isBrokerError(entry.feed.failure, "not_found", "ambiguous_symbol", "invalid_argument");
      if (isMistake && entry.readers === 0) this.#drop(name);
    }
  }

  /** Follows every account's orders, whether or not anyone reads them. */
  async followOrders(): Promise<void> {
    if (!this.#settings.broker.streamOrders) return;
    if (this.#accountIds.length === 0) await this.#readAccounts();
    for (const accountId of this.#accountIds) this.#open({ verb: "streamOrders", accountId });
  }

  /** Subscribes the feeds that have not begun, or that ended with the session. */
  resume(): void {
    for (const { feed } of this.#entries.values()) {
      if (!isBrokerError(feed.failure, "stream_evicted", "stream_refused")) feed.start();
    }
  }

  sweep(): void {
    const now = this.#settings.clock.now();
    for (const [name, { topic, readers, lastRead }] of this.#entries) {
      if (topic.verb !== "streamOrders" && readers === 0 && now - lastRead >= IDLE_MS) this.#drop(name);
    }
    this.#store.prune(now - this.#settings.retentionMs, [...this.#entries.keys()]);
  }

  close(): void {
    this.#closing.abort();
    for (const name of this.#entries.keys()) this.#drop(name);
  }

  /** Names are stored in histories. */
  #nameOf(topic: Topic): string {
    const subjects = "accountId" in topic ? [topic.accountId] : [...new Set(topic.symbols)].sort();
    return JSON.stringify([this.#settings.broker.name, topic.verb, ...subjects]);
  }

  #open(topic: Topic): Entry {
    const { limits, clock } = this.#settings;
    const name = this.#nameOf(topic);
    const known = this.#entries.get(name);
    if (known) return known;
    if (this.#closing.signal.aborted) throw new Refusal("draining", "The sidecar is shutting down");
    if (this.#entries.size >= limits.feeds) throw new Refusal("busy", `${limits.feeds} feeds are open already`);
    const feed = new Feed(new EventLog(name, this.#store, this.#settings), this.#sourceOf(topic), this.#settings);
    const entry = { feed, topic, readers: 0, lastRead: clock.now() };
    this.#entries.set(name, entry);
    return entry;
  }

  #sourceOf(topic: Topic): Source {
    const { broker } = this.#settings;
    return (options) => {
      const follow = broker[topic.verb] as Follow | undefined;
      const stream = follow?.call(broker, "accountId" in topic ? topic.accountId : topic.symbols, options);
      if (!stream) throw new Refusal("not_supported", `${broker.name} has no ${topic.verb}`);
      return stream;
    };
  }

  #drop(name: string): void {
    this.#entries.get(name)?.feed.stop();
    this.#entries.delete(name);
    this.#store.release(name);
  }

  /** At most brokers, the stream of an account that does not exist is merely silent. */
  async #checkAccount(accountId: string): Promise<void> {
    if (!this.#accountIds.includes(accountId)) await this.#readAccounts();
    if (this.#accountIds.includes(accountId)) return;
    throw new BrokerError("not_found", `This log-in has no account ${JSON.stringify(accountId)}`, {
      nextStep: "Use an id from /v1/accounts.",
    });
  }

  /** Pollers come in crowds after a restart, and share one read. */
  #readAccounts(): Promise<void> {
    const read = async (): Promise<void> => {
      const accounts = await this.#settings.broker.accounts?.({ signal: this.#closing.signal });
      this.#accountIds = accounts?.map(({ id }) => id) ?? [];
    };
    this.#reading ??= read().finally(() => {
      this.#reading = undefined;
    });
    return this.#reading;
  }
}
