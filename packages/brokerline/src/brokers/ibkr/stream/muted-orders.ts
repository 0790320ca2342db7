import { isBrokerError, messageOf } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import { SECOND } from "../../../model/time.js";
import { keepAlive } from "../../../session/keepalive.js";
import type { OrderBook } from "../orders/book.js";
import { type OrderRow, toOrder } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import type { IbkrLink } from "./frames.js";

const CHECK_MS = 30 * SECOND;
/** For this long after a frame, it may be the book that is behind. */
const BOOK_LAG_MS = 10 * SECOND;

const stateOf = ({ status, quantity, filledQuantity, limitPrice, stopPrice }: Order): string =>
  [status, quantity, filledQuantity, limitPrice, stopPrice].join();

/**
 * A read of orders with `filters`, by any program on the log-in, mutes the order topic without a word. So the topic is
 * unmuted when it starts, and from then on what the book has and the topic missed is delivered on it.
 */
export class MutedOrders {
  /** The accounts whose orders have been subscribed to. */
  readonly accountIds = new Set<string>();
  readonly #context: Parts["context"];
  readonly #book: OrderBook;
  /** The orders that frames have told of lately, and when. */
  readonly #heardAt = new Map<string, number>();
  /** By account, its orders as the last check found them. */
  readonly #checked = new Map<string, Map<string, OrderRow>>();
  #stop: (() => void) | undefined;

  constructor({ context }: Parts, book: OrderBook) {
    this.#context = context;
    this.#book = book;
  }

  start(link: IbkrLink): void {
    if (this.#stop || link.signal.aborted) return;
    const since = this.#context.clock.now();
    this.#stop = keepAlive(this.#context, CHECK_MS, (signal) => this.#check(link, since, signal));
    this.unmute();
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  heard(rows: readonly OrderRow[]): void {
    if (this.#stop) for (const row of rows) this.#heardAt.set(String(row.orderId), this.#context.clock.now());
  }

  /** Nothing waits for this, since the next check makes up for a failure. */
  unmute(): void {
    if (!this.#stop) return;
    this.#book.clearFilters().catch((error: unknown) => {
      if (isBrokerError(error, "closed")) return;
      this.#context.logger.warn("The order stream may be muted", { error: messageOf(error) });
    });
  }

  async #check(link: IbkrLink, since: number, signal: AbortSignal): Promise<void> {
    const now = this.#context.clock.now();
    for (const [id, time] of this.#heardAt) if (Math.abs(now - time) > BOOK_LAG_MS) this.#heardAt.delete(id);
    for (const accountId of this.accountIds) {
      const [before, book] = [this.#checked.get(accountId), await this.#book.read({ accountId, signal })];
      this.#checked.set(accountId, new Map(book.map(({ id, raw }) => [id, raw])));
      const missed = book.filter(({ id, raw, updatedAt }) => {
        if (this.#heardAt.has(id)) return false;
        // An order that is older than the stream may have had no frame, and a cancellation does not move its time.
        const known = (link.recordOf("sor", raw.orderId) as OrderRow | undefined) ?? before?.get(id);
        if (!known) return Number(updatedAt) >= since - SECOND;
        return stateOf(toOrder({ ...known, ...raw }, accountId)) !== stateOf(toOrder(known, accountId));
      });
      const frame = { topic: "sor", args: missed.map(({ raw }) => raw) };
      for (const row of frame.args) link.merge("sor", row, frame, row.orderId);
      if (missed.length > 0) this.unmute();
    }
  }
}
