import { isLoopback } from "@brokerline/runtime/internal";
import { raceAbort, throwIfAborted, withAnySignal } from "../../core/abort.js";
import { held } from "../../core/clock.js";
import type { Context } from "../../core/context.js";
import { BrokerError, isBrokerError } from "../../core/errors.js";
import { Attempt } from "./attempt.js";
import type { Callback } from "./callback.js";
import type { AuthorizationDefinition, AuthorizeOptions, Authorizing } from "./types.js";

export type { Authorizing, Grant } from "./types.js";

const DEFAULT_TIMEOUT_MS = 600_000;

function invalid({ broker }: Context, message: string): BrokerError {
  return new BrokerError("invalid_argument", message, { broker });
}

async function openCallback(
  context: Context,
  attempt: Attempt,
  options: AuthorizeOptions,
): Promise<Callback | undefined> {
  const url = new URL(attempt.redirectUri);
  const isLocal = /^https?:$/.test(url.protocol) && isLoopback(url.hostname);
  if (options.listen && !isLocal) throw invalid(context, "The callback listens only on a loopback redirect URI");
  if (!(options.listen ?? isLocal)) {
    if (options.paste) return undefined;
    throw invalid(context, "No callback will listen at the redirect URI, so authorize needs `paste`");
  }
  const { listenForRedirect } = await held(context.clock, import("./callback.js"));
  return listenForRedirect(context, attempt, options.certificate).catch((error: unknown) => {
    if (options.listen || !options.paste || !isBrokerError(error, "invalid_config")) throw error;
    context.logger.warn(`${error.message}. Waiting for a pasted address.`);
    return undefined;
  });
}

async function authorize(context: Context, attempt: Attempt, options: AuthorizeOptions): Promise<void> {
  if (typeof options?.open !== "function")
    throw invalid(context, "authorize needs `open`, a function that shows a URL");
  const { open, paste, signal, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  if (!(timeoutMs > 0)) throw invalid(context, "`timeoutMs` must be a positive number");
  const over = new AbortController();
  const callback = await openCallback(context, attempt, options);
  const cancelDeadline = context.clock.timer(timeoutMs, () => {
    const facts = { broker: context.broker, nextStep: "Start the log-in again." };
    over.abort(new BrokerError("timeout", `The browser did not come back within ${timeoutMs} ms`, facts));
  });
  // `open` may last as long as the browser does, so nothing waits for it; only its failure counts.
  const firstRoute = (): Promise<void> =>
    new Promise((resolve, reject) => {
      callback?.finished.then(resolve, reject);
      Promise.resolve(open(attempt.url)).catch(reject);
      if (!paste) return;
      Promise.resolve(paste(over.signal))
        .then((address) => attempt.complete(address, over.signal))
        .then(resolve, reject);
    });
  try {
    await withAnySignal([signal, context.closing, over.signal], (any) => raceAbort(firstRoute(), any));
  } finally {
    cancelDeadline();
    over.abort();
    await callback?.close();
  }
}

/** The authorization-code flow of OAuth 2.0. Spread the result into a client's verbs. */
export function authorizationFlow(context: Context, definition: AuthorizationDefinition): Authorizing {
  const begin = (): Attempt => {
    throwIfAborted(context.closing);
    return new Attempt(context, definition);
  };
  return {
    authorize: async (options) => authorize(context, begin(), options),
    beginAuthorization() {
      const attempt = begin();
      return { url: attempt.url, complete: (address, options) => attempt.complete(address, options?.signal) };
    },
  };
}
