import { raceAbort, throwIfAborted } from "../../../core/abort.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import { toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { SECOND } from "../../../model/time.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Schemas } from "../api.js";
import type { Definitions } from "../market/definitions.js";
import type { Parts } from "../parts.js";
import { afterColdRead, type Selection } from "../selection.js";
import { withContract } from "./contracts.js";
import { asRow, isChild, linksOf, type OrderRow, toOrder } from "./mapping.js";
import type { SentTickets } from "./sent-tickets.js";

const MOST_COLD_READS = 5;
const ONE_READ_IN_MS = 5 * SECOND;
/** IBKR lists no more than this, and has no further pages. */
const MOST_ORDERS = 1000;

interface Reading {
  readonly orders: Order<OrderRow>[];
  readonly mayBeCutOff: boolean;
}

type BookParts = Parts & { readonly definitions: Definitions; readonly sent: SentTickets };

/** Reads an account's orders. */
export class OrderBook {
  readonly #parts: BookParts;
  readonly #selection: Selection;
  readonly #turns = new KeyedMutex();
  /** By account: the read that still waits for its turn. */
  readonly #next = new Map<string, Promise<Reading>>();
  #coldAt = Number.NEGATIVE_INFINITY;

  constructor(parts: BookParts, selection: Selection) {
    this.#selection = selection;
    this.#parts = parts;
  }

  /** For finding an order. That one is missing proves nothing. */
  async read(call: VenueCall): Promise<Order<OrderRow>[]> {
    return (await this.#share(call)).orders;
  }

  async readWhole(call: VenueCall): Promise<Order<OrderRow>[]> {
    const { orders, mayBeCutOff } = await this.#share(call);
    if (!mayBeCutOff) return orders;
    throw new BrokerError(
      "incomplete_list",
      `IBKR lists at most ${MOST_ORDERS} orders, and the book has reached that`,
      {
        broker: "ibkr",
        retryable: false,
        nextStep: 'Read it by status, with `api.GET("/iserver/account/orders")` and `filters`.',
      },
    );
  }

  async find(orderId: string, call: VenueCall): Promise<Order<OrderRow> | undefined> {
    await this.#selection.checkAccount(call);
    try {
      const input = { path: { orderId }, signal: call.signal, retries: 0 };
      const status = await this.#selection.during(call, () => this.#parts.transport.call("getOrderStatus", input));
      const order = toOrder(asRow(status), call.accountId);
      if (order.id === orderId && order.accountId === call.accountId) return await this.#completed(order, status, call);
    } catch (error) {
      if (!isBrokerError(error) || !(error.retryable || isBrokerError(error, "rejected", "not_found"))) throw error;
    }
    // An unknown order draws a 503 or a 400, like many other faults, so the book has the last word.
    return (await this.read(call)).find(({ id }) => id === orderId);
  }

  /** An order's status lacks its client id, its parent and its size in cash. The book has them, but is read sparingly. */
  async #completed(order: Order<OrderRow>, status: Schemas["OrderStatus"], call: VenueCall): Promise<Order<OrderRow>> {
    const sent = this.#parts.sent.of(order.id);
    const needsBook = !sent && (isChild(status) || (order.type === "trailing_stop" && !order.trail));
    const listed = needsBook ? (await this.read(call)).find(({ id }) => id === order.id) : undefined;
    const known = {
      clientOrderId: (sent ?? listed)?.clientOrderId,
      amount: toDecimal(sent?.body.cashQty) ?? listed?.amount,
      trail: order.trail ?? listed?.trail,
      ...linksOf((sent ?? listed)?.parentId, order.groupId),
    };
    return withContract(this.#parts.definitions, { ...order, ...known }, call.signal);
  }

  /** Undoes the `filters` of an earlier read, whoever made it. */
  async clearFilters(): Promise<void> {
    await this.#turns.run("book", () => this.#get(true));
  }

  /** One read is allowed in five seconds, so callers share the next one. None gets a read that began before its call. */
  #share({ accountId, signal }: VenueCall): Promise<Reading> {
    throwIfAborted(signal);
    const reading =
      this.#next.get(accountId) ??
      this.#turns.run("book", () => {
        this.#next.delete(accountId);
        return this.#read(accountId);
      });
    this.#next.set(accountId, reading);
    return raceAbort(reading, signal);
  }

  async #read(accountId: string): Promise<Reading> {
    const isOwn = (order: Order<OrderRow>): boolean => order.accountId === accountId;
    const read = async (): Promise<Order<OrderRow>[]> =>
      (await this.#readSelected()).map((row) => toOrder(row, accountId));
    const all = await this.#selection.list({ accountId, signal: undefined }, { what: "orders", read, isOwn });
    const byId = new Map(all.filter(isOwn).map((order) => [order.id, order]));
    // An exit can name its entry by the entry's client id.
    const idOf = new Map([...byId.values()].map(({ id, clientOrderId }) => [clientOrderId, id]));
    const orders = [...byId.values()].map((order) => {
      const { parentId } = order;
      const links = parentId === undefined || byId.has(parentId) ? {} : linksOf(idOf.get(parentId) ?? parentId);
      return withContract(this.#parts.definitions, { ...order, ...links });
    });
    return { orders: await Promise.all(orders), mayBeCutOff: all.length === MOST_ORDERS };
  }

  /** One read may come early after a cold one. If that is cold too, the next waits its turn. */
  async #get(force?: true): Promise<Schemas["LiveOrdersResponse"]> {
    const { context, transport } = this.#parts;
    const isEarly = !force && Math.abs(context.clock.now() - this.#coldAt) < ONE_READ_IN_MS;
    this.#coldAt = Number.NEGATIVE_INFINITY;
    const pace = isEarly ? await afterColdRead(this.#parts) : {};
    const reply = await transport.call("getOpenOrders", { query: { force }, ...pace });
    if (!isEarly && reply.snapshot === false) this.#coldAt = context.clock.now();
    return reply;
  }

  async #readSelected(): Promise<OrderRow[]> {
    for (let tries = 0; tries < MOST_COLD_READS; tries++) {
      // No `filters`: they would mute the order stream.
      const { orders, snapshot } = await this.#get();
      // Without the mark, only an empty first read is in doubt.
      if (snapshot ?? (tries > 0 || orders?.length)) return rowsOf(orders, "orders");
    }
    throw incomplete("orders", "IBKR never marked its reply as the whole book");
  }
}
