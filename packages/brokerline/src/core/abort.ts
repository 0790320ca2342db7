import type { Clock } from "./clock.js";
import { BrokerError } from "./errors.js";

/** The error for a call that `signal` ended. */
export function abortError(signal: AbortSignal): BrokerError {
  const reason: unknown = signal.reason;
  if (reason instanceof BrokerError) return reason;
  return new BrokerError("aborted", "The call was aborted", { cause: reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}

/** Stops waiting for shared work when one caller aborts, and lets the work go on for the others. */
export function raceAbort<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal));
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Runs `work` with a signal that follows all of `signals`. `AbortSignal.any` leaks on long-lived signals in Node.js 20. */
export async function withAnySignal<T>(
  signals: readonly (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const follow = (event: Event): void => controller.abort(abortError(event.target as AbortSignal));
  for (const signal of signals) throwIfAborted(signal);
  for (const signal of signals) signal?.addEventListener("abort", follow);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) signal?.removeEventListener("abort", follow);
  }
}

/** Sleeps on the client's clock, until the caller aborts or the client closes. */
export function pause(
  context: { readonly clock: Clock; readonly closing: AbortSignal },
  ms: number,
  signal?: AbortSignal,
): Promise<void> {
  return withAnySignal([signal, context.closing], (any) => context.clock.sleep(ms, any));
}
