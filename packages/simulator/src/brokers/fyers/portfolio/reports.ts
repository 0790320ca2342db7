import type { LedgerEntry, Order, Request, Transaction } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import type { Fyers } from "../context.js";
import { placeOf, rootOf } from "../listings.js";
import { isListed } from "../orders/exits.js";
import { indianDay } from "../time.js";
import { demand, type Fields, ok, pageOf, USER_ID } from "../wire.js";
import { total } from "./account.js";
import { valueOfTrade } from "./holdings.js";
import { chargeRows, ledgerRows } from "./ledger.js";

const PAGE_SIZE = 100;
const TYPES = { limit: "Limit", market: "Market", stop: "SL-M", stop_limit: "SL-L" };

function pastOrder(order: Order): Fields {
  const states: Partial<Record<string, string>> = { filled: "Executed", rejected: "Rejected", cancelled: "Cancelled" };
  return {
    id_fyers: order.id,
    clientId: USER_ID,
    symbol: order.instrument.symbol,
    ...placeOf(order.instrument),
    trade_date_time: order.createdAt,
    transaction_type: order.side.toUpperCase(),
    ordertype: TYPES[order.type],
    status: states[order.status] ?? "Pending",
    rejection_reason: order.reason ?? "",
    qty: order.quantity,
    tradedqty: order.filledQuantity,
    traded_price: order.averagePrice,
    limit_price: order.limitPrice ?? 0,
  };
}

/** Reports are newest first and end yesterday. Those of orders and trades give no total. */
export function addReportRoutes({ kit, api, holdings }: Fyers): void {
  function within<Row>(rows: readonly Row[], timeOf: (row: Row) => number, { query }: Request): Row[] {
    const today = indianDay(kit.clock.now());
    const year = Number(query.get("fin_year") ?? Number(today.slice(0, 4)) - (today.slice(5) < "04" ? 1 : 0));
    const [from, to] = [query.get("from_date") ?? `${year}-04-01`, query.get("to_date") ?? `${year + 1}-03-31`];
    demand(/^(\d{4}-\d\d-\d\d){2}$/.test(from + to) && from <= to, "The dates are not valid");
    const isWanted = (day: string): boolean => day >= from && day <= to && day < today;
    return rows.filter((row) => isWanted(indianDay(timeOf(row)))).reverse();
  }
  const trades = (request: Request): Transaction[] => within(holdings.trades, ({ time }) => time, request);
  const sales = (request: Request): Transaction[] => trades(request).filter(({ type }) => type === "sell");
  const entries = (request: Request): LedgerEntry[] => within(kit.account.ledger, ({ time }) => time, request);
  const gain = ({ instrument, quantity, price }: Transaction): Fields => ({
    buy_qty: quantity,
    buy_rate: instrument.price,
    sell_qty: quantity,
    sell_rate: price,
  });
  const profit = ({ instrument, quantity, price }: Transaction): number => round(quantity * (price - instrument.price));

  function report(name: string, rowsFor: (request: Request) => Fields[], summary?: (rows: Fields[]) => Fields): void {
    api.read(`GET /${name}-history`, (request) => {
      const symbol = request.query.get("symbol");
      const rows = rowsFor(request).filter((row) => !symbol || symbol === (row.symbol ?? row.symbol_name));
      const extras = summary && { summary_data: summary(rows), total_count: rows.length };
      return ok({ data: pageOf(rows, request, PAGE_SIZE), ...extras });
    });
  }

  report("order", (request) =>
    within(
      kit.orders.all.filter((order) => isListed(kit, order)),
      ({ createdAt }) => createdAt,
      request,
    ).map(pastOrder),
  );
  report("trade", (request) =>
    trades(request).map((trade) => ({
      ...holdings.tradeRow(trade),
      traded_qty: trade.quantity,
      trade_price: trade.price,
      trade_value: valueOfTrade(trade),
    })),
  );
  report(
    "charges",
    (request) => chargeRows(entries(request)),
    (rows) => ({ total: total(rows, "total") }),
  );
  report(
    "realised-pnl",
    (request) =>
      sales(request).map((sale) => ({
        symbol_name: sale.instrument.symbol,
        ...gain(sale),
        realized_pnl: profit(sale),
      })),
    (rows) => ({ gross_pnl: total(rows, "realized_pnl") }),
  );
  report(
    "tax-pnl",
    (request) =>
      sales(request).map((sale) => ({ symbol_name: rootOf(sale.instrument), ...gain(sale), pnl_amount: profit(sale) })),
    (rows) => ({ realized_pnl: total(rows, "pnl_amount") }),
  );
  report(
    "ledger",
    (request) => ledgerRows(entries(request)),
    () => ({ closing_balance: kit.account.balances.cash }),
  );
}
