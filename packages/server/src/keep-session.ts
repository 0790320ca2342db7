import { messageOf } from "@brokerline/runtime/internal";
import type { Settings } from "./options.js";

const CHECK_EVERY_MS = 60_000;

/**
 * Opens the session now, and again whenever it has ended, so that a quiet night does not lose it. The client renews
 * it in between, and caps failed log-ins. A failure is logged once and does not stop the sidecar: a person may be
 * about to log in.
 */
export function keepSession(
  { broker, clock, logger }: Settings,
  signal: AbortSignal,
  onConnected: () => Promise<void>,
): void {
  let lastFailure: string | undefined;
  let cancel: (() => void) | undefined;
  const check = async (): Promise<void> => {
    try {
      await broker.connect({ signal });
      await onConnected();
      if (lastFailure !== undefined) logger?.info("The broker's session is open again");
      lastFailure = undefined;
    } catch (thrown) {
      const error = messageOf(thrown);
      if (!signal.aborted && error !== lastFailure) logger?.warn("The broker's session is not open", { error });
      lastFailure = error;
    }
    if (!signal.aborted) cancel = clock.timer(CHECK_EVERY_MS, check);
  };
  signal.addEventListener("abort", () => cancel?.());
  void check();
}
