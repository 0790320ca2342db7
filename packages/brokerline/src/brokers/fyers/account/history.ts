import type { OrdersOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { DAY, dayIn, isDay, startOfDay } from "../../../model/time.js";
import { statusFilter } from "../../../orders/status.js";
import type { VenueCall } from "../../../orders/venue.js";
import { type List, list } from "../../../paging/list.js";
import { resolveRange, type TimeRange, windowed } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import { fromPastOrder } from "../orders/mapping.js";
import { type BookOrder, orderBook } from "../orders/venue.js";
import type { Parts } from "../parts.js";
import { indianTime, ZONE } from "../values.js";
import { DEFAULT_SPAN_MS, financialYears, reportRows } from "./reports.js";

export type OrderRow = Schemas["Order"] | Schemas["PastOrder"];

interface Sources<Item> {
  readonly what: string;
  readonly today: readonly Item[];
  past(window: TimeRange): Promise<Item[]>;
  keyOf(item: Item): string;
  timeOf(item: Item): Date | undefined;
}

/** Reports may lag behind the day's book, or overlap it. Where both have a row, the book's is the newer. */
export function merged<Item>(
  range: TimeRange,
  { what, today, past, keyOf, timeOf }: Sources<Item>,
): AsyncGenerator<readonly Item[]> {
  const read = async (window: TimeRange): Promise<Item[]> => {
    const items = [...(await past(window)), ...today];
    return [...new Map(items.map((item) => [keyOf(item), item])).values()];
  };
  return windowed({ what, windows: financialYears(range), read, timeOf });
}

/** The book does not say when an order filled. Without that, a close would have to wait out every fill of the day. */
async function withFillTimes(parts: Parts, book: BookOrder[], signal: AbortSignal | undefined): Promise<BookOrder[]> {
  if (!book.some(({ filledQuantity = "0" }) => filledQuantity !== "0")) return book;
  const reply = await parts.transport.call("getTrades", { signal }).catch(() => undefined);
  const tradeBook = Array.isArray(reply?.tradeBook) ? reply.tradeBook : [];
  return book.map((order) => {
    const trades = tradeBook.filter(({ orderNumber }) => String(orderNumber) === order.id);
    const isWhole = trades.reduce((sum, { tradedQty }) => sum + tradedQty, 0) === Number(order.filledQuantity);
    const last = Math.max(...trades.map(({ orderDateTime }) => Number(indianTime(orderDateTime))));
    return isWhole && last > 0 ? { ...order, updatedAt: new Date(last) } : order;
  });
}

/** An order that has left the day's book. Its id starts with its day as `YYMMDD`; failing that, the last days are read. */
export async function pastOrder(parts: Parts, id: string, call: VenueCall): Promise<Order<OrderRow> | undefined> {
  const day = id.replace(/^(\d\d)(\d\d)(\d\d).*/, "20$1-$2-$3");
  const midnight = startOfDay(dayIn(parts.context.clock.now(), ZONE), ZONE);
  const from = isDay(day) ? startOfDay(day, ZONE) : new Date(+midnight - DEFAULT_SPAN_MS);
  const to = new Date(Math.min(+midnight, isDay(day) ? +from + DAY : Infinity));
  for (const year of financialYears({ from, to }))
    for await (const row of reportRows(parts, "orders", year, call.signal))
      if (String(row.id_fyers) === id) return fromPastOrder(call.accountId, row);
  return undefined;
}

export function orders(parts: Parts, accountId: string, options?: OrdersOptions): List<Order<OrderRow>> {
  return list(async function* () {
    const [isWanted, signal] = [statusFilter(options), options?.signal];
    const range = resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS);
    const today = await orderBook(parts, { accountId, signal });
    if (!options?.from && !options?.to) return yield await withFillTimes(parts, today.filter(isWanted), signal);
    const batches = merged<Order<OrderRow>>(range, {
      what: "orders",
      today,
      past: async (window) =>
        (await reportRows(parts, "orders", window, signal).all()).map((row) => fromPastOrder(accountId, row)),
      keyOf: ({ id }) => id,
      timeOf: ({ createdAt }) => createdAt,
    });
    for await (const batch of batches) yield batch.filter(isWanted);
  });
}
