import { pause } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import type { OrdersOptions } from "../model/options.js";
import type { Order } from "../model/order.js";
import { type List, listOf } from "../paging/list.js";
import type { Carried, OrderChanges } from "./changes.js";
import { netPriceOf } from "./net-price.js";
import { RecentWrites, type Terms, type Writes } from "./recent-writes.js";
import { isOpen, statusFilter } from "./status.js";
import type { VenueCall } from "./venue.js";

/** How long after its placing a new order is waited for. */
const AWAIT_MS = 5000;
const POLL_MS = 500;

function termsOf({ type, quantity, limitPrice, stopPrice, trail, timeInForce, goodTill, auction }: Terms): Terms {
  // A trailing stop's price moves by itself.
  return {
    type,
    quantity,
    limitPrice,
    stopPrice: trail ? undefined : stopPrice,
    trail,
    timeInForce,
    goodTill,
    auction,
  };
}

/** Keeps a client's reads of orders from contradicting its own writes while the broker's book lags behind them. */
export class OwnWrites<Extra> {
  readonly #context: Context;
  readonly #recent: RecentWrites<Extra>;

  constructor(context: Context) {
    this.#context = context;
    this.#recent = new RecentWrites(context.clock);
  }

  placed(order: Order): void {
    const { status, filledQuantity = status === "filled" ? order.quantity : undefined } = order;
    this.#recent.note(order.accountId, order.id, {
      unlisted: order,
      ...(!isOpen(order) && { ending: { status, filledQuantity } }),
    });
  }

  /** `result` is what the broker answered to a change of `before` into `terms`. */
  changed(before: Order, terms: Terms, carried: Carried<Extra>, result: Order): void {
    const { accountId, id, filledQuantity } = before;
    if (result.id !== id) {
      this.#recent.note(accountId, id, { unlisted: undefined, ending: { status: "replaced", filledQuantity } });
      this.placed(result);
      this.#recent.noteReplacement(accountId, id, result.id);
      return;
    }
    const earlier = [...(this.#recent.of(accountId, id)?.change?.earlier ?? []), termsOf(before)];
    const { timeInForce, extra } = carried;
    const kept = { ...termsOf(terms), timeInForce: terms.goodTill ? "gtc" : (timeInForce ?? before.timeInForce) };
    this.#recent.note(accountId, id, { change: { earlier, terms: kept, carried: { timeInForce, extra } } });
  }

  cancelled(accountId: string, orderId: string): void {
    if (this.#recent.of(accountId, orderId)?.ending) return;
    // Some books drop a cancelled order, so its absence no longer says that they lag.
    this.#recent.note(accountId, orderId, { unlisted: undefined, ending: { status: "cancelling" } });
  }

  /** The broker's record of an order, with what this client has written since. `raw` stays the broker's. */
  apply<Raw>(found: Order<Raw>): Order<Raw> {
    const replacedBy = this.#recent.replacementOf(found.accountId, found.id);
    const order = replacedBy === undefined ? found : { ...found, replacedBy };
    const writes = this.#recent.of(order.accountId, order.id);
    if (!writes || !isOpen(order)) return order;
    const { status = order.status, filledQuantity = order.filledQuantity } = writes.ending ?? {};
    const terms = this.#unshownChange(order)?.terms;
    // Where a spread can be changed, its limit is its net price with a sign.
    const net = order.netPrice && terms?.limitPrice ? { netPrice: netPriceOf(terms.limitPrice) } : undefined;
    return { ...order, ...terms, ...net, status, filledQuantity };
  }

  /** One order, from the broker's record of it. Until there is one, the acknowledgement stands in. */
  orOwn<Raw>(accountId: string, orderId: string, found: Order<Raw> | undefined): Order<Raw> | undefined {
    const order = found ?? (this.#recent.of(accountId, orderId)?.unlisted as Order<Raw> | undefined);
    return order && this.apply(order);
  }

  /** The order to base a change on, and the change with what earlier ones set that the book does not show yet. */
  async beforeChange<Raw>(
    orderId: string,
    changes: OrderChanges<Extra>,
    { accountId, signal }: VenueCall,
    find: () => Promise<Order<Raw> | undefined>,
  ): Promise<{ current: Order<Raw> | undefined; carried: Carried<Extra> }> {
    const writes = this.#recent.of(accountId, orderId);
    let found = await find();
    while (!found && writes && this.#isAwaited(writes)) {
      await pause(this.#context, POLL_MS, signal);
      found = await find();
    }
    if (!found && writes?.unlisted) {
      const { broker } = this.#context;
      throw new BrokerError(
        "unavailable",
        `${broker} does not list order ${orderId} yet, so its terms cannot be kept`,
        {
          broker,
          nextStep: "Try again in a few seconds, or cancel the order. Nothing was sent.",
        },
      );
    }
    const earlier = found && this.#unshownChange(found)?.carried;
    const extra = earlier?.extra ? { ...earlier.extra, ...changes?.extra } : changes?.extra;
    return {
      current: found && this.apply(found),
      carried: { timeInForce: changes?.timeInForce ?? earlier?.timeInForce, extra },
    };
  }

  /** `orders()`, from `read`, which gives the broker's own view. */
  list<Raw>(
    accountId: string,
    options: OrdersOptions | undefined,
    read: (options: OrdersOptions | undefined) => List<Order<Raw>>,
  ): List<Order<Raw>> {
    const readWhole = async (): Promise<Order<Raw>[]> => {
      const recent = this.#recent.inAccount(accountId);
      if (recent.length === 0) return read(options).all();
      const isWanted = statusFilter(options);
      const { from, to } = options ?? {};
      const inRange = recent.filter(({ at }) => !(from && at < Number(from)) && !(to && at >= Number(to)));
      // Finished orders are read too: without them, one that has filled would pass for one that is not listed yet.
      const orders = await this.#withUnlisted(
        inRange,
        () => read({ ...options, status: "all" }).all(),
        options?.signal,
      );
      return orders.map((order) => this.apply(order)).filter(isWanted);
    };
    return listOf(readWhole);
  }

  /** Orders that are placed meanwhile are not waited for, so a busy client cannot hold a read up. */
  async #withUnlisted<Raw>(
    recent: readonly Writes<Extra>[],
    read: () => Promise<Order<Raw>[]>,
    signal: AbortSignal | undefined,
  ): Promise<Order<Raw>[]> {
    for (let missing = recent.filter(({ unlisted }) => unlisted); ; await pause(this.#context, POLL_MS, signal)) {
      const orders = await read();
      const listed = new Set(orders.map(({ id }) => id));
      for (const writes of missing) if (listed.has(writes.orderId)) writes.unlisted = undefined;
      missing = missing.filter(({ orderId }) => !listed.has(orderId));
      if (missing.some((writes) => this.#isAwaited(writes))) continue;
      // Until the broker has a record, its acknowledgement stands in as `raw`.
      return [...orders, ...missing.flatMap(({ unlisted }) => (unlisted as Order<Raw> | undefined) ?? [])];
    }
  }

  /** Terms that are neither old nor ours were set elsewhere, and stand. */
  #unshownChange(order: Order): Writes<Extra>["change"] {
    const change = this.#recent.of(order.accountId, order.id)?.change;
    const shown = JSON.stringify(termsOf(order));
    return change?.earlier.some((terms) => JSON.stringify(terms) === shown) ? change : undefined;
  }

  #isAwaited(writes: Writes<Extra>): boolean {
    return writes.unlisted !== undefined && this.#recent.ageOf(writes) < AWAIT_MS;
  }
}
