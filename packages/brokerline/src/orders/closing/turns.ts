import type { Context } from "../../core/context.js";
import { digest } from "../../core/digest.js";
import { asBrokerError, BrokerError } from "../../core/errors.js";
import type { Order } from "../../model/order.js";
import { MINUTE } from "../../model/time.js";
import type { LookAlikes, Sending } from "../look-alikes.js";
import type { VenueCall } from "../venue.js";

/** For this long, an earlier close that the book does not show may still trade. */
const UNACCOUNTED_MS = MINUTE;

/** One close's turn at an instrument, among all the clients of a store. */
export interface Turn {
  /** The closes of the last minute. One without an `orderId` has no known outcome. */
  readonly earlier: readonly Sending[];
  /** Runs the write, and leaves word of it for the next close, even if this process dies meanwhile. */
  send(write: () => Promise<Order>): Promise<Order>;
}

export function unaccounted({ at, orderId }: Sending, symbol: string): BrokerError {
  const what = orderId ? `is not listed yet (order ${orderId})` : "has no known outcome";
  return new BrokerError(
    "order_blocked",
    `An earlier close of ${symbol} ${what}, so another could open the other side`,
    {
      nextStep: `Read \`orders()\` and \`positions()\`, and try again after ${new Date(at + UNACCOUNTED_MS).toISOString()}. Nothing was sent.`,
      details: { orderId },
    },
  );
}

export async function inTurn(
  { clock }: Context,
  lookAlikes: LookAlikes,
  symbol: string,
  call: VenueCall,
  close: (turn: Turn) => Promise<Order>,
): Promise<Order> {
  const likeness = digest(JSON.stringify(["close", call.accountId, symbol.toUpperCase()]), 16);
  const id = digest(crypto.randomUUID(), 16);
  const note = (sending: Sending | undefined): Promise<void> => lookAlikes.note(call, id, sending);
  let concluding: Promise<void> = Promise.resolve();

  async function send(write: () => Promise<Order>): Promise<Order> {
    await note({ id, likeness, at: clock.now() }).catch(() => {});
    try {
      const order = await write();
      concluding = note({ id, likeness, at: clock.now(), orderId: order.id });
      return order;
    } catch (error) {
      const isUnknown = asBrokerError(error).code === "order_outcome_unknown";
      concluding = note(isUnknown ? { id, likeness, at: clock.now() } : undefined);
      throw error;
    }
  }

  const turn = await lookAlikes.takeTurn(likeness, call);
  try {
    const earlier = (await lookAlikes.read(call, likeness)).filter(({ at }) => clock.now() - at < UNACCOUNTED_MS);
    return await close({ earlier, send });
  } finally {
    lookAlikes.leave(turn, concluding);
  }
}
