import { pause } from "../../../core/abort.js";
import { BrokerError } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Parts } from "../parts.js";
import { listed } from "../portfolio.js";
import { type OrderRow, toOrder } from "./mapping.js";

/** Nubra takes one to two seconds to list a new order. */
const LONGEST_LAG_MS = 3000;
const POLL_MS = 500;

/** Reads the order book, and waits for it to catch up with the orders that this client has just placed. */
export class OrderBook {
  readonly #parts: Parts;
  /** Until when each new order is waited for. */
  readonly #awaited = new Map<string, number>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  expect(orderId: string): void {
    this.#forgetOverdue();
    this.#awaited.set(orderId, this.#parts.context.clock.now() + LONGEST_LAG_MS);
  }

  async find(orderId: string, call: VenueCall): Promise<Order<OrderRow> | undefined> {
    return (await this.settled(call, orderId)).find(({ id }) => id === orderId);
  }

  /** Orders that are placed meanwhile are not waited for, so a busy client cannot hold it up. */
  async settled(call: VenueCall, only?: string): Promise<Order<OrderRow>[]> {
    const wanted = only === undefined ? [...this.#awaited.keys()] : [only];
    for (;;) {
      const orders = await this.read(call, only);
      this.#forgetOverdue();
      const shown = new Set(orders.map(({ id }) => id));
      if (wanted.every((id) => shown.has(id) || !this.#awaited.has(id))) return orders;
      await pause(this.#parts.context, POLL_MS, call.signal);
    }
  }

  /** The book as it is now, oldest first. */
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
    return [...new Map(rows.map((row) => [String(row.intentOrderId), row])).values()]
      .map((row) => toOrder(accountId, row, row))
      .sort((a, b) => a.id.length - b.id.length || a.id.localeCompare(b.id));
  }

  #forgetOverdue(): void {
    const now = this.#parts.context.clock.now();
    for (const [id, until] of this.#awaited) if (now >= until || until - now > LONGEST_LAG_MS) this.#awaited.delete(id);
  }
}
