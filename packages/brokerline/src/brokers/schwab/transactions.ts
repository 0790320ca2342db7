import { fillsOf } from "../../client/fills.js";
import type { Fill, Transaction } from "../../model/account.js";
import type { FillsOptions, RangeOptions } from "../../model/options.js";
import { DAY } from "../../model/time.js";
import { type List, list } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import { resolveRange, type TimeRange, timeWindows, windowed } from "../../paging/windows.js";
import type { Parts } from "./parts.js";
import { Payers } from "./payers.js";
import {
  namesPayer,
  securityItem,
  type TransactionRow,
  TYPES,
  type TypeName,
  timeOf,
  toFills,
  toTransaction,
} from "./transaction-rows.js";
import { edgesOf, MOST_ROWS, WINDOW_MS } from "./windows.js";

async function* pages(
  { context, transport, access }: Parts,
  accountId: string,
  types: TypeName[],
  options: RangeOptions | undefined,
): AsyncGenerator<TransactionRow[]> {
  const signal = options?.signal;
  const windows = timeWindows(resolveRange(options, context.clock.now(), 30 * DAY), WINDOW_MS);
  const path = await access.pathOf(accountId, signal);
  const ask = async ([startDate, endDate]: [string, string]): Promise<TransactionRow[]> => {
    const query = { startDate, endDate, types };
    return rowsOf(await transport.call("getTransactionsByPathParam", { path, query, signal }), "transactions");
  };
  // Schwab may filter by `tradeDate`, which can be hours from `time`. A day's margin covers that, where it fits.
  const read = async (window: TimeRange): Promise<TransactionRow[]> => {
    const rows = await ask(edgesOf(window, DAY));
    const isNarrow = window.to.getTime() - window.from.getTime() <= 2 * DAY;
    return rows.length >= MOST_ROWS && isNarrow ? ask(edgesOf(window)) : rows;
  };
  for await (const page of windowed({ what: "transactions", windows, read, timeOf, mostRows: MOST_ROWS })) {
    yield page.filter(({ status }) => status !== "INVALID");
  }
}

/** An order's record has its executions too, but only a transaction has their fees and an id. */
export function fills(parts: Parts, accountId: string, options?: FillsOptions): List<Fill<TransactionRow>> {
  return fillsOf(options, async () => {
    const rows = await list(() => pages(parts, accountId, ["TRADE"], options)).all();
    return rows.flatMap((row) => toFills(accountId, row));
  });
}

export function transactions(
  parts: Parts,
  accountId: string,
  options?: RangeOptions,
): List<Transaction<TransactionRow>> {
  return list(async function* () {
    const payers = new Payers(parts, { accountId, signal: options?.signal });
    for await (const rows of pages(parts, accountId, Object.keys(TYPES) as TypeName[], options)) {
      for (const row of rows) payers.add(securityItem(row)?.instrument);
      const unnamed = rows.filter(namesPayer);
      // A journal's text is seldom a name, so it is not worth a search.
      const names = unnamed.flatMap(({ type, description = "" }) => (type === "JOURNAL" ? [] : description));
      if (unnamed.length > 0) await payers.learn(names);
      yield rows.map((row) =>
        toTransaction(accountId, row, namesPayer(row) ? payers.find(row.description) : undefined),
      );
    }
  });
}
