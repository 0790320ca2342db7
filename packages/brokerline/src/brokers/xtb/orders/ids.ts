import type { Trade } from "../api.js";
import { isPendingOrder, positionId } from "../trades.js";

const MOST_ORDERS = 10_000;

/**
 * A pending order that fills becomes a position with a number of its own, and the order's number as `order2`. A market
 * order's position has its request's there, so only having seen the pending order tells the two apart.
 */
export class OrderIds {
  /** By the order's own number, and by that of its position, whose closing record has another `order2`. */
  readonly #pending = new Map<string, string>();

  notePending(id: string, number = id): void {
    this.#pending.delete(number);
    this.#pending.set(number, id);
    if (this.#pending.size > MOST_ORDERS) this.#pending.delete(this.#pending.keys().next().value as string);
  }

  /** The id of the order that made a trade. */
  of(trade: Trade): string {
    const number = positionId(trade);
    const id = isPendingOrder(trade) ? number : (this.#pending.get(number) ?? this.#pending.get(String(trade.order2)));
    if (id !== undefined) this.notePending(id, number);
    return id ?? number;
  }

  /** The id of the order that closed a trade: its request's number, which the positions that one sale closed share. */
  ofClose(trade: Trade): string {
    const request = String(trade.order2 || trade.order);
    return request === positionId(trade) ? String(trade.order) : request;
  }
}
