import type { Context } from "../core/context.js";
import { messageOf } from "../core/errors.js";

/**
 * Runs `task` `intervalMs` from now, and again that long after each run ends, whether it failed or not. It does not
 * hold the process open, and it stops when the client closes or the returned function is called.
 */
export function keepAlive(context: Context, intervalMs: number, task: (signal: AbortSignal) => unknown): () => void {
  const { clock, closing, logger } = context;
  const stopping = new AbortController();
  let cancel: (() => void) | undefined;
  const stop = (): void => {
    closing.removeEventListener("abort", stop);
    stopping.abort(closing.reason);
    cancel?.();
  };
  const run = async (): Promise<void> => {
    try {
      await task(stopping.signal);
    } catch (error) {
      if (!stopping.signal.aborted) logger.warn("A keepalive call failed", { error: messageOf(error) });
    }
    if (!stopping.signal.aborted) cancel = clock.timer(intervalMs, run);
  };
  if (!closing.aborted) {
    closing.addEventListener("abort", stop);
    cancel = clock.timer(intervalMs, run);
  }
  return stop;
}
