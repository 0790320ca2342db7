import { DAY, type Kit, type Order } from "../../../kit/index.js";
import { randomHex } from "../../../kit/internal.js";
import { statusOf } from "./rows.js";
import { type Leg, operatorRefusal } from "./ticket.js";

export function acceptedRow(order: Order): object {
  return { order_id: order.id, local_order_id: order.clientId, order_status: statusOf(order), encrypt_message: "1" };
}

/** Takes tickets whose questions have been answered into the order book. */
export class Desk {
  readonly #byClientId = new Map<string, Order>();
  readonly #kit: Kit;

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  /** Why the submission as a whole is refused, if it is. */
  refusal(legs: readonly [Leg, ...Leg[]]): string | undefined {
    const [first] = legs;
    if (first.parentClientId !== undefined && !this.#registered(first.parentClientId))
      return "The parent order is not known";
    return this.#reuse(legs) ?? operatorRefusal(this.#kit, first) ?? this.#kit.orders.refusal(first);
  }

  /** A bad leg after the first fails by itself, and leaves the others live. Children are listed before their parent. */
  place(legs: readonly [Leg, ...Leg[]]): unknown {
    const error = this.#reuse(legs);
    if (error) return { error };
    const { orders } = this.#kit;
    const group = `oco-${randomHex(4)}`;
    const rows = legs.map(({ parentClientId, isGrouped, ...ticket }, index) => {
      const text = index === 0 ? undefined : orders.refusal(ticket);
      if (text) return { order_id: "-1", order_status: "Failed", text };
      const parentId = this.#registered(parentClientId)?.id;
      const order = orders.accept({
        ...ticket,
        parentId,
        group: parentId ? `oco-${parentId}` : isGrouped ? group : undefined,
      });
      if (ticket.clientId !== undefined) this.#byClientId.set(ticket.clientId, order);
      return { ...acceptedRow(order), parent_order_id: parentId, oca_group_id: order.group };
    });
    if (legs.some((leg) => leg.parentClientId !== undefined)) return rows.reverse();
    // The reply to a group has been seen with a row for only one of its orders.
    return this.#kit.isRealistic ? rows.slice(-1) : rows;
  }

  #registered(clientId: string | undefined): Order | undefined {
    const order = this.#byClientId.get(clientId ?? "");
    return order && order.createdAt > this.#kit.clock.now() - DAY ? order : undefined;
  }

  #reuse(legs: readonly Leg[]): string | undefined {
    const reused = legs.find(({ clientId }) => this.#registered(clientId));
    return reused && `Local order ID=${reused.clientId} is already registered.`;
  }
}
