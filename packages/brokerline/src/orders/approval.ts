import { BrokerError } from "../core/errors.js";
import type { ChangeDescription, OrderDescription } from "./description.js";
import { mapDeep } from "./keys/encoding.js";
import { fingerprintOf, snapshotOf } from "./keys/terms.js";
import { termsIn } from "./terms.js";
import type { Draft, VenueCall } from "./venue.js";

export function termsOf({ order }: Draft<unknown, unknown>): OrderDescription["terms"] {
  // Answers to the broker's questions are no part of the order.
  const own = Object.entries(order.extra ?? {}).filter(([name, value]) => name !== "answers" && value !== undefined);
  const [extra] = snapshotOf([Object.fromEntries(own)]) as [Record<string, unknown>];
  return { ...termsIn(order), ...(own.length > 0 && { extra }) };
}

/** A description may have travelled as JSON, which turns a time into text. */
function comparable(term: unknown): string {
  const asJson = mapDeep(term, (value, _name, descend) => (value instanceof Date ? value.toJSON() : descend(value)));
  return fingerprintOf("", [asJson]);
}

/** A symbol can move to another listing, and an order can be changed elsewhere, while a person makes up their mind. */
export function checkApproved(
  { accountId, approved }: VenueCall,
  draft: Draft<unknown, unknown>,
  orderId?: string,
): void {
  if (approved === undefined) return;
  const { id, symbol } = draft.instrument;
  const now = { accountId, orderId, id, symbol, ...termsOf(draft) };
  const changed = (approved as Partial<ChangeDescription> | null)?.current;
  const { id: approvedId, symbol: approvedSymbol } = approved?.instrument ?? {};
  checkSame(
    {
      accountId: approved?.accountId,
      orderId: changed?.id,
      id: approvedId,
      symbol: approvedSymbol,
      ...approved?.terms,
    },
    now,
  );
}

export function checkSame(approved: Readonly<Record<string, unknown>>, now: Readonly<Record<string, unknown>>): void {
  const differing = Object.keys({ ...now, ...approved }).find(
    (name) => comparable(now[name]) !== comparable(approved[name]),
  );
  if (differing === undefined) return;
  throw new BrokerError("order_blocked", `The order is no longer the one that was approved: its ${differing} differs`, {
    nextStep: "Have it approved again as it is now. Nothing was sent.",
    details: { approved, now },
  });
}
