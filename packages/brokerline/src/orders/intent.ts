import { pause } from "../core/abort.js";
import { asBeforeWrite } from "../http/write-call.js";
import { abs, add, compare, type Decimal } from "../model/decimal.js";
import type { OrderIntent } from "../model/order.js";
import { SECOND } from "../model/time.js";
import { type Book, readBook } from "./book.js";
import type { CheckedOrder } from "./check.js";
import { type Effect, effectOn } from "./closing/exposure.js";
import { settledAt } from "./closing/lag.js";
import { invalidOrder } from "./fields.js";
import { sameInstrument } from "./match.js";
import { isOpen } from "./status.js";
import type { OrderVenue, ResolvedInstrument, VenueCall } from "./venue.js";

const closes = (held: Decimal, { side, quantity }: CheckedOrder<unknown>): boolean =>
  compare(held, "0") === (side === "sell" ? 1 : -1) && compare(quantity, abs(held)) <= 0;

const isAboutToFill = ({ order }: Effect): boolean =>
  isOpen(order) && order.type === "market" && !order.auction && order.parentId === undefined;

/** Waits until the positions show what the order could close, or must be showing every fill on its other side. */
async function afterLag(
  book: Book,
  order: CheckedOrder<unknown>,
  { id: instrumentId, symbol }: ResolvedInstrument,
  isHeld: () => Promise<boolean>,
  call: VenueCall,
): Promise<void> {
  const { context } = book;
  const opposed = (await readBook(book, "all", call))
    .flatMap((booked) => effectOn({ symbol, instrumentId }, booked.order) ?? [])
    .filter(({ side }) => side !== order.side);
  const coming = opposed.find(isAboutToFill);
  const asTraded = opposed.map((effect) =>
    isAboutToFill(effect) ? { ...effect, isVague: true, order: { ...effect.order, updatedAt: undefined } } : effect,
  );
  const until = settledAt(asTraded, context.clock.now());
  while (context.clock.now() < until) {
    await pause(context, SECOND, call.signal);
    if (await isHeld()) return;
  }
  if (coming && order.intent === undefined)
    throw invalidOrder(
      `the market order ${coming.order.id} for ${symbol} is not in the position yet, so this one may open or close: wait for that order, or give an intent`,
    );
}

function intentBeside(held: Decimal, { side, quantity }: CheckedOrder<unknown>, symbol: string): OrderIntent {
  if (compare(held, "0") !== (side === "sell" ? 1 : -1)) return "open";
  if (compare(quantity, abs(held)) <= 0) return "close";
  throw invalidOrder(
    `it would close the ${abs(held)} of ${symbol} that the account holds, and open the other side with the rest: send those as two orders`,
  );
}

/** What the order does to the position as it is now. An intent that the caller gave must be that. */
export async function intentOf(
  order: CheckedOrder<unknown>,
  instrument: ResolvedInstrument,
  venue: Pick<OrderVenue<never, never, unknown>, "positions">,
  call: VenueCall,
  book: Book | undefined,
): Promise<OrderIntent> {
  const { symbol } = instrument;
  const totalOf = (rows: NonNullable<VenueCall["tradedFirst"]>): Decimal =>
    rows.filter((row) => sameInstrument(instrument, row)).reduce((sum, { quantity }) => add(sum, quantity), "0");
  const heldWith = (listed: Decimal): Decimal => add(listed, totalOf(call.tradedFirst ?? []));
  const now = await asBeforeWrite(call, `held ${symbol}`, async () => {
    let listed = "0";
    const isHeld = async (): Promise<boolean> => {
      if (!venue.positions) throw invalidOrder("this broker takes no intent");
      listed = totalOf(await venue.positions(call));
      return closes(heldWith(listed), order);
    };
    // A plain purchase is spared the read of the book: taken for an opening, it still cannot go short.
    const mayClose = order.intent === undefined ? order.side === "sell" || call.isLeg : order.intent === "close";
    if (!(await isHeld()) && mayClose && book) await afterLag(book, order, instrument, isHeld, call);
    return listed;
  });
  const held = heldWith(now);
  const intent = intentBeside(held, order, symbol);
  if ((order.intent ?? intent) === intent) return intent;
  throw invalidOrder(
    `its intent is to ${order.intent}, but the account's position in ${symbol} is ${held}, so it would ${intent} one`,
  );
}
