import { callDetached } from "../core/callback.js";
import type { Context } from "../core/context.js";
import { BrokerError, messageOf } from "../core/errors.js";
import type { GapEvent } from "../model/events.js";

export interface StreamOptions {
  /** Ends the iteration quietly, and unsubscribes. */
  readonly signal?: AbortSignal | undefined;
  /** Called once, when the subscription has first gone to the broker. What happened before is not in the stream. */
  readonly onLive?: (() => void) | undefined;
}

/** Subscribes when it is first read, and unsubscribes when the loop is left. */
export type EventStream<Event> = AsyncIterableIterator<Event | GapEvent>;

declare const EVENT: unique symbol;

/** Something to listen to, made by one of a client's topic functions. Pass it to that client's `stream`, any number of times. */
export interface Subscription<Event> {
  readonly [EVENT]: Event;
}

type Start<Event> = (signal: AbortSignal | undefined, onLive?: () => void) => EventStream<Event>;

const starts = new WeakMap<object, { context: Context; start: Start<unknown> }>();

/** Wraps any source of events as a subscription of this client, such as another subscription with a step added. */
export function defineSubscription<Event>(context: Context, start: Start<Event>): Subscription<Event> {
  const subscription = Object.freeze({ [Symbol.toStringTag]: "Subscription" });
  starts.set(subscription, { context, start });
  return subscription as unknown as Subscription<Event>;
}

/** A client's `stream` method. */
export function openStream<Event>(
  context: Context,
  subscription: Subscription<Event>,
  options: StreamOptions = {},
): EventStream<Event> {
  const known = starts.get(subscription);
  // Another client's subscription would stream another account.
  if (known?.context.closing !== context.closing) {
    throw new BrokerError("invalid_argument", "stream() takes a subscription made by this client's topic functions", {
      broker: context.broker,
    });
  }
  const { signal, onLive } = options;
  const report = (error: unknown): void =>
    context.logger.error("A stream's onLive failed", { error: messageOf(error) });
  return known.start(signal, onLive && (() => callDetached(onLive, report))) as EventStream<Event>;
}
