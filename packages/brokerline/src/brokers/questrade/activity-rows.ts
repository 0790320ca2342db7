import type { Transaction, TransactionKind } from "../../model/account.js";
import { negate, toDecimal } from "../../model/decimal.js";
import type { Schemas } from "./api.js";
import type { Listing } from "./market/instruments.js";
import { multiplierIn, optionTerms, termsOf } from "./terms.js";
import { timeOf } from "./times.js";

export type ActivityRow = Schemas["Activity"];

const TYPES: readonly (readonly [RegExp, Transaction["type"]])[] = [
  [/^trades?$|reinvest/i, "trade"],
  [/dividend/i, "dividend"],
  [/interest/i, "interest"],
  [/^fees?\b/i, "fee"],
  [/deposit|withdrawal|transfer/i, "transfer"],
];
const OPTION_ENDINGS: readonly (readonly [RegExp, TransactionKind])[] = [
  [/^EXP\b|OPTION EXPIRATION/, "expiry"],
  [/^ASN\b|ASSIGNMENT OF OPTION/, "assignment"],
  [/^EX\b|EXERCISE OF OPTION/, "exercise"],
];

/** A dividend or a reinvestment can carry the back office's code, such as `.ENB` or `H038778`, in place of a symbol. */
const hasCode = ({ symbol = "" }: ActivityRow): boolean => /^\.|^[A-Z]\d{6}$/.test(symbol);

function kindOf(raw: ActivityRow, type: Transaction["type"]): TransactionKind {
  const { action = "", description = "", quantity = 0, netAmount = 0 } = raw;
  const ending = OPTION_ENDINGS.find(([pattern]) => pattern.test(`${action} ${description}`))?.[1];
  // The shares that change hands have the same words, and are a trade.
  if (ending && optionTerms(raw.symbol)) return ending;
  if (action === "FXT" || /^FX/i.test(raw.type)) return "currency_trade";
  // New shares are booked among the dividends.
  if (action === "DIS" && quantity !== 0 && netAmount === 0)
    return /\bSPLIT\b/.test(description.replace(/\bSPLIT CORP\b/, "")) ? "split" : "corporate_action";
  if (/corporate/i.test(raw.type) || action === "CIL")
    return /\b(STK|REV\w*) SPLIT\b/.test(description) && quantity !== 0 ? "split" : "corporate_action";
  if (type !== "trade" && netAmount < 0 && /\bTAX WITHHELD\b|WITHHOLDING/.test(description)) return "withholding";
  if (type === "fee" && /\b[GHQ]ST\b/.test(description)) return "tax";
  if (/deposit/i.test(raw.type)) return "deposit";
  return /withdrawal/i.test(raw.type) ? "withdrawal" : type;
}

export function fromActivity(
  accountId: string,
  raw: ActivityRow,
  listing: Listing | undefined,
): Transaction<ActivityRow> {
  const type = TYPES.find(([pattern]) => pattern.test(raw.type))?.[1] ?? "other";
  const [kind, amount] = [kindOf(raw, type), toDecimal(raw.netAmount)];
  // Questrade fills in zeros where a field does not apply.
  const symbol = (hasCode(raw) && listing?.symbol) || raw.symbol || undefined;
  const terms = termsOf(symbol ?? "", listing);
  const [cost, commission] = [amount, toDecimal(raw.commission)].map((paid) => paid && negate(paid));
  return {
    accountId,
    type,
    kind,
    time: timeOf(raw.tradeDate, "activities"),
    settlementDay: raw.settlementDate?.slice(0, 10),
    symbol,
    instrumentId: raw.symbolId ? String(raw.symbolId) : undefined,
    ...terms,
    multiplier: terms.right ? multiplierIn(raw.grossAmount, raw.quantity, raw.price) : terms.multiplier,
    quantity: toDecimal(raw.quantity || undefined),
    price: toDecimal(raw.price || undefined),
    amount,
    fee: kind === "fee" ? cost : kind === "trade" || raw.commission ? commission : undefined,
    tax: kind === "tax" || kind === "withholding" ? cost : undefined,
    currency: raw.currency,
    description: raw.description?.replace(/\s+/g, " ").trim() || undefined,
    raw,
  };
}
