import type { Context } from "../core/context.js";
import type { GapEvent } from "../model/events.js";
import { defineSubscription, type EventStream, openStream, type Subscription } from "./subscription.js";

export interface Refinement<Source, Event> {
  readonly source: Subscription<Source>;
  /** Runs for one event at a time, as the reader asks. `undefined` gives no event; what it throws ends the stream. */
  refine(event: Source): Promise<Event | GapEvent | undefined>;
}

/** A subscription whose events come from a generator. `start` runs at the first read, and `signal` ends with the stream. */
export function generatedSubscription<Event>(
  context: Context,
  start: (signal: AbortSignal, onLive: (() => void) | undefined) => AsyncIterable<Event | GapEvent>,
): Subscription<Event> {
  return defineSubscription(context, (signal, onLive): EventStream<Event> => {
    const life = new AbortController();
    const stop = (): void => life.abort();
    async function* events(): AsyncGenerator<Event | GapEvent> {
      if (signal?.aborted) return;
      signal?.addEventListener("abort", stop);
      try {
        yield* start(life.signal, onLive);
      } finally {
        signal?.removeEventListener("abort", stop);
        stop();
      }
    }
    const stream = events();
    const finish = stream.return.bind(stream);
    // A generator would finish only after the event that it is waiting for.
    stream.return = (value) => {
      stop();
      return finish(value);
    };
    return stream;
  });
}

/** A subscription whose events each need a call to the broker. `start` runs for each stream, and `signal` ends with it. */
export function refinedSubscription<Source extends { type: string }, Event>(
  context: Context,
  start: (signal: AbortSignal) => Refinement<Source, Event>,
): Subscription<Event> {
  return generatedSubscription(context, async function* (signal, onLive) {
    const { source, refine } = start(signal);
    for await (const event of openStream(context, source, { signal, onLive })) {
      const refined = event.type === "gap" ? (event as GapEvent) : await refine(event as Source);
      if (signal.aborted || context.closing.aborted) return;
      if (refined !== undefined) yield refined;
    }
  });
}
