import { pause } from "../../../core/abort.js";
import { isBrokerError } from "../../../core/errors.js";
import type { GapEvent, OrderEvent } from "../../../model/events.js";
import type { Order } from "../../../model/order.js";
import { isOpen } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { findOrder } from "../orders/book.js";
import type { OrderRow } from "../orders/mapping.js";
import { RULES } from "../orders/ticket.js";
import type { Parts } from "../parts.js";
import type { SchwabActivity } from "./activity.js";
import { type News, newsFor, replacedIn, withFillsOf } from "./order-news.js";

/** Messages about routing, which change nothing in an order. */
const ROUTING = /^(ExecutionRequest|OrderMonitor)/;
/** The waits before reading again an order whose record lags behind the stream. */
const CATCH_UP_MS = [500, 1500, 3000, 5000];
/** After this many, a message that tells the whole change is taken at its word. */
const WAITS_WITH_PROOF = 2;
const MOST_REMEMBERED = 1000;

export interface Notice {
  readonly type: "notice";
  readonly activity: SchwabActivity;
  readonly frame: unknown;
  /** Counts the notices of one stream, as they arrive. */
  readonly number: number;
}

const stateOf = ({ status, filledQuantity }: Order): string => `${status} ${filledQuantity}`;

function dropOldest(orders: Set<string> | Map<string, unknown>): void {
  if (orders.size > MOST_REMEMBERED) orders.delete(orders.keys().next().value as string);
}

/** Turns activity into whole orders. Schwab's messages hold only fragments, so the order itself is read. */
export class OrderFollower {
  readonly #parts: Parts;
  readonly #call: VenueCall;
  /** Each order as it was last given, and the last notice that had arrived before it was read. */
  readonly #known = new Map<string, { order: Order<OrderRow>; covers: number }>();
  readonly #replaced = new Set<string>();
  #arrived = 0;

  constructor(parts: Parts, call: VenueCall) {
    this.#parts = parts;
    this.#call = call;
  }

  notice(activity: SchwabActivity, frame: unknown): Notice | undefined {
    const { accountId, type, payload, text } = activity;
    // Schwab sends remarks in prose most nights, with no type.
    const isRemark = type === "" && !payload && !text?.startsWith("{");
    if (accountId !== this.#call.accountId || ROUTING.test(type) || isRemark) return undefined;
    const replaced = replacedIn(activity);
    if (replaced) dropOldest(this.#replaced.add(replaced));
    return { type: "notice", activity, frame, number: ++this.#arrived };
  }

  /** An order that cannot be read is a gap, so that its change is not lost in silence. */
  async follow({ activity, frame, number }: Notice): Promise<OrderEvent<OrderRow> | GapEvent | undefined> {
    const { orderId = "" } = activity;
    const known = this.#known.get(orderId);
    if (known && number <= known.covers && !this.#newsFor(known.order, activity)) return undefined;
    const gap = { type: "gap", reason: "unreadable", since: new Date(this.#parts.context.clock.now()) } as const;
    if (!RULES.orderId.test(orderId)) return orderId || activity.text ? gap : undefined;
    const covers = this.#arrived;
    const order = await this.#read(orderId, activity);
    if (!order) return gap;
    if (known && !isOpen(known.order) && isOpen(order)) return undefined;
    this.#known.delete(orderId);
    dropOldest(this.#known.set(orderId, { order, covers }));
    return known && stateOf(known.order) === stateOf(order) ? undefined : { type: "order", order, frame };
  }

  #newsFor(order: Order<OrderRow>, activity: SchwabActivity): News | undefined {
    return newsFor(order, activity, this.#replaced.has(order.id));
  }

  async #read(orderId: string, activity: SchwabActivity): Promise<Order<OrderRow> | undefined> {
    try {
      for (let waits = 0; ; waits++) {
        const record = await findOrder(this.#parts, orderId, this.#call);
        const order = record && withFillsOf(this.#known.get(orderId)?.order, record);
        const news = order ? this.#newsFor(order, activity) : "unclear";
        if (!news) return order;
        if (order && news !== "unclear" && waits >= WAITS_WITH_PROOF) return { ...order, ...news };
        const waitMs = CATCH_UP_MS[waits];
        if (waitMs === undefined) return undefined;
        await pause(this.#parts.context, waitMs, this.#call.signal);
      }
    } catch (error) {
      if (isBrokerError(error, "login_required", "invalid_credentials")) throw error;
      return undefined;
    }
  }
}
