import type { Fill, Transaction } from "../../model/account.js";
import { abs, add, type Decimal, negate, subtract, toDecimal, unlessZero } from "../../model/decimal.js";
import { dayIn, toDate } from "../../model/time.js";
import type { Schemas } from "./api.js";
import type { Security } from "./payers.js";
import { MARKET_ZONE } from "./symbols.js";
import { type Listed, termsOf } from "./terms.js";
import { kindOfRow } from "./transaction-kinds.js";

export type TransactionRow = Schemas["Transaction"];

/** Every type that Schwab has: a request must list those that it wants. */
export const TYPES = {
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
export type TypeName = keyof typeof TYPES;

/** Interest on cash or on a loan. A payer's name can end in `INT` too, for "beneficial interest". */
const CASH_INTEREST = /^(BANK|SCHWAB\d*|MGN|MARGIN|CREDIT|BOND|FREE BALANCE) INT(EREST)?\b|^INTEREST\b(?! RATE)/i;
const OTHER_INTEREST = /(?<!\bBEN\w* )\bINTEREST\b(?! RATE)/i;

export const timeOf = (row: TransactionRow): Date | undefined => toDate(row.time ?? row.tradeDate);

/** The other items are cash and fees. */
export function securityItem({ transferItems = [] }: TransactionRow): Schemas["TransferItem"] | undefined {
  return transferItems.find(({ instrument }) => instrument && instrument.assetType !== "CURRENCY");
}

/** Older rows end their description with `~` and the ticker. */
function symbolIn(raw: TransactionRow): string | undefined {
  const { symbol, cusip } = securityItem(raw)?.instrument ?? {};
  return symbol ?? cusip ?? /~(\S+)$/.exec(raw.description ?? "")?.[1];
}

/** Whether the description may be the name of a security that paid, or on which tax or a fee was taken. */
export function namesPayer(raw: TransactionRow): boolean {
  const { type, description } = raw;
  if (!description || CASH_INTEREST.test(description) || symbolIn(raw)) return false;
  return type === "DIVIDEND_OR_INTEREST" || type === "JOURNAL";
}

function isInterest({ description = "", qualifiedDividend }: TransactionRow, security: Security | undefined): boolean {
  if (qualifiedDividend) return false;
  if (CASH_INTEREST.test(description) || security?.assetType === "FIXED_INCOME") return true;
  return qualifiedDividend === undefined && !security && OTHER_INTEREST.test(description);
}

function typeOf(raw: TransactionRow, security: Security | undefined): Transaction["type"] {
  const type = TYPES[raw.type as TypeName] ?? "other";
  if (type === "dividend" && isInterest(raw, security)) return "interest";
  // Holdings that came from another account are booked as trades for nothing.
  if (type === "trade" && !raw.netAmount && /^system transfer/i.test(raw.description ?? "")) return "transfer";
  // An option that expires or is assigned is "delivered", and goes nowhere.
  return raw.type === "RECEIVE_AND_DELIVER" && security?.assetType === "OPTION" ? "other" : type;
}

function cashMovedBy(raw: TransactionRow): Decimal | undefined {
  // The special memorandum account is a line of credit.
  if (raw.type === "SMA_ADJUSTMENT") return undefined;
  const net = toDecimal(raw.netAmount);
  const { instrument, amount = 0, price = 0, cost = 0 } = securityItem(raw) ?? {};
  // Nobody pays a future's notional value, so a net amount that holds it leaves the fees.
  const least = Math.min(Math.abs(cost), 2 * Math.abs(raw.netAmount ?? 0));
  const holdsNotional = instrument?.assetType === "FUTURE" && least >= Math.abs(amount * price);
  return net && holdsNotional ? subtract(net, toDecimal(cost) ?? "0") : net;
}

export function toTransaction(
  accountId: string,
  raw: TransactionRow,
  payer: Security | undefined,
): Transaction<TransactionRow> {
  const item = securityItem(raw);
  const type = typeOf(raw, item?.instrument ?? payer);
  const kind = kindOfRow(raw, type, item?.instrument?.assetType === "OPTION");
  const [symbol, amount, settled] = [symbolIn(raw) ?? payer?.symbol, cashMovedBy(raw), toDate(raw.settlementDate)];
  const cost = amount && negate(amount);
  return {
    id: raw.activityId?.toString(),
    accountId,
    type,
    kind,
    time: timeOf(raw) as Date,
    settlementDay: settled && dayIn(settled, MARKET_ZONE),
    symbol,
    instrumentId: symbol,
    ...termsOf(item?.instrument ?? (payer as Listed | undefined)),
    quantity: toDecimal(item?.amount),
    price: type === "trade" ? toDecimal(item?.price) : unlessZero(item?.price),
    amount,
    fee: kind === "fee" ? cost : item && chargesOf(raw),
    tax: kind === "withholding" ? cost : undefined,
    description: raw.description,
    orderId: raw.orderId?.toString(),
    raw,
  };
}

/** Every charge of a trade is an item in dollars, and not each has a `feeType`. */
function chargesOf({ transferItems = [] }: TransactionRow): Decimal | undefined {
  const costs = transferItems.flatMap(
    ({ instrument, cost }) => (instrument?.assetType === "CURRENCY" && toDecimal(cost)) || [],
  );
  return costs.length > 0 ? negate(costs.reduce(add)) : undefined;
}

/** One, or none for a row that is no trade in a security. */
export function toFills(accountId: string, raw: TransactionRow): Fill<TransactionRow>[] {
  const { id, kind, time, symbol, quantity = "0", price, fee, orderId } = toTransaction(accountId, raw, undefined);
  if (kind !== "trade" || !symbol || quantity === "0" || price === undefined) return [];
  const side = quantity.startsWith("-") ? "sell" : "buy";
  const named = { symbol, instrumentId: symbol, ...termsOf(securityItem(raw)?.instrument) };
  return [{ id, accountId, orderId, ...named, side, quantity: abs(quantity), price, fee, time, raw }];
}
