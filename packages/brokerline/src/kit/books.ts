import type { Capabilities } from "../client/broker.js";
import { bookOf } from "../client/order-verbs.js";
import type { DeskParts } from "../orders/desk.js";
import { ocoPairs } from "../orders/groups/oco.js";
import { checkPlain } from "./options.js";
import { deskOf, type OrderAdapter, type OtherBook } from "./orders.js";

/** A further list of orders with calls of its own, such as good-till-triggered ones, and what it takes. */
export type BookAdapter<Body, Raw = unknown, Extra = never> = Pick<Capabilities, "orderTypes" | "timesInForce"> &
  Omit<
    OrderAdapter<Body, Raw, Extra>,
    "clientOrderId" | "preview" | "events" | "closing" | "brackets" | "spreads" | "otherBooks"
  >;

export function otherBookOf<Body, Raw, Extra>(
  parts: DeskParts,
  adapter: BookAdapter<Body, Raw, Extra>,
): OtherBook<Raw, Extra> {
  checkPlain(parts.context.broker, "otherBook", adapter);
  const { desk, orders } = deskOf<Body, Raw, Extra>(parts, adapter, adapter);
  return {
    orders: desk.withOwnWrites(orders),
    placeOrder: desk.place.bind(desk),
    modifyOrder: desk.modify.bind(desk),
    book: bookOf(desk, orders),
    ocoPairs: adapter.ocoPairs && ocoPairs(desk, adapter.ocoPairs),
  };
}
