import type { Decimal } from "brokerline";
import { add } from "brokerline/model/internal";
import { warn } from "../../shell/failure.js";
import type { Io } from "../../shell/io.js";
import type { Omission } from "./entries.js";

const MOST_NAMED = 5;

/** A few names, for a line that a person reads. */
export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function totalsOf(omissions: readonly Omission[]): string[] {
  const totals = new Map<string, Decimal>();
  for (const { row, amount = "0" } of omissions) {
    if (row.currency && amount !== "0") totals.set(row.currency, add(totals.get(row.currency) ?? "0", amount));
  }
  return [...totals].map(([currency, total]) => `${total} ${currency}`);
}

/** One warning for each reason. A program also gets every row. */
export function reportOmissions(omissions: readonly Omission[], io: Io): void {
  for (const reason of new Set(omissions.map((omission) => omission.reason))) {
    const group = omissions.filter((omission) => omission.reason === reason);
    const count = group.length === 1 ? "1 row" : `${group.length} rows`;
    const names = new Set(group.map(({ row }) => row.symbol ?? row.time.toISOString().slice(0, 10)));
    const rows = group.map(({ row: { exportId, time, symbol, currency }, amount }) => {
      return { exportId, time, symbol, missingAmount: amount, currency };
    });
    warn(io, `${reason}: ${[count, ...totalsOf(group)].join(", ")} (${someOf([...names])}).`, { rows });
  }
}
