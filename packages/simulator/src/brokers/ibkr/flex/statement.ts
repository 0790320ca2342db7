import type { Account, LedgerEntry } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { compactDay, dateTime, reportDayOf } from "./days.js";
import { type Attributes, gainOf, type RowName, rowOf } from "./rows.js";

/** Both days are included. */
export interface Period {
  readonly from: string;
  readonly to: string;
  /** IBKR's name for it. Empty where the caller gave the days. */
  readonly name: string;
}

const SECTIONS: Readonly<Record<RowName, string>> = {
  Trade: "Trades",
  CorporateAction: "CorporateActions",
  CashTransaction: "CashTransactions",
  TransactionTax: "TransactionTaxes",
  Transfer: "Transfers",
};
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const written = Object.entries(attributes).map(
    ([key, value = ""]) =>
      ` ${key}="${String(value).replace(/[&<>"]/g, (character) => ENTITIES[character] as string)}"`,
  );
  const start = `<${name}${written.join("")}`;
  return children.length === 0 ? `${start} />` : [`${start}>`, ...children, `</${name}>`].join("\n");
}

function cashReport(account: Account, within: readonly LedgerEntry[], later: readonly LedgerEntry[]): string[] {
  const currencies = new Set([...account.currencies, ...within.map(({ currency }) => currency)]);
  return [...currencies].map((currency) => {
    const sum = (entries: readonly LedgerEntry[], amountOf = ({ amount }: LedgerEntry): number => amount): number =>
      round(entries.reduce((total, entry) => total + (entry.currency === currency ? amountOf(entry) : 0), 0));
    const endingCash = round((account.cash[currency] ?? 0) - sum(later));
    return element("CashReportCurrency", {
      accountId: account.id,
      currency,
      levelOfDetail: "Currency",
      startingCash: round(endingCash - sum(within)),
      cashSettlingMtm: sum(within, (entry) =>
        entry.kind === "trade" && entry.instrument?.isMargined ? gainOf(entry) : 0,
      ),
      endingCash,
    });
  });
}

function statementOf(account: Account, { from, to, name }: Period, now: number): string {
  const [within, later]: [LedgerEntry[], LedgerEntry[]] = [[], []];
  for (const entry of account.ledger) {
    const day = reportDayOf(entry.time);
    if (day >= from) (day > to ? later : within).push(entry);
  }
  const rows = within.map((entry) => rowOf(entry, account));
  const { id: accountId, currency } = account;
  const header = {
    accountId,
    fromDate: compactDay(from),
    toDate: compactDay(to),
    period: name,
    whenGenerated: dateTime(now),
  };
  return element("FlexStatement", header, [
    element("AccountInformation", { accountId, currency }),
    element("CashReport", {}, cashReport(account, within, later)),
    ...Object.entries(SECTIONS).map(([row, section]) =>
      element(
        section,
        {},
        rows.flatMap((each) => (each?.[0] === row ? element(...each) : [])),
      ),
    ),
    // The ledger settles a future when it is closed, so there is no margin from day to day.
    element("PriorPeriodPositions", {}),
  ]);
}

/** The result of an Activity Flex Query in XML, with IBKR's default formats. */
export function activityStatement(accounts: readonly Account[], period: Period, now: number): string {
  const statements = accounts.map((account) => statementOf(account, period, now));
  const list = element("FlexStatements", { count: statements.length }, statements);
  return `${element("FlexQueryResponse", { queryName: "Simulated activity", type: "AF" }, [list])}\n`;
}
