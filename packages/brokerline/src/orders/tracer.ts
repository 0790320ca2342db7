import type { Context } from "../core/context.js";
import { digest } from "../core/digest.js";
import { asBrokerError, BrokerError } from "../core/errors.js";
import { asBeforeWrite, sentEarlierAt, writeCallOf } from "../http/write-call.js";
import type { Order } from "../model/order.js";
import { DAY } from "../model/time.js";
import { type LookAlikes, RECENT_MS, type Sending } from "./look-alikes.js";
import { ownOrderAmong } from "./own-order.js";
import { LOOKING_MS, lookAwhile } from "./reconcile.js";
import type { OrderVenue, VenueCall } from "./venue.js";

/** How to recognise the order that a write creates. */
export interface Trace<Raw> {
  /** Equal for writes whose orders look alike. */
  readonly likeness: string;
  /** Whether `matches` alone is proof, as it is with a client id that no other order can have. */
  readonly isDistinct: boolean;
  /** The caller gave the order an id, which `matches` asks for. An order that matches is this one, placed before. */
  readonly isNamed?: boolean;
  readonly clientOrderId?: string | undefined;
  matches(order: Order<Raw>): boolean;
}

export type Search<Raw> = () => Promise<Order<Raw> | undefined>;

type Book<Raw> = Pick<OrderVenue<never, never, Raw>, "recent" | "byClientId" | "namesNoOrder">;

/** An order that was rejected may be sent again under its id. */
const isPlaced = ({ status }: Order): boolean => status !== "rejected";

/**
 * Finds the order that a write created when its reply was lost, without mistaking a look-alike for it. Where the
 * order has no id of ours, that takes a reading of the book from before the write.
 */
export class OrderTracer<Raw> {
  readonly #context: Context;
  readonly #venue: Book<Raw>;
  readonly #lookAlikes: LookAlikes;

  constructor(context: Context, venue: Book<Raw>, lookAlikes: LookAlikes) {
    this.#context = context;
    this.#venue = venue;
    this.#lookAlikes = lookAlikes;
  }

  /** Runs `write`, giving it the search for its own order. For a named order that exists, it returns that instead. */
  follow<Result extends { id: string }>(
    trace: Trace<Raw> & { readonly isNamed?: never },
    call: VenueCall,
    write: (search: Search<Raw>) => Promise<Result>,
  ): Promise<Result>;
  follow<Result extends { id: string }>(
    trace: Trace<Raw>,
    call: VenueCall,
    write: (search: Search<Raw>) => Promise<Result>,
  ): Promise<Result | Order<Raw>>;
  async follow<Result extends { id: string }>(
    trace: Trace<Raw>,
    call: VenueCall,
    write: (search: Search<Raw>) => Promise<Result>,
  ): Promise<Result | Order<Raw>> {
    const timeOfSending = (): number => sentEarlierAt(call.signal) ?? this.#context.clock.now();
    if (trace.isDistinct) {
      const since = timeOfSending() - RECENT_MS;
      return write(async () => (await this.#matching(trace, call, since))[0]);
    }
    const key = writeCallOf(call.signal)?.keyed?.key;
    const likeness = digest(JSON.stringify([call.accountId, trace.likeness]), 16);
    const id = digest(key ?? crypto.randomUUID(), 16);
    const turn = await this.#lookAlikes.takeTurn(likeness, call);
    let conclude = async (): Promise<void> => {};
    try {
      const sending = { id, likeness, at: timeOfSending(), isKeyed: !!key };
      const { existing, search, isNoted } = await this.#prepare(trace, call, sending);
      if (existing) {
        this.#context.logger.warn("The book has an order with this client id and these terms, so none was sent", {
          orderId: existing.id,
        });
        return existing;
      }
      try {
        const result = await write(search);
        conclude = () => this.#lookAlikes.note(call, id, { ...sending, orderId: result.id });
        return result;
      } catch (error) {
        const isUnknown = asBrokerError(error).code === "order_outcome_unknown";
        // What was noted before the write says that it is unaccounted for.
        if (isUnknown !== isNoted) conclude = () => this.#lookAlikes.note(call, id, isUnknown ? sending : undefined);
        throw error;
      }
    } finally {
      this.#lookAlikes.leave(turn, conclude());
    }
  }

  async #prepare(
    trace: Trace<Raw>,
    call: VenueCall,
    sending: Sending,
  ): Promise<{ existing?: Order<Raw> | undefined; search: Search<Raw>; isNoted: boolean }> {
    const isRepeat = sentEarlierAt(call.signal) !== undefined;
    const since = sending.at - (trace.isNamed ? DAY : RECENT_MS);
    let book: readonly Order<Raw>[] = [];
    const readIds = async (): Promise<string[]> => {
      book = await this.#venue.recent(new Date(since), call);
      return book.map(({ id }) => id);
    };
    const [before, known] = await Promise.all([
      // If the book cannot be read, an order that can get a receipt still goes out; it just cannot be traced.
      asBeforeWrite(call, "book", readIds).catch((error: unknown) =>
        this.#venue.namesNoOrder || trace.isNamed ? Promise.reject(error) : undefined,
      ),
      this.#lookAlikes.read(call, sending.likeness),
    ]);
    const others = known.filter(({ id }) => id !== sending.id);
    const isNew = ({ id }: Order<Raw>): boolean => before !== undefined && !before.includes(id);
    const search: Search<Raw> = async () => {
      const matching = await this.#matching(trace, call, since);
      if (trace.isNamed) return matching.find((order) => isPlaced(order) || isNew(order));
      return ownOrderAmong(matching.filter(isNew), sending, known, isRepeat);
    };
    if (isRepeat) return { search, isNoted: true };
    if (trace.isNamed) {
      const listed = book.find((order) => isPlaced(order) && trace.matches(order));
      const unlisted = others.filter(({ orderId }) => !before?.includes(orderId as string));
      const existing = listed ?? (await this.#awaitEarlier(unlisted, search, call));
      if (existing) return { existing, search, isNoted: false };
    }
    // Others must know of this write even if the process dies while it is out. An ordinary order is spared the wait.
    const isNoted = sending.isKeyed === true || trace.isNamed === true || others.some(({ orderId }) => !orderId);
    const noting = isNoted ? this.#lookAlikes.note(call, sending.id, sending) : undefined;
    await (sending.isKeyed ? noting : noting?.catch(() => {}));
    return { search, isNoted };
  }

  /** A book that lags may not show yet what an earlier call made under the same client id. */
  async #awaitEarlier(
    earlier: readonly Sending[],
    search: Search<Raw>,
    call: VenueCall,
  ): Promise<Order<Raw> | undefined> {
    const { broker, clock } = this.#context;
    const awaited = earlier.findLast(({ at, orderId }) => clock.now() - at < (orderId ? RECENT_MS : LOOKING_MS));
    if (!awaited) return undefined;
    const { found } = await lookAwhile(this.#context, search, call.signal);
    if (found || !awaited.orderId) return found;
    throw new BrokerError(
      "order_outcome_unknown",
      `Order ${awaited.orderId} has this client id, and is not listed yet`,
      {
        broker,
        nextStep: "This call sent nothing. Read `orders()` in a moment.",
        details: { accountId: call.accountId, orderId: awaited.orderId },
      },
    );
  }

  async #matching(trace: Trace<Raw>, call: VenueCall, since: number): Promise<Order<Raw>[]> {
    const named = trace.clientOrderId === undefined ? undefined : this.#venue.byClientId?.(trace.clientOrderId, call);
    return (await (named ?? this.#venue.recent(new Date(since), call))).filter(trace.matches);
  }
}
