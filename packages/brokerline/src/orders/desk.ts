import { checkAccountId } from "../client/arguments.js";
import type { CallOptions } from "../client/broker.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { KeyedMutex } from "../core/mutex.js";
import type { WriteGate } from "../http/write-gate.js";
import type { Cancellation, Order, OrderRequest } from "../model/order.js";
import { applyChanges, type OrderChanges } from "./changes.js";
import { type CheckedOrder, checkOrder, checkOrderId } from "./check.js";
import { enforceGuards, type OrderGuards } from "./guards.js";
import { fingerprint, hasTerms, sameInstrument } from "./match.js";
import { type Doubt, rejection, type WriteSteps, writeOnce } from "./reconcile.js";
import { OrderTracer, type Search, type Trace } from "./tracer.js";
import type { OrderVenue, Prepared, Receipt, VenueCall } from "./venue.js";

export interface DeskParts {
  readonly context: Context;
  readonly gate: WriteGate;
  readonly guards: OrderGuards | undefined;
}

/** An order that is checked, guarded and ready to send. */
export interface Draft<Extra, Ticket> extends Prepared<Ticket> {
  readonly order: CheckedOrder<Extra>;
}

/** Letters and digits only, and short, so that it fits every broker that takes one. */
export function newClientOrderId(): string {
  return `bl${Buffer.from(crypto.getRandomValues(new Uint8Array(11))).toString("hex")}`;
}

/**
 * The order verbs for any broker: check, guard, send once, and find out what happened. An order that is returned
 * has the broker's record as `raw`, or the broker's acknowledgement where it was not read back.
 */
export class OrderDesk<Extra, Ticket, Raw> {
  readonly #parts: DeskParts;
  readonly #venue: OrderVenue<Extra, Ticket, Raw, Receipt | undefined>;
  readonly #tracer: OrderTracer<Raw>;
  readonly #changes = new KeyedMutex();

  constructor(parts: DeskParts, venue: OrderVenue<Extra, Ticket, Raw, Receipt | undefined>) {
    this.#parts = parts;
    this.#venue = venue;
    this.#tracer = new OrderTracer(parts.context, venue);
  }

