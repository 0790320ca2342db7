import { pause } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { messageOf } from "../core/errors.js";
import type { RateBudget, RateWindow } from "../core/store.js";

/** Who goes first. A cancellation's own look-ups go with it, and orders and log-ins go before a backlog of reads. */
export const PRIORITIES = ["cancellation", "urgent", "read"] as const;

export interface Urgency {
  readonly priority: (typeof PRIORITIES)[number];
  readonly maxWaitMs: number;
}

/** All calls that wait for the budget wake at the same moment. The others come a little later than a cancellation. */
const YIELD_MS = 20;
/** How long the store has to answer. */
const PATIENCE_MS = { cancellation: 500, other: 5000 };

/** The rate budget in a store. While the store fails, calls do not wait for it, and the client's own pacing is all. */
export class SharedBudget {
  readonly #context: Context;
  readonly #budget: RateBudget;
  #state: "up" | "down" | "probing" = "up";

  constructor(context: Context, budget: RateBudget) {
    this.#context = context;
    this.#budget = budget;
  }

  /** Waits for the call's turn, and returns the function to call when it has its reply. */
  async draw(
    windows: readonly RateWindow[],
    { priority, maxWaitMs }: Urgency,
    tooLong: (waitMs: number) => Error,
    signal: AbortSignal | undefined,
  ): Promise<() => Promise<void>> {
    const callId = crypto.randomUUID();
    for (;;) {
      const wait = await this.#take(windows, callId, priority === "cancellation");
      if (!wait) return () => this.#arrived(windows, callId);
      if (wait > maxWaitMs) throw tooLong(wait);
      const yields = priority !== "cancellation" && this.#context.cancellations.size > 0;
      await pause(this.#context, wait + (yields ? YIELD_MS : 0), signal);
    }
  }

  /** 0 when the call may go, or else the milliseconds to wait before asking again. */
  async #take(windows: readonly RateWindow[], callId: string, isCancellation: boolean): Promise<number> {
    if (this.#state === "up") return this.#ask(windows, callId, PATIENCE_MS[isCancellation ? "cancellation" : "other"]);
    if (this.#state === "down") {
      this.#state = "probing";
      void this.#ask(windows, callId, PATIENCE_MS.other);
    }
    return 0;
  }

  /** If this is lost, the call only keeps its place a little longer. */
  async #arrived(windows: readonly RateWindow[], callId: string): Promise<void> {
    try {
      if (this.#state === "up") await this.#budget.arrived?.(windows, callId);
    } catch {}
  }

  async #ask(windows: readonly RateWindow[], callId: string, patienceMs: number): Promise<number> {
    const { clock, logger } = this.#context;
    let cancel = (): void => {};
    try {
      const wait = await new Promise<number>((resolve, reject) => {
        cancel = clock.timer(patienceMs, () => reject(new Error(`no answer within ${patienceMs} ms`)));
        this.#budget.take(windows, callId).then(resolve, reject);
      });
      if (this.#state !== "up") logger.info("Rate limits are shared again");
      this.#state = "up";
      return wait;
    } catch (error) {
      if (this.#state === "up") {
        logger.warn("Rate limits cannot be shared, so this client paces itself alone", { error: messageOf(error) });
      }
      this.#state = "down";
      return 0;
    } finally {
      cancel();
    }
  }
}
