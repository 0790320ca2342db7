import { digest } from "../../../core/digest.js";
import type { Transaction, TransactionKind } from "../../../model/account.js";
import { add, type Decimal, negate, subtract, toDecimal } from "../../../model/decimal.js";
import type { RangeOptions } from "../../../model/options.js";
import { addDays, dayIn, startOfDay, toDate } from "../../../model/time.js";
import { type List, list } from "../../../paging/list.js";
import { incomplete } from "../../../paging/pages.js";
import { isWithin, resolveRange, type TimeRange } from "../../../paging/windows.js";
import type { Schemas } from "../api.js";
import type { Masters } from "../market/master.js";
import type { Parts } from "../parts.js";
import { CURRENCY, ZONE } from "../values.js";
import { DEFAULT_SPAN_MS, financialYears, reportRows } from "./reports.js";
import { type TradeRow, toTransaction, trades } from "./trades.js";

type Entry = Schemas["LedgerEntry"];
type Charges = Schemas["Charges"];

/** What a transaction that is no trade was made from. */
interface CashRecords {
  readonly ledger: readonly Entry[];
  readonly charges: readonly Charges[];
}

export type TransactionRow = TradeRow | (Schemas["PastTrade"] & CashRecords);

/** Programs count on every transaction's `raw` having the fields of a trade. */
const NO_TRADE: Schemas["PastTrade"] = {
  ...{ tradeNumber: "", orderNumber: "", symbol: "", orderDateTime: "" },
  ...{ side: 0, traded_qty: 0, trade_price: 0 },
};

/** The first that fits an entry's type and description tells what it is. */
const KINDS: readonly (readonly [RegExp, TransactionKind, Transaction["type"]])[] = [
  [/^(funds added|BR)\b/i, "deposit", "transfer"],
  [/^(funds withdrawn|BP)\b/i, "withdrawal", "transfer"],
  [/\binterest\b/i, "interest", "interest"],
  [/\bdividend\b/i, "dividend", "dividend"],
  [/\b(charges?|fees?|AMC)\b/i, "fee", "fee"],
];

const isTrading = ({ transaction_type = "" }: Entry): boolean => /^(trading|SJ)\b/i.test(transaction_type);

/** Fyers adds its figures up as floats, which leaves digits beyond the paisa. */
function rupees(figure: unknown): Decimal {
  const amount = toDecimal(Number(figure ?? 0).toFixed(2));
  if (amount === undefined) throw incomplete("ledger", "a row has an amount that cannot be read");
  return amount;
}

const sum = (amounts: readonly Decimal[]): Decimal => amounts.reduce(add, "0");
const changeOf = (entry: Entry): Decimal => subtract(rupees(entry.credit_amount), rupees(entry.debit_amount));

/** One Indian day's records. */
interface Day {
  readonly ledger: Entry[];
  readonly charges: Charges[];
  readonly traded: Decimal[];
}

type CashRow = Pick<Transaction<CashRecords>, "type" | "kind" | "description" | "fee" | "tax" | "raw"> & {
  readonly key: string;
  readonly amount: Decimal;
};

/** Entries have no id, so each is known by what it says, and by how many before it said the same. */
function entryRows(entries: readonly Entry[]): CashRow[] {
  const counts = new Map<string, number>();
  return entries.map((entry) => {
    const { transaction_type = "", description = "" } = entry;
    const [text, amount] = [`${transaction_type} ${description}`, changeOf(entry)];
    const [, kind = "other", type = "other"] = KINDS.find(([words]) => words.test(text)) ?? [];
    const likeness = digest(`${text} ${amount}`, 8);
    counts.set(likeness, (counts.get(likeness) ?? 0) + 1);
    const [key, fee] = [`${likeness}-${counts.get(likeness)}`, kind === "fee" ? negate(amount) : undefined];
    return { key, type, kind, amount, fee, description, raw: { ledger: [entry], charges: [] } };
  });
}

/**
 * The ledger has a day's trading as sums, which hold the trades and their charges. What is left beside those, such as
 * the settlement of futures and margin that was blocked, becomes one row, so that each change of cash stands once.
 */
function tradingRows({ ledger: entries, charges, traded }: Day): CashRow[] {
  const ledger = entries.filter(isTrading);
  const total = sum(charges.map((row) => rupees(row.total)));
  const tax = sum(charges.flatMap(({ gst, stt, stamp_duty }) => [gst, stt, stamp_duty].map(rupees)));
  const [fee, raw] = [subtract(total, tax), { ledger: [], charges }];
  // Until the day is in the ledger, nothing is known to be left.
  const left = ledger.length === 0 ? "0" : subtract(add(sum(ledger.map(changeOf)), total), sum(traded));
  const rows: CashRow[] = [
    { key: "fees", type: "fee", kind: "fee", amount: negate(fee), fee, description: "Charges on trades", raw },
    { key: "taxes", type: "fee", kind: "tax", amount: negate(tax), tax, description: "Taxes on trades", raw },
    {
      key: "rest",
      type: "other",
      kind: "other",
      amount: left,
      description: "Settlement and margin",
      raw: { ledger, charges },
    },
  ];
  return rows.filter(({ amount }) => amount !== "0");
}

/** A day's sums can be taken apart only with all its trades. */
function wholeDays({ from, to }: TimeRange): TimeRange {
  return { from: startOfDay(dayIn(from, ZONE), ZONE), to: startOfDay(addDays(dayIn(+to - 1, ZONE), 1), ZONE) };
}

export function transactions(
  parts: Parts,
  masters: Masters,
  accountId: string,
  options?: RangeOptions,
): List<Transaction<TransactionRow>> {
  const signal = options?.signal;

  async function read(window: TimeRange): Promise<Transaction<TransactionRow>[]> {
    const days = new Map<string, Day>();
    const dayOf = (stamp: unknown): Day => {
      const time = toDate(stamp);
      if (!time) throw incomplete("ledger", "a row has no date that can be read");
      const name = dayIn(time, ZONE);
      const day = days.get(name) ?? { ledger: [], charges: [], traded: [] };
      days.set(name, day);
      return day;
    };
    const traded = (await trades(parts, masters, wholeDays(window), { accountId, signal })).map(toTransaction);
    for (const { time, amount = "0" } of traded) dayOf(+time).traded.push(amount);
    for await (const entry of reportRows(parts, "ledger", window, signal)) dayOf(entry.date).ledger.push(entry);
    for await (const row of reportRows(parts, "charges", window, signal)) dayOf(row.trade_date).charges.push(row);
    const cash = [...days].flatMap(([name, day]) =>
      [...entryRows(day.ledger.filter((entry) => !isTrading(entry))), ...tradingRows(day)].map(({ key, ...row }) => {
        const raw = { ...NO_TRADE, ...row.raw };
        // The reports stamp a day with its midnight in UTC, which is before India's markets open.
        return { id: `${name}-${key}`, accountId, time: new Date(name), currency: CURRENCY, ...row, raw };
      }),
    );
    return [...cash, ...traded].filter(({ time }) => isWithin(time, window)).sort((a, b) => +a.time - +b.time);
  }

  return list(async function* () {
    const range = resolveRange(options, parts.context.clock.now(), DEFAULT_SPAN_MS);
    await parts.checkAccount({ accountId, signal });
    for (const year of financialYears(range)) yield await read(year);
  });
}
