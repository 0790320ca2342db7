import { checkAccountId, unknownAccount } from "../../../client/arguments.js";
import { raceAbort, throwIfAborted } from "../../../core/abort.js";
import { BrokerError, isBrokerError } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import type { Order } from "../../../model/order.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Parts } from "../parts.js";
import { asRow, type OrderRow, toOrder } from "./mapping.js";

const MOST_COLD_READS = 5;
/** IBKR lists no more than this, and has no further pages. */
const MOST_ORDERS = 1000;

interface Reading {
  readonly orders: Order<OrderRow>[];
  readonly mayBeCutOff: boolean;
}

/** Reads an account's orders. */
export class OrderBook {
  readonly #parts: Parts;
  readonly #turns = new KeyedMutex();
  /** By account: the read that still waits for its turn. */
  readonly #next = new Map<string, Promise<Reading>>();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Returns all the accounts that can trade, once it is sure that this one is among them. */
  async checkAccount({ accountId, signal }: VenueCall): Promise<string[]> {
    checkAccountId(accountId);
    const accounts = (await this.#parts.access.reach("brokerage", signal)).brokerage.value ?? [];
    if (!accounts.includes(accountId)) throw unknownAccount(accountId);
    return accounts;
  }

  /** IBKR lists the orders of the account that is selected, so reads and selections take turns. */
  inTurn<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.#turns.run("book", work, signal);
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
    await this.checkAccount(call);
    try {
      const status = await this.#parts.transport.call("getOrderStatus", {
        path: { orderId },
        signal: call.signal,
        retries: 0,
      });
      const order = toOrder(asRow(status), call.accountId);
      if (order.id === orderId && order.accountId === call.accountId) return order;
    } catch (error) {
      if (!isBrokerError(error) || !(error.retryable || isBrokerError(error, "rejected", "not_found"))) throw error;
    }
    // An unknown order draws a 503 or a 400, like many other faults, so the book has the last word.
    return (await this.read(call)).find(({ id }) => id === orderId);
  }

  /** One read is allowed in five seconds, so callers share the next one. None gets a read that began before its call. */
  #share({ accountId, signal }: VenueCall): Promise<Reading> {
    throwIfAborted(signal);
    const reading =
      this.#next.get(accountId) ??
      this.inTurn(() => {
        this.#next.delete(accountId);
        return this.#read(accountId);
      });
    this.#next.set(accountId, reading);
    return raceAbort(reading, signal);
  }

  async #read(accountId: string): Promise<Reading> {
    const { transport } = this.#parts;
    for (let tries = 0; tries < MOST_COLD_READS; tries++) {
      const accounts = await this.checkAccount({ accountId, signal: undefined });
      if (accounts.length > 1) await transport.call("setActiveAccount", { body: { acctId: accountId }, retries: 2 });
      // No `filters`: they would mute the order stream.
      const { orders, snapshot } = await transport.call("getOpenOrders", {});
      // Without the mark, only an empty first read is in doubt.
      if (!(snapshot ?? (tries > 0 || orders?.length))) continue;
      const all = rowsOf(orders, "orders").map((row) => toOrder(row, accountId));
      return { orders: all.filter((order) => order.accountId === accountId), mayBeCutOff: all.length === MOST_ORDERS };
    }
    throw incomplete("orders", "IBKR never marked its reply as the whole book");
  }
}
