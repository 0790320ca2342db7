import { isBrokerError } from "../../../core/errors.js";
import type { OrdersOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { DAY, dayIn, HOUR, SECOND, startOfDay } from "../../../model/time.js";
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
/** How far apart the end of an order and the entry of its replacement are taken to be, at most. */
const REPLACING_MS = 3 * SECOND;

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

const tradesOf = ({ orderLegCollection = [] }: OrderRow): string =>
  orderLegCollection.map(({ instruction, instrument }) => `${instruction} ${instrument?.symbol}`).join();

/** Schwab does not link the two. A replacement has the same legs, and is entered as the old order closes. */
export async function replacementOf(
  parts: Parts,
  { id, raw, updatedAt }: Order<OrderRow>,
  call: VenueCall,
): Promise<string | undefined> {
  if (!updatedAt) return undefined;
  const since = await recentOrders(parts, new Date(+updatedAt - REPLACING_MS), call);
  const fitting = since.filter(
    (each) =>
      BigInt(each.id) > BigInt(id) &&
      each.status !== "rejected" &&
      Number(each.createdAt) <= +updatedAt + REPLACING_MS &&
      tradesOf(each.raw) === tradesOf(raw),
  );
  // Several that were replaced in turn lead to one order. Two that were not cannot be told apart.
  const [last, rival] = fitting.filter(({ status }) => status !== "replaced");
  return rival ? undefined : (last ?? fitting[0])?.id;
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
