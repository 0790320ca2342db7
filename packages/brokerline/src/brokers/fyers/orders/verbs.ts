import type { VerbsOf } from "../../../client/definition.js";
import { bookOf, type OrderVerb, orderVerbs } from "../../../client/order-verbs.js";
import type { CallOptions } from "../../../model/options.js";
import type { Cancellation, Order, OrderPreview } from "../../../model/order.js";
import type { Book } from "../../../orders/book.js";
import type { Describing } from "../../../orders/description.js";
import { OrderDesk } from "../../../orders/desk.js";
import { brackets } from "../../../orders/groups/bracket.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import { statusFilter } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { WaitParts } from "../../../orders/wait.js";
import { type List, listOf } from "../../../paging/list.js";
import { type OrderRow, orders, pastOrder } from "../account/history.js";
import { positions } from "../account/portfolio.js";
import type { Schemas } from "../api.js";
import { definition } from "../definition.js";
import type { Parts } from "../parts.js";
import type { FyersBatchItem } from "./batch.js";
import { bracketVenue } from "./bracket.js";
import { CLOSING } from "./closing.js";
import { atItsLargest, type FyersGtt, GTT_TERMS, gttOrders, gttVenue } from "./gtt.js";
import { previewOrders } from "./margin.js";
import { type BatchChange, cancelOrders, modifyOrders, placeOrders } from "./multi.js";
import { type FyersMultiLeg, placeMultiLeg } from "./multi-leg.js";
import { fyersOcoPairs } from "./oco.js";
import { placeSlicedOrder } from "./sliced.js";
import { smartOrders, smartVenue, steerSmartOrder } from "./smart.js";
import type { FyersSmartOrder } from "./strategies.js";
import type { FyersOrderExtra, Ticket } from "./ticket.js";
import { type FyersOrder, fyersVenue } from "./venue.js";

type Records = { order: OrderRow; preview: Schemas["Margin"]; orderExtra: FyersOrderExtra };
type Shared = VerbsOf<typeof definition, Records>;

export interface OrderVerbs
  extends Describing<FyersOrderExtra>,
    Pick<Shared, Extract<OrderVerb | "previewOrder", keyof Shared>> {
  /** The margin of a basket as a whole. */
  previewOrders(
    accountId: string,
    orders: readonly FyersOrder[],
    options?: CallOptions,
  ): Promise<OrderPreview<Schemas["Margin"]>>;
  /** Up to ten in one request. Check each result, which is in the order given: some can fail while others are live. */
  placeOrders(accountId: string, orders: readonly FyersOrder[], options?: WriteOptions): Promise<FyersBatchItem[]>;
  modifyOrders(accountId: string, changes: readonly BatchChange[], options?: WriteOptions): Promise<FyersBatchItem[]>;
  cancelOrders(accountId: string, orderIds: readonly string[], options?: WriteOptions): Promise<FyersBatchItem[]>;
  /** For an order above the exchange's freeze quantity. There is a result for each slice. */
  placeSlicedOrder(accountId: string, order: FyersOrder, options?: WriteOptions): Promise<FyersBatchItem[]>;
  /** Returns the first leg. All the legs are in `orders()`, under its `clientOrderId`. */
  placeMultiLeg(accountId: string, order: FyersMultiLeg, options?: WriteOptions): Promise<Order>;

  gttOrders(accountId: string, options?: CallOptions): List<Order<Schemas["GttOrder"]>>;
  placeGtt(accountId: string, order: FyersGtt, options?: WriteOptions): Promise<Order>;
  modifyGtt(accountId: string, orderId: string, changes: Partial<FyersGtt>, options?: WriteOptions): Promise<Order>;
  /** @deprecated `cancelOrder` takes this id too. */
  cancelGtt(accountId: string, orderId: string, options?: WriteOptions): Promise<Cancellation>;

  smartOrders(accountId: string, options?: CallOptions): List<Order<Schemas["SmartOrder"]>>;
  placeSmartOrder(accountId: string, order: FyersSmartOrder, options?: WriteOptions): Promise<Order>;
  pauseSmartOrder(accountId: string, orderId: string, options?: WriteOptions): Promise<void>;
  resumeSmartOrder(accountId: string, orderId: string, options?: WriteOptions): Promise<void>;
  /** @deprecated `cancelOrder` takes this id too. */
  cancelSmartOrder(accountId: string, orderId: string, options?: WriteOptions): Promise<Cancellation>;
}

