import { isBrokerError } from "../../../core/errors.js";
import { SECOND } from "../../../model/time.js";
import { keepAlive } from "../../../session/keepalive.js";
import type { NordnetFoundation, Session } from "../api.js";

/** With a touch after a third of the window, several in a row can fail before the session is lost. */
const CHECKS_PER_WINDOW = 9;
const QUIET_CHECKS = 3;

/** Touches the session while no other call does. It never logs in. */
export class IdleKeeper {
  readonly #foundation: NordnetFoundation;
  readonly #onEnded: (session: Session) => void;
  #session: Session | undefined;
  #quietChecks = 0;
  #stop: (() => void) | undefined;

  constructor(foundation: NordnetFoundation, onEnded: (session: Session) => void) {
    this.#foundation = foundation;
    this.#onEnded = onEnded;
  }

  noteCall(session: Session): void {
    this.#quietChecks = 0;
    if (session === this.#session) return;
    this.stop();
    this.#session = session;
    const intervalMs = Math.max(SECOND, (Number(session.expires_in) * SECOND) / CHECKS_PER_WINDOW);
    this.#stop = keepAlive(this.#foundation.context, intervalMs, () => this.#check(session));
  }

  stop(): void {
    this.#stop?.();
    this.#session = undefined;
  }

  async #check(session: Session): Promise<void> {
    if (++this.#quietChecks < QUIET_CHECKS) return;
    try {
      await this.#foundation.transport.call("touchSession", { session });
    } catch (error) {
      this.#quietChecks = QUIET_CHECKS;
      if (!isBrokerError(error, "session_expired")) throw error;
      if (session === this.#session) this.stop();
      this.#onEnded(session);
    }
  }
}
