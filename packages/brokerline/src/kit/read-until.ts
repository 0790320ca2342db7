import { throwIfAborted } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { GapEvent } from "../model/events.js";
import { openStream, type Subscription } from "../stream/subscription.js";

export interface ReadUntilOptions {
  readonly timeoutMs: number;
  readonly signal?: AbortSignal | undefined;
}

const isGap = (event: unknown): event is GapEvent => (event as GapEvent).type === "gap";

export async function readUntil<Event, Result>(
  context: Context,
  subscription: Subscription<Event>,
  take: (event: Event) => Result | undefined,
  { timeoutMs, signal }: ReadUntilOptions,
): Promise<Result> {
  const { broker, clock, closing } = context;
  const events = openStream(context, subscription, { signal });
  const cancel = clock.timer(timeoutMs, () => void events.return?.());
  try {
    for await (const event of events) {
      const result = isGap(event) ? undefined : take(event);
      if (result !== undefined) return result;
    }
  } finally {
    cancel();
  }
  // A stream ends quietly, where a call must fail.
  throwIfAborted(signal);
  throwIfAborted(closing);
  throw new BrokerError("timeout", `${broker}: its socket sent no whole answer in ${timeoutMs} ms`, { broker });
}
