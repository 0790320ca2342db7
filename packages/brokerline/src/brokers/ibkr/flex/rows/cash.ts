import type { Transaction, TransactionKind } from "../../../../model/account.js";
import { type Decimal, negate, unlessZero } from "../../../../model/decimal.js";
import type { FlexRow } from "../types.js";
import type { Ids } from "./ids.js";
import { instrumentOf, rateOf } from "./instrument.js";
import { oneLevel, type Row, rowsIn, type Source } from "./row.js";
import { isSettledDaily } from "./trade-cash.js";
import { eventKey, type Trade } from "./trades.js";

type Entry = Transaction<FlexRow>;

const TYPES: Partial<Record<TransactionKind, Transaction["type"]>> = {
  dividend: "dividend",
  interest: "interest",
  fee: "fee",
  deposit: "transfer",
  withdrawal: "transfer",
  transfer: "transfer",
};

/** By the words of a cash transaction's type. The sign comes from the amount alone: each can be reversed. */
const CASH_KINDS: readonly (readonly [RegExp, TransactionKind])[] = [
  [/withholding/i, "withholding"],
  [/dividend/i, "dividend"],
  [/deposit|withdrawal|bill ?pay/i, "deposit"],
  [/interest/i, "interest"],
  [/fee|commission/i, "fee"],
  [/tax/i, "tax"],
];

const isDetail = (row: Row): boolean =>
  (row.text("levelOfDetail") ?? (row.raw.accountId === "-" ? "SUMMARY" : "")) !== "SUMMARY";

function entry(row: Row, id: string, kind: TransactionKind, amount: Decimal, more?: Partial<Entry>): Entry {
  return {
    id,
    accountId: row.accountId,
    type: TYPES[kind] ?? "other",
    kind,
    time: row.time(),
    settlementDay: row.day("settleDate"),
    ...instrumentOf(row),
    amount,
    fee: kind === "fee" ? negate(amount) : undefined,
    tax: kind === "tax" || kind === "withholding" ? negate(amount) : undefined,
    exchangeRate: rateOf(row),
    description: row.text("description"),
    ...more,
    raw: row.raw,
  };
}

function cashTransaction(row: Row, ids: Ids): Entry {
  const amount = row.decimal("amount") ?? row.missing("Amount");
  const type = row.text("type");
  if (!type) row.warn("Type", "Dividends, fees and deposits cannot be told apart.");
  const kind = CASH_KINDS.find(([pattern]) => pattern.test(type ?? ""))?.[1] ?? "other";
  const isOut = kind === "deposit" && amount.startsWith("-");
  return entry(row, ids.of(row, "cash-", row.id("transactionID")), isOut ? "withdrawal" : kind, amount);
}

function corporateAction(row: Row, ids: Ids): Entry {
  const [quantity, proceeds, cost] = [row.decimal("quantity"), row.decimal("proceeds"), row.decimal("amount")];
  if (quantity === undefined) row.warn("Quantity", "Corporate actions lack their change in shares.");
  if ((proceeds ?? cost) === undefined) row.warn("Proceeds", "Corporate actions are taken to move no cash.");
  const description = row.text("description") ?? row.text("actionDescription");
  const type = row.text("type");
  const isSplit = type ? /^(FS|FI|RS|CS)$/.test(type) : /\bSPLIT \d/.test(description ?? "");
  const id = ids.of(row, "action-", row.id("transactionID"));
  return entry(row, id, isSplit ? "split" : "corporate_action", proceeds ?? negate(cost ?? "0"), {
    quantity,
    description,
  });
}

function transfer(row: Row, ids: Ids): Entry {
  const direction = row.text("direction");
  const directed = (value: Decimal | undefined): Decimal | undefined =>
    value && direction === "OUT" && !value.startsWith("-") ? negate(value) : value;
  const cash = row.decimal("cashTransfer");
  if (cash === undefined) row.warn("Cash Transfer", "Transfers are taken to move no cash.");
  return entry(row, ids.of(row, "transfer-", row.id("transactionID")), "transfer", directed(cash) ?? "0", {
    quantity: directed(unlessZero(row.decimal("quantity"))),
    price: unlessZero(row.decimal("transferPrice")),
    description: [row.text("type"), direction, row.text("description")].filter(Boolean).join(" ") || undefined,
  });
}

function salesTax(row: Row, ids: Ids): Entry {
  const description = [row.text("taxType"), row.text("taxableDescription")].filter(Boolean).join(": ") || undefined;
  const amount = row.decimal("salesTax") ?? row.missing("Sales Tax");
  return entry(row, ids.of(row, "sales-tax-", row.id("transactionID")), "tax", amount, { description });
}

/** A stamp duty is within its trade and listed here again. A tax on the day's net purchases stands only here. */
function transactionTaxes(source: Source, trades: readonly Trade[], ids: Ids): Entry[] {
  const rows = oneLevel(rowsIn(source, "TransactionTax"), (row) => row.text("levelOfDetail") !== "DETAIL");
  const taxed = new Set(rows.length > 0 ? trades.filter(({ tax }) => tax).map(({ row }) => eventKey(row)) : []);
  return rows
    .filter((row) => row.text("source") === "STANDALONE" || !taxed.has(eventKey(row)))
    .map((row) => {
      const amount = row.decimal("taxAmount") ?? row.missing("Tax Amount");
      const id = ids.of(row, "tax-", row.id("tradeId") ?? row.id("tradeID"));
      return entry(row, id, "tax", amount, { description: row.text("taxDescription") });
    });
}

/** An option that is settled in cash closes at 0 among the trades, and its payout stands only here. */
function cashSettlements(source: Source, trades: readonly Trade[], ids: Ids): Entry[] {
  const rows = rowsIn(source, "OptionEAE").filter((row) => row.text("transactionType") === "Cash Settlement");
  return rows.flatMap((row) => {
    const amount = row.decimal("proceeds");
    if (amount === undefined) row.warn("Proceeds", "The payouts of options that were settled in cash are missing.");
    const isPaidByTrade = ({ row: other, price }: Trade): boolean =>
      other.text("transactionType") === "BookTrade" && price !== "0" && eventKey(other) === eventKey(row);
    if (amount === undefined || trades.some(isPaidByTrade)) return [];
    const kind = amount.startsWith("-") ? "assignment" : "exercise";
    return entry(row, ids.of(row, "settlement-", undefined), kind, amount, { description: "Cash settlement" });
  });
}

/** What futures and CFDs that were held overnight gained or lost, day by day. */
export function variationMargin(source: Source, ids: Ids): Entry[] {
  return rowsIn(source, "PriorPeriodPosition")
    .filter(isSettledDaily)
    .flatMap((row) => {
      const amount = unlessZero(row.decimal("priorMtmPnl"));
      return amount
        ? entry(row, ids.of(row, "margin-", undefined), "other", amount, { description: "Variation margin" })
        : [];
    });
}

/** The transactions of every section but Trades and Prior Period Positions. */
export function cashEntries(source: Source, trades: readonly Trade[], ids: Ids): Entry[] {
  return [
    oneLevel(rowsIn(source, "CashTransaction"), isDetail).map((row) => cashTransaction(row, ids)),
    oneLevel(rowsIn(source, "CorporateAction"), isDetail).map((row) => corporateAction(row, ids)),
    oneLevel(rowsIn(source, "Transfer"), (row) => row.text("levelOfDetail") !== "LOT").map((row) => transfer(row, ids)),
    rowsIn(source, "SalesTax").map((row) => salesTax(row, ids)),
    transactionTaxes(source, trades, ids),
    cashSettlements(source, trades, ids),
  ].flat();
}