export const on = (accountId: string, options?: CallOptions): VenueCall => ({ accountId, signal: options?.signal });

export function fyersOrders(parts: Parts, streamOrders: WaitParts["streamOrders"]): OrderVerbs {
  const desk = new OrderDesk(parts, fyersVenue(parts));
  const gtts = new OrderDesk(parts, gttVenue(parts));
  const flows = new OrderDesk(parts, smartVenue(parts));
  const gttBook = bookOf(gtts, (account, call) =>
    listOf(async () => (await gttOrders(parts, on(account, call))).filter(statusFilter(call)).map(atItsLargest)),
  );
  const smartBook = bookOf(flows, (account, call) =>
    listOf(async () => (await smartOrders(parts, on(account, call)).all()).filter(statusFilter(call))),
  );
  const pastBook: Book = {
    context: parts.context,
    isOrderId: gttBook.isOrderId,
    orders: () => listOf(async () => []),
    find: (id, call) => pastOrder(parts, id, call),
    cancel: desk.cancel.bind(desk),
  };
  return {
    ...orderVerbs<FyersOrderExtra, Ticket, Schemas["Order"], Schemas["Holding" | "Position"], Records>(desk, {
      capabilities: definition.capabilities,
      orders: (account, call) => orders(parts, account, call),
      otherBooks: [gttBook, smartBook, pastBook],
      positions: (account, call) => listOf(() => positions(parts, on(account, call))),
      closing: CLOSING,
      brackets: brackets(desk, bracketVenue(parts, desk)),
      ocoPairs: fyersOcoPairs(parts),
      streamOrders,
    }),
    previewOrder: (account, order, call) => previewOrders(parts, desk, [order], on(account, call)),

    previewOrders: (account, orders, call) => previewOrders(parts, desk, orders, on(account, call)),
    placeOrders: (account, orders, call) =>
      parts.gate.onTime(on(account, call), (timed) => placeOrders(parts, desk, orders, timed)),
    modifyOrders: (account, changes, call) =>
      parts.gate.onTime(on(account, call), (timed) => modifyOrders(parts, desk, changes, timed)),
    cancelOrders: (account, ids, call) => cancelOrders(parts, desk, ids, on(account, call)),
    placeSlicedOrder: (account, order, call) =>
      parts.gate.onTime(on(account, call), (timed) => placeSlicedOrder(parts, desk, order, timed)),
    placeMultiLeg: (account, order, call) =>
      parts.gate.onTime(on(account, call), (timed) => placeMultiLeg(parts, desk, order, timed)),

    gttOrders: gtts.withOwnWrites((account, call) => listOf(() => gttOrders(parts, on(account, call)))),
    placeGtt: (account, order, call) => gtts.place(account, { ...GTT_TERMS, ...order }, call),
    modifyGtt: gtts.modify.bind(gtts),
    cancelGtt: gtts.cancel.bind(gtts),

    smartOrders: (account, call) => smartOrders(parts, on(account, call)),
    placeSmartOrder: flows.place.bind(flows),
    pauseSmartOrder: async (account, id, call) =>
      void (await steerSmartOrder(parts, "pauseSmartOrder", id, on(account, call))),
    resumeSmartOrder: async (account, id, call) =>
      void (await steerSmartOrder(parts, "resumeSmartOrder", id, on(account, call))),
    cancelSmartOrder: flows.cancel.bind(flows),
  };
}
