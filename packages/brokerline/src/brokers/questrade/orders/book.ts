import type { operations } from "@brokerline/questrade-api";
import type { OrdersOptions } from "../../../client/broker.js";
import { isBrokerError } from "../../../core/errors.js";
import type { Order } from "../../../model/order.js";
import { DAY, dayIn, startOfDay } from "../../../model/time.js";
import { statusFilter } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { rowsOf } from "../../../paging/pages.js";
import { isWithin, resolveRange } from "../../../paging/windows.js";
import type { Parts } from "../parts.js";
import { accountPath } from "../portfolio.js";
import { EASTERN, timeQuery, wireTime } from "../times.js";
import { type OrderRow, toOrder } from "./mapping.js";

/** Questrade lists only today's orders unless told otherwise, so working ones are sought this far back. */
const OLDEST_WORKING_MS = 366 * DAY;
/** The span in which an order that ended today is sought. Every finished order in it has to be read. */
const OLDEST_ENDED_MS = 92 * DAY;
const NO_SUCH_ACCOUNT = "1018";

export async function readOrders(
  { transport }: Parts,
  query: NonNullable<operations["getOrders"]["parameters"]["query"]>,
  { accountId, signal }: VenueCall,
): Promise<Order<OrderRow>[]> {
  const reply = await transport.call("getOrders", { path: accountPath(accountId), query, signal });
  return rowsOf(reply?.orders, "orders").map((row) => toOrder(accountId, row));
}

export async function findOrder(
  { transport }: Parts,
  orderId: string,
  { accountId, signal }: VenueCall,
): Promise<Order<OrderRow> | undefined> {
  try {
    const reply = await transport.call("getOrder", { path: { ...accountPath(accountId), orderId }, signal });
    const row = rowsOf(reply?.orders, "orders").find(({ id }) => String(id) === orderId);
    return row && toOrder(accountId, row);
  } catch (error) {
    if (isBrokerError(error, "not_found") && error.brokerCode !== NO_SUCH_ACCOUNT) return undefined;
    throw error;
  }
}

/** Questrade selects by the time of entry, so "today" lacks an older order that has just filled. */
async function endedToday(parts: Parts, call: VenueCall): Promise<Order<OrderRow>[]> {
  const now = parts.context.clock.now();
  const midnight = startOfDay(dayIn(now, EASTERN), EASTERN);
  const closed = await readOrders(parts, { startTime: wireTime(now - OLDEST_ENDED_MS), stateFilter: "Closed" }, call);
  return closed.filter(({ updatedAt }) => updatedAt !== undefined && updatedAt >= midnight);
}

export async function orders(parts: Parts, accountId: string, options?: OrdersOptions): Promise<Order<OrderRow>[]> {
  const [call, now] = [{ accountId, signal: options?.signal }, parts.context.clock.now()];
  const isWanted = statusFilter(options);
  if (options?.from !== undefined || options?.to !== undefined) {
    const range = resolveRange(options, now, 30 * DAY);
    const found = await readOrders(parts, { ...timeQuery(range), stateFilter: "All" }, call);
    return found.filter((order) => isWanted(order) && (!order.createdAt || isWithin(order.createdAt, range)));
  }
  const working = await readOrders(parts, { startTime: wireTime(now - OLDEST_WORKING_MS), stateFilter: "Open" }, call);
  const today = await readOrders(parts, { stateFilter: "All" }, call);
  const ended = options?.status === "open" ? [] : await endedToday(parts, call);
  return [...new Map([...working, ...today, ...ended].map((order) => [order.id, order])).values()].filter(isWanted);
}
