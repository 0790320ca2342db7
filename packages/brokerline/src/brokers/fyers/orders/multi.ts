import { BrokerError } from "../../../core/errors.js";
import { asBeforeWrite } from "../../../http/write-call.js";
import { applyChanges, type OrderChanges } from "../../../orders/changes.js";
import { checkOrderId } from "../../../orders/check.js";
import { newClientOrderId } from "../../../orders/client-order-id.js";
import { hasTerms } from "../../../orders/match.js";
import { acknowledged } from "../../../orders/receipt.js";
import type { Draft, VenueCall } from "../../../orders/venue.js";
import type { Parts } from "../parts.js";
import { type BatchEntry, checkBatch, type FyersBatchItem, fromFound, sendBatch } from "./batch.js";
import { type FyersOrderExtra, RULES, type Ticket } from "./ticket.js";
import { type BookOrder, type Desk, doubtOf, type FyersOrder, orderBook, toChange } from "./venue.js";

export type BatchChange = OrderChanges<FyersOrderExtra> & { readonly orderId: string };

export interface Tagged {
  readonly drafts: Draft<FyersOrderExtra, Ticket>[];
  /** The orders in a book that have a tag and were not there before. */
  newUnder(tag: string | undefined, book: readonly BookOrder[]): BookOrder[];
  /** The orders that an earlier call placed under a tag, and that were not rejected. */
  placedUnder(tag: string | undefined): BookOrder[];
}

/** It is stored with an idempotency key, and a busy day's whole book would not fit. */
function bookBefore(parts: Parts, call: VenueCall, matters: (order: BookOrder) => boolean): Promise<BookOrder[]> {
  return asBeforeWrite(call, "book", async () => (await orderBook(parts, call)).filter(matters));
}

/** Checks every order before any is sent. A caller's own tag may be on older orders, so those are noted first. */
export async function draftTagged(
  parts: Parts,
  desk: Desk,
  orders: readonly FyersOrder[],
  call: VenueCall,
): Promise<Tagged> {
  const drafts = await Promise.all(
    orders.map((order) =>
      desk.draft({ ...order, clientOrderId: order?.clientOrderId ?? newClientOrderId(call) }, call),
    ),
  );
  const tags = orders.flatMap(({ clientOrderId }) => clientOrderId ?? []);
  const older =
    tags.length > 0 ? await bookBefore(parts, call, ({ clientOrderId = "" }) => tags.includes(clientOrderId)) : [];
  const olderIds = new Set(older.map(({ id }) => id));
  return {
    drafts,
    newUnder: (tag, book) => book.filter(({ id, clientOrderId }) => clientOrderId === tag && !olderIds.has(id)),
    placedUnder: (tag) => older.filter(({ clientOrderId, status }) => clientOrderId === tag && status !== "rejected"),
  };
}

export async function placeOrders(
  parts: Parts,
  desk: Desk,
  orders: readonly FyersOrder[],
  call: VenueCall,
): Promise<FyersBatchItem[]> {
  parts.gate.assertOpen("placeOrders");
  checkBatch(orders, (order: FyersOrder) => order?.clientOrderId);
  const { drafts: all, newUnder, placedUnder } = await draftTagged(parts, desk, orders, call);
  const placed = all.map(({ order, instrument }) =>
    placedUnder(order.clientOrderId).find((found) => hasTerms(order, instrument, found)),
  );
  const drafts = all.filter((_draft, index) => !placed[index]);
  const entries = drafts.map(
    ({ order, instrument, ticket }): BatchEntry => ({
      onAccepted: (receipt) => desk.ownWrites.placed(acknowledged(receipt, { order, instrument, ticket }, call)),
      doubt: doubtOf(parts, "place", call, { clientOrderId: order.clientOrderId, order }),
      findIn: (book) => newUnder(order.clientOrderId, book).find((found) => hasTerms(order, instrument, found)),
    }),
  );
  const body = drafts.map(({ ticket }) => ticket);
  const send = () => parts.transport.call("placeOrders", { body, signal: call.signal });
  const items = drafts.length > 0 ? await sendBatch(parts, call, entries, send) : [];
  return placed.map((found) => (found ? fromFound(parts, found) : (items.shift() as FyersBatchItem)));
}

export async function modifyOrders(
  parts: Parts,
  desk: Desk,
  changes: readonly BatchChange[],
  call: VenueCall,
): Promise<FyersBatchItem[]> {
  parts.gate.assertOpen("modifyOrders");
  checkBatch(changes, (change: BatchChange) => change?.orderId);
  for (const change of changes) checkOrderId(change?.orderId, RULES);
  const before = await bookBefore(parts, call, ({ id }) => changes.some(({ orderId }) => orderId === id));
  const items = await Promise.all(
    changes.map(async ({ orderId, ...change }) => {
      // The book that was read serves every item, unless an order is too new to be in it.
      const books = [before];
      const find = async (): Promise<BookOrder | undefined> =>
        (books.pop() ?? (await orderBook(parts, call))).find(({ id }) => id === orderId);
      const { current, carried } = await desk.ownWrites.beforeChange(orderId, change, call, find);
      if (!current) throw new BrokerError("not_found", `There is no order ${orderId} to change`);
      const { order, instrument, ticket } = await desk.draft(
        applyChanges(current, change, RULES, carried),
        call,
        current,
      );
      // Terms that it had already prove nothing about this request.
      const isChanged = (found: BookOrder): boolean =>
        hasTerms(order, instrument, found) && !hasTerms(order, instrument, current);
      return {
        body: toChange(orderId, ticket, change),
        onAccepted: () => desk.ownWrites.changed(current, order, carried, current),
        doubt: doubtOf(parts, "modify", call, { orderId, order }),
        findIn: (book: readonly BookOrder[]) => book.find((found) => found.id === orderId && isChanged(found)),
      };
    }),
  );
  const body = items.map((item) => item.body);
  return sendBatch(parts, call, items, () => parts.transport.call("modifyOrders", { body, signal: call.signal }));
}

export async function cancelOrders(
  parts: Parts,
  desk: Desk,
  orderIds: readonly string[],
  call: VenueCall,
): Promise<FyersBatchItem[]> {
  parts.gate.assertOpen("cancelOrders");
  checkBatch(orderIds, (id) => id);
  for (const id of orderIds) checkOrderId(id, RULES);
  await parts.checkAccount(call);
  const entries = orderIds.map(
    (orderId): BatchEntry => ({
      doubt: doubtOf(parts, "cancel", call, { orderId }),
      onAccepted: () => desk.ownWrites.cancelled(call.accountId, orderId),
      findIn: (book) => book.find(({ id, status }) => id === orderId && status === "cancelled"),
    }),
  );
  const body = orderIds.map((id) => ({ id }));
  return sendBatch(parts, call, entries, () => parts.transport.call("cancelOrders", { body, signal: call.signal }));
}
