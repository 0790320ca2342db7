import type { Context } from "../core/context.js";
import type { GapEvent } from "../model/events.js";
import { defineSubscription, type EventStream, openStream, type Subscription } from "./subscription.js";

export interface Refinement<Source, Event> {
  readonly source: Subscription<Source>;
  /** Runs for one event at a time, as the reader asks. `undefined` gives no event; what it throws ends the stream. */
  refine(event: Source): Promise<Event | GapEvent | undefined>;
}

/** A subscription whose events each need a call to the broker. `start` runs for each stream, and `signal` ends with it. */
export function refinedSubscription<Source extends { type: string }, Event>(
  context: Context,
  start: (signal: AbortSignal) => Refinement<Source, Event>,
): Subscription<Event> {
  return defineSubscription(context, (signal, onLive): EventStream<Event> => {
    const life = new AbortController();
    const stop = (): void => life.abort();
    async function* events(): AsyncGenerator<Event | GapEvent> {
      if (signal?.aborted) return;
      signal?.addEventListener("abort", stop);
      try {
        const { source, refine } = start(life.signal);
        for await (const event of openStream(context, source, { signal: life.signal, onLive })) {
          const refined = event.type === "gap" ? (event as GapEvent) : await refine(event as Source);
          if (life.signal.aborted || context.closing.aborted) return;
          if (refined !== undefined) yield refined;
        }
      } finally {
        signal?.removeEventListener("abort", stop);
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
