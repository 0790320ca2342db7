import { fillsOf } from "../../../client/fills.js";
import type { Fill, Transaction } from "../../../model/account.js";
import { type Decimal, multiply, negate, toDecimal } from "../../../model/decimal.js";
import type { FillsOptions } from "../../../model/options.js";
import type { VenueCall } from "../../../orders/venue.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete, rowsOf } from "../../../paging/pages.js";
import { resolveRange, type TimeRange } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Masters } from "../market/master.js";
import { describe, type Named } from "../market/symbols.js";
import type { Parts } from "../parts.js";
import { indianTime, sideOf } from "../values.js";
import { merged } from "./history.js";
import { DEFAULT_SPAN_MS, reportRows } from "./reports.js";

export type TradeRow = Schemas["Trade"] | Schemas["PastTrade"];

interface TradeFacts extends Named, Partial<Record<"tradeNumber" | "orderNumber" | "orderDateTime", unknown>> {
  readonly side: number;
}

/** Fyers tells charges by the day, so a trade has no fee. */
interface Trade<Raw> extends Fill<Raw> {
  readonly value: Decimal | undefined;
}

function toTrade<Row extends TradeFacts>(accountId: string, raw: Row, ...figures: unknown[]): Trade<Row> {
  const [[quantity, price, value], side] = [figures.map(toDecimal), sideOf(raw.side)];
  if (!quantity || !price || !side) throw incomplete("trades", "a row lacks its side, its quantity or its price");
  const orderId = String(raw.orderNumber);
  // Some of Fyers' records put the order's number in front of the exchange's trade number.
  const id = String(raw.tradeNumber).replace(`${orderId}-`, "");
  const time = indianTime(raw.orderDateTime) ?? new Date(Number.NaN);
  return { id, accountId, orderId, ...describe(raw), side, quantity, price, value, time, raw };
}

/** A future's value is notional, and is never paid. */
export function toTransaction<Raw>({ side, value, ...trade }: Trade<Raw>): Transaction<Raw> {
  const isBuy = side === "buy";
  return {
    ...trade,
    type: "trade",
    kind: "trade",
    quantity: isBuy ? trade.quantity : negate(trade.quantity),
    amount: trade.assetClass === "future" ? "0" : value && multiply(value, isBuy ? "-1" : "1"),
  };
}

/** The socket names a trade's fields otherwise, and may leave its time out. */
export function fromTradeUpdate(
  accountId: string,
  raw: Schemas["TradeUpdate"],
  now: number,
): Transaction<Schemas["TradeUpdate"]> {
  const facts = { ...raw, tradeNumber: raw.id_fill, orderNumber: raw.id, side: raw.tran_side };
  const trade = toTrade(accountId, facts, raw.qty_traded, raw.price_traded, raw.traded_val);
  return toTransaction({ ...trade, time: indianTime(raw.fill_time) ?? new Date(now), raw });
}

/** Oldest first. */
export async function trades(
  parts: Parts,
  masters: Masters,
  range: TimeRange,
  call: VenueCall,
): Promise<Trade<TradeRow>[]> {
  const { accountId, signal } = call;
  await parts.checkAccount(call);
  const today = rowsOf((await parts.transport.call("getTrades", { signal })).tradeBook, "trades");
  const batches = merged<Trade<TradeRow>>(range, {
    what: "trades",
    today: today.map((row) => toTrade(accountId, row, row.tradedQty, row.tradePrice, row.tradeValue)),
    async past(window) {
      const rows = await reportRows(parts, "trades", window, signal).all();
      return rows.map((row) => toTrade(accountId, row, row.traded_qty, row.trade_price, row.trade_value));
    },
    keyOf: ({ orderId, id }) => `${orderId} ${id}`,
    timeOf: ({ time }) => time,
  });
  return masters.withIsins(await list(() => batches).all(), signal);
}

export function fills(parts: Parts, masters: Masters, accountId: string, options?: FillsOptions): List<Fill<TradeRow>> {
  return fillsOf(options, async () => {
    const range = resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS);
    const read = await trades(parts, masters, range, { accountId, signal: options?.signal });
    return read.map(({ value: _value, ...fill }) => fill);
  });
}
