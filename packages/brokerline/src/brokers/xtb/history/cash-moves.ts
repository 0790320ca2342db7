import type { Transaction, TransactionKind } from "../../../model/account.js";
import { negate, toDecimal } from "../../../model/decimal.js";
import type { Trade } from "../api.js";

const CASH_MOVE = 6;

type Meaning = readonly [comment: RegExp, type: Transaction["type"], kind: TransactionKind];

/** Only the comment tells what a move was for. These are the words of XTB's statements, and the first that fits counts. */
const MEANINGS: readonly Meaning[] = [
  [/\bWHT\b|\b(withholding|dividend|interest) tax\b/i, "other", "withholding"],
  [/\btax\b|\bstamp duty\b/i, "other", "tax"],
  [/\d\/ ?(SHR|Indices)\b|dividen[dt]/i, "dividend", "dividend"],
  [/interest/i, "interest", "interest"],
  [/\b(fee|commission)\b/i, "fee", "fee"],
  [/^transfer\b/i, "transfer", "transfer"],
];
/** As in `AAPL.US USD 0.2500/ SHR` and `AAPL.US USD WHT 15%`. */
const PAYER = /(?:^| )(\S+) [A-Z]{3} (?:WHT\b|[\d.]+\/)/;
const OF_A_TRADE = /^(OPEN|CLOSE) BUY \d|^(Profit|Swap) of position #/;

/** Statements list a trade's cash as moves too. Should the history do so, the trade's own record has told it. */
export const repeatsTrade = ({ comment }: Trade): boolean => OF_A_TRADE.test(comment ?? "");

export function meaningOfMove(raw: Trade): Pick<Transaction, "type" | "kind" | "symbol" | "amount" | "fee" | "tax"> {
  // Credit adds to the margin, and not to the cash.
  if (raw.cmd !== CASH_MOVE) return { type: "other", kind: "other" };
  const [amount, comment] = [toDecimal(raw.profit), raw.comment ?? ""];
  const bySign = amount?.startsWith("-") ? "withdrawal" : "deposit";
  const [, type = "transfer", kind = bySign] = MEANINGS.find(([words]) => words.test(comment)) ?? [];
  const cost = amount && negate(amount);
  return {
    ...{ type, kind, amount, symbol: raw.symbol || PAYER.exec(comment)?.[1] },
    fee: kind === "fee" ? cost : undefined,
    tax: kind === "tax" || kind === "withholding" ? cost : undefined,
  };
}
