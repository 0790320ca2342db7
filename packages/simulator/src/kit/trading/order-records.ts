import type { Clock } from "brokerline";
import { Listeners } from "../listeners.js";
import { isWorking, type LiveOrder, type Order, type OrderEvent, type Ticket } from "./order.js";
import { duplicatesIn } from "./order-checks.js";
import { OrderHistory } from "./order-history.js";

/** Every order of a simulation, and the ways in which one ends without a fill. */
export class OrderRecords {
  readonly events = new Listeners<OrderEvent>();
  readonly history = new OrderHistory();
  readonly elsewhere: Order[] = [];
  /** @internal Those that are working. */
  protected readonly live = new Set<LiveOrder>();
  readonly #orders = new Map<string, LiveOrder>();
  readonly #clock: Clock;
  readonly #idOf: (number: bigint) => string;
  #nextId: bigint;

  /** @internal */
  constructor(clock: Clock, firstId: number | bigint, idOf: (number: bigint) => string = String) {
    this.#idOf = idOf;
    this.#clock = clock;
    this.#nextId = BigInt(firstId);
    this.events.add(({ type, order }) => this.history.note(order, type === "accepted" ? order.createdAt : clock.now()));
  }

  /** Oldest first, rejected ones included. */
  get all(): Order[] {
    return [...this.#orders.values()];
  }

  get working(): Order[] {
    return [...this.live];
  }

  get ledger(): Order[] {
    return this.all.filter((order) => order.status !== "rejected" && !this.elsewhere.includes(order));
  }

  get(id: unknown): Order | undefined {
    return this.#orders.get(String(id));
  }

  duplicates(): Order[] {
    return duplicatesIn(this.ledger);
  }

  rejectLate(id: string, reason = "The exchange rejected the order"): boolean {
    return this.end(id, "rejected", { reason });
  }

  cancel(id: string): boolean {
    return this.end(id, "cancelled");
  }

  expire(id: string): boolean {
    return this.end(id, "cancelled", { expired: true });
  }

  /** @internal */
  protected record(ticket: Ticket, refused?: "rejected"): LiveOrder {
    const now = this.#clock.now();
    const status = refused ?? (ticket.parked || this.workingOrder(ticket.parentId) ? "held" : "open");
    const state = {
      status,
      filledQuantity: 0,
      averagePrice: 0,
      executions: [],
      createdAt: now,
      updatedAt: now,
    } as const;
    const order = { ...ticket, ...state, id: this.#idOf(this.#nextId++) };
    this.#orders.set(order.id, order);
    if (!refused) this.live.add(order);
    return order;
  }

  /** @internal */
  protected workingOrder(id: string | undefined): LiveOrder | undefined {
    const order = this.#orders.get(String(id));
    return order && isWorking(order) ? order : undefined;
  }

  /** @internal */
  protected end(
    id: string,
    status: "cancelled" | "replaced" | "rejected",
    why?: Pick<Order, "reason" | "expired">,
  ): boolean {
    const order = this.workingOrder(id);
    if (!order) return false;
    this.live.delete(Object.assign(order, { status, updatedAt: this.#clock.now() }, why));
    this.events.emit({ type: status, order });
    if (status === "cancelled") this.cancelChildren(id);
    return true;
  }

  /** @internal */
  protected cancelChildren(id: string): void {
    for (const child of this.live) if (child.parentId === id) this.cancel(child.id);
  }
}
