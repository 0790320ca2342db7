import {
  add,
  BrokerError,
  type Decimal,
  type Fill,
  multiply,
  negate,
  requiredDecimal,
  startOfDay,
  type Transaction,
  type TransactionKind,
  toDate,
  toDecimal,
} from "../../kit/index.js";
import { identityOf, MARKET_ZONE } from "./symbols.js";
import type { Activity, Schemas } from "./types.js";

type FillRow = Schemas["TradingActivities"];
type OtherRow = Schemas["NonTradeActivities"];

/** The first that fits. Alpaca adds codes, and any other is `other`. */
const KINDS: readonly (readonly [codes: RegExp, type: Transaction["type"], kind: TransactionKind])[] = [
  [/^OPTRD$/, "trade", "trade"],
  [/^(DIV(FT|NRA|TW|WH)|INT(NRA|TW))$/, "fee", "withholding"],
  [/^(C?FEE|DIVFEE|PT[CR])$/, "fee", "fee"],
  [/^(DIV|CGD$)/, "dividend", "dividend"],
  [/^INT$/, "interest", "interest"],
  [/^CSD$/, "transfer", "deposit"],
  [/^CSW$/, "transfer", "withdrawal"],
  [/^(JNL[CS]?|ACAT[CS]|TRANS|FOPT|OCT)$/, "transfer", "transfer"],
  [/^(SPLIT|SSP)$/, "other", "split"],
  [/^(MA|NC|SC|REO|REORG|SPIN|SSO|OPCA)$/, "other", "corporate_action"],
  [/^(OPEXC|OPXRC)$/, "other", "exercise"],
  [/^OPASN$/, "other", "assignment"],
  [/^OPEXP$/, "other", "expiry"],
];

export const isFill = (row: Activity): row is FillRow => row.activity_type === "FILL";

export function timeOf(row: Activity): Date {
  const time = toDate(isFill(row) ? row.transaction_time : (row.created_at ?? row.date));
  if (time) return time;
  if (!isFill(row) && row.date) return startOfDay(row.date, MARKET_ZONE);
  throw new BrokerError("invalid_reply", "The reply holds an activity with no time");
}

export function toFill(accountId: string, raw: FillRow): Fill<FillRow> {
  if (!raw.symbol || !/^(buy|sell)/.test(raw.side ?? ""))
    throw new BrokerError("invalid_reply", "The reply holds a fill with no symbol or no side");
  return {
    id: raw.id,
    accountId,
    orderId: raw.order_id,
    ...identityOf(raw.symbol),
    side: raw.side?.startsWith("buy") ? "buy" : "sell",
    quantity: requiredDecimal(raw.qty, "a fill's quantity"),
    price: requiredDecimal(raw.price, "a fill's price"),
    time: timeOf(raw),
    raw,
  };
}

const toCents = (value: Decimal): Decimal => add(add(value, "0.005").replace(/(\.\d\d)\d+$/, "$1"), "0");

/** A fill does not say what cash it moved, and its fees are rows of their own. */
function toTrade(accountId: string, raw: FillRow): Transaction<FillRow> {
  const { side, quantity, ...fill } = toFill(accountId, raw);
  const exact = multiply(multiply(quantity, fill.price), fill.multiplier ?? "1");
  const value = fill.currency === "USD" ? toCents(exact) : exact;
  const signed = side === "buy" ? { quantity, amount: negate(value) } : { quantity: negate(quantity), amount: value };
  return { ...fill, type: "trade", kind: "trade", ...signed };
}

function toOther(accountId: string, raw: OtherRow): Transaction<OtherRow> {
  const [, type = "other", kind = "other"] = KINDS.find(([codes]) => codes.test(raw.activity_type)) ?? [];
  const amount = toDecimal(raw.net_amount) ?? "0";
  // A dividend's quantity is the holding that earned it, and changes nothing.
  const movesPosition = kind !== "dividend" && kind !== "withholding";
  return {
    id: raw.id,
    accountId,
    type,
    kind,
    time: timeOf(raw),
    ...(raw.symbol && identityOf(raw.symbol)),
    quantity: movesPosition ? toDecimal(raw.qty) : undefined,
    price: toDecimal(raw.price),
    amount,
    currency: raw.currency ?? "USD",
    fee: kind === "fee" ? negate(amount) : undefined,
    tax: kind === "withholding" ? negate(amount) : undefined,
    description: raw.description || undefined,
    raw,
  };
}

export const toTransaction = (accountId: string, raw: Activity): Transaction<Activity> =>
  isFill(raw) ? toTrade(accountId, raw) : toOther(accountId, raw);
