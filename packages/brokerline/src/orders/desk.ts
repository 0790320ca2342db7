import { checkAccountId } from "../core/arguments.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { KeyedMutex } from "../core/mutex.js";
import type { WriteGate } from "../http/write-gate.js";
import type { CallOptions, OrdersOptions } from "../model/options.js";
import type { Cancellation, Order } from "../model/order.js";
import type { List } from "../paging/list.js";
import type { Book } from "./book.js";
import type { OrderChanges } from "./changes.js";
import { type AnyOrder, checkOrderId } from "./check.js";
import { describer, type OrderDescriber } from "./describe.js";
import type { OrderDescription, OrderOptions } from "./description.js";
import { type DraftParts, draftOrder } from "./draft.js";
import { LookAlikes } from "./look-alikes.js";
import { fingerprint, hasTerms } from "./match.js";
import { type ModifyParts, modifyOnce } from "./modify.js";
import { OwnWrites } from "./own-writes.js";
import { orderOf } from "./receipt.js";
import { type Doubt, doubtAbout, rejection, writeOnce } from "./reconcile.js";
import { namingOf } from "./trace.js";
import { OrderTracer, type Search, type Trace } from "./tracer.js";
import type { Draft, OrderVenue, Receipt, VenueCall } from "./venue.js";

export interface DeskParts extends DraftParts {
  readonly context: Context;
  readonly gate: WriteGate;
  readonly environmentOf: (accountId: string) => OrderDescription["environment"];
  /** Without it, only the orders of this desk are told apart. */
  readonly lookAlikes?: LookAlikes;
}

/**
 * The order verbs for any broker: check, guard, send once, and find out what happened. An order that is returned
 * has the broker's record as `raw`, or the broker's acknowledgement where it was not read back.
 */
export class OrderDesk<Extra, Ticket, Raw> {
  /** A broker's own write verbs note here what the broker has acknowledged. */
  readonly ownWrites: OwnWrites<Extra>;
  readonly tracer: OrderTracer<Raw>;
  readonly lookAlikes: LookAlikes;
  readonly describer: OrderDescriber<Extra, Ticket>;
  readonly describe: OrderDescriber<Extra, Ticket>["verbs"];
  readonly #modifyParts: ModifyParts<Extra, Ticket, Raw>;
  readonly parts: DeskParts;
  readonly venue: OrderVenue<Extra, Ticket, Raw, Receipt | undefined>;
  readonly #changes = new KeyedMutex();
  #book: Book | undefined;

