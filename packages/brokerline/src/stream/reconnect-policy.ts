import { backoffMs } from "../core/backoff.js";
import { BrokerError } from "../core/errors.js";
import type { GapEvent } from "../model/events.js";

const BACKOFF = { firstMs: 500, mostMs: 30_000 };
const LONGEST_RETRY_AFTER_MS = 15 * 60_000;
const STABLE_MS = 60_000;
const MOST_EVICTIONS = 3;
const EVICTION_WINDOW_MS = 60 * 60_000;
const MOST_REFUSED_SESSIONS = 3;

/** How a connection ended. */
export interface Ending {
  /** Absent if the hub itself closed it. */
  readonly error: BrokerError | undefined;
  readonly reason: GapEvent["reason"];
  /** Nothing was missed before this time. */
  readonly aliveAt: number;
  /** How long it was ready and showing signs of life. */
  readonly healthyMs: number;
  /** Whether it became ready and the server said anything but goodbye. */
  readonly accepted: boolean;
}

/** Decides whether and when to connect again. */
export class ReconnectPolicy {
  #failures = 0;
  #refusedSessions = 0;
  #evictions: number[] = [];

  /** The milliseconds to wait, or the error to give up with. */
  judge(error: BrokerError, { accepted, healthyMs }: Ending, now: number): number | BrokerError {
    if (healthyMs >= STABLE_MS) this.#failures = 0;
    if (accepted) this.#refusedSessions = 0;
    if (error.code === "stream_evicted") {
      this.#evictions = [...this.#evictions.filter((time) => now - time < EVICTION_WINDOW_MS), now];
      if (this.#evictions.length >= MOST_EVICTIONS) {
        const message = `Another connection took this stream's place ${MOST_EVICTIONS} times within an hour`;
        return new BrokerError("stream_evicted", message, { broker: error.broker, brokerMessage: error.brokerMessage });
      }
    } else if (!error.retryable) return error;
    // Each round costs a log-in, and a server that refuses fresh sessions will not be persuaded by more of them.
    if (error.code === "session_expired" && !accepted && ++this.#refusedSessions >= MOST_REFUSED_SESSIONS) return error;
    return Math.max(backoffMs(this.#failures++, BACKOFF), Math.min(error.retryAfterMs ?? 0, LONGEST_RETRY_AFTER_MS));
  }
}
