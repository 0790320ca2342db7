import type { Clock } from "brokerline";
import { Listeners } from "../listeners.js";
import { HOUR } from "../time/units.js";
import { type Commission, commissionOn, type Trade } from "./commission.js";
import { ExecutionLog, type FillTerms } from "./executions.js";
import type { Market } from "./market.js";
import { followMarket, legsOf, marketPrice, matchedPrice } from "./matching.js";
import {
  type Execution,
  isWorking,
  type LiveOrder,
  type Order,
  type OrderEvent,
  type Orders,
  type Ticket,
} from "./order.js";
import { duplicatesIn, flawOf, PlannedRejections } from "./order-checks.js";
import { OrderHistory } from "./order-history.js";

interface BookSetup {
  readonly clock: Clock;
  readonly market: Market;
  readonly firstId: number | bigint;
  readonly fillsInParts: boolean;
  readonly commission: Commission | undefined;
  /** Present where cash limits what can be bought. */
  readonly shortfall?: (ticket: Ticket, price: number) => string | undefined;
}

/** Accepts orders, and fills them when the market reaches their price. */
export class OrderBook implements Orders {
  readonly events = new Listeners<OrderEvent>();
  readonly executions: readonly Execution[];
  readonly history = new OrderHistory();
  readonly elsewhere: Order[] = [];
  readonly #orders = new Map<string, LiveOrder>();
  readonly #working = new Set<LiveOrder>();
  readonly #rejections = new PlannedRejections();
  readonly #log: ExecutionLog;
  readonly #setup: BookSetup;
  #nextId: bigint;

  /** @internal */
  constructor(setup: BookSetup) {
    const { clock, market, firstId, commission } = setup;
    this.#setup = setup;
    this.#log = new ExecutionLog(market, commission);
    this.executions = this.#log.all;
    this.#nextId = BigInt(firstId);
    this.events.add(({ type, order }) => this.history.note(order, type === "accepted" ? order.createdAt : clock.now()));
    market.ticks.add(({ instrument }) => {
      for (const order of this.#working)
        if (legsOf(order).some((leg) => leg.instrument === instrument)) this.#match(order);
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
    return duplicatesIn(this.ledger);
  }

  rejectNext(reason = "The order was rejected by the risk check", { skip = 0 } = {}): void {
    this.#rejections.add(reason, skip);
  }

  /** Why the broker would not take this ticket, if it would not. Ask once for each: it uses up a `rejectNext`. */
  refusal(ticket: Ticket): string | undefined {
    const { market, clock, shortfall } = this.#setup;
    const price = ticket.netPrice ?? (ticket.limitPrice || ticket.stopPrice || marketPrice(market, ticket));
    // An exit may have no position to close yet.
    const lack = ticket.parentId || ticket.parked || ticket.intent === "close" ? undefined : shortfall?.(ticket, price);
    return flawOf(market, ticket, clock.now()) ?? lack ?? this.#rejections.take();
  }

  /** What a trade would be charged, for a preview. */
  commissionOn(trade: Trade): number {
    return commissionOn(this.#setup.commission, trade);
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
    const time = this.#setup.clock.now() - ageMs;
    const order = Object.assign(this.#record(ticket, this.#startOf(ticket)), { createdAt: time, updatedAt: time });
    this.#working.add(order);
    this.elsewhere.push(order);
    this.events.emit({ type: "accepted", order });
    return order;
  }

  rejectLate(id: string, reason = "The exchange rejected the order"): boolean {
    return this.#end(id, "rejected", { reason });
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
    Object.assign(order, changes.trail && { stopPrice: undefined }, changes, { updatedAt: this.#setup.clock.now() });
    followMarket(this.#setup.market, order);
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
    Object.assign(order, { status: "open" }, order.trail && { stopPrice: undefined });
    followMarket(this.#setup.market, order);
    this.events.emit({ type: "released", order });
    this.#match(order);
    return true;
  }

  cancel(id: string): boolean {
    return this.#end(id, "cancelled");
  }

  expire(id: string): boolean {
    return this.#end(id, "cancelled", { expired: true });
  }

  /** @internal */
  runAuction(id: string): void {
    const order = this.#workingOrder(id);
    if (order?.status !== "open") return;
    this.#match(order, true);
    this.expire(id);
  }

  fill(id: string, terms: FillTerms = {}): void {
    const order = this.#workingOrder(id);
    if (!order) throw new RangeError(`There is no working order ${id}`);
    const executions = this.#log.fill(order, terms, this.#setup.clock.now());
    if (order.status === "filled") this.#working.delete(order);
    for (const execution of executions) this.events.emit({ type: "execution", order, execution });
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
    const now = this.#setup.clock.now();
    const state = { status, filledQuantity: 0, averagePrice: 0, executions: [], createdAt: now, updatedAt: now };
    const order = { ...ticket, ...state, id: String(this.#nextId++) };
    followMarket(this.#setup.market, order);
    this.#orders.set(order.id, order);
    return order;
  }

  #workingOrder(id: string): LiveOrder | undefined {
    const order = this.#orders.get(id);
    return order && isWorking(order) ? order : undefined;
  }

  #end(id: string, status: "cancelled" | "replaced" | "rejected", why?: Pick<Order, "reason" | "expired">): boolean {
    const order = this.#workingOrder(id);
    if (!order) return false;
    this.#working.delete(Object.assign(order, { status, updatedAt: this.#setup.clock.now() }, why));
    this.events.emit({ type: status, order });
    if (status === "cancelled") this.#cancelChildren(id);
    return true;
  }

  #cancelChildren(id: string): void {
    for (const child of this.#working) if (child.parentId === id) this.cancel(child.id);
  }

  #match(order: LiveOrder, isAuction = false): void {
    const { market, shortfall, fillsInParts } = this.#setup;
    if (order.status !== "open" || order.quantity <= order.filledQuantity || order.instrument.lateRejection) return;
    // The scenario's own orders have no place among a user's candles.
    const tape = market.tapeOf(order.instrument);
    if (!isAuction && (order.auction || (tape && (!tape.isTrading || this.elsewhere.includes(order))))) return;
    const price = matchedPrice(market, order);
    if (price === undefined) return;
    const reason = shortfall?.(order, price);
    if (reason) {
      this.rejectLate(order.id, reason);
      this.#cancelChildren(order.id);
      return;
    }
    const { lotSize = 1 } = order.instrument;
    const half = Math.floor((order.quantity - order.filledQuantity) / lotSize / 2) * lotSize;
    if (fillsInParts && half > 0) this.fill(order.id, { price, quantity: half });
    if (isWorking(order)) this.fill(order.id, { price });
  }
}
