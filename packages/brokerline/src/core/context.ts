import type { Clock } from "./clock.js";
import type { Logger } from "./logger.js";
import type { Network } from "./network.js";
import type { Secrets } from "./secrets.js";
import type { SessionStore } from "./store.js";
import type { TokenWait } from "./token-wait.js";

/** What every mechanism of one client shares. */
export interface Context {
  /** The broker's name in errors, logs and store keys, such as `"bt-trade"`. */
  readonly broker: string;
  readonly clock: Clock;
  /** Redacts `secrets` before anything reaches the user's logger. */
  readonly logger: Logger;
  readonly secrets: Secrets;
  readonly network: Network;
  /** The cancellations under way, for work that calls share and that so carries no one call's signal. */
  readonly cancellations: Set<AbortSignal>;
  readonly tokenWait: TokenWait;
  /** Aborts, with a `closed` error as its reason, when the client closes. */
  readonly closing: AbortSignal;
  /** Registers clean-up that `close()` waits for. */
  onClose(cleanUp: () => void | Promise<void>): void;
  /** The store of a client that was given none. Its code loads on first use. */
  defaultStore(): Promise<SessionStore>;
}
