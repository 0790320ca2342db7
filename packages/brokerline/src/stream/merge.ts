import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { GapEvent } from "../model/events.js";
import { generatedSubscription } from "./refine.js";
import { type EventStream, openStream, type Subscription } from "./subscription.js";

/** Takes turns between streams. Only one event of each is read ahead, so a slow reader still gets the latest. */
async function* interleave<Event>(streams: readonly EventStream<Event>[]): AsyncGenerator<Event | GapEvent> {
  const ready: (() => Promise<IteratorResult<Event | GapEvent>>)[] = [];
  let wake = (): void => {};
  function pull(stream: EventStream<Event>): void {
    const next = stream.next();
    const arrive = (): void => {
      ready.push(async () => {
        const result = await next;
        if (!result.done) pull(stream);
        return result;
      });
      wake();
    };
    next.then(arrive, arrive);
  }
  streams.forEach(pull);
  for (;;) {
    if (ready.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    const result = await ready.shift()?.();
    if (!result || result.done) return;
    yield result.value;
  }
}

/** One subscription over several sockets. It is live once all are, and ends with the first that ends or fails. */
export function mergedSubscription<Event>(
  context: Context,
  sources: () => readonly Subscription<Event>[],
): Subscription<Event> {
  return generatedSubscription(context, (signal, onLive) => {
    const all = sources();
    if (all.length === 0)
      throw new BrokerError("invalid_argument", "There is nothing to subscribe to: the list is empty", {
        broker: context.broker,
      });
    let waiting = all.length;
    const countLive = (): void => void (--waiting === 0 && onLive?.());
    const streams = all.map((source) => openStream(context, source, { signal, onLive: countLive }));
    return streams.length === 1 ? (streams[0] as EventStream<Event>) : interleave(streams);
  });
}
