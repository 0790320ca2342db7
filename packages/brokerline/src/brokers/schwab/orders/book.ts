import { isBrokerError } from "../../../core/errors.js";
import type { OrdersOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { DAY, dayIn, HOUR, startOfDay } from "../../../model/time.js";
import { isOpen, statusFilter } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { type List, list } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import { resolveRange, type TimeRange, timeWindows, windowed } from "../../../paging/windows.js";
import type { Parts } from "../parts.js";
import { MARKET_ZONE } from "../symbols.js";
import { edgesOf, MOST_ROWS, WINDOW_MS } from "../windows.js";
import { enteredAt, type OrderRow } from "./mapping.js";

/** Schwab filters by the time of entry, and an order can work for 180 days. */
const LONGEST_LIFE_MS = 190 * DAY;
/** For a local clock that runs behind Schwab's. */
const AHEAD_MS = HOUR;

async function* entered(
  { transport, access }: Parts,
  range: TimeRange,
  { accountId, signal }: VenueCall,
): AsyncGenerator<readonly OrderRow[]> {
  const path = await access.pathOf(accountId, signal);
  const read = async (window: TimeRange): Promise<OrderRow[]> => {
    const [fromEnteredTime, toEnteredTime] = edgesOf(window);
    const query = { fromEnteredTime, toEnteredTime, maxResults: MOST_ROWS };
    return rowsOf(await transport.call("getOrdersByPathParam", { path, query, signal }), "orders");
  };
  yield* windowed({
    what: "orders",
    windows: timeWindows(range, WINDOW_MS),
    read,
    timeOf: enteredAt,
    mostRows: MOST_ROWS,
  });
}

/** Only orders that were entered by themselves: one nested in another cannot be the result of a write of its own. */
export function recentOrders(parts: Parts, since: Date, call: VenueCall): Promise<Order<OrderRow>[]> {
  const range = { from: since, to: new Date(parts.context.clock.now() + AHEAD_MS) };
  return list(() => entered(parts, range, call))
    .all()
    .then((rows) => rows.map((row) => parts.trees.flatten(call.accountId, row)[0]));
}

export async function findOrder(
  { transport, access, trees }: Parts,
  orderId: string,
  { accountId, signal }: VenueCall,
): Promise<Order<OrderRow> | undefined> {
  const path = { ...(await access.pathOf(accountId, signal)), orderId: BigInt(orderId) };
  try {
    return trees.flatten(accountId, await transport.call("getOrder", { path, signal }))[0];
  } catch (error) {
    if (isBrokerError(error, "not_found")) return undefined;
    throw error;
  }
}

export function orders(parts: Parts, accountId: string, options: OrdersOptions = {}): List<Order<OrderRow>> {
  return list(async function* () {
    const now = parts.context.clock.now();
    const isWanted = statusFilter(options);
    const hasRange = options.from !== undefined || options.to !== undefined;
    const range = hasRange
      ? resolveRange(options, now, 30 * DAY)
      : resolveRange({ to: new Date(now + AHEAD_MS) }, now, LONGEST_LIFE_MS);
    const today = startOfDay(dayIn(now, MARKET_ZONE), MARKET_ZONE);
    const isCurrent = (order: Order): boolean =>
      isOpen(order) || (order.updatedAt ?? order.createdAt ?? today) >= today;
    const seen = new Set<string>();
    const isNew = ({ id }: Order): boolean => seen.size < seen.add(id).size;
    for await (const rows of entered(parts, range, { accountId, signal: options.signal })) {
      const all = rows.flatMap((row) => parts.trees.flatten(accountId, row));
      yield all.filter((order) => isNew(order) && isWanted(order) && (hasRange || isCurrent(order)));
    }
  });
}
