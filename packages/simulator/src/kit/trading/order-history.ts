import type { Order } from "./order.js";

/** Every state that each order has been in, for the books and records that lag behind the exchange. */
export class OrderHistory {
  readonly #states = new Map<string, { readonly time: number; readonly order: Order }[]>();

  note(order: Order, time: number): void {
    const states = this.#states.get(order.id) ?? [];
    states.push({ time, order: { ...order } });
    this.#states.set(order.id, states);
  }

  /** Every order that there was at `time`, oldest first, as it then stood. */
  allAt(time: number): Order[] {
    return [...this.#states.keys()].flatMap((id) => this.at(id, time) ?? []);
  }

  at(id: unknown, time: number): Order | undefined {
    return this.#states.get(String(id))?.findLast((state) => state.time <= time)?.order;
  }
}
