import type { Transaction, TransactionKind } from "../../model/account.js";
import type { Schemas } from "./api.js";

type Wordings = readonly (readonly [RegExp, TransactionKind])[];

/** Schwab tells these apart only in a row's text. */
const OPTION_ENDINGS: Wordings = [
  [/due to expiration/i, "expiry"],
  [/due to assignment|^assignment\b/i, "assignment"],
  [/due to exercise|^exercise\b/i, "exercise"],
];
const DELIVERIES: Wordings = [
  [/\bsplit\b/i, "split"],
  [/\b(merger|spin-? ?off|reorg\w*|name change|tender)\b/i, "corporate_action"],
];
const WITHHOLDING = /\bwithh(olding|eld)\b|\b(NRA|foreign) tax\b/i;
const JOURNALS: Wordings = [
  [WITHHOLDING, "withholding"],
  [/\bfees?\b/i, "fee"],
  [/\bcash in lieu\b/i, "corporate_action"],
  [/\b(transfer|TRF)\b/i, "transfer"],
];

export function kindOfRow(raw: Schemas["Transaction"], type: Transaction["type"], isOption: boolean): TransactionKind {
  const { description = "", netAmount = 0 } = raw;
  const among = (wordings: Wordings): TransactionKind | undefined =>
    wordings.find(([pattern]) => pattern.test(description))?.[1];
  // The end of an option on a future is booked as a trade.
  if (isOption) return among(OPTION_ENDINGS) ?? type;
  if (raw.type === "RECEIVE_AND_DELIVER") return among(DELIVERIES) ?? type;
  if (raw.type === "JOURNAL") return among(JOURNALS) ?? type;
  if (raw.type === "DIVIDEND_OR_INTEREST" && WITHHOLDING.test(description)) return "withholding";
  if (type === "transfer" && raw.type !== "TRADE") return netAmount < 0 ? "withdrawal" : "deposit";
  return type;
}
