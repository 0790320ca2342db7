import {
  BrokerError,
  type Fill,
  isWithin,
  negate,
  type RangeOptions,
  requiredDecimal,
  resolveRange,
  subtract,
  type Transaction,
  type TransactionKind,
  toDate,
  toDecimal,
} from "../../kit/index.js";
import { allPages, pathOf, signed } from "./replies.js";
import { named, typeOf } from "./symbols.js";
import type { Schemas, TastytradeKit } from "./types.js";

export type TransactionRow = Schemas["Transaction"];

const DEFAULT_SPAN_MS = 30 * 86_400_000;
const PER_PAGE = 2000;

/** By the type and the sub-type. The first that fits counts. */
const KINDS: readonly (readonly [RegExp, TransactionKind])[] = [
  [/^Trade:|^Receive Deliver:(Buy|Sell)/, "trade"],
  [/Expiration|Futures Settlement/, "expiry"],
  [/Exercise/, "exercise"],
  [/Assignment/, "assignment"],
  [/Split/, "split"],
  [/Transfer|ACAT/, "transfer"],
  // A dividend here is one paid in shares.
  [/^Receive Deliver:/, "corporate_action"],
  [/Dividend/, "dividend"],
  [/Interest|Lending/, "interest"],
  [/Fee|Balance Adjustment/, "fee"],
  [/Deposit/, "deposit"],
  [/Withdrawal/, "withdrawal"],
];

const TYPES: Partial<Record<TransactionKind, Transaction["type"]>> = {
  trade: "trade",
  dividend: "dividend",
  withholding: "dividend",
  interest: "interest",
  fee: "fee",
  deposit: "transfer",
  withdrawal: "transfer",
  transfer: "transfer",
};

function kindOf(row: TransactionRow): TransactionKind {
  const words = `${row["transaction-type"]}:${row["transaction-sub-type"]}`;
  const kind = KINDS.find(([pattern]) => pattern.test(words))?.[1] ?? "other";
  if (kind !== "deposit" && kind !== "withdrawal") return kind;
  // Older histories book dividends and interest under these two. Margin interest names its period.
  if (row.symbol && typeOf(row.symbol) === "Equity") return "dividend";
  return /^(INTEREST ON|FROM \d\d\/\d\d THRU)/.test(row.description ?? "") ? "interest" : kind;
}

const paymentOf = (row: TransactionRow): string => `${row.symbol} ${row["transaction-date"]}`;

function toTransaction(accountId: string, raw: TransactionRow, kind: TransactionKind): Transaction<TransactionRow> {
  const time = toDate(raw["executed-at"]);
  if (!time) throw new BrokerError("invalid_reply", "A transaction lacks its time");
  const amount = requiredDecimal(signed(raw["net-value"], raw["net-value-effect"]), "a transaction's amount");
  const [gross, size] = [signed(raw.value, raw["value-effect"]), toDecimal(raw.quantity)];
  const charges = gross && subtract(gross, amount);
  return {
    id: raw.id?.toString(),
    accountId,
    type: TYPES[kind] ?? "other",
    kind,
    time,
    ...(raw.symbol && named(raw.symbol, raw["instrument-type"], raw["underlying-symbol"])),
    // Without an action, nothing tells which way the position moved.
    quantity: size && raw.action && (raw.action.startsWith("Sell") ? negate(size) : size),
    price: toDecimal(raw.price),
    amount,
    currency: raw.currency ?? "USD",
    fee: kind === "fee" ? negate(amount) : kind === "trade" || charges !== "0" ? charges : undefined,
    tax: kind === "withholding" ? negate(amount) : undefined,
    description: raw.description,
    orderId: raw["order-id"]?.toString(),
    raw,
  };
}

export async function transactions(
  kit: TastytradeKit,
  accountId: string,
  options?: RangeOptions,
): Promise<Transaction<TransactionRow>[]> {
  const [path, { from, to }] = [pathOf(accountId), resolveRange(options, kit.clock.now(), DEFAULT_SPAN_MS)];
  const query = {
    "start-at": from.toISOString(),
    "end-at": to.toISOString(),
    sort: "Asc",
    "per-page": PER_PAGE,
  } as const;
  const rows = await allPages<TransactionRow>(
    "transactions",
    ({ id }) => id,
    (page) => kit.call("listTransactions", { path, query: { ...query, ...page }, signal: options?.signal }),
  );
  // Tax is a second dividend row, a debit. So is what a short position owes, but that has no credit beside it.
  const isCharge = (row: TransactionRow): boolean => row["net-value-effect"] === "Debit";
  const paid = new Set(rows.filter((row) => kindOf(row) === "dividend" && !isCharge(row)).map(paymentOf));
  return rows
    .map((row) => {
      const kind = kindOf(row);
      const isTax =
        kind === "dividend" && isCharge(row) && row["reverses-id"] === undefined && paid.has(paymentOf(row));
      return toTransaction(accountId, row, isTax ? "withholding" : kind);
    })
    .filter(({ time }) => isWithin(time, { from, to }));
}

/** The trades among the transactions, which unlike an order's own fills have their fees. */
export const fillsIn = (rows: readonly Transaction<TransactionRow>[]): Fill<TransactionRow>[] =>
  rows.flatMap(({ kind, id, accountId, orderId, quantity, fee, time, raw }) => {
    if (kind !== "trade") return [];
    if (!raw.symbol || !quantity) throw new BrokerError("invalid_reply", "A trade lacks its symbol or its side");
    const terms = named(raw.symbol, raw["instrument-type"], raw["underlying-symbol"]);
    const [side, size] = quantity.startsWith("-")
      ? (["sell", negate(quantity)] as const)
      : (["buy", quantity] as const);
    const price = requiredDecimal(raw.price, "a trade's price");
    return [{ id, accountId, orderId, ...terms, side, quantity: size, price, fee, time, raw }];
  });
