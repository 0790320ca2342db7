import { BrokerError, messageOf } from "../core/errors.js";
import type { Logger } from "../core/logger.js";
import type { SessionEvents } from "./control.js";

type Listeners = { readonly [Event in keyof SessionEvents]: Set<(details: SessionEvents[Event]) => unknown> };

export class SessionEmitter {
  readonly #logger: Logger;
  readonly #listeners: Listeners = {
    refreshed: new Set(),
    logged_in: new Set(),
    expiring: new Set(),
    login_needed: new Set(),
  };

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  on<Event extends keyof SessionEvents>(
    event: Event,
    listener: (details: SessionEvents[Event]) => unknown,
  ): () => void {
    if (!Object.hasOwn(this.#listeners, event) || typeof listener !== "function") {
      const events = Object.keys(this.#listeners).join(", ");
      throw new BrokerError("invalid_argument", `session.on takes one of ${events}, and a function`);
    }
    this.#listeners[event].add(listener);
    return () => void this.#listeners[event].delete(listener);
  }

  /** Listeners are not waited for, so one may call the client back. */
  emit<Event extends keyof SessionEvents>(event: Event, details: SessionEvents[Event]): void {
    for (const listener of [...this.#listeners[event]]) {
      new Promise((resolve) => resolve(listener(details))).catch((error: unknown) =>
        this.#logger.warn("A session listener failed", { event, error: messageOf(error) }),
      );
    }
  }
}
