import type { Context } from "../core/context.js";
import { isBrokerError } from "../core/errors.js";
import { KeyedMutex } from "../core/mutex.js";
import type { Order } from "../model/order.js";
import { MINUTE } from "../model/time.js";
import { RecentKeys } from "./recent-keys.js";
import type { OrderVenue, VenueCall } from "./venue.js";

/** How far back the book is read. It covers a local clock that runs ahead of the broker's. */
const LOOK_BACK_MS = 5 * MINUTE;

/** How to recognise the order that a write creates. */
export interface Trace<Raw> {
  /** Equal for writes whose orders look alike. */
  readonly likeness: string;
  /** Whether `matches` alone is proof, as it is with a client id that no other order can have. */
  readonly isDistinct: boolean;
  matches(order: Order<Raw>): boolean;
}

export type Search<Raw> = () => Promise<Order<Raw> | undefined>;

/**
 * Finds the order that a write created when its reply was lost, without mistaking a look-alike for it. Where the
 * order has no id of ours, that takes a reading of the book from before the write.
 */
export class OrderTracer<Raw> {
  readonly #context: Context;
  readonly #venue: Pick<OrderVenue<never, never, Raw>, "recent" | "namesNoOrder">;
  readonly #turns = new KeyedMutex();
  /** Orders that earlier calls returned; the book may not have shown them yet. */
  readonly #claimed: RecentKeys;
  /** Likenesses of earlier writes that stayed unknown; their orders may still turn up. */
  readonly #unresolved: RecentKeys;

  constructor(context: Context, venue: Pick<OrderVenue<never, never, Raw>, "recent" | "namesNoOrder">) {
    this.#context = context;
    this.#venue = venue;
    this.#claimed = new RecentKeys(context.clock, LOOK_BACK_MS);
    this.#unresolved = new RecentKeys(context.clock, LOOK_BACK_MS);
  }

  /** Runs `write`, giving it the search for its own order. */
  follow<Result extends { id: string }>(
    trace: Trace<Raw>,
    call: VenueCall,
    write: (search: Search<Raw>) => Promise<Result>,
  ): Promise<Result> {
    if (!trace.isDistinct)
      return this.#turns.run(trace.likeness, () => this.#followAlike(trace, call, write), call.signal);
    const since = this.#since();
    return write(async () => (await this.#venue.recent(since, call)).find(trace.matches));
  }

  async #followAlike<Result extends { id: string }>(
    trace: Trace<Raw>,
    call: VenueCall,
    write: (search: Search<Raw>) => Promise<Result>,
  ): Promise<Result> {
    const since = this.#since();
    // If the book cannot be read, an order that can get a receipt still goes out; it just cannot be traced.
    const before = await this.#venue.recent(since, call).then(
      (orders) => new Set(orders.map((order) => order.id)),
      (error: unknown) => (this.#venue.namesNoOrder ? Promise.reject(error) : undefined),
    );
    const isAmbiguous = this.#unresolved.has(trace.likeness);
    const search: Search<Raw> = async () => {
      if (!before || isAmbiguous) return undefined;
      const isNew = ({ id }: Order<Raw>): boolean => !before.has(id) && !this.#claimed.has(id);
      const found = (await this.#venue.recent(since, call)).filter((order) => isNew(order) && trace.matches(order));
      return found.length === 1 ? found[0] : undefined;
    };
    try {
      const result = await write(search);
      this.#claimed.add(result.id);
      return result;
    } catch (error) {
      if (isBrokerError(error, "order_outcome_unknown")) this.#unresolved.add(trace.likeness);
      throw error;
    }
  }

  #since(): Date {
    return new Date(this.#context.clock.now() - LOOK_BACK_MS);
  }
}
