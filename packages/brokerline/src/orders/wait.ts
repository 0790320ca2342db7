import { pause, withAnySignal } from "../core/abort.js";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError, messageOf } from "../core/errors.js";
import type { GapEvent, OrderEvent } from "../model/events.js";
import type { WaitOptions } from "../model/options.js";
import type { Order } from "../model/order.js";
import { MINUTE, SECOND } from "../model/time.js";
import { LOOKING_MS } from "./reconcile.js";
import { isOpen, noSuchOrder } from "./status.js";
import type { VenueCall } from "./venue.js";

export interface WaitParts {
  readonly context: Context;
  find(orderId: string, call: VenueCall): Promise<Order | undefined>;
  replacementOf(replaced: Order, call: VenueCall, workingAt: number | undefined): Promise<string | undefined>;
  /** Only where a socket of ours would not push another program's out. */
  readonly streamOrders:
    | ((accountId: string, options: { signal: AbortSignal; onLive(): void }) => AsyncIterable<OrderEvent | GapEvent>)
    | undefined;
}

const FIRST_POLL_MS = 250;
const SLOWEST_POLL_MS = 5 * SECOND;
/** While a stream is live, reading only guards against an event that never came. */
const STREAMED_POLL_MS = 20 * SECOND;
/** Most market orders have filled by then, and are spared a socket. */
const STREAM_AFTER_MS = 2 * SECOND;
/** How long the broker's book is given to show an end that its stream has told of. */
const BOOK_LAG_MS = 5 * SECOND;
const LONGEST_OUTAGE_MS = 5 * MINUTE;

/** One wait. The broker's record decides, so no event can be missed; a stream only says when to read it. */
class Wait {
  readonly #parts: WaitParts;
  readonly #call: VenueCall & { signal: AbortSignal };
  #orderId: string;
  #pollMs = FIRST_POLL_MS;
  #stream: "unopened" | "down" | "live" = "unopened";
  #streamedEnd: { order: Order; at: number } | undefined;
  #wake = new AbortController();
  /** When the order was last read as working, or else when the wait for it began. */
  #workingAt: number;
  #wasWorking = false;
  last: Order | undefined;

  constructor(parts: WaitParts, orderId: string, call: VenueCall & { signal: AbortSignal }) {
    this.#parts = parts;
    this.#orderId = orderId;
    this.#call = call;
    this.#workingAt = parts.context.clock.now();
  }

  async run(waiters: () => number): Promise<Order> {
    const { context } = this.#parts;
    const startedAt = context.clock.now();
    for (;;) {
      this.#wake = new AbortController();
      const ended = await this.#look().catch((error: unknown) => {
        if (!asBrokerError(error).retryable || this.#sinceWorking() > LONGEST_OUTAGE_MS) throw error;
        return this.#streamedEnd?.order.status === "replaced" ? undefined : this.#streamedEnd?.order;
      });
      if (ended) return ended;
      if (this.#stream === "unopened" && context.clock.now() - startedAt >= STREAM_AFTER_MS) void this.#listen();
      const isQuiet = this.#stream === "live" && !this.#streamedEnd && this.#pollMs >= SLOWEST_POLL_MS;
      // Together, a client's waits read about once a second at most.
      const waitMs = Math.max(isQuiet ? STREAMED_POLL_MS : this.#pollMs, (waiters() - 1) * SECOND);
      this.#pollMs = Math.min(this.#pollMs * 1.5, SLOWEST_POLL_MS);
      const woken = this.#wake.signal;
      await withAnySignal([this.#call.signal, woken], (any) => pause(context, waitMs, any)).catch((error: unknown) => {
        if (!woken.aborted || this.#call.signal.aborted) throw error;
      });
    }
  }

  #sinceWorking(): number {
    return this.#parts.context.clock.now() - this.#workingAt;
  }

  async #look(): Promise<Order | undefined> {
    const { context, find, replacementOf } = this.#parts;
    const found = await find(this.#orderId, this.#call);
    const streamed = this.#streamedEnd;
    const isBookBehind = streamed && (!found || isOpen(found)) && context.clock.now() - streamed.at >= BOOK_LAG_MS;
    const order = isBookBehind ? streamed.order : found;
    if (!order) {
      if (streamed || this.#sinceWorking() < LOOKING_MS) return undefined;
      throw noSuchOrder(this.#call.accountId, this.#orderId, this.last);
    }
    this.last = order;
    if (isOpen(order)) {
      this.#workingAt = context.clock.now();
      this.#wasWorking = true;
      return undefined;
    }
    const workingAt = this.#wasWorking ? this.#workingAt : undefined;
    const next =
      order.replacedBy ?? (order.status === "replaced" ? await replacementOf(order, this.#call, workingAt) : undefined);
    if (next === undefined || next === this.#orderId || order.status === "filled") {
      const mayYetShow = order.status === "replaced" && this.#sinceWorking() < LOOKING_MS;
      return mayYetShow ? undefined : order;
    }
    this.#orderId = next;
    this.#streamedEnd = undefined;
    this.#wasWorking = false;
    this.#workingAt = context.clock.now();
    this.#readSoon();
    return undefined;
  }

  #readSoon(): void {
    this.#pollMs = FIRST_POLL_MS;
    this.#wake.abort();
  }

  async #listen(): Promise<void> {
    const { context, streamOrders } = this.#parts;
    const { accountId, signal } = this.#call;
    this.#stream = "down";
    const onLive = (): void => {
      this.#stream = "live";
      this.#readSoon();
    };
    try {
      for await (const event of streamOrders?.(accountId, { signal, onLive }) ?? []) {
        if (event.type === "gap") this.#readSoon();
        else if (event.order.id === this.#orderId && !isOpen(event.order)) {
          this.#streamedEnd ??= { order: event.order, at: context.clock.now() };
          this.#readSoon();
        }
      }
    } catch (error) {
      context.logger.debug("An order is waited for without its stream", { error: messageOf(error) });
    }
    this.#stream = "down";
    this.#readSoon();
  }
}

export function orderWaiter(
  parts: WaitParts,
): (accountId: string, orderId: string, options?: WaitOptions) => Promise<Order> {
  const { context } = parts;
  let waiters = 0;
  return async (accountId, orderId, { signal: given, timeoutMs } = {}) => {
    if (timeoutMs !== undefined && !(typeof timeoutMs === "number" && timeoutMs > 0 && timeoutMs < 2 ** 31))
      throw new BrokerError("invalid_argument", "`timeoutMs` must be a number above zero, and less than 24 days");
    const ending = new AbortController();
    let isLate = false;
    const expire = (): void => {
      isLate = true;
      ending.abort();
    };
    const stopTimer = timeoutMs === undefined ? undefined : context.clock.timer(timeoutMs, expire);
    waiters++;
    return withAnySignal([given, ending.signal], async (signal) => {
      const wait = new Wait(parts, orderId, { accountId, signal });
      try {
        return await wait.run(() => waiters);
      } catch (error) {
        if (!isLate) throw error;
        const { id = orderId, status = "not listed", filledQuantity } = wait.last ?? {};
        throw new BrokerError("timeout", `Order ${id} is still ${status} after ${timeoutMs} ms`, {
          nextStep: "It was left as it is. Wait again, or cancel it.",
          details: { accountId, orderId: id, status, filledQuantity },
        });
      } finally {
        waiters--;
        stopTimer?.();
        ending.abort();
      }
    });
  };
}
