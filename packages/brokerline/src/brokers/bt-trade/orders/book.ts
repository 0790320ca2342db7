import { orWithout } from "../../../client/look-up.js";
import { isBrokerError } from "../../../core/errors.js";
import type { OrdersOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { DAY } from "../../../model/time.js";
import { statusFilter } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { type List, list } from "../../../paging/list.js";
import { resolveRange, type TimeRange, windowed } from "../../../paging/windows.js";
import { requestDay } from "../dates.js";
import { allPages } from "../paging.js";
import type { Parts } from "../parts.js";
import { type OrderRow, toOrder } from "./mapping.js";

const DEFAULT_SPAN_MS = 30 * DAY;

/** A key joins the ids of a client's portfolios, and an order may name just one of them. */
function isOf(accountId: string, { PortfolioKey: key }: OrderRow): boolean {
  return !key || key.split("_").some((id) => accountId.split("_").includes(id));
}

/** At least the orders of `range`. It asks for a day more at each end: whether the ends count is unconfirmed. */
export async function searchOrders(
  { directory, transport }: Parts,
  { accountId, signal }: VenueCall,
  range?: TimeRange,
): Promise<Order<OrderRow>[]> {
  await directory.client(accountId, signal);
  const [startDate, endDate] = range ? [requestDay(range.from, -1), requestDay(range.to, 1)] : [null, null];
  const unused = { statuses: null, side: null, symbol: null, interval: null };
  const criteria = { portfolioKey: accountId, ...unused, startDate, endDate };
  const found: Order<OrderRow>[] = [];
  for await (const rows of allPages<OrderRow>(
    "orders",
    ({ OrderNumber }) => OrderNumber,
    (queryModel) => transport.call("searchOrders", { body: { queryModel, criteria }, signal }),
  )) {
    for (const row of rows) if (isOf(accountId, row)) found.push(toOrder(row, accountId));
  }
  return found;
}

/** The currencies are read only if an order names one. */
async function withCurrencies(
  { context, directory }: Parts,
  found: Order<OrderRow>[],
  signal: AbortSignal | undefined,
): Promise<Order<OrderRow>[]> {
  if (!found.some(({ raw }) => raw.MarketCurrencyId)) return found;
  const names = await orWithout(context, "The orders' currencies", directory.currencies(signal));
  return found.map((order) => ({ ...order, currency: names?.get(Number(order.raw.MarketCurrencyId)) }));
}

/** What the call for one order answers to an unknown number is unconfirmed, so only a search says that there is none. */
export async function findOrder(parts: Parts, orderId: string, call: VenueCall): Promise<Order<OrderRow> | undefined> {
  const { accountId, signal } = call;
  await parts.directory.client(accountId, signal);
  const row = await parts.transport.call("getOrder", { query: { orderNumber: orderId }, signal }).catch((error) => {
    if (!isBrokerError(error, "not_found", "rejected", "invalid_reply")) throw error;
  });
  const isIt = row && String(row.OrderNumber) === orderId && isOf(accountId, row);
  const found = isIt ? [toOrder(row, accountId)] : (await searchOrders(parts, call)).filter(({ id }) => id === orderId);
  return (await withCurrencies(parts, found, signal))[0];
}

export function orders(parts: Parts, accountId: string, options?: OrdersOptions): List<Order<OrderRow>> {
  const signal = options?.signal;
  const read = async (range?: TimeRange): Promise<Order<OrderRow>[]> =>
    withCurrencies(parts, await searchOrders(parts, { accountId, signal }, range), signal);
  return list(async function* () {
    const isWanted = statusFilter(options);
    if (options?.from === undefined && options?.to === undefined) return yield (await read()).filter(isWanted);
    const windows = [resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS)];
    for await (const found of windowed({ what: "orders", windows, read, timeOf: (order) => order.createdAt })) {
      yield found.filter(isWanted);
    }
  });
}
