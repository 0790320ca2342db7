import { checkAccountId, unknownAccount } from "../../../client/arguments.js";
import { isBrokerError } from "../../../core/errors.js";
import { KeyedMutex } from "../../../core/mutex.js";
import type { Order } from "../../../model/order.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import type { Parts } from "../parts.js";
import { asRow, type OrderRow, toOrder } from "./mapping.js";

const MOST_COLD_READS = 5;

/** Reads an account's orders. */
export class OrderBook {
  readonly #parts: Parts;
  readonly #turns = new KeyedMutex();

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

  /** IBKR lists the orders of the account that is selected, so reads take turns. */
  read(call: VenueCall): Promise<Order<OrderRow>[]> {
    return this.#turns.run("book", () => this.#read(call), call.signal);
  }

  async find(orderId: string, call: VenueCall): Promise<Order<OrderRow> | undefined> {
    await this.checkAccount(call);
    try {
      const status = await this.#parts.transport.call("getOrderStatus", {
        path: { orderId },
        signal: call.signal,
        retries: 0,
      });
      const order = toOrder(asRow(status));
      if (order.id === orderId && order.accountId === call.accountId) return order;
    } catch (error) {
      if (!isBrokerError(error) || !(error.retryable || error.code === "rejected")) throw error;
    }
    // An unknown order draws a 503 or a 400, like many other faults, so the book has the last word.
    return (await this.read(call)).find(({ id }) => id === orderId);
  }

  async #read(call: VenueCall): Promise<Order<OrderRow>[]> {
    const { transport } = this.#parts;
    const { accountId, signal } = call;
    for (let tries = 0; tries < MOST_COLD_READS; tries++) {
      const accounts = await this.checkAccount(call);
      if (accounts.length > 1)
        await transport.call("setActiveAccount", { body: { acctId: accountId }, signal, retries: 2 });
      // No `filters`: they would mute the order stream.
      const { orders, snapshot } = await transport.call("getOpenOrders", { signal });
      if (snapshot === true)
        return rowsOf(orders, "orders")
          .map(toOrder)
          .filter((order) => order.accountId === accountId);
    }
    throw incomplete("orders", "IBKR never marked its reply as the whole book");
  }
}
