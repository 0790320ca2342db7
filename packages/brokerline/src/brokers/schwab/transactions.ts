import type { RangeOptions } from "../../client/broker.js";
import type { Transaction } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import { DAY, toDate } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { resolveRange, type TimeRange, timeWindows, windowed } from "../../paging/windows.js";
import type { Parts, Schemas } from "./parts.js";
import { edgesOf, MOST_ROWS, WINDOW_MS } from "./windows.js";

export type TransactionRow = Schemas["Transaction"];

/** Every type that Schwab has: a request must list those that it wants. */
const TYPES = {
  TRADE: "trade",
  DIVIDEND_OR_INTEREST: "dividend",
  RECEIVE_AND_DELIVER: "transfer",
  ACH_RECEIPT: "transfer",
  ACH_DISBURSEMENT: "transfer",
  CASH_RECEIPT: "transfer",
  CASH_DISBURSEMENT: "transfer",
  ELECTRONIC_FUND: "transfer",
  WIRE_OUT: "transfer",
  WIRE_IN: "transfer",
  JOURNAL: "other",
  MEMORANDUM: "other",
  MARGIN_CALL: "other",
  MONEY_MARKET: "other",
  SMA_ADJUSTMENT: "other",
} as const satisfies Record<string, Transaction["type"]>;
type TypeName = keyof typeof TYPES;

const timeOf = (row: TransactionRow): Date | undefined => toDate(row.time ?? row.tradeDate);

function toTransaction(accountId: string, raw: TransactionRow): Transaction<TransactionRow> {
  const { description, transferItems = [] } = raw;
  const security = transferItems.find(({ instrument }) => instrument && instrument.assetType !== "CURRENCY");
  const type = TYPES[raw.type as TypeName] ?? "other";
  return {
    id: raw.activityId?.toString(),
    accountId,
    // Only the description tells interest from a dividend, or names the stock that paid.
    type: type === "dividend" && /\binterest\b|\bint\b/i.test(description ?? "") ? "interest" : type,
    time: timeOf(raw) as Date,
    symbol: security?.instrument?.symbol ?? /~(\S+)$/.exec(description ?? "")?.[1],
    quantity: toDecimal(security?.amount),
    price: toDecimal(security?.price),
    amount: toDecimal(raw.netAmount),
    currency: "USD",
    description,
    orderId: raw.orderId?.toString(),
    raw,
  };
}

export function transactions(
  parts: Parts,
  accountId: string,
  options?: RangeOptions,
): List<Transaction<TransactionRow>> {
  const { context, transport, access } = parts;
  const signal = options?.signal;
  return list(async function* () {
    const windows = timeWindows(resolveRange(options, context.clock.now(), 30 * DAY), WINDOW_MS);
    const path = await access.pathOf(accountId, signal);
    const ask = async ([startDate, endDate]: [string, string]): Promise<TransactionRow[]> => {
      const query = { startDate, endDate, types: Object.keys(TYPES) as TypeName[] };
      return rowsOf(await transport.call("getTransactionsByPathParam", { path, query, signal }), "transactions");
    };
    // Schwab may filter by `tradeDate`, which can be hours from `time`. A day's margin covers that, where it fits.
    const read = async (window: TimeRange): Promise<TransactionRow[]> => {
      const rows = await ask(edgesOf(window, DAY));
      const isNarrow = window.to.getTime() - window.from.getTime() <= 2 * DAY;
      return rows.length >= MOST_ROWS && isNarrow ? ask(edgesOf(window)) : rows;
    };
    for await (const rows of windowed({ what: "transactions", windows, read, timeOf, mostRows: MOST_ROWS })) {
      yield rows.map((row) => toTransaction(accountId, row));
    }
  });
}
