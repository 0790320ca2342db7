import { add, toDecimal } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { DAY, dayIn, startOfDay } from "../../../model/time.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Trade } from "../api.js";
import { termsOf } from "../market/symbols.js";
import { checkAccount, type Parts, SERVER_ZONE } from "../parts.js";
import { isPendingOrder, isPosition, openTrades, positionId, tradesSince } from "../trades.js";
import { closingOrder, openingOrder } from "./mapping.js";

/** How long ago an order that is asked for by its id may have ended. */
const FINDABLE_MS = 30 * DAY;

export function startOfToday({ context }: Parts): Date {
  return startOfDay(dayIn(context.clock.now(), SERVER_ZONE), SERVER_ZONE);
}

function together(known: Order<Trade>, part: Order<Trade>): Order<Trade> {
  const quantity = add(known.quantity, part.quantity);
  const worth = (order: Order): number => Number(order.quantity) * Number(order.averageFillPrice);
  const averageFillPrice =
    known.averageFillPrice === part.averageFillPrice
      ? known.averageFillPrice
      : toDecimal(((worth(known) + worth(part)) / Number(quantity)).toPrecision(10));
  return { ...known, quantity, filledQuantity: quantity, averageFillPrice };
}

/** One order has several records where its position was closed in parts, or where it sold several positions' shares. */
function merged(parts: readonly Order<Trade>[]): Order<Trade>[] {
  const orders = new Map<string, Order<Trade>>();
  for (const order of parts) {
    const known = orders.get(order.id);
    if (known?.status !== "filled") orders.set(order.id, order);
    else if (order.status === "filled") orders.set(order.id, together(known, order));
  }
  return [...orders.values()];
}

function ordersOf(parts: Parts, entered: readonly Trade[], closed: readonly Trade[]): Order<Trade>[] {
  const closings = closed.filter(isPosition).map((trade) => closingOrder(parts, trade));
  return merged([...entered.map((trade) => openingOrder(parts, trade)), ...closings]);
}

export async function withTerms(
  { symbols }: Parts,
  orders: readonly Order<Trade>[],
  signal: AbortSignal | undefined,
): Promise<Order<Trade>[]> {
  const records = await symbols.knownIfReadable(
    orders.map(({ symbol }) => symbol),
    signal,
  );
  return orders.map((order, index) => ({ ...order, ...termsOf(records[index]) }));
}

/** Every pending order, and those that filled or ended since a time. xAPI keeps only trades, so they are derived. */
export async function ordersSince(parts: Parts, from: Date, { accountId, signal }: VenueCall): Promise<Order<Trade>[]> {
  checkAccount(parts, accountId);
  const [open, closed] = await tradesSince(parts, from, signal);
  const isRecent = (trade: Trade): boolean => isPosition(trade) && (trade.open_time ?? Infinity) >= from.getTime();
  const entered = [...open, ...closed].filter((trade) => isPendingOrder(trade) || isRecent(trade));
  return withTerms(parts, ordersOf(parts, entered, closed), signal);
}

/** `id` is an order's, or that of the request which opened a position, or of a closing record. */
export async function findOrder(
  parts: Parts,
  id: string,
  { accountId, signal }: VenueCall,
): Promise<Order<Trade> | undefined> {
  checkAccount(parts, accountId);
  const hasId = (trade: Trade): boolean =>
    (isPosition(trade) || isPendingOrder(trade)) && [positionId(trade), parts.orderIds.of(trade)].includes(id);
  const listed = await openTrades(parts, signal);
  const held = listed.find(hasId);
  if (held && isPendingOrder(held)) return openingOrder(parts, held);
  const requested = held ? undefined : listed.find((trade) => isPosition(trade) && String(trade.order2) === id);
  if (requested) return openingOrder(parts, requested);

  const since = new Date(parts.context.clock.now() - FINDABLE_MS);
  const [open, closed] = await tradesSince(parts, since, signal, listed);
  const isClosing = ({ order, order2 }: Trade): boolean => [order, order2].map(String).includes(id);
  const [entered, closing] = [[...open, ...closed].filter(hasId), closed.filter(isClosing)];
  const found = ordersOf(parts, entered, closing);
  return found.find((order) => order.id === id) ?? found[0];
}
