import { pause } from "../../core/abort.js";
import type { Context } from "../../core/context.js";
import type { Position, PositionRef } from "../../model/account.js";
import { abs, compare, type Decimal } from "../../model/decimal.js";
import type { Order } from "../../model/order.js";
import { type Book, type BookedOrder, readBook } from "../book.js";
import type { Sending } from "../look-alikes.js";
import { lookAwhile } from "../reconcile.js";
import { isOpen } from "../status.js";
import type { VenueCall } from "../venue.js";
import {
  claimedBy,
  type Effect,
  effectOn,
  entriesOf,
  type Held,
  isResting,
  smaller,
  workingAgainst,
} from "./exposure.js";
import { LastReadings, settledAt } from "./lag.js";
import { choosePosition, closingSide, noSuchPosition } from "./position.js";
import { unaccounted } from "./turns.js";

export interface SurveyParts<Raw> {
  readonly context: Context;
  readonly books: readonly [Book, ...Book[]];
  positions(call: VenueCall): Promise<readonly Position<Raw>[]>;
  /** Whether an order in the position's instrument trades in this position. */
  concerns(order: Order, position: Position<Raw>): boolean;
  otherIds(position: Position<Raw>): readonly string[];
  readonly lacksFillTimes: boolean;
}

/** What there is to close. */
export interface Survey<Raw> {
  readonly position: Position<Raw>;
  /** Above zero, and never more than is held. */
  readonly size: Decimal;
  /** The working orders that would reduce it too, and the most that they can take. */
  readonly rivals: readonly BookedOrder[];
  readonly claimed: Decimal;
  /** The working entries that some of the rivals are the exits of. */
  readonly entries: readonly BookedOrder[];
}

/** The ids of the entries that have still not traded. One that filled after the book was read may be in the position. */
async function stillResting(entries: readonly BookedOrder[], call: VenueCall): Promise<string[]> {
  const now = await Promise.all(entries.map(({ book, order }) => book.find(order.id, call)));
  return now.flatMap((order) => (order && isResting(effectOn(order.legs?.[0] ?? order, order)) ? [order.id] : []));
}

/**
 * Works out how much of a position can be closed. The orders are read before the positions, so an order that fills in
 * between counts twice, and never not at all.
 */
export class Surveyor<Raw> {
  readonly #parts: SurveyParts<Raw>;
  readonly #readings: LastReadings;

  constructor(parts: SurveyParts<Raw>) {
    this.#parts = parts;
    this.#readings = new LastReadings(parts.context.clock);
  }

  /** `isBounded` says of a position that the broker itself refuses to close more than is held, so no lag matters. */
  async survey(
    ref: PositionRef,
    earlier: readonly Sending[],
    isBounded: (position: Position<Raw>) => boolean,
    call: VenueCall,
  ): Promise<Survey<Raw>> {
    const { context, books, concerns, lacksFillTimes } = this.#parts;
    const listedOrders = (await Promise.all(books.map((book) => readBook(book, "all", call)))).flat();
    const booked = [...listedOrders, ...(await this.#unlisted(earlier, listedOrders, ref, call))].map((each) =>
      lacksFillTimes ? { ...each, order: { ...each.order, updatedAt: undefined } } : each,
    );
    const askedAt = context.clock.now();
    const effectsOn = (held: Held): Effect[] => booked.flatMap(({ order }) => effectOn(held, order) ?? []);
    const read = async (): Promise<Position<Raw> | undefined> => choosePosition(ref, await this.#parts.positions(call));
    const readAfter = async (fills: readonly Effect[], last: Position<Raw> | undefined): Promise<Position<Raw>> => {
      const isSettled = settledAt(fills, askedAt) <= askedAt;
      if (!isSettled) await pause(context, Math.max(0, settledAt(fills, askedAt) - context.clock.now()), call.signal);
      const position = isSettled ? last : await read();
      if (!position) throw noSuchPosition(ref, call.accountId);
      return position;
    };

    // A position that was opened a moment ago may not be listed yet.
    const mayHaveOpened = ({ side }: Effect): boolean =>
      ref.quantity === undefined || side !== closingSide({ quantity: ref.quantity });
    const listed = (await read()) ?? (await readAfter(effectsOn(ref).filter(mayHaveOpened), undefined));
    const side = closingSide(listed);
    const isLagged = !isBounded(listed);
    const ids = new Set([listed.instrumentId, ...this.#parts.otherIds(listed)]);
    const effects = [...ids]
      .flatMap((instrumentId) => effectsOn({ ...listed, instrumentId }))
      .filter(({ order }) => concerns(order, listed));

    const key = JSON.stringify([call.accountId, listed.id, listed.instrumentId, listed.symbol, side]);
    const ceiling = isLagged ? this.#readings.ceiling(key, abs(listed.quantity), side, effects) : undefined;
    const mayBeStale = isLagged && (ceiling === undefined || effects.some(({ isVague }) => isVague));
    const position = await readAfter(mayBeStale ? effects.filter((effect) => effect.side === side) : [], listed);
    const size = smaller(abs(position.quantity), ceiling ?? abs(position.quantity));
    if (compare(size, "0") <= 0 || closingSide(position) !== side) throw noSuchPosition(ref, call.accountId);
    const bookedOf = (some: readonly Effect[]): BookedOrder[] =>
      booked.filter(({ order }) => some.some((effect) => effect.order === order));
    // Exits whose entry has not traded have only that entry to undo.
    const against = workingAgainst(side, effects);
    const resting = await stillResting(bookedOf(entriesOf(against, effects).filter(isResting)), call);
    const working = against.filter(({ order }) => !resting.some((id) => id === order.parentId));
    const added = effects.filter((effect) => effect.side !== side);
    // A position that may already show the fill of a working order is no base to count that fill from.
    if (ceiling === undefined && !effects.some(({ order }) => isOpen(order)))
      this.#readings.note(key, size, effects, settledAt(added, askedAt) > askedAt);
    const [rivals, entries] = [bookedOf(working), bookedOf(entriesOf(working, effects))];
    return { position, size, rivals, claimed: claimedBy(working, size), entries };
  }

  /** Earlier closes, of any client of the store, that the book lacks. */
  async #unlisted(
    earlier: readonly Sending[],
    booked: readonly BookedOrder[],
    { symbol }: Held,
    call: VenueCall,
  ): Promise<BookedOrder[]> {
    const [book] = this.#parts.books;
    const missing = earlier.filter(({ orderId }) => !booked.some(({ order }) => order.id === orderId));
    const find = async (sending: Sending): Promise<BookedOrder> => {
      const { orderId } = sending;
      const { found } = orderId
        ? await lookAwhile(this.#parts.context, () => book.find(orderId, call), call.signal)
        : {};
      if (!found) throw unaccounted(sending, symbol);
      return { book, order: found };
    };
    return Promise.all(missing.map(find));
  }
}
