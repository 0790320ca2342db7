/** All time in the facade comes from here, so that tests and simulators can control it. */
export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  /** A wait that a caller is blocked on. It holds the process open, and rejects with the signal's reason on abort. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
  /** A deadline or a background task. It does not hold the process open. Returns the function that cancels it. */
  timer(ms: number, callback: () => void): () => void;
  /** Tells a simulated clock of real work that it cannot see, such as loading a module, so that it does not skip over it. */
  hold?<T>(work: Promise<T>): Promise<T>;
}

/** Wrap each `import()` and each thread-pool job in this. On the system clock it does nothing. */
export function held<T>(clock: Clock, work: Promise<T>): Promise<T> {
  return clock.hold?.(work) ?? work;
}

/** `setTimeout` fires at once when given more than this, so longer waits are made in steps. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

function schedule(ms: number, callback: () => void, holdsProcess: boolean): () => void {
  let timeout: NodeJS.Timeout;
  const start = (left: number): void => {
    timeout =
      left > LONGEST_TIMEOUT
        ? setTimeout(start, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
        : setTimeout(callback, Math.max(0, left));
    if (!holdsProcess) timeout.unref();
  };
  start(ms);
  return () => clearTimeout(timeout);
}

export const systemClock: Clock = {
  now: () => Date.now(),
  timer: (ms, callback) => schedule(ms, callback, false),
  sleep: (ms, signal) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => {
        cancel();
        reject(signal?.reason);
      };
      const wake = (): void => {
        signal?.removeEventListener("abort", abort);
        resolve();
      };
      const cancel = schedule(ms, wake, true);
      signal?.addEventListener("abort", abort, { once: true });
    }),
};
