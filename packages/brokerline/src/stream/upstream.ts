import type { Context } from "../core/context.js";
import { isBrokerError } from "../core/errors.js";
import { batchesOf, fieldUnions } from "./batches.js";
import type { SocketHandler, StreamProtocol, Topic, UpstreamTopic } from "./protocol.js";
import type { Subscriber } from "./subscriber.js";
import type { SharedTopic, TopicTable } from "./topic-table.js";

export interface UpstreamParts<Params, Frame> {
  readonly context: Context;
  readonly protocol: StreamProtocol<Params, Frame>;
  readonly table: TopicTable<Params>;
  readonly wire: SocketHandler<Params, Frame>;
  /** Aborts when the connection ends. */
  readonly signal: AbortSignal;
  /** Resolves once the server has read all that was sent so far, as well as can be told. */
  flush(): Promise<void>;
  fail(error: unknown): void;
}

interface Subscribed<Params> {
  readonly topic: UpstreamTopic<Params>;
  /** If the table has another by now, the state was dropped in between and a new snapshot is needed. */
  readonly shared: SharedTopic<Params> | undefined;
  due: boolean;
  cancelRenewal?(): void;
}

/** Keeps the subscriptions of one ready connection in step with the table, one call of the wire at a time. */
export class Upstream<Params, Frame> {
  readonly #parts: UpstreamParts<Params, Frame>;
  readonly #subscribed = new Map<string, Subscribed<Params>>();
  readonly #waiting = new Set<Subscriber<Params>>();
  #changed = false;
  #working = false;

  constructor(parts: UpstreamParts<Params, Frame>) {
    this.#parts = parts;
    parts.signal.addEventListener("abort", () => {
      for (const subscribed of this.#subscribed.values()) subscribed.cancelRenewal?.();
    });
  }

  /** Subscribes to what `newcomers` need, and unsubscribes from what nobody needs. */
  sync(newcomers: Iterable<Subscriber<Params>>): void {
    for (const subscriber of newcomers) this.#waiting.add(subscriber);
    this.#changed = true;
    if (this.#working) return;
    this.#working = true;
    // Not at once, so that subscribers who join together share a batch.
    queueMicrotask(() => this.#work().catch(this.#parts.fail));
  }

  /** Some servers count subscriptions against the session, and not the socket. Nobody waits for the answers. */
  unsubscribeAll(): void {
    const { protocol, wire } = this.#parts;
    const topics = [...this.#subscribed.values()].map(({ topic }) => topic);
    const batches = batchesOf(topics, protocol.batchSize);
    void Promise.allSettled(batches.map(async (batch) => wire.unsubscribe?.(batch)));
  }

  async #work(): Promise<void> {
    while (this.#changed) {
      this.#changed = false;
      const waiting = [...this.#waiting];
      this.#waiting.clear();
      await this.#unsubscribeUnwanted();
      await this.#serve(waiting);
    }
    this.#working = false;
  }

  async #unsubscribeUnwanted(): Promise<void> {
    const { context, protocol, signal, table, wire } = this.#parts;
    const unwanted = [...this.#subscribed.values()].filter(
      ({ topic, shared }) => !shared || table.topics.get(topic.key) !== shared,
    );
    for (const { topic, cancelRenewal } of unwanted) {
      cancelRenewal?.();
      this.#subscribed.delete(topic.key);
    }
    const topics = unwanted.map(({ topic }) => topic);
    for (const batch of batchesOf(topics, protocol.batchSize)) {
      signal.throwIfAborted();
      try {
        await wire.unsubscribe?.(batch);
      } catch (error) {
        if (!isBrokerError(error, "stream_refused")) throw error;
        context.logger.debug(`The ${protocol.name} refused to unsubscribe`, { error: error.message });
      }
    }
  }

  async #serve(candidates: readonly Subscriber<Params>[]): Promise<void> {
    const { flush, signal, table } = this.#parts;
    const subscribers = candidates.filter((subscriber) => table.subscribers.has(subscriber));
    if (subscribers.length === 0) return;
    try {
      await this.#subscribe(subscribers.flatMap((subscriber) => subscriber.topics));
    } catch (error) {
      if (signal.aborted || !isBrokerError(error, "stream_refused", "invalid_argument")) throw error;
      if (subscribers.length === 1) return subscribers[0]?.fail(error);
      for (const subscriber of subscribers) await this.#serve([subscriber]);
      return;
    }
    // A reader answers a gap by reading over REST, which is complete only if the server is already sending again.
    if (subscribers.some(({ reader, onLive }) => reader.isInterrupted || onLive)) await flush();
    signal.throwIfAborted();
    for (const subscriber of subscribers) {
      if (!subscriber.wasLive && subscriber.onLive) queueMicrotask(subscriber.onLive);
      subscriber.wasLive = true;
      subscriber.reader.resume();
    }
  }

  async #subscribe(asked: readonly Topic<Params>[]): Promise<void> {
    const { protocol, signal, table, wire } = this.#parts;
    const sharedBefore = new Map(table.topics);
    for (const batch of batchesOf(this.#missing(asked), protocol.batchSize)) {
      signal.throwIfAborted();
      await wire.subscribe?.(batch);
      signal.throwIfAborted();
      for (const topic of batch) this.#remember(topic, sharedBefore.get(topic.key));
    }
  }

  /** Those of `asked` that are new or due for renewal, and any topic whose fields they widen. */
  #missing(asked: readonly Topic<Params>[]): UpstreamTopic<Params>[] {
    const { protocol, table } = this.#parts;
    const all = [...[...this.#subscribed.values()].map(({ topic }) => topic), ...asked];
    const fieldsOf = fieldUnions(all, protocol.fieldsPer);
    const askedKeys = new Set(asked.map(({ key }) => key));
    return [...new Set(all.map(({ key }) => key))].flatMap((key) => {
      const shared = table.topics.get(key);
      if (!shared) return [];
      const known = this.#subscribed.get(key);
      const fields = fieldsOf(shared.topic);
      const isCurrent = known?.shared === shared && known.topic.fields.length === fields.length;
      if (isCurrent && !(known.due && askedKeys.has(key))) return [];
      return [{ ...shared.topic, fields, again: known !== undefined }];
    });
  }

  #remember(topic: UpstreamTopic<Params>, shared: SharedTopic<Params> | undefined): void {
    const { context, table } = this.#parts;
    const subscribed: Subscribed<Params> = { topic, shared, due: false };
    this.#subscribed.get(topic.key)?.cancelRenewal?.();
    this.#subscribed.set(topic.key, subscribed);
    if (topic.renewMs === undefined) return;
    subscribed.cancelRenewal = context.clock.timer(topic.renewMs, () => {
      subscribed.due = true;
      this.sync(table.subscribersOf(topic.key));
    });
  }
}
