import { throwIfAborted, withAnySignal } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { openStream, type Subscription } from "./subscription.js";

/**
 * For what a broker serves only on a socket: reads until `take` gives a result, and unsubscribes. Gives `undefined`
 * where the time runs out first.
 */
export async function readUntil<Event extends { type: string }, Result>(
  context: Context,
  subscription: Subscription<Event>,
  { timeoutMs, signal }: { readonly timeoutMs: number; readonly signal: AbortSignal | undefined },
  take: (event: Event) => Result | undefined,
): Promise<Result | undefined> {
  async function read(either: AbortSignal): Promise<Result | undefined> {
    for await (const event of openStream(context, subscription, { signal: either })) {
      const result = event.type === "gap" ? undefined : take(event as Event);
      if (result !== undefined) return result;
    }
    return undefined;
  }
  const deadline = new AbortController();
  const cancel = context.clock.timer(timeoutMs, () => deadline.abort());
  const result = await withAnySignal([signal, deadline.signal], read).finally(cancel);
  throwIfAborted(signal);
  throwIfAborted(context.closing);
  return result;
}