  /** Checks, resolves and guards an order without sending it: for previews, and for a broker's own kinds of order. */
  async draft(request: OrderRequest<Extra>, call: VenueCall, replacing?: Order<Raw>): Promise<Draft<Extra, Ticket>> {
    checkAccountId(call.accountId);
    const order = checkOrder(request, this.#venue);
    const prepared = await this.#venue.prepare(order, call, replacing);
    await enforceGuards(this.#parts.guards, order, prepared.instrument);
    return { ...prepared, order };
  }

  async place(accountId: string, request: OrderRequest<Extra>, options?: CallOptions): Promise<Order> {
    this.#parts.gate.assertOpen("placeOrder");
    const [venue, call] = [this.#venue, { accountId, signal: options?.signal }];
    const makesId = venue.clientIds !== undefined && request?.clientOrderId === undefined;
    const draft = await this.draft(makesId ? { ...request, clientOrderId: newClientOrderId() } : request, call);
    const { order, instrument, ticket } = draft;
    const { clientOrderId } = order;
    const trace = {
      likeness: clientOrderId ?? fingerprint(accountId, order, instrument),
      isDistinct: makesId || venue.clientIds?.unique === true,
      matches: (found: Order): boolean => {
        if (clientOrderId !== undefined && found.clientOrderId !== clientOrderId) return false;
        // A caller's id may have been used before, for another order.
        return makesId || hasTerms(order, instrument, found);
      },
    };
    const write = async (): Promise<Order | undefined> => {
      const receipt = await venue.place(ticket, call);
      return receipt && this.#confirm(receipt, draft, call);
    };
    return this.#placeTraced({ clientOrderId, order }, trace, call, write);
  }

  /** Sends a broker's own kind of order, whose parts have been drafted, as `place` would: once, and traced. */
  placeDrafted(request: unknown, trace: Trace<Raw>, call: VenueCall, write: () => Promise<Order>): Promise<Order> {
    return this.#placeTraced({ order: request }, trace, call, write);
  }

  async modify(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra>,
    options?: CallOptions,
  ): Promise<Order> {
    const call = this.#begin("modifyOrder", accountId, orderId, options);
    // Each change sends the whole order, so one that read it before another had landed would undo that one.
    return this.#unlessRejected(
      await this.#changes.run(orderId, () => this.#change(orderId, changes, call), call.signal),
    );
  }

  async cancel(accountId: string, orderId: string, options?: CallOptions): Promise<Cancellation> {
    const [venue, call] = [this.#venue, this.#begin("cancelOrder", accountId, orderId, options)];
    const cancel = venue.cancel?.bind(venue);
    if (!cancel) throw new BrokerError("invalid_argument", `${this.#parts.context.broker} cannot cancel orders`);
    const write = async (): Promise<Cancellation> => ({ orderId, accountId, raw: await cancel(orderId, call) });
    const look = async (): Promise<Cancellation | undefined> => {
      const now = await venue.find(orderId, call);
      return now?.status === "cancelled" || now?.status === "cancelling"
        ? { orderId, accountId, raw: now.raw }
        : undefined;
    };
    return this.#once("cancel", call, { orderId }, { write, look });
  }

  async #placeTraced(
    facts: Partial<Doubt>,
    trace: Trace<Raw>,
    call: VenueCall,
    write: () => Promise<Order | undefined>,
  ): Promise<Order> {
    const send = (look: Search<Raw>): Promise<Order> => this.#once("place", call, facts, { write, look });
    return this.#unlessRejected(await this.#tracer.follow(trace, call, send));
  }

  async #change(orderId: string, changes: OrderChanges<Extra>, call: VenueCall): Promise<Order> {
    const venue = this.#venue;
    const modify = venue.modify?.bind(venue);
    const current = await venue.find(orderId, call);
    if (!current || !modify)
      throw new BrokerError("not_found", `Account ${call.accountId} has no order ${orderId} to change`);
    const request = applyChanges(current, changes, venue);
    const draft = await this.draft(request, { ...call, setsTimeInForce: changes.timeInForce !== undefined }, current);
    const { order, instrument, ticket } = draft;
    const isChanged = (found: Order): boolean => hasTerms(order, instrument, found);
    // Terms that it had already prove nothing about this request.
    const showsChange = !isChanged(current) && sameInstrument(instrument, current);
    const changed = { ...draft, order: { ...order, clientOrderId: current.clientOrderId } };
    const write = async (): Promise<Order> => this.#confirm(await modify(current, ticket, call), changed, call);
    const send = (findReplacement?: Search<Raw>): Promise<Order> => {
      const look = async (): Promise<Order | undefined> => {
        const now = await venue.find(orderId, call);
        if (now?.status === "replaced" || now?.status === "cancelled") return findReplacement?.();
        return now && showsChange && isChanged(now) ? now : undefined;
      };
      return this.#once("modify", call, { orderId, order }, { write, look });
    };
    if (venue.changesInPlace) return send();
    const trace = { likeness: fingerprint(call.accountId, order, instrument), isDistinct: false, matches: isChanged };
    return this.#tracer.follow(trace, call, send);
  }

  #begin(verb: string, accountId: string, orderId: string, options: CallOptions | undefined): VenueCall {
    this.#parts.gate.assertOpen(verb);
    checkAccountId(accountId);
    checkOrderId(orderId, this.#venue);
    return { accountId, signal: options?.signal };
  }

  #once<Result>(
    action: Doubt["action"],
    call: VenueCall,
    facts: Partial<Doubt>,
    steps: WriteSteps<Result>,
  ): Promise<Result> {
    const { context } = this.#parts;
    const doubt = { action, accountId: call.accountId, sentAt: new Date(context.clock.now()), ...facts };
    return writeOnce(context, doubt, steps, call.signal);
  }

  /** The broker has the order, so nothing here may fail: a failed read leaves the acknowledgement to go by. */
  async #confirm(receipt: Receipt, { order, instrument }: Draft<Extra, Ticket>, call: VenueCall): Promise<Order> {
    const { id, status = "pending", statusMessage, raw } = receipt;
    const wantsRead = this.#venue.readsBack && status !== "rejected";
    const read = wantsRead ? await this.#venue.find(id, call).catch(() => undefined) : undefined;
    const { clientOrderId, side, type, quantity, limitPrice, stopPrice, timeInForce } = order;
    const terms = { clientOrderId, side, type, quantity, limitPrice, stopPrice, timeInForce };
    const identity = { id, accountId: call.accountId, symbol: instrument.symbol, instrumentId: instrument.id };
    return read ?? { ...identity, ...terms, status, statusMessage, raw };
  }

  #unlessRejected(order: Order): Order {
    if (order.status !== "rejected") return order;
    throw rejection(this.#parts.context, order.statusMessage, { orderId: order.id, accountId: order.accountId });
  }
}
