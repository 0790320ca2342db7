import { BrokerError } from "../core/errors.js";
import type { OrderDescription } from "./description.js";
import type { Draft, VenueCall } from "./venue.js";

export function termsOf({ order }: Draft<unknown, unknown>): OrderDescription["terms"] {
  const { side, type, quantity, limitPrice, stopPrice, timeInForce } = order;
  return { side, type, quantity, limitPrice, stopPrice, timeInForce };
}

/** A symbol can move to another listing, and an order can be changed elsewhere, while a person makes up their mind. */
export function checkApproved({ accountId, approved }: VenueCall, draft: Draft<unknown, unknown>): void {
  if (approved === undefined) return;
  const { id, symbol } = draft.instrument;
  const now = { accountId, id, symbol, ...termsOf(draft) };
  const then = { accountId: approved?.accountId, ...approved?.instrument, ...approved?.terms };
  const [differing] = Object.entries(now).find(([name, value]) => value !== Reflect.get(then, name)) ?? [];
  if (differing === undefined) return;
  throw new BrokerError("order_blocked", `The order is no longer the one that was approved: its ${differing} differs`, {
    nextStep: "Have it approved again as it is now. Nothing was sent.",
    details: { approved: then, now },
  });
}
