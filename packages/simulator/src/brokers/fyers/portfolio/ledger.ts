import type { LedgerEntry } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { indianDay } from "../time.js";
import type { Fields } from "../wire.js";

const TYPES: Partial<Record<LedgerEntry["kind"], string>> = { deposit: "Funds added", withdrawal: "Funds withdrawn" };
/** The share of a charge that is goods and services tax, at 18%. */
const GST = 18 / 118;

const midnight = (time: number): number => Date.parse(indianDay(time));

/** Each day's trades as one sum. */
function dailySums(entries: readonly LedgerEntry[], field: "amount" | "fee"): [date: number, sum: number][] {
  const sums = new Map<number, number>();
  for (const entry of entries)
    if (entry.kind === "trade") sums.set(midnight(entry.time), (sums.get(midnight(entry.time)) ?? 0) + entry[field]);
  return [...sums];
}

/** Sums are left as floats add them up, as at Fyers. */
export function ledgerRows(entries: readonly LedgerEntry[]): Fields[] {
  const row = (date: number, transaction_type: string, description: string, amount: number): Fields => {
    return {
      date,
      transaction_type,
      description,
      credit_amount: Math.max(amount, 0),
      debit_amount: Math.max(-amount, 0),
    };
  };
  return [
    ...dailySums(entries, "amount").map(([date, sum]) => row(date, "Trading", "Bill for the day's trades", sum)),
    ...entries
      .filter(({ kind, amount }) => kind !== "trade" && amount !== 0)
      .map(({ time, kind, description, amount }) =>
        row(midnight(time), TYPES[kind] ?? "Non trading", description, amount),
      ),
  ].sort((a, b) => Number(b.date) - Number(a.date));
}

export function chargeRows(entries: readonly LedgerEntry[]): Fields[] {
  return dailySums(entries, "fee").map(([trade_date, total]) => {
    const gst = round(total * GST);
    return { trade_date, brokerage: round(total - gst), gst, stt: 0, stamp_duty: 0, total };
  });
}
