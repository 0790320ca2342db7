import type { Clock } from "brokerline";
import { Listeners } from "../listeners.js";
import { HOUR } from "../time/units.js";
import { multiplierOf, round } from "./instrument.js";
import type { Market } from "./market.js";
import { type Execution, isWorking, type Order, type OrderEvent, type Orders, type Ticket } from "./order.js";
import { OrderHistory } from "./order-history.js";

type LiveOrder = { -readonly [Key in keyof Order]: Order[Key] } & { isTriggered?: boolean };

export const COMMISSION = 1;
const LARGEST_VALUE = 10_000_000;

const isPositive = (value: number | undefined): boolean => Number.isFinite(value) && (value as number) > 0;

/** Accepts orders, and fills them when the market reaches their price. */
export class OrderBook implements Orders {
  readonly events = new Listeners<OrderEvent>();
  readonly executions: Execution[] = [];
  readonly history = new OrderHistory();
  readonly elsewhere: Order[] = [];
  readonly #orders = new Map<string, LiveOrder>();
  readonly #working = new Set<LiveOrder>();
  readonly #rejections: string[] = [];
  readonly #clock: Clock;
  readonly #market: Market;
  readonly #fillsInParts: boolean;
  #nextId: bigint;

  /** @internal */
  constructor(clock: Clock, market: Market, firstId: number | bigint, fillsInParts = false) {
    this.#fillsInParts = fillsInParts;
    this.#clock = clock;
    this.#market = market;
    this.#nextId = BigInt(firstId);
    this.events.add(({ type, order }) => this.history.note(order, type === "accepted" ? order.createdAt : clock.now()));
    market.ticks.add(({ instrument }) => {
      for (const order of this.#working) if (order.instrument === instrument) this.#match(order);
    });
  }

  /** Oldest first, rejected ones included. */
  get all(): Order[] {
    return [...this.#orders.values()];
  }

  get working(): Order[] {
    return [...this.#working];
  }

  get ledger(): Order[] {
    return this.all.filter((order) => order.status !== "rejected" && !this.elsewhere.includes(order));
  }

  get(id: unknown): Order | undefined {
    return this.#orders.get(String(id));
  }

  duplicates(): Order[] {
    const seen = new Set<string>();
    return this.ledger.filter(
      ({ accountId, status, clientId, instrument, side, type, quantity, limitPrice, stopPrice }) => {
        const terms = clientId ?? [accountId, instrument.id, side, type, quantity, limitPrice, stopPrice].join();
        return status !== "replaced" && seen.size === seen.add(terms).size;
      },
    );
  }

  rejectNext(reason = "The order was rejected by the risk check"): void {
    this.#rejections.push(reason);
  }

  /** Why the broker would not take this ticket, if it would not. Ask once for each: it uses up a `rejectNext`. */
  refusal({ instrument, type, quantity, limitPrice, stopPrice }: Ticket): string | undefined {
    if (!isPositive(quantity)) return "The quantity must be above zero";
    if (type.endsWith("limit") && !isPositive(limitPrice)) return "The order needs a limit price";
    if (type.startsWith("stop") && !isPositive(stopPrice)) return "The order needs a stop price";
    const value = quantity * multiplierOf(instrument) * (limitPrice || this.#market.quote(instrument).last);
    return value > LARGEST_VALUE ? "The account has too little buying power for this order" : this.#rejections.shift();
  }

  /** The order may have filled by the time this returns. */
  accept(ticket: Ticket): Order {
    const order = this.#record(ticket, this.#startOf(ticket));
    this.#working.add(order);
    this.events.emit({ type: "accepted", order });
    this.#match(order);
    if (ticket.immediate && order.status === "open") this.cancel(order.id);
    return order;
  }

  /** Adds a working order that no client sent, entered `ageMs` ago. */
  enterElsewhere(ticket: Ticket, ageMs = HOUR): Order {
    const time = this.#clock.now() - ageMs;
    const order = Object.assign(this.#record(ticket, this.#startOf(ticket)), { createdAt: time, updatedAt: time });
    this.#working.add(order);
    this.elsewhere.push(order);
    this.events.emit({ type: "accepted", order });
    return order;
  }

  rejectLate(id: string, reason = "The exchange rejected the order"): boolean {
    return this.#end(id, "rejected", reason);
  }

  /** For brokers that give a refused order an id and a record. */
  reject(ticket: Ticket, reason: string): Order {
    const order = Object.assign(this.#record(ticket, "rejected"), { reason });
    this.events.emit({ type: "rejected", order });
    return order;
  }

  /** Changes a working order in place. Returns whether there was one. */
  modify(id: string, changes: Partial<Ticket>): boolean {
    const order = this.#workingOrder(id);
    if (!order) return false;
    Object.assign(order, changes, { updatedAt: this.#clock.now() });
    this.events.emit({ type: "modified", order });
    this.#match(order);
    return true;
  }

  /** Ends a working order and accepts a new one, with a new id, in its place. */
  replace(id: string, ticket: Ticket): Order | undefined {
    return this.#end(id, "replaced") ? this.accept(ticket) : undefined;
  }

  /** Lets a held order work. Returns whether there was one. */
  release(id: string): boolean {
    const order = this.#orders.get(id);
    if (order?.status !== "held") return false;
    order.status = "open";
    this.events.emit({ type: "released", order });
    this.#match(order);
    return true;
  }

  cancel(id: string): boolean {
    if (!this.#end(id, "cancelled")) return false;
    for (const child of this.#working) if (child.parentId === id) this.cancel(child.id);
    return true;
  }

  fill(id: string, fill: { readonly quantity?: number; readonly price?: number } = {}): void {
    const order = this.#workingOrder(id);
    if (!order) throw new RangeError(`There is no working order ${id}`);
    const left = round(order.quantity - order.filledQuantity, 8);
    const { quantity = left, price = order.limitPrice || this.#marketPrice(order) } = fill;
    if (!isPositive(quantity) || quantity > left) throw new RangeError(`Order ${id} has ${left} left, not ${quantity}`);
    const time = this.#clock.now();
    const execution = {
      id: String(500_001 + this.executions.length),
      order,
      quantity,
      price,
      commission: COMMISSION,
      time,
    };
    const filled = round(order.filledQuantity + quantity, 8);
    order.averagePrice = round((order.averagePrice * order.filledQuantity + price * quantity) / filled, 6);
    Object.assign(order, { filledQuantity: filled, updatedAt: time, status: quantity < left ? "open" : "filled" });
    order.executions = [...order.executions, execution];
    this.executions.push(execution);
    if (order.status === "filled") this.#working.delete(order);
    this.events.emit({ type: "execution", order, execution });
    if (order.status === "filled") this.#followFill(order);
  }

  #followFill(filled: Order): void {
    for (const order of this.#working) {
      if (filled.group !== undefined && order.group === filled.group) this.cancel(order.id);
      else if (order.parentId === filled.id) this.release(order.id);
    }
  }

  #startOf({ parentId, parked }: Ticket): "held" | "open" {
    const parent = this.get(parentId);
    return parked || (parent && isWorking(parent)) ? "held" : "open";
  }

  #record(ticket: Ticket, status: Order["status"]): LiveOrder {
    const now = this.#clock.now();
    const state = { status, filledQuantity: 0, averagePrice: 0, executions: [], createdAt: now, updatedAt: now };
    const order = { ...ticket, ...state, id: String(this.#nextId++) };
    this.#orders.set(order.id, order);
    return order;
  }

  #workingOrder(id: string): LiveOrder | undefined {
    const order = this.#orders.get(id);
    return order && isWorking(order) ? order : undefined;
  }

  #end(id: string, status: "cancelled" | "replaced" | "rejected", reason?: string): boolean {
    const order = this.#workingOrder(id);
    if (!order) return false;
    this.#working.delete(Object.assign(order, { status, updatedAt: this.#clock.now() }, reason && { reason }));
    this.events.emit({ type: status, order });
    return true;
  }

  #marketPrice({ instrument, side }: Order): number {
    return this.#market.quote(instrument)[side === "buy" ? "ask" : "bid"];
  }

  #match(order: LiveOrder): void {
    if (order.status !== "open" || order.quantity <= order.filledQuantity || order.instrument.lateRejection) return;
    const price = this.#marketPrice(order);
    const sign = order.side === "buy" ? 1 : -1;
    order.isTriggered ||= !order.type.startsWith("stop") || sign * (price - (order.stopPrice as number)) >= 0;
    const isWithinLimit = !order.type.endsWith("limit") || sign * (price - (order.limitPrice as number)) <= 0;
    if (!order.isTriggered || !isWithinLimit) return;
    const { lotSize = 1 } = order.instrument;
    const half = Math.floor((order.quantity - order.filledQuantity) / lotSize / 2) * lotSize;
    if (this.#fillsInParts && half > 0) this.fill(order.id, { price, quantity: half });
    if (isWorking(order)) this.fill(order.id, { price });
  }
}
