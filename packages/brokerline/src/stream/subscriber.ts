import { abortError } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError } from "../core/errors.js";
import type { GapEvent } from "../model/events.js";
import type { Topic } from "./protocol.js";
import { Reader } from "./reader.js";
import type { EventStream } from "./subscription.js";

/** What a topic function tells the hub. `Data` is what the wire delivers for these topics. */
export interface SubscriptionSpec<Params, Data, Event> {
  /** A function runs when the stream is first read, to look symbols up. What it throws, the iteration throws. */
  readonly topics: readonly Topic<Params>[] | ((signal: AbortSignal) => Promise<readonly Topic<Params>[]>);
  /** `"latest"`: a slow reader gets each record's latest state, as for quotes. `"every"`: each event, or else a gap. */
  readonly delivery: "latest" | "every";
  /** Makes the event, a gap, or `undefined` for none. `data` is shared: do not change it. `topic` is this subscriber's own. */
  toEvent(data: Data, frame: unknown, topic: Topic<Params>): Event | GapEvent | undefined;
}

/** One loop over a subscription, as the hub sees it. */
export interface Subscriber<Params> {
  readonly topics: readonly Topic<Params>[];
  readonly spec: SubscriptionSpec<Params, unknown, unknown>;
  readonly reader: Reader<unknown>;
  /** Whether all its topics have ever been subscribed upstream. */
  wasLive: boolean;
  readonly onLive: (() => void) | undefined;
  fail(error: Error): void;
}

/** Adds a subscriber, and returns the function that removes it. */
export type Join<Params> = (subscriber: Subscriber<Params>) => () => void;

export function iterate<Params, Event>(
  context: Context,
  spec: SubscriptionSpec<Params, unknown, Event>,
  join: Join<Params>,
  signal: AbortSignal | undefined,
  onLive?: () => void,
): EventStream<Event> {
  const reader = new Reader<Event>(context.clock, spec.delivery === "latest");
  const life = new AbortController();
  let started = false;
  let leave: (() => void) | undefined;

  const end = (failure?: Error): void => {
    if (life.signal.aborted && failure) return;
    reader.end(failure);
    life.abort();
    for (const ending of [signal, context.closing]) ending?.removeEventListener("abort", stop);
    leave?.();
    leave = undefined;
  };
  const stop = (): void => end();

  const start = async (): Promise<void> => {
    started = true;
    if (signal?.aborted || life.signal.aborted) return stop();
    if (context.closing.aborted) throw abortError(context.closing);
    for (const ending of [signal, context.closing]) ending?.addEventListener("abort", stop);
    const asked = typeof spec.topics === "function" ? await spec.topics(life.signal) : spec.topics;
    if (life.signal.aborted) return;
    const topics = [...new Map(asked.map((topic) => [topic.key, topic])).values()];
    if (topics.length === 0) {
      throw new BrokerError("invalid_argument", "There is nothing to subscribe to: the list is empty", {
        broker: context.broker,
      });
    }
    reader.reserve(topics.length);
    leave = join({ topics, spec, reader: reader as Reader<unknown>, wasLive: false, onLive, fail: end });
  };

  return {
    next() {
      if (!started) start().catch((error: unknown) => end(asBrokerError(error, context.broker)));
      return reader.next();
    },
    return() {
      stop();
      return reader.next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
