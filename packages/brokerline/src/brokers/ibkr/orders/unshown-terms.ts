import type { OrderBody } from "./ticket.js";

const MOST_ORDERS = 10_000;

/**
 * A change replaces the whole ticket, and IBKR does not show all of it when an order is read. So the tickets that
 * this client has sent are kept, for what a change would otherwise drop.
 */
export class UnshownTerms {
  readonly #byOrder = new Map<string, OrderBody>();

  remember(orderId: string, body: OrderBody): void {
    this.#byOrder.set(orderId, body);
    for (const oldest of this.#byOrder.keys()) {
      if (this.#byOrder.size <= MOST_ORDERS) break;
      this.#byOrder.delete(oldest);
    }
  }

  of(orderId: string): OrderBody | undefined {
    return this.#byOrder.get(orderId);
  }
}
