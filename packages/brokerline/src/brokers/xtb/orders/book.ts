import { add } from "../../../model/decimal.js";
import type { Order } from "../../../model/order.js";
import { dayIn, startOfDay } from "../../../model/time.js";
import type { VenueCall } from "../../../orders/venue.js";
import { incomplete } from "../../../paging/pages.js";
import type { Trade } from "../api.js";
import { checkAccount, type Parts, SERVER_ZONE } from "../parts.js";
import { closedTrades, isPendingOrder, isPosition, openTrades, positionId } from "../trades.js";
import { closingOrder, openingOrder } from "./mapping.js";

const MOST_ATTEMPTS = 5;

export function startOfToday({ context }: Parts): Date {
  return startOfDay(dayIn(context.clock.now(), SERVER_ZONE), SERVER_ZONE);
}

/** A position that was closed in parts has a record for each, and they add up to the order that opened it. */
function openings(parts: Parts, trades: readonly Trade[]): Order<Trade>[] {
  const orders = new Map<string, Order<Trade>>();
  for (const order of trades.map((trade) => openingOrder(parts, trade))) {
    const known = orders.get(order.id);
    if (known?.status !== "filled") orders.set(order.id, order);
    else if (order.status === "filled") {
      const quantity = add(known.quantity, order.quantity);
      orders.set(order.id, { ...known, quantity, filledQuantity: quantity });
    }
  }
  return [...orders.values()];
}

/** The two lists take a command each. A trade that closed between them would be missed, or counted twice. */
async function snapshot(
  parts: Parts,
  from: Date,
  signal: AbortSignal | undefined,
): Promise<[open: readonly Trade[], closed: readonly Trade[]]> {
  let open = await openTrades(parts, signal);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const closed = await closedTrades(parts, { from }, signal);
    const closedIds = new Set(closed.map(positionId));
    const volumesIn = (trades: readonly Trade[]): string =>
      trades
        .flatMap((trade) => (closedIds.has(positionId(trade)) ? `${trade.order} ${trade.volume}` : []))
        .sort()
        .join();
    const before = volumesIn(open);
    if (before === "") return [open, closed];
    open = await openTrades(parts, signal);
    if (volumesIn(open) === before) return [open, closed];
  }
  throw incomplete("orders", "trades kept closing while it was read");
}

/** Every pending order, and those that filled or ended since a time. xAPI keeps only trades, so they are derived. */
export async function ordersSince(parts: Parts, from: Date, { accountId, signal }: VenueCall): Promise<Order<Trade>[]> {
  checkAccount(parts, accountId);
  const [open, closed] = await snapshot(parts, from, signal);
  const isRecent = (trade: Trade): boolean => isPosition(trade) && (trade.open_time ?? Infinity) >= from.getTime();
  const entered = [...open, ...closed].filter((trade) => isPendingOrder(trade) || isRecent(trade));
  return [...openings(parts, entered), ...closed.filter(isPosition).map((trade) => closingOrder(parts, trade))];
}

/** A sale of owned shares closes the oldest positions, and each of them gets a record. */
function saleOf(parts: Parts, trades: readonly Trade[]): Order<Trade> | undefined {
  const [first, ...rest] = trades.map((trade) => closingOrder(parts, trade));
  if (!first) return undefined;
  const quantity = rest.reduce((sum, order) => add(sum, order.quantity), first.quantity);
  return { ...first, quantity, filledQuantity: quantity };
}

/** `id` is an order's, or that of the request which opened or closed a position. */
export async function findOrder(
  parts: Parts,
  id: string,
  { accountId, signal }: VenueCall,
): Promise<Order<Trade> | undefined> {
  checkAccount(parts, accountId);
  const isTradable = (trade: Trade): boolean => isPosition(trade) || isPendingOrder(trade);
  const hasId = (trade: Trade): boolean =>
    isTradable(trade) && [positionId(trade), parts.orderIds.of(trade)].includes(id);
  const hasRequest = (trade: Trade): boolean => isPosition(trade) && String(trade.order2) === id;
  const open = await openTrades(parts, signal);
  const held = open.find(hasId) ?? open.find(hasRequest);
  if (held) return openingOrder(parts, held);
  const closed = await closedTrades(parts, { from: startOfToday(parts) }, signal);
  const isClosing = (trade: Trade): boolean => hasRequest(trade) || (isPosition(trade) && String(trade.order) === id);
  return openings(parts, closed.filter(hasId))[0] ?? saleOf(parts, closed.filter(isClosing));
}
