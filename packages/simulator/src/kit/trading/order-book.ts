import type { Clock } from "brokerline";
import { HOUR } from "../time/units.js";
import { type Commission, commissionOn, type Trade } from "./commission.js";
import { ExecutionLog, type FillTerms } from "./executions.js";
import type { Market } from "./market.js";
import { followMarket, legsOf, marketPrice, matchedPrice } from "./matching.js";
import { type Execution, isWorking, type LiveOrder, type Order, type Orders, type Ticket } from "./order.js";
import { flawOf, PlannedRejections } from "./order-checks.js";
import { OrderRecords } from "./order-records.js";

interface BookSetup {
  readonly clock: Clock;
  readonly market: Market;
  readonly firstId: number | bigint;
  readonly idOf?: (number: bigint) => string;
  readonly fillsInParts: boolean;
  readonly commission: Commission | undefined;
  /** Present where cash limits what can be bought. */
  readonly shortfall?: (ticket: Ticket, price: number) => string | undefined;
}

/** Accepts orders, and fills them when the market reaches their price. */
export class OrderBook extends OrderRecords implements Orders {
  readonly executions: readonly Execution[];
  readonly #rejections = new PlannedRejections();
  readonly #log: ExecutionLog;
  readonly #setup: BookSetup;

  /** @internal */
  constructor(setup: BookSetup) {
    const { clock, market, firstId, commission } = setup;
    super(clock, firstId, setup.idOf);
    this.#setup = setup;
    this.#log = new ExecutionLog(market, commission);
    this.executions = this.#log.all;
    market.ticks.add(({ instrument }) => {
      for (const order of this.live) if (legsOf(order).some((leg) => leg.instrument === instrument)) this.#match(order);
    });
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
    return this.#open(this.#record(ticket));
  }

  #open(order: LiveOrder): Order {
    this.events.emit({ type: "accepted", order });
    this.#match(order);
    if (order.immediate && order.status === "open") this.cancel(order.id);
    return order;
  }

  /** Adds a working order that no client sent, entered `ageMs` ago. */
  enterElsewhere(ticket: Ticket, ageMs = HOUR): Order {
    const time = this.#setup.clock.now() - ageMs;
    const order = Object.assign(this.#record(ticket), { createdAt: time, updatedAt: time });
    this.elsewhere.push(order);
    this.events.emit({ type: "accepted", order });
    return order;
  }

  /** For brokers that give a refused order an id and a record. */
  reject(ticket: Ticket, reason: string): Order {
    const order = Object.assign(this.#record(ticket, "rejected"), { reason });
    this.events.emit({ type: "rejected", order });
    return order;
  }

  /** Changes a working order in place. Returns whether there was one. */
  modify(id: string, changes: Partial<Ticket>): boolean {
    const order = this.workingOrder(id);
    if (!order) return false;
    Object.assign(order, changes.trail && { stopPrice: undefined }, changes, { updatedAt: this.#setup.clock.now() });
    followMarket(this.#setup.market, order);
    this.events.emit({ type: "modified", order });
    this.#match(order);
    return true;
  }

  /** Ends a working order and accepts a new one, with a new id, in its place. With `keepsFills` it starts as full as the old. */
  replace(id: string, ticket: Ticket, { keepsFills = false } = {}): Order | undefined {
    const { filledQuantity = 0, averagePrice = 0 } = (keepsFills && this.get(id)) || {};
    return this.end(id, "replaced")
      ? this.#open(Object.assign(this.#record(ticket), { filledQuantity, averagePrice }))
      : undefined;
  }

  /** Lets a held order work. Returns whether there was one. */
  release(id: string): boolean {
    const order = this.workingOrder(id);
    if (order?.status !== "held") return false;
    Object.assign(order, { status: "open" }, order.trail && { stopPrice: undefined });
    followMarket(this.#setup.market, order);
    this.events.emit({ type: "released", order });
    this.#match(order);
    return true;
  }

  /** @internal */
  runAuction(id: string): void {
    const order = this.workingOrder(id);
    if (order?.status !== "open") return;
    this.#match(order, true);
    this.expire(id);
  }

  fill(id: string, terms: FillTerms = {}): void {
    const order = this.workingOrder(id);
    if (!order) throw new RangeError(`There is no working order ${id}`);
    const executions = this.#log.fill(order, terms, this.#setup.clock.now());
    if (order.status === "filled") this.live.delete(order);
    for (const execution of executions) this.events.emit({ type: "execution", order, execution });
    if (order.status === "filled") this.#followFill(order);
  }

  #followFill(filled: Order): void {
    for (const order of this.live) {
      if (filled.group !== undefined && order.group === filled.group) this.cancel(order.id);
      else if (order.parentId === filled.id) this.release(order.id);
    }
  }

  #record(ticket: Ticket, status?: "rejected"): LiveOrder {
    const order = this.record(ticket, status);
    followMarket(this.#setup.market, order);
    return order;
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
      this.cancelChildren(order.id);
      return;
    }
    const { lotSize = 1 } = order.instrument;
    const half = Math.floor((order.quantity - order.filledQuantity) / lotSize / 2) * lotSize;
    if (fillsInParts && half > 0) this.fill(order.id, { price, quantity: half });
    if (isWorking(order)) this.fill(order.id, { price });
  }
}
