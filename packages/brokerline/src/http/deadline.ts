import { withAnySignal } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { BrokerError, isBrokerError } from "../core/errors.js";

/** An order's own look-ups take time too, so a `maxWaitMs` that only means "do not queue" must not fail it. */
const SHORTEST_MS = 5000;

const bySignal = new WeakMap<AbortSignal, Deadline>();

/** The time by which an order must have been sent. It travels with the call's signal, which reaches every request. */
export class Deadline {
  readonly #context: Context;
  readonly #allowedMs: number;
  readonly #passed = new AbortController();
  #at: number;
  #cancelTimer: (() => void) | undefined;

  constructor(context: Context, maxWaitMs: number) {
    this.#context = context;
    this.#allowedMs = Math.max(maxWaitMs, SHORTEST_MS);
    this.#at = context.clock.now() + this.#allowedMs;
  }

  static of(signal: AbortSignal | undefined): Deadline | undefined {
    return signal && bySignal.get(signal);
  }

  /** Gives `work` a signal that follows `signal`, and also aborts if time runs out while nothing has been sent. */
  async run<T>(signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const passed = this.#passed.signal;
    try {
      return await withAnySignal([signal, passed], (either) => {
        bySignal.set(either, this);
        this.resume();
        return work(either);
      });
    } catch (error) {
      // A look-up that was cut short would tell of its own request, and not of the order.
      throw passed.aborted && isBrokerError(error, "timeout") ? passed.reason : error;
    } finally {
      this.#cancelTimer?.();
    }
  }

  /** The last step before a write leaves. It throws when that is too late; after it, nothing is cut short. */
  meet(): void {
    this.#cancelTimer?.();
    // Timers stand still while a machine sleeps.
    if (this.#context.clock.now() > this.#at) throw this.#tooLate();
  }

  /** The order is waiting again, since the broker did nothing with it. */
  resume(): void {
    const { clock } = this.#context;
    this.#cancelTimer?.();
    this.#cancelTimer = clock.timer(this.#at - clock.now(), () => this.#passed.abort(this.#tooLate()));
  }

  extend(ms: number): void {
    this.#at += ms;
  }

  #tooLate(): BrokerError {
    const { broker } = this.#context;
    return new BrokerError("timeout", `The order could not be sent to ${broker} within ${this.#allowedMs} ms`, {
      broker,
      nextStep: "Send it again if you still want it, or raise `maxWaitMs`. It did not take effect.",
      details: { sent: false },
    });
  }
}
