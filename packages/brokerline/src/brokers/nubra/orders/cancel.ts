import { pause } from "../../../core/abort.js";
import { isBrokerError } from "../../../core/errors.js";
import { RecentKeys } from "../../../orders/recent-keys.js";
import type { NubraFoundation } from "../api.js";

export const EXIT_KINDS = ["STOPLOSS", "TARGET_PROFIT", "TRAILING_STOP"] as const;
export type ExitKind = (typeof EXIT_KINDS)[number];

/** For about five seconds after a change, Nubra can refuse to cancel the order. */
const HOLD_MS = 6000;
const AGAIN_MS = 1000;
/** How it words that refusal, which is all that tells of a change made by another program. */
const NOT_NOW = /right now|temporarily unavailable/i;

/** Sends cancellations, and asks again while Nubra holds one off because the order has just been changed. */
export class Cancellations {
  readonly #nubra: NubraFoundation;
  readonly #justChanged: RecentKeys;

  constructor(nubra: NubraFoundation) {
    this.#nubra = nubra;
    this.#justChanged = new RecentKeys(nubra.context.clock, HOLD_MS);
  }

  noteChange(orderId: string): void {
    this.#justChanged.add(orderId);
  }

  /** With `exitTriggerKind`, only that exit is cancelled. */
  async send(orderId: string, signal: AbortSignal | undefined, exitTriggerKind?: ExitKind): Promise<unknown> {
    const { context, transport } = this.#nubra;
    const body = { orders: [{ orderId: BigInt(orderId), exitTriggerKind }] };
    for (let waitedMs = 0; ; waitedMs += AGAIN_MS) {
      try {
        return await transport.call("cancelOrders", { body, signal });
      } catch (error) {
        // A refusal proves that nothing was done, so asking again is safe.
        if (!isBrokerError(error, "rejected")) throw error;
        const isPassing = waitedMs < HOLD_MS && NOT_NOW.test(error.brokerMessage ?? "");
        if (!isPassing && !this.#justChanged.has(orderId)) throw error;
        await pause(context, AGAIN_MS, signal);
      }
    }
  }
}
