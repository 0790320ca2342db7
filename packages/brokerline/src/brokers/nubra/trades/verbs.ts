import { fillsOf } from "../../../client/fills.js";
import type { Fill, Transaction } from "../../../model/account.js";
import { abs, multiply, negate, unlessZero } from "../../../model/decimal.js";
import type { FillsOptions, RangeOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { DAY, dayIn, SECOND, startOfDay, toDate } from "../../../model/time.js";
import type { VenueCall } from "../../../orders/venue.js";
import { type List, list, listOf } from "../../../paging/list.js";
import { incomplete } from "../../../paging/pages.js";
import { dayWindows, resolveRange, windowed } from "../../../paging/windows.js";
import { termsOf } from "../instruments/terms.js";
import { OrderBook } from "../orders/book.js";
import { sizeOf } from "../orders/legs.js";
import { type OrderRow, toOrder } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import { price, TIME_ZONE } from "../units.js";
import { type ReportRow, reportedFills } from "./report.js";

export type TradeRow = ReportRow | OrderRow;

const DEFAULT_SPAN_MS = 30 * DAY;
/** Nubra states no limit to a report's range. */
const WINDOW_DAYS = 365;
/** The report cuts times to the second, on another clock. */
const SLACK_MS = 2 * SECOND;

/** The book has only an order's total and average price, so each order, or each leg of a strategy, is one fill. */
function fillsIn(order: Order<OrderRow>): Fill<OrderRow>[] {
  const { id: orderId, accountId, filledQuantity = "0", raw } = order;
  const time = toDate(raw.timestamps?.filledAt) ?? order.updatedAt ?? order.createdAt;
  return (order.legs ?? [order]).map((part, index) => {
    const leg = raw.legs?.[index];
    const quantity = order.legs ? sizeOf(leg?.unitQty ?? 1, filledQuantity).quantity : filledQuantity;
    const paid = (order.legs ? undefined : order.averageFillPrice) ?? price(leg?.filledPrice);
    const { symbol, instrumentId, side } = part;
    if (!paid || !side || !time) throw incomplete("fills", `order ${orderId} lacks its side, its price or its time`);
    return { accountId, orderId, symbol, instrumentId, ...termsOf(part), side, quantity, price: paid, time, raw };
  });
}

async function tradedOrders(parts: Parts, call: VenueCall): Promise<Order<OrderRow>[]> {
  const book = await new OrderBook(parts).read(call);
  const rows = book.filter(({ parentId, raw }) => !parentId && raw.filledQty).map(({ raw }) => raw);
  await parts.terms.load(
    rows.map(({ exchange }) => exchange),
    call.signal,
  );
  return rows.map((row) => toOrder(parts.terms, call.accountId, row, row));
}

/** The trade book comes from the back office, which may be a day behind. The order book takes over where today's starts. */
async function trades(parts: Parts, accountId: string, options: RangeOptions | undefined): Promise<Fill<TradeRow>[]> {
  const [now, call] = [parts.context.clock.now(), { accountId, signal: options?.signal }];
  const range = resolveRange(options, now, DEFAULT_SPAN_MS);
  const midnight = startOfDay(dayIn(now, TIME_ZONE), TIME_ZONE);
  await parts.account.check(accountId, call.signal);
  const book = range.to > midnight ? await tradedOrders(parts, call) : [];
  const traded = book.filter((order) => fillsIn(order).some(({ time }) => time >= midnight));
  const today = traded.flatMap(fillsIn);
  const bookFrom = Math.max(+midnight, Math.min(...traded.map(({ createdAt = midnight }) => +createdAt - SLACK_MS)));
  const isInBook = ({ time, raw }: Fill<ReportRow>): boolean =>
    +time >= bookFrom || (!raw.trade_time && time >= midnight && today.length > 0);
  return list(() =>
    windowed<Fill<TradeRow>>({
      what: "trades",
      windows: dayWindows(range, WINDOW_DAYS, TIME_ZONE),
      read: async (window) => [
        ...(await reportedFills(parts, window, call)).filter((fill) => !isInBook(fill)),
        ...today,
      ],
      timeOf: ({ time }) => time,
    }),
  ).all();
}

export function fills(parts: Parts, accountId: string, options?: FillsOptions): List<Fill<TradeRow>> {
  return fillsOf(options, () => trades(parts, accountId, options));
}

/** The amount is the trade's value, as Nubra tells no charges. A future's value is notional, and is never paid. */
function toTransaction({ side, ...fill }: Fill<TradeRow>): Transaction<TradeRow> {
  const quantity = side === "buy" ? fill.quantity : negate(fill.quantity);
  const told = "amount" in fill.raw ? unlessZero(fill.raw.amount) : undefined;
  const value = told ? abs(told) : fill.multiplier && multiply(fill.quantity, fill.price);
  const amount = fill.assetClass === "future" ? "0" : value && (side === "buy" ? negate(value) : value);
  return { ...fill, type: "trade", kind: "trade", quantity, amount };
}

export function transactions(parts: Parts, accountId: string, options?: RangeOptions): List<Transaction<TradeRow>> {
  return listOf(async () => (await trades(parts, accountId, options)).map(toTransaction));
}
