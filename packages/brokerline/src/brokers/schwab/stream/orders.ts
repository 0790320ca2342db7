import { pause } from "../../../core/abort.js";
import { isBrokerError } from "../../../core/errors.js";
import { compare } from "../../../model/decimal.js";
import type { GapEvent, OrderEvent } from "../../../model/events.js";
import type { Order } from "../../../model/order.js";
import { isOpen } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { findOrder } from "../orders/book.js";
import type { OrderRow } from "../orders/mapping.js";
import { RULES } from "../orders/ticket.js";
import type { Parts } from "../parts.js";
import type { SchwabActivity } from "./activity.js";

/** Messages about routing, which change nothing in an order. */
const ROUTING = /^(ExecutionRequest|OrderMonitor)/;
/** The waits before reading again an order whose record lags behind the stream. */
const CATCH_UP_MS = [500, 1500];
const MOST_REMEMBERED = 1000;

export interface Notice {
  readonly type: "notice";
  readonly activity: SchwabActivity;
  readonly frame: unknown;
  /** Counts the notices of one stream, as they arrive. */
  readonly number: number;
}

/** What a message proves about an order, where the order's record does not show it yet. */
function newsFor(order: Order, { type, fill }: SchwabActivity): Partial<Order<never>> | undefined {
  if (!isOpen(order)) return undefined;
  if (type === "OrderUROutCompleted") return { status: "cancelled" };
  if (!fill?.filledQuantity || compare(fill.filledQuantity, order.filledQuantity ?? "0") <= 0) return undefined;
  // One leg's totals say nothing certain about a spread, except that there is more to read.
  if (order.side === undefined) return order.filledQuantity === "0" ? {} : undefined;
  const status = fill.remainingQuantity === "0" ? "filled" : "partially_filled";
  return { status, filledQuantity: fill.filledQuantity, averageFillPrice: fill.averagePrice };
}

const stateOf = ({ status, filledQuantity }: Order): string => `${status} ${filledQuantity}`;

/** Turns activity into whole orders. Schwab's messages hold only fragments, so the order itself is read. */
export class OrderFollower {
  readonly #parts: Parts;
  readonly #call: VenueCall;
  /** Each order as it was last given, and the last notice that had arrived before it was read. */
  readonly #known = new Map<string, { order: Order<OrderRow>; covers: number }>();
  #arrived = 0;

  constructor(parts: Parts, call: VenueCall) {
    this.#parts = parts;
    this.#call = call;
  }

  notice(activity: SchwabActivity, frame: unknown): Notice | undefined {
    const isRelevant = activity.accountId === this.#call.accountId && !ROUTING.test(activity.type);
    return isRelevant ? { type: "notice", activity, frame, number: ++this.#arrived } : undefined;
  }

  /** An order that cannot be read is a gap, so that its change is not lost in silence. */
  async follow({ activity, frame, number }: Notice): Promise<OrderEvent<OrderRow> | GapEvent | undefined> {
    const { orderId = "" } = activity;
    const known = this.#known.get(orderId);
    if (known && number <= known.covers && !newsFor(known.order, activity)) return undefined;
    const gap = { type: "gap", reason: "unreadable", since: new Date(this.#parts.context.clock.now()) } as const;
    if (!RULES.orderId.test(orderId)) return orderId || activity.text ? gap : undefined;
    const covers = this.#arrived;
    const order = await this.#read(orderId, activity);
    if (!order) return gap;
    if (known && !isOpen(known.order) && isOpen(order)) return undefined;
    this.#known.delete(orderId);
    this.#known.set(orderId, { order, covers });
    if (this.#known.size > MOST_REMEMBERED) this.#known.delete(this.#known.keys().next().value as string);
    return known && stateOf(known.order) === stateOf(order) ? undefined : { type: "order", order, frame };
  }

  async #read(orderId: string, activity: SchwabActivity): Promise<Order<OrderRow> | undefined> {
    try {
      let order = await findOrder(this.#parts, orderId, this.#call);
      for (const waitMs of CATCH_UP_MS) {
        if (order && !newsFor(order, activity)) return order;
        await pause(this.#parts.context, waitMs, this.#call.signal);
        order = await findOrder(this.#parts, orderId, this.#call);
      }
      return order && { ...order, ...newsFor(order, activity) };
    } catch (error) {
      if (isBrokerError(error, "login_required", "invalid_credentials")) throw error;
      return undefined;
    }
  }
}
