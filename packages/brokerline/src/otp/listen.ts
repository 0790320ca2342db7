import { abortError, raceAbort, throwIfAborted } from "../core/abort.js";
import { backoffMs } from "../core/backoff.js";
import { BrokerError } from "../core/errors.js";
import type { EmailOptions } from "./extract/email.js";
import type { ArmedOtp, OtpHints, OtpRequest } from "./source.js";

/** A message that came after arming. It is kept unread, since the prefix to look for is known only at `wait`. */
export interface Message {
  code(options: EmailOptions): string | undefined;
  /** Called when its code is taken. Never rejects. */
  taken?(): Promise<void>;
}

/** What a source that receives messages works with. */
export interface Listener {
  /** Aborts when the source is closed, fails or is no longer wanted. */
  readonly signal: AbortSignal;
  receive(message: Message): void;
  /** Takes what one look finds as a whole, so that an older code is not taken while a newer one is being fetched. */
  receiveAll(found: AsyncIterable<Message>): Promise<void>;
  /**
   * Runs `step` in the background, again and again. A retryable failure is followed by a growing pause, and any other
   * ends the wait. `step` calls `healthy` whenever it has heard from the server.
   */
  keep(step: (healthy: () => void) => Promise<void>): void;
}

const MOST_KEPT = 200;
const RETRY = { firstMs: 250, mostMs: 10_000 };

function merged(hints: OtpHints, own: EmailOptions): EmailOptions {
  const { length = hints.length, prefix = hints.prefix, phrase = hints.phrase, from = hints.from } = own;
  return { length, prefix, phrase, from, subject: own.subject, pattern: own.pattern };
}

/** Arms a source that receives messages. `start` resolves once no later message can be missed. */
export async function listen(
  request: OtpRequest,
  options: EmailOptions,
  start: (listener: Listener) => Promise<void>,
): Promise<ArmedOtp> {
  throwIfAborted(request.signal);
  const stop = new AbortController();
  const { signal } = stop;
  request.signal.addEventListener("abort", () => stop.abort(abortError(request.signal)), { signal });
  const messages: Message[] = [];
  const arrivals = new EventTarget();

  const receive = (message: Message): void => {
    if (messages.push(message) > MOST_KEPT) messages.shift();
    arrivals.dispatchEvent(new Event("message"));
  };

  const receiveAll = async (found: AsyncIterable<Message>): Promise<void> => {
    const batch: Message[] = [];
    try {
      for await (const message of found) if (batch.push(message) > MOST_KEPT) batch.shift();
    } finally {
      batch.forEach(receive);
    }
  };

  const repeat = async (step: (healthy: () => void) => Promise<void>): Promise<void> => {
    let failures = 0;
    while (!signal.aborted) {
      try {
        await step(() => {
          failures = 0;
        });
      } catch (error) {
        if (!(error instanceof BrokerError && error.retryable)) throw error;
        await request.clock.sleep(backoffMs(failures++, RETRY), signal);
      }
    }
  };

  const wait = async (hints?: OtpHints): Promise<string> => {
    const wanted = merged({ ...request, ...hints }, options);
    const tried = new WeakSet<Message>();
    for (;;) {
      // Newest first: a second code cancels the first.
      for (const message of messages.toReversed()) {
        const code = tried.has(message) ? undefined : message.code(wanted);
        tried.add(message);
        if (code === undefined) continue;
        messages.splice(0, messages.indexOf(message) + 1);
        await message.taken?.();
        return code;
      }
      await raceAbort(new Promise((resolve) => arrivals.addEventListener("message", resolve, { once: true })), signal);
    }
  };

  try {
    await start({
      signal,
      receive,
      receiveAll,
      keep: (step) => void repeat(step).catch((error: unknown) => stop.abort(error)),
    });
  } catch (error) {
    stop.abort(error);
    throw abortError(signal);
  }
  return { wait, close: () => stop.abort() };
}
