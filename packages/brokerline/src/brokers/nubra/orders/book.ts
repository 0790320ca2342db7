import { BrokerError } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import { isOpen } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Parts } from "../parts.js";
import { listed } from "../portfolio.js";
import { exitOrders, splitId } from "./exits.js";
import { type OrderRow, toOrder } from "./mapping.js";

export class OrderBook {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async find(orderId: string, call: VenueCall): Promise<Order<OrderRow> | undefined> {
    return (await this.read(call, splitId(orderId)[0])).find(({ id }) => id === orderId);
  }

  /** The book as it is now, oldest first, with the exits of each order that has traded. */
  async read({ accountId, signal }: VenueCall, only?: string): Promise<Order<OrderRow>[]> {
    await this.#parts.account.check(accountId, signal);
    const query = only === undefined ? undefined : { intentOrderId: [only] };
    const reply = await this.#parts.transport.call("getOrders", { query, signal });
    // Nubra's SDK reads a body of `null` as an empty book.
    if (reply === null) return [];
    const buckets = reply?.orders;
    if (typeof buckets !== "object" || buckets === null || Array.isArray(buckets)) {
      throw new BrokerError("invalid_reply", "The reply holds no order book");
    }
    const rows = Object.values(buckets).flatMap((bucket) => listed(bucket, "orders"));
    // An order that is on its way between two lists can be in both. The finished row is the later one.
    const orders = rows
      .map((row) => toOrder(this.#parts.terms, accountId, row, row))
      .sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)));
    return [...new Map(orders.map((order) => [order.id, order])).values()]
      .sort((a, b) => a.id.length - b.id.length || a.id.localeCompare(b.id))
      .flatMap((order) => [order, ...exitOrders(order)]);
  }
}
