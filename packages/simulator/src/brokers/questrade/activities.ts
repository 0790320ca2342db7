import { DAY, type Kit, type LedgerEntry } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { dayOf, midnightOf, stamp } from "./eastern.js";

const WORDING: Readonly<Record<LedgerEntry["kind"], readonly [type: string, action: string, text: string]>> = {
  trade: ["Trades", "Buy", ""],
  currency_trade: ["FX conversion", "FXT", "CONVERSION - USD/CAD"],
  dividend: ["Dividends", "DIV", ""],
  withholding: ["Dividends", "DIV", "NON-RES TAX WITHHELD"],
  interest: ["Interest", "INT", "INTEREST ON CASH"],
  fee: ["Fees and rebates", "FCH", "DATA FEE"],
  tax: ["Fees and rebates", "FCH", "DATA FEE GST/HST"],
  deposit: ["Deposits", "DEP", "ELECTRONIC DEPOSIT"],
  withdrawal: ["Withdrawals", "EFT", "ELECTRONIC FUND TRANSFER"],
  transfer: ["Transfers", "TF6", "TRANSFER FROM ANOTHER ACCOUNT"],
  split: ["Dividends", "DIS", "STK SPLIT"],
  corporate_action: ["Corporate actions", "CIL", "CASH IN LIEU"],
  exercise: ["Other", "EX", "EXERCISE OF OPTION"],
  assignment: ["Other", "ASN", "ASSIGNMENT OF OPTION"],
  expiry: ["Other", "EXP", "OPTION EXPIRATION - EXPIRED"],
  other: ["Other", "", "ADJUSTMENT"],
};

export function activityRow(kit: Kit, entry: LedgerEntry, ledger: readonly LedgerEntry[]): object {
  const { time, kind, instrument, currency, quantity, price, amount, relatedId } = entry;
  const [type, action, text] = WORDING[kind];
  const isTrade = kind === "trade";
  const cause = isTrade && relatedId ? ledger.find(({ id }) => id === relatedId) : undefined;
  const commission = isTrade ? entry.fee : 0;
  const settled = stamp(midnightOf(isTrade ? Date.parse(entry.settlementDay) / DAY : dayOf(time)));
  // A dividend can carry the back office's code for the security.
  const hasCode = kit.isRealistic && kind === "dividend" && instrument && instrument.id % 2 === 0;
  return {
    tradeDate: stamp(midnightOf(dayOf(time))),
    transactionDate: settled,
    settlementDate: settled,
    action: isTrade && quantity < 0 ? "Sell" : action,
    symbol: hasCode ? `H${instrument.id}` : (instrument?.symbol ?? ""),
    symbolId: instrument?.id ?? 0,
    description: `${instrument?.name.toUpperCase().padEnd(31).concat(" ") ?? ""}${cause ? WORDING[cause.kind][2] : text}`,
    currency,
    quantity,
    price,
    grossAmount: isTrade ? round(amount + commission) : 0,
    commission: 0 - commission,
    netAmount: amount,
    type,
  };
}
