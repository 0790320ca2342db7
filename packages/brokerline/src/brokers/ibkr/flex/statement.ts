import { add } from "../../../model/decimal.js";
import { parseDelimited } from "./file/csv.js";
import { checkReadOptions, Dates } from "./file/dates.js";
import { textOf } from "./file/text.js";
import { parseXml } from "./file/xml.js";
import { standing } from "./rows/cancellations.js";
import { cashEntries, variationMargin } from "./rows/cash.js";
import { checkCash, keyOf, undatedEntries } from "./rows/cash-report.js";
import { Ids } from "./rows/ids.js";
import { lastPositions } from "./rows/positions.js";
import { accountIn, rowsIn, type Source, UNKNOWN_ACCOUNT } from "./rows/row.js";
import { fillOf, tradesIn, transactionsOf } from "./rows/trades.js";
import type { FlexAccount, FlexCash, FlexReadOptions, FlexStatement } from "./types.js";

export function parseFile(file: Uint8Array | string, options: FlexReadOptions = {}): Source[] {
  checkReadOptions(options);
  const text = textOf(file);
  const { reports, messages } = /^\s*</.test(text) ? parseXml(text) : parseDelimited(text);
  const [dates, warnings] = [new Dates(text, options), new Set(messages.map((message) => `IBKR notes: ${message}`))];
  return reports.map((report) => ({ ...report, dates, warnings }));
}

function accountsOf(sources: readonly Source[], rows: readonly { accountId: string }[]): FlexAccount[] {
  const accounts = new Map<string, FlexAccount>();
  const accountOf = (id: string): FlexAccount => accounts.get(id) ?? (accounts.set(id, { id }).get(id) as FlexAccount);
  for (const source of sources) {
    for (const row of rowsIn(source, "AccountInformation")) accountOf(row.accountId).currency = row.text("currency");
    const { accountId, fromDate = "", toDate = "" } = source.header;
    const id = accountIn(accountId);
    if (!id) continue;
    const account = accountOf(id);
    account.from = [account.from, source.dates.day(fromDate)].filter(Boolean).sort()[0];
    account.to = [account.to, source.dates.day(toDate)].filter(Boolean).sort().at(-1);
  }
  for (const { accountId } of rows) accountOf(accountId);
  return [...accounts.values()];
}

/** One row for each account and currency, from the reports of consecutive periods. */
function overall(periods: readonly FlexCash[]): FlexCash[] {
  const cash = new Map<string, FlexCash>();
  for (const period of periods) {
    const key = keyOf(period.accountId, period.currency);
    const earlier = cash.get(key);
    cash.set(
      key,
      earlier
        ? { ...earlier, ending: period.ending, unexplained: add(earlier.unexplained, period.unexplained) }
        : period,
    );
  }
  return [...cash.values()];
}

const byTime = (a: { time: Date }, b: { time: Date }): number => a.time.getTime() - b.time.getTime();

/** Makes one statement of several reports. Sums without a date suit a whole statement, and no range cut from it. */
export function statementOf(sources: readonly Source[], { withUndated = true } = {}): FlexStatement {
  const ids = new Ids();
  const read = sources.map((source) => {
    const trades = tradesIn(source, ids);
    const margin = variationMargin(source, ids);
    const dated = [...trades.flatMap(transactionsOf), ...cashEntries(source, trades, ids), ...margin];
    const entries = withUndated ? dated.concat(undatedEntries(source, { trades, margin, entries: dated })) : dated;
    return { trades, entries, cash: checkCash(source, entries) };
  });
  const transactions = read.flatMap(({ entries }) => entries).sort(byTime);
  const fills = standing(read.flatMap(({ trades }) => trades)).filter(({ quantity }) => quantity !== "0");
  const [positions, cash] = [lastPositions(sources), overall(read.flatMap((each) => each.cash))];
  const accounts = accountsOf(sources, [...transactions, ...positions]);

  const warnings = [...new Set([...new Set(sources.map((source) => source.warnings))].flatMap((each) => [...each]))];
  if (accounts.some(({ id }) => id === UNKNOWN_ACCOUNT)) {
    warnings.push(
      `Rows without an account have the id "${UNKNOWN_ACCOUNT}". In each section of the query, tick Account ID.`,
    );
  }
  for (const { accountId, currency, unexplained } of cash) {
    if (unexplained === "0") continue;
    warnings.push(
      `The Cash Report of ${accountId} has a change of ${unexplained} ${currency} that no transaction explains. Check that the query has Trades, every type of Cash Transactions, Corporate Actions, Transfers, Transaction Fees and Sales Tax Details.`,
    );
  }
  return { accounts, fills: fills.map(fillOf).sort(byTime), transactions, positions, cash, warnings };
}
