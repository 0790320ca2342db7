import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { asBeforeWrite } from "../http/write-call.js";
import type { Order } from "../model/order.js";
import { applyChanges, type Carried, type OrderChanges } from "./changes.js";
import type { AnyOrder } from "./check.js";
import { fingerprint, hasTerms, sameInstrument } from "./match.js";
import type { OwnWrites } from "./own-writes.js";
import { orderOf } from "./receipt.js";
import { doubtAbout, writeOnce } from "./reconcile.js";
import type { OrderTracer, Search } from "./tracer.js";
import type { Draft, OrderVenue, Receipt, VenueCall } from "./venue.js";

export interface ModifyParts<Extra, Ticket, Raw> {
  readonly context: Context;
  readonly venue: OrderVenue<Extra, Ticket, Raw, Receipt | undefined>;
  readonly tracer: OrderTracer<Raw>;
  readonly ownWrites: OwnWrites<Extra>;
  draft(request: AnyOrder<Extra>, call: VenueCall, replacing?: Order<Raw>): Promise<Draft<Extra, Ticket>>;
}

/** Reads an order and drafts it as it is to be, with no write. */
export async function draftChange<Extra, Ticket, Raw>(
  parts: ModifyParts<Extra, Ticket, Raw>,
  orderId: string,
  changes: OrderChanges<Extra>,
  call: VenueCall,
): Promise<{ current: Order<Raw>; carried: Carried<Extra>; draft: Draft<Extra, Ticket> }> {
  const { venue, ownWrites } = parts;
  const { current, carried } = await asBeforeWrite(call, "order", () =>
    ownWrites.beforeChange(orderId, changes, call, () => venue.find(orderId, call)),
  );
  if (!current) throw new BrokerError("not_found", `Account ${call.accountId} has no order ${orderId} to change`);
  const request = applyChanges(current, changes, venue, carried);
  const draft = await parts.draft(
    request,
    { ...call, setsTimeInForce: (carried.timeInForce ?? changes.goodTill) !== undefined },
    current,
  );
  return { current, carried, draft };
}

/** Sends an order's changed terms once, and finds it or its replacement if the reply is lost. */
export async function modifyOnce<Extra, Ticket, Raw>(
  parts: ModifyParts<Extra, Ticket, Raw>,
  orderId: string,
  changes: OrderChanges<Extra>,
  call: VenueCall,
): Promise<Order> {
  const { context, venue, tracer, ownWrites } = parts;
  const modify = venue.modify?.bind(venue);
  if (!modify) throw new BrokerError("invalid_argument", `${context.broker} cannot change orders`);
  const { current, carried, draft } = await draftChange(parts, orderId, changes, call);
  const { order, instrument, ticket } = draft;
  const isChanged = (found: Order): boolean => hasTerms(order, instrument, found);
  // Terms that it had already prove nothing about this request.
  const showsChange = !isChanged(current) && sameInstrument(instrument, current);
  const changed = { ...draft, order: { ...order, clientOrderId: current.clientOrderId } };
  const write = async (): Promise<Order> => orderOf(venue, await modify(current, ticket, call, changes), changed, call);
  const send = (findReplacement?: Search<Raw>): Promise<Order> => {
    const look = async (): Promise<Order | undefined> => {
      const now = await venue.find(orderId, call);
      const successor = now?.replacedBy === undefined ? undefined : await venue.find(now.replacedBy, call);
      if (successor && isChanged(successor)) return successor;
      if (now?.status === "replaced" || now?.status === "cancelled") return findReplacement?.();
      return now && showsChange && isChanged(ownWrites.apply(now)) ? now : undefined;
    };
    return writeOnce(context, doubtAbout(context, "modify", call, { orderId, order }), { write, look }, call.signal);
  };
  const trace = { likeness: fingerprint(call.accountId, order, instrument), isDistinct: false, matches: isChanged };
  const result = await (venue.changesInPlace ? send() : tracer.follow(trace, call, send));
  if (result.status === "rejected") return result;
  ownWrites.changed(current, order, carried, result);
  return ownWrites.apply(result);
}
