import type { Transaction } from "../../../../model/account.js";
import { abs, add, compare, type Decimal, negate, subtract, unlessZero } from "../../../../model/decimal.js";
import type { FlexCash, FlexRow } from "../types.js";
import { type Row, rowsIn, type Source, textIn } from "./row.js";
import { firstDayGain, isSettledDaily } from "./trade-cash.js";
import type { Trade } from "./trades.js";

type Entry = Transaction<FlexRow>;
type Change = Pick<Entry, "accountId" | "currency" | "amount">;

/** IBKR rounds rows and totals apart, so less than half a cent is no difference. */
const significant = (value: Decimal): Decimal => (compare(abs(value), "0.005") < 0 ? "0" : value);
export const keyOf = (accountId: string, currency: string | undefined): string => `${accountId} ${currency}`;

function sums(entries: readonly Change[]): Map<string, Decimal> {
  const totals = new Map<string, Decimal>();
  for (const { accountId, currency, amount = "0" } of entries) {
    const key = keyOf(accountId, currency);
    totals.set(key, add(totals.get(key) ?? "0", amount));
  }
  return totals;
}

const isTotal = (row: Row): boolean =>
  row.text("currency") === "BASE_SUMMARY" || row.text("levelOfDetail") === "BaseCurrency";

/** The total in the base currency stands for that currency only where the account has no other. */
function currencyRows(source: Source, entries: readonly Entry[]): [row: Row, currency: string][] {
  const rows = rowsIn(source, "CashReportCurrency").filter((row) => row.text("currency"));
  const own = rows.filter((row) => !isTotal(row));
  if (own.length > 0) return own.map((row) => [row, row.currency()]);
  const atPar = entries.find(({ raw }) => Number(raw.fxRateToBase) === 1);
  const base = textIn(source.sections.AccountInformation?.[0]?.currency) ?? atPar?.currency;
  if (!base || entries.some(({ currency }) => currency !== base)) return [];
  return rows.filter((row) => !unlessZero(row.decimal("fxTranslationGainLoss"))).map((row) => [row, base]);
}

export interface Booked {
  readonly trades: readonly Trade[];
  /** The daily variation margin, which is among `entries` too. */
  readonly margin: readonly Entry[];
  readonly entries: readonly Entry[];
}

interface Difference {
  readonly row: Row;
  readonly currency: string;
  readonly amount: Decimal;
}

/** By how much a total of the Cash Report exceeds the rows that it should be the sum of. */
function differences(rows: readonly [Row, string][], total: string, parts: () => Change[]): Difference[] {
  const stated = rows.filter(([row]) => row.text(total));
  const summed = sums(stated.length > 0 ? parts() : []);
  return stated.flatMap(([row, currency]) => {
    const amount = significant(subtract(row.decimal(total) ?? "0", summed.get(keyOf(row.accountId, currency)) ?? "0"));
    return amount === "0" ? [] : { row, currency, amount };
  });
}

function onLastDay(
  { row, currency, amount }: Difference,
  name: string,
  terms: Pick<Entry, "type"> & Partial<Entry>,
): Entry {
  const { accountId, raw, source } = row;
  const from = source.dates.day(raw.fromDate ?? source.header.fromDate ?? "") ?? "";
  const { day, time } = source.dates.moment(raw.toDate ?? source.header.toDate ?? "") ?? row.missing("To Date");
  return { id: `${name}-${from}-${day}-${currency}`, accountId, time, amount, currency, ...terms, raw };
}

/** The changes of cash that no row has, but that the Cash Report names. Each is one sum on the last day. */
export function undatedEntries(source: Source, { trades, margin, entries }: Booked): Entry[] {
  const rows = source.sections.Trade ? currencyRows(source, entries) : [];
  const unbooked = differences(rows, "cashSettlingMtm", () => [
    ...margin,
    ...trades
      .filter(({ row }) => isSettledDaily(row))
      .map((trade) => ({
        accountId: trade.row.accountId,
        currency: trade.instrument.currency,
        amount: firstDayGain(trade),
      })),
  ]);
  if (unbooked.length > 0) {
    source.warnings.add(
      "The variation margin of futures and CFDs is one sum on the last day. To get it by day, add the Prior Period Positions section to the query.",
    );
  }
  // A currency trade's row has its commission in the base currency, also where IBKR took it from another.
  const hasExchanges = trades.some(({ kind }) => kind === "currency_trade");
  const shifted = differences(hasExchanges ? rows : [], "commissions", () =>
    trades.map(({ row, commissionCurrency: currency, commission = "0" }) => ({
      accountId: row.accountId,
      currency,
      amount: negate(commission),
    })),
  );
  const isShift = new Set(shifted.map(({ amount }) => amount.startsWith("-"))).size === 2;
  const description = "Commissions that were charged in another currency than their trades name";
  return [
    ...unbooked.map((each) =>
      onLastDay(each, "margin", { type: "other", kind: "other", description: "Variation margin" }),
    ),
    ...(isShift ? shifted : []).map((each) =>
      onLastDay(each, "commissions", { type: "fee", kind: "fee", fee: negate(each.amount), description }),
    ),
  ];
}

export function checkCash(source: Source, entries: readonly Entry[]): FlexCash[] {
  const rows = currencyRows(source, entries);
  const totals = sums(rows.length > 0 ? entries : []);
  return rows.flatMap(([row, currency]) => {
    const [{ accountId }, starting, ending] = [row, row.decimal("startingCash"), row.decimal("endingCash")];
    if (starting === undefined || ending === undefined) return [];
    const unexplained = significant(
      subtract(subtract(ending, starting), totals.get(keyOf(accountId, currency)) ?? "0"),
    );
    return { accountId, currency, starting, ending, unexplained };
  });
}
