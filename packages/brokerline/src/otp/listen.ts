import { abortError, raceAbort, throwIfAborted } from "../core/abort.js";
import { backoffMs } from "../core/backoff.js";
import { BrokerError } from "../core/errors.js";
import type { EmailOptions } from "./extract/email.js";
import { type Finding, Inbox, type Message } from "./inbox.js";
import type { ArmedOtp, OtpHints, OtpRequest } from "./source.js";

/** What a source that receives messages works with. */
export interface Listener {
  /** Aborts when the source is closed, fails or is no longer wanted. */
  readonly signal: AbortSignal;
  receive(message: Message): void;
  /** Takes what one look finds as a whole, so that an older code is not taken while a newer one is being fetched. */
  receiveAll(found: AsyncIterable<Message>): Promise<void>;
  /** Runs a step of arming, and a few times more if the server says that it is busy. */
  unlessBusy<T>(step: () => Promise<T>): Promise<T>;
  /**
   * Runs `step` in the background, again and again. A retryable failure is followed by a growing pause, and any other
   * ends the wait. `step` calls `healthy` whenever it has heard from the server.
   */
  keep(step: (healthy: () => void) => Promise<void>): void;
}

const RETRY = { firstMs: 250, mostMs: 10_000 };
/** A server that asks for a longer pause is tried sooner all the same, since a code does not last. */
const LONGEST_PAUSE_MS = 30_000;
const ARMING_RETRIES = 5;
/** How long a doubtful code waits for a better one. */
const DOUBT_MS: Partial<Record<Finding["grade"], number>> = { payment: 10_000, presumed: 1000 };

function merged(hints: OtpHints, own: EmailOptions): EmailOptions {
  const { length = hints.length, prefix = hints.prefix, phrase = hints.phrase, from = hints.from, to = hints.to } = own;
  return { length, prefix, phrase, from, to, subject: own.subject, pattern: own.pattern, expected: own.expected };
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
  let wanted = merged(request, options);
  const inbox = new Inbox(wanted);
  const arrivals = new EventTarget();
  const arrival = (): Promise<unknown> =>
    raceAbort(new Promise((resolve) => arrivals.addEventListener("message", resolve, { once: true })), signal);

  const receive = (message: Message): void => {
    inbox.add(message);
    arrivals.dispatchEvent(new Event("message"));
  };

  const receiveAll = async (found: AsyncIterable<Message>): Promise<void> => {
    const batch = new Inbox(wanted);
    try {
      for await (const message of found) batch.add(message);
    } finally {
      batch.messages.forEach(receive);
    }
  };

  const pause = ({ retryAfterMs = 0 }: BrokerError, failures: number): Promise<void> =>
    request.clock.sleep(Math.max(backoffMs(failures, RETRY), Math.min(retryAfterMs, LONGEST_PAUSE_MS)), signal);

  const unlessBusy = async <T>(step: () => Promise<T>): Promise<T> => {
    for (let failures = 0; ; failures++) {
      try {
        return await step();
      } catch (error) {
        if (!(error instanceof BrokerError && error.details?.busy) || failures >= ARMING_RETRIES) throw error;
        await pause(error, failures);
      }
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
        await pause(error, failures++);
      }
    }
  };

  const bestCode = async (chosen: AbortSignal): Promise<Finding & { code: string }> => {
    const doubts = new Map<Message, Promise<"over">>();
    for (;;) {
      const best = inbox.best();
      if (!best) {
        await arrival();
        continue;
      }
      const doubtMs = DOUBT_MS[best.grade];
      if (doubtMs === undefined) return best;
      const doubt = doubts.get(best.message) ?? request.clock.sleep(doubtMs, chosen).then(() => "over" as const);
      doubts.set(best.message, doubt);
      if ((await Promise.race([arrival(), doubt])) === "over") return best;
    }
  };

  const wait = async (hints?: OtpHints): Promise<string> => {
    wanted = merged({ ...request, ...hints }, options);
    inbox.lookFor(wanted);
    const chosen = new AbortController();
    const { message, code } = await bestCode(chosen.signal).finally(() => chosen.abort());
    inbox.take(message);
    await message.taken?.();
    return code;
  };

  try {
    await start({
      signal,
      receive,
      receiveAll,
      unlessBusy,
      keep: (step) => void repeat(step).catch((error: unknown) => stop.abort(error)),
    });
  } catch (error) {
    stop.abort(error);
    throw abortError(signal);
  }
  return { wait, close: () => stop.abort() };
}
