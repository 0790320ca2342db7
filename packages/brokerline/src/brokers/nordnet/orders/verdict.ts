import { pause } from "../../../core/abort.js";
import { BrokerError } from "../../../core/errors.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Schemas } from "../api.js";
import type { Parts } from "../parts.js";
import { readRows } from "./book.js";

/** The waits before each look. A market answers within moments while it is open; until then the state is `_WAIT`. */
const LOOK_AFTER_MS = [100, 250, 500, 1000, 2000];

const REFUSALS = new Map([
  ["MOD_FAIL", "The market refused the change, and the order works on its old terms"],
  ["DEL_FAIL", "The market refused the cancellation, and the order is still working"],
]);

const isPending = (state: string | undefined): boolean => state?.endsWith("_PEND") ?? false;

/**
 * Nordnet answers a write before the market has. This waits while the action is pending, and gives its last state.
 * It never fails: the request is with the broker, whatever happens to these reads.
 */
export async function marketVerdict(
  parts: Parts,
  reply: Schemas["OrderReply"],
  call: VenueCall,
): Promise<string | undefined> {
  let state: string | undefined = reply.action_state;
  try {
    for (const waitMs of LOOK_AFTER_MS) {
      if (!isPending(state)) break;
      await pause(parts.context, waitMs, call.signal);
      const [row] = await readRows(parts, call, String(reply.order_id));
      state = row?.action_state ?? state;
    }
  } catch {
    // The acknowledgement stands.
  }
  return state;
}

/** Nordnet's book gives no reason beyond the state. */
export function throwIfRefused(state: string | undefined, refusal: "MOD_FAIL" | "DEL_FAIL", orderId: string): void {
  if (state !== refusal) return;
  throw new BrokerError("rejected", `${REFUSALS.get(refusal)} (${refusal})`, {
    broker: "nordnet",
    brokerCode: refusal,
    brokerMessage: refusal,
    details: { orderId },
  });
}