  constructor(parts: DeskParts, venue: OrderVenue<Extra, Ticket, Raw, Receipt | undefined>) {
    this.parts = parts;
    this.venue = venue;
    this.lookAlikes = parts.lookAlikes ?? new LookAlikes(parts.context);
    this.tracer = new OrderTracer(parts.context, venue, this.lookAlikes);
    this.ownWrites = new OwnWrites(parts.context);
    const { tracer, ownWrites } = this;
    this.#modifyParts = { context: parts.context, venue, tracer, ownWrites, draft: this.draft.bind(this) };
    this.describer = describer(this.#modifyParts, parts.environmentOf);
    this.describe = this.describer.verbs;
  }

  /** Makes the `orders` verb from the broker's own reading, which may lag behind this client's writes. */
  withOwnWrites<Row>(
    read: (accountId: string, options?: OrdersOptions) => List<Order<Row>>,
  ): (accountId: string, options?: OrdersOptions) => List<Order<Row>> {
    return (accountId, options) => this.ownWrites.list(accountId, options, (asked) => read(accountId, asked));
  }

  /** The book tells of fills that the positions do not show yet, which an order's intent must allow for. */
  readBookWith(book: Book): void {
    this.#book = book;
  }

  /** Checks, resolves and guards an order without sending it: for previews, and for a broker's own kinds of order. */
  draft(request: AnyOrder<Extra>, call: VenueCall, replacing?: Order<Raw>): Promise<Draft<Extra, Ticket>> {
    return draftOrder({ ...this.parts, book: this.#book }, this.venue, request, call, replacing);
  }

  /** One order, as the broker and this client's own writes have it, or `undefined`. */
  async find(orderId: string, call: VenueCall): Promise<Order<Raw> | undefined> {
    const found = await this.venue.find(orderId, call);
    // Where a change is under way, only its reply tells whether the order has ended or was replaced.
    if (found?.status === "replaced" || found?.status === "cancelled")
      await this.#changes.run(orderId, async () => {}, call.signal);
    return this.ownWrites.orOwn(call.accountId, orderId, found);
  }

  async place(accountId: string, request: AnyOrder<Extra>, options?: OrderOptions): Promise<Order> {
    const { gate } = this.parts;
    gate.assertOpen("placeOrder");
    return gate.onTime({ accountId, signal: options?.signal, approved: options?.approved }, (call) =>
      this.send(request, call),
    );
  }

  /** Sends a broker's own kind of order, whose parts have been drafted, as `place` would: once, and traced. */
  placeDrafted(request: unknown, trace: Trace<Raw>, call: VenueCall, write: () => Promise<Order>): Promise<Order> {
    return this.#placeTraced({ order: request }, trace, call, write);
  }

  async modify(
    accountId: string,
    orderId: string,
    changes: OrderChanges<Extra>,
    options?: OrderOptions,
  ): Promise<Order> {
    const call = this.#begin("modifyOrder", accountId, orderId, options);
    // Each change sends the whole order, so one that read it before another had landed would undo that one.
    const change = (timed: VenueCall): Promise<Order> =>
      this.#changes.run(orderId, () => modifyOnce(this.#modifyParts, orderId, changes, timed), timed.signal);
    return this.#unlessRejected(await this.parts.gate.onTime({ ...call, approved: options?.approved }, change));
  }

  /** It has no deadline: a late cancellation is still wanted, and one that failed would leave the order working. */
  async cancel(accountId: string, orderId: string, options?: CallOptions): Promise<Cancellation> {
    const [venue, call] = [this.venue, this.#begin("cancelOrder", accountId, orderId, options)];
    const cancel = venue.cancel?.bind(venue);
    if (!cancel) throw new BrokerError("invalid_argument", `${this.parts.context.broker} cannot cancel orders`);
    const write = async (): Promise<Cancellation> => ({ orderId, accountId, raw: await cancel(orderId, call) });
    const look = async (): Promise<Cancellation | undefined> => {
      const now = await venue.find(orderId, call);
      return now?.status === "cancelled" || now?.status === "cancelling"
        ? { orderId, accountId, raw: now.raw }
        : undefined;
    };
    const { context } = this.parts;
    const doubt = doubtAbout(context, "cancel", call, { orderId });
    const cancellation = await writeOnce(context, doubt, { write, look }, call.signal);
    this.ownWrites.cancelled(accountId, orderId);
    return cancellation;
  }

  /** `place`, for a verb that has begun its own call. */
  async send(request: AnyOrder<Extra>, call: VenueCall): Promise<Order> {
    const { venue } = this;
    const { clientOrderId, trace: traceOf } = namingOf(venue, request?.clientOrderId, call);
    const draft = await this.draft(clientOrderId === undefined ? request : { ...request, clientOrderId }, call);
    const { order, instrument, ticket } = draft;
    const trace = traceOf<Raw>(fingerprint(call.accountId, order, instrument), (found) =>
      hasTerms(order, instrument, found),
    );
    const write = async (): Promise<Order | undefined> => {
      const receipt = await venue.place(ticket, call);
      return receipt && orderOf(venue, receipt, draft, call);
    };
    return this.#placeTraced({ clientOrderId, order }, trace, call, write);
  }

  async #placeTraced(
    facts: Partial<Doubt>,
    trace: Trace<Raw>,
    call: VenueCall,
    write: () => Promise<Order | undefined>,
  ): Promise<Order> {
    const { context } = this.parts;
    const send = (look: Search<Raw>): Promise<Order> =>
      writeOnce(context, doubtAbout(context, "place", call, facts), { write, look }, call.signal);
    const order = this.#unlessRejected(await this.tracer.follow(trace, call, send));
    this.ownWrites.placed(order);
    return order;
  }

  #begin(verb: string, accountId: string, orderId: string, options: CallOptions | undefined): VenueCall {
    this.parts.gate.assertOpen(verb);
    checkAccountId(accountId);
    checkOrderId(orderId, this.venue);
    return { accountId, signal: options?.signal };
  }

  #unlessRejected(order: Order): Order {
    if (order.status !== "rejected") return order;
    throw rejection(this.parts.context, order.statusMessage, { orderId: order.id, accountId: order.accountId });
  }
}
