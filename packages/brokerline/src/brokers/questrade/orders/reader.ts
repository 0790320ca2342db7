import type { Order } from "../../../model/order.js";
import { type OrderRow, toOrder } from "./mapping.js";

const MOST_REMEMBERED = 10_000;

/** A bracket's exit names only its group, so each group's entry is remembered from the rows that pass. */
export class OrderReader {
  readonly #entries = new Map<string, string>();

  read(accountId: string, rows: readonly OrderRow[]): Order<OrderRow>[] {
    for (const { id, orderGroupId, orderClass, state } of rows) {
      if (orderClass !== "Primary" || state === "Replaced") continue;
      this.#entries.set(`${accountId} ${orderGroupId}`, String(id));
      if (this.#entries.size > MOST_REMEMBERED) this.#entries.delete(this.#entries.keys().next().value as string);
    }
    return rows.map((row) => {
      const order = toOrder(accountId, row);
      return order.groupId ? { ...order, parentId: this.#entries.get(`${accountId} ${order.groupId}`) } : order;
    });
  }
}
