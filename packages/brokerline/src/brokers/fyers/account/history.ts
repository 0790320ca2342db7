import { fillsOf } from "../../../client/fills.js";
import type { Fill, Transaction } from "../../../model/account.js";
import { abs, multiply, toDecimal } from "../../../model/decimal.js";
import type { FillsOptions, OrdersOptions, RangeOptions } from "../../../model/options.js";
import type { Order } from "../../../model/order.js";
import { statusFilter } from "../../../orders/status.js";
import { type List, list } from "../../../paging/list.js";
import { rowsOf } from "../../../paging/pages.js";
import { resolveRange, type TimeRange, windowed } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import { assetClassOf } from "../market/symbols.js";
import { fromPastOrder } from "../orders/mapping.js";
import { orderBook } from "../orders/venue.js";
import type { Parts } from "../parts.js";
import { CURRENCY, indianTime } from "../values.js";
import { DEFAULT_SPAN_MS, financialYears, reportRows } from "./reports.js";

export type OrderRow = Schemas["Order"] | Schemas["PastOrder"];
export type TradeRow = Schemas["Trade"] | Schemas["PastTrade"];

interface TradeFacts extends Partial<Record<"tradeNumber" | "orderNumber" | "orderDateTime", unknown>> {
  readonly symbol: string;
  readonly side: number;
}

interface Sources<Item> {
  readonly what: string;
  readonly today: readonly Item[];
  past(window: TimeRange): Promise<Item[]>;
  keyOf(item: Item): string;
  timeOf(item: Item): Date | undefined;
}

/** Reports may lag behind the day's book, or overlap it. Where both have a row, the book's is the newer. */
function merged<Item>(
  range: TimeRange,
  { what, today, past, keyOf, timeOf }: Sources<Item>,
): AsyncGenerator<readonly Item[]> {
  const read = async (window: TimeRange): Promise<Item[]> => {
    const items = [...(await past(window)), ...today];
    return [...new Map(items.map((item) => [keyOf(item), item])).values()];
  };
  return windowed({ what, windows: financialYears(range), read, timeOf });
}

export function orders(parts: Parts, accountId: string, options?: OrdersOptions): List<Order<OrderRow>> {
  return list(async function* () {
    const [isWanted, signal] = [statusFilter(options), options?.signal];
    const range = resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS);
    const today = await orderBook(parts, { accountId, signal });
    if (!options?.from && !options?.to) return yield today.filter(isWanted);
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

/**
 * The amount is the trade's value: charges are reported by the day, not by the trade. A future has none, since its value
 * is notional and is never paid.
 */
function toTransaction<Row extends TradeFacts>(accountId: string, raw: Row, ...figures: unknown[]): Transaction<Row> {
  const [quantity, price, value] = figures.map(toDecimal);
  return {
    id: String(raw.tradeNumber),
    accountId,
    type: "trade",
    time: indianTime(raw.orderDateTime) ?? new Date(Number.NaN),
    symbol: raw.symbol,
    quantity: quantity && multiply(quantity, String(raw.side)),
    price,
    amount: value && assetClassOf(raw.symbol) !== "future" ? multiply(value, String(-raw.side)) : undefined,
    currency: CURRENCY,
    orderId: String(raw.orderNumber),
    raw,
  };
}

/** The socket names a trade's fields otherwise, and may leave its time out. */
export function fromTradeUpdate(
  accountId: string,
  raw: Schemas["TradeUpdate"],
  now: number,
): Transaction<Schemas["TradeUpdate"]> {
  const facts = { tradeNumber: raw.id_fill, orderNumber: raw.id, symbol: raw.symbol, side: raw.tran_side };
  const trade = toTransaction(accountId, facts, raw.qty_traded, raw.price_traded, raw.traded_val);
  return { ...trade, time: indianTime(raw.fill_time) ?? new Date(now), raw };
}

export function transactions(parts: Parts, accountId: string, options?: RangeOptions): List<Transaction<TradeRow>> {
  return list(async function* () {
    const signal = options?.signal;
    const range = resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS);
    await parts.checkAccount({ accountId, signal });
    const today = rowsOf((await parts.transport.call("getTrades", { signal })).tradeBook, "trades");
    yield* merged<Transaction<TradeRow>>(range, {
      what: "trades",
      today: today.map((row) => toTransaction(accountId, row, row.tradedQty, row.tradePrice, row.tradeValue)),
      async past(window) {
        const rows = await reportRows(parts, "trades", window, signal).all();
        return rows.map((row) => toTransaction(accountId, row, row.traded_qty, row.trade_price, row.trade_value));
      },
      // Some of Fyers' records put the order's number in front of the exchange's trade number.
      keyOf: ({ orderId, id }) => `${orderId} ${id?.replace(`${orderId}-`, "")}`,
      timeOf: ({ time }) => time,
    });
  });
}

export function fills(parts: Parts, accountId: string, options?: FillsOptions): List<Fill<TradeRow>> {
  return fillsOf(options, async () =>
    (await transactions(parts, accountId, options).all()).map(
      ({ id, orderId, time, quantity = "0", price = "0", raw }) => ({
        ...{ id, accountId, orderId, symbol: raw.symbol, instrumentId: raw.symbol, currency: CURRENCY },
        ...({ side: raw.side > 0 ? "buy" : "sell", quantity: abs(quantity), price, time, raw } as const),
      }),
    ),
  );
}
