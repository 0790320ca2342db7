import type { LegReceipt } from "../../../orders/groups/send.js";
import type { OrderBody } from "./ticket.js";

const MOST_ORDERS = 10_000;

export interface SentTicket {
  readonly body: OrderBody;
  readonly clientOrderId: string | undefined;
  /** The id of a bracket's entry. */
  readonly parentId: string | undefined;
}

/**
 * A change replaces the whole ticket, and IBKR does not show all of it when an order is read. So the tickets that
 * this client has sent are kept, for what a change would otherwise drop.
 */
export class SentTickets {
  readonly #byOrder = new Map<string, SentTicket>();

  remember(receipt: LegReceipt | undefined, body: OrderBody, parentId?: string): void {
    if (receipt?.id === undefined || receipt.status === "rejected") return;
    // A change names neither of these again.
    const before = this.#byOrder.get(receipt.id);
    const links = { clientOrderId: body.cOID ?? before?.clientOrderId, parentId: parentId ?? before?.parentId };
    this.#byOrder.set(receipt.id, { body, ...links });
    for (const oldest of this.#byOrder.keys()) {
      if (this.#byOrder.size <= MOST_ORDERS) break;
      this.#byOrder.delete(oldest);
    }
  }

  of(orderId: string): SentTicket | undefined {
    return this.#byOrder.get(orderId);
  }
}
