import { checkAccountId } from "../client/arguments.js";
import type { CallOptions } from "../client/broker.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { WriteGate } from "../http/write-gate.js";
import type { Cancellation, Order, OrderRequest } from "../model/order.js";
import { applyChanges, type OrderChanges } from "./changes.js";
import { type CheckedOrder, checkOrder, checkOrderId } from "./check.js";
import { enforceGuards, type OrderGuards } from "./guards.js";
import { fingerprint, hasTerms, sameInstrument } from "./match.js";
import { type Doubt, rejection, writeOnce } from "./reconcile.js";
import { OrderTracer, type Trace } from "./tracer.js";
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
    const placed = await this.#tracer.follow(trace, call, (look) => {
      const write = async (): Promise<Order | undefined> => {
        const receipt = await venue.place(ticket, call);
        return receipt && this.#confirm(receipt, draft, call);
      };
      return writeOnce(
        this.#parts.context,
        this.#doubt("place", call, { clientOrderId, order }),
        { write, look },
        call.signal,
      );
    });
    return this.#unlessRejected(placed);
  }

  /** Sends a broker's own kind of order, whose parts have been drafted, as `place` would: once, and traced. */
  async placeDrafted(
    request: unknown,
    trace: Trace<Raw>,
    call: VenueCall,
    write: () => Promise<Order>,
  ): Promise<Order> {
    const placed = await this.#tracer.follow(trace, call, (look) =>
      writeOnce(this.#parts.context, this.#doubt("place", call, { order: request }), { write, look }, call.signal),
    );
    return this.#unlessRejected(placed);
  }

  async modify(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra>,
    options?: CallOptions,
  ): Promise<Order> {
    const [venue, call] = [this.#venue, this.#begin("modifyOrder", accountId, orderId, options)];
    const current = await venue.find(orderId, call);
    if (!current || !venue.modify)
      throw new BrokerError("not_found", `Account ${accountId} has no order ${orderId} to change`);
    const modify = venue.modify.bind(venue);
    const draft = await this.draft(applyChanges(current, changes), call, current);
    const { order, instrument, ticket } = draft;
    const isChanged = (found: Order): boolean => hasTerms(order, instrument, found);
    // Terms that it had already prove nothing about this request.
    const showsChange = !isChanged(current) && sameInstrument(instrument, current);
    const trace = { likeness: fingerprint(accountId, order, instrument), isDistinct: false, matches: isChanged };
    const changed = await this.#tracer.follow(trace, call, (findReplacement) => {
      const write = async (): Promise<Order> => {
        const { clientOrderId } = current;
        return this.#confirm(
          await modify(current, ticket, call),
          { ...draft, order: { ...order, clientOrderId } },
          call,
        );
      };
      const look = async (): Promise<Order | undefined> => {
        const now = await venue.find(orderId, call);
        if (now?.status === "replaced" || now?.status === "cancelled") return findReplacement();
        return now && showsChange && isChanged(now) ? now : undefined;
      };
      return writeOnce(
        this.#parts.context,
        this.#doubt("modify", call, { orderId, order }),
        { write, look },
        call.signal,
      );
    });
    return this.#unlessRejected(changed);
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
    return writeOnce(this.#parts.context, this.#doubt("cancel", call, { orderId }), { write, look }, call.signal);
  }

  #begin(verb: string, accountId: string, orderId: string, options: CallOptions | undefined): VenueCall {
    this.#parts.gate.assertOpen(verb);
    checkAccountId(accountId);
    checkOrderId(orderId, this.#venue);
    return { accountId, signal: options?.signal };
  }

  #doubt(action: Doubt["action"], { accountId }: VenueCall, facts: Partial<Doubt>): Doubt {
    return { action, accountId, sentAt: new Date(this.#parts.context.clock.now()), ...facts };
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
