import type { operations } from "@brokerline/questrade-api";
import { isBrokerError } from "../../../core/errors.js";
import type { OrdersOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { DAY, MINUTE } from "../../../model/time.js";
import { statusFilter } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { rowsOf } from "../../../paging/pages.js";
import { isWithin, resolveRange, type TimeRange } from "../../../paging/windows.js";
import { cutShort, fillPages, SURELY_KEPT_MS } from "../executions.js";
import { type Instruments, listingsById } from "../market/instruments.js";
import type { Parts } from "../parts.js";
import { accountPath } from "../portfolio.js";
import { termsOf } from "../terms.js";
import { midnight, timeQuery, WINDOW_DAYS, windowsUpTo, wireTime } from "../times.js";
import type { OrderRow } from "./mapping.js";

/** Questrade lists only today's orders unless told otherwise, so working ones are sought this far back. */
const OLDEST_WORKING_MS = 366 * DAY;
/** The span in which an order that ended today is sought. Every finished order in it has to be read. */
const OLDEST_ENDED_MS = 92 * DAY;
const NO_SUCH_ACCOUNT = "1018";
const TOO_WIDE = "1003";

type OrderQuery = NonNullable<operations["getOrders"]["parameters"]["query"]>;

/** A later row of an order is the newer. */
const distinct = (found: Order<OrderRow>[]): Order<OrderRow>[] => [
  ...new Map(found.map((order) => [order.id, order])).values(),
];

export async function readOrders(
  { transport, orderReader }: Parts,
  query: OrderQuery,
  { accountId, signal }: VenueCall,
): Promise<Order<OrderRow>[]> {
  const reply = await transport.call("getOrders", { path: accountPath(accountId), query, signal });
  return orderReader.read(accountId, rowsOf(reply?.orders, "orders"));
}

export async function findOrder(
  { transport, orderReader }: Parts,
  orderId: string,
  { accountId, signal }: VenueCall,
): Promise<Order<OrderRow> | undefined> {
  try {
    const reply = await transport.call("getOrder", { path: { ...accountPath(accountId), orderId }, signal });
    return orderReader.read(accountId, rowsOf(reply?.orders, "orders")).find(({ id }) => id === orderId);
  } catch (error) {
    if (isBrokerError(error, "not_found") && error.brokerCode !== NO_SUCH_ACCOUNT) return undefined;
    throw error;
  }
}

/** An order and its replacements share a `chainId`. */
export async function replacementOf(
  parts: Parts,
  { raw, updatedAt }: Order<OrderRow>,
  call: VenueCall,
): Promise<string | undefined> {
  if (!raw.chainId || !updatedAt) return undefined;
  const since = await readOrders(parts, { startTime: wireTime(+updatedAt - MINUTE), stateFilter: "All" }, call);
  const later = since.filter(
    (each) => each.raw.chainId === raw.chainId && each.raw.id > raw.id && each.status !== "rejected",
  );
  return later.sort((a, b) => Number(a.id) - Number(b.id))[0]?.id;
}

/** Adds what only a listing tells, such as the multiplier. */
export async function withListings(
  instruments: Instruments,
  found: readonly Order<OrderRow>[],
  { signal }: Pick<VenueCall, "signal">,
): Promise<Order<OrderRow>[]> {
  const ids = found.flatMap((order) => (order.legs ?? [order]).map(({ instrumentId }) => Number(instrumentId)));
  const listings = await listingsById(instruments, ids, signal);
  const withTerms = <Row extends Pick<Order, "symbol" | "instrumentId">>(row: Row): Row => ({
    ...row,
    ...termsOf(row.symbol, listings.get(Number(row.instrumentId))),
  });
  return found.map((order) => (order.legs ? { ...order, legs: order.legs.map(withTerms) } : withTerms(order)));
}

async function readWindows(
  parts: Parts,
  { from, to }: TimeRange,
  stateFilter: OrderQuery["stateFilter"],
  call: VenueCall,
): Promise<Order<OrderRow>[]> {
  const pages: Order<OrderRow>[][] = [];
  for (const window of windowsUpTo(parts.context.clock.now(), from, +to)) {
    pages.push(await readOrders(parts, { ...timeQuery(window), stateFilter }, call));
  }
  return distinct(pages.flat());
}

/** In one call, unless Questrade holds orders to the 31 days that it allows for activities. */
async function readLast(
  parts: Parts,
  spanMs: number,
  stateFilter: OrderQuery["stateFilter"],
  call: VenueCall,
): Promise<Order<OrderRow>[]> {
  const now = parts.context.clock.now();
  try {
    return await readOrders(parts, { startTime: wireTime(now - spanMs), stateFilter }, call);
  } catch (error) {
    if (!isBrokerError(error) || error.brokerCode !== TOO_WIDE) throw error;
    return readWindows(parts, { from: new Date(now - spanMs), to: midnight(now, 1) }, stateFilter, call);
  }
}

/** Questrade selects by the time of entry, so "today" lacks an older order that has just filled. */
async function endedToday(parts: Parts, call: VenueCall): Promise<Order<OrderRow>[]> {
  const today = midnight(parts.context.clock.now());
  const closed = await readLast(parts, OLDEST_ENDED_MS, "Closed", call);
  return closed.filter(({ updatedAt }) => updatedAt !== undefined && updatedAt >= today);
}

/** Only an order that traded leaves a trace by which to miss it, so the oldest fill is the test of an old range. */
async function assertKept(
  parts: Parts,
  instruments: Instruments,
  range: TimeRange,
  found: readonly Order[],
  call: VenueCall,
): Promise<void> {
  const to = Math.min(+range.to, parts.context.clock.now() - SURELY_KEPT_MS);
  if (+range.from >= to) return;
  const { value: fills } = await fillPages(parts, instruments, { from: range.from, to: new Date(to) }, call).next();
  const orderId = fills?.[0]?.orderId;
  if (orderId && !found.some(({ id }) => id === orderId)) {
    const enteredAt = (await findOrder(parts, orderId, call))?.createdAt;
    if (enteredAt && isWithin(enteredAt, range)) throw cutShort(`order ${orderId} is missing`);
  }
  parts.context.logger.warn("Questrade may have dropped orders that ended more than 30 days ago");
}

export async function orders(
  parts: Parts,
  instruments: Instruments,
  accountId: string,
  options?: OrdersOptions,
): Promise<Order<OrderRow>[]> {
  const call = { accountId, signal: options?.signal };
  const [isWanted, wantsEnded] = [statusFilter(options), options?.status !== "open"];
  if (options?.from !== undefined || options?.to !== undefined) {
    const range = resolveRange(options, parts.context.clock.now(), WINDOW_DAYS * DAY);
    const found = await readWindows(parts, range, "All", call);
    if (wantsEnded) await assertKept(parts, instruments, range, found, call);
    const wanted = found.filter((order) => isWanted(order) && (!order.createdAt || isWithin(order.createdAt, range)));
    return withListings(instruments, wanted, call);
  }
  const working = await readLast(parts, OLDEST_WORKING_MS, "Open", call);
  const today = await readOrders(parts, { stateFilter: "All" }, call);
  const ended = wantsEnded ? await endedToday(parts, call) : [];
  // An exit may have been read before its entry.
  const rows = distinct([...working, ...today, ...ended])
    .filter(isWanted)
    .map(({ raw }) => raw);
  return withListings(instruments, parts.orderReader.read(accountId, rows), call);
}
