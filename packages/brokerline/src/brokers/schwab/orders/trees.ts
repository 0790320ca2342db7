import type { Order } from "../../../model/order.js";
import { type OrderRow, toOrder } from "./mapping.js";

type Ties = Pick<Order, "parentId" | "groupId">;

const MOST_REMEMBERED = 10_000;

/** Schwab shows an order's parent and group only by nesting it, so they are remembered for when it is read alone. */
export class OrderTrees {
  readonly #ties = new Map<string, Ties>();

  /** An order, followed by those nested in it. An OCO group has its own id as `groupId`. */
  flatten(accountId: string, row: OrderRow, given?: Ties): [Order<OrderRow>, ...Order<OrderRow>[]] {
    const order = toOrder(accountId, row);
    if (given) this.#remember(order.id, given);
    const isGroup = row.orderStrategyType === "OCO";
    const known = this.#ties.get(order.id);
    const own = isGroup ? { ...known, groupId: known?.groupId ?? order.id } : known;
    const inherited = isGroup ? own : { parentId: order.id };
    const nested = (row.childOrderStrategies ?? []).flatMap((child) => this.flatten(accountId, child, inherited));
    return [{ ...order, ...own }, ...nested];
  }

  #remember(orderId: string, ties: Ties): void {
    this.#ties.set(orderId, ties);
    if (this.#ties.size > MOST_REMEMBERED) this.#ties.delete(this.#ties.keys().next().value as string);
  }
}
