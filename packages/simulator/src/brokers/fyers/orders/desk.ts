import { isWorking, type Kit, type Order, type Ticket } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { FREEZE_QUANTITY } from "../listings.js";
import { demand, type Fields, ok, Refusal } from "../wire.js";
import { attachExits, exitsOf, isListed, moveExits } from "./exits.js";
import { orderRow } from "./rows.js";
import { demandQuantity, readPricing } from "./ticket.js";

/** Places, changes and cancels one order. Each method returns the reply's body or throws a `Refusal`. */
export class Desk {
  /** Orders to answer with code 201, and whether each is lost. */
  readonly unacknowledged: boolean[] = [];
  readonly #kit: Kit;
  readonly #protects: boolean;

  constructor(kit: Kit, protectsMarketOrders: boolean) {
    this.#kit = kit;
    this.#protects = protectsMarketOrders;
  }

  place(ticket: Ticket): Fields {
    const { orders } = this.#kit;
    const isFrozen = ticket.instrument.option && ticket.quantity > FREEZE_QUANTITY;
    const reason = isFrozen ? "The quantity is above the freeze limit" : this.#refusal(ticket);
    if (reason) throw new Refusal(-99, reason, 200, { id: orders.reject(ticket, reason).id });
    const isLost = this.unacknowledged.shift();
    const order = isLost ? undefined : orders.accept(this.#withProtection(ticket));
    if (order) attachExits(this.#kit, order);
    return isLost === undefined ? ok({ id: order?.id }, 1101, "Placed") : ok({}, 201, "Sent, with no acknowledgement");
  }

  modify(body: Fields): Fields {
    const order = this.#working(body.id);
    const kept = orderRow(order);
    const changed = { ...(body.type === kept.type ? kept : { qty: kept.qty, limitPrice: 0, stopPrice: 0 }), ...body };
    const quantity = demandQuantity(order.instrument, changed.qty);
    demand(quantity > order.filledQuantity, "The quantity is not above what has filled");
    const changes = { ...readPricing(changed), quantity };
    const reason = this.#kit.orders.refusal({ ...order, ...changes });
    if (reason) throw new Refusal(-99, reason, 200);
    moveExits(this.#kit, { ...order, ...changes });
    this.#kit.orders.modify(order.id, changes);
    return ok({ id: order.id }, 1102, "Modified");
  }

  cancel({ id }: Fields): Fields {
    this.#kit.orders.cancel(this.#working(id).id);
    return ok({ id }, 1103, "Cancelled");
  }

  /** An entry and its exits are taken or refused together. */
  #refusal(ticket: Ticket): string | undefined {
    for (const each of [ticket, ...exitsOf(this.#kit, ticket)]) {
      const reason = this.#kit.orders.refusal(each);
      if (reason) return reason;
    }
    return undefined;
  }

  #withProtection(ticket: Ticket): Ticket {
    if (!this.#protects || ticket.type !== "market") return ticket;
    const { last } = this.#kit.market.quote(ticket.instrument);
    return { ...ticket, type: "limit", limitPrice: round(last * (ticket.side === "buy" ? 1.01 : 0.99)) };
  }

  #working(id: unknown): Order {
    const order = this.#kit.orders.get(id);
    demand(order && isListed(this.#kit, order), "There is no such order", -51);
    demand(isWorking(order), `The order is ${order.status} already`, -99);
    return order;
  }
}
