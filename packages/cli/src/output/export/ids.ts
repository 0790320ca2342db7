import { createHash } from "node:crypto";
import type { Transaction } from "brokerline";
import { toDecimal } from "brokerline/model/internal";

/** Users' books hold these ids. Any change to what goes into one makes their next import a double. */
const VERSION = 1;

export const EXPORT_ID = new RegExp(`\\bbl${VERSION}-[0-9a-f]{24}\\b`, "g");

export type IdentifiedRow = Transaction & { readonly exportId: string };

export function digest(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

/** What was booked, without the wording and the classification, which a broker or a later release may improve. */
function factsOf({ time, symbol, quantity, price, amount, currency }: Transaction): unknown[] {
  return [time.getTime(), symbol, toDecimal(quantity), toDecimal(price), toDecimal(amount), currency];
}

/**
 * Gives each row an id that does not depend on the range that was read. Rows that are alike are numbered. They have the
 * same time, so a range has all of them or none.
 */
export function withExportIds(rows: readonly Transaction[], broker: string): IdentifiedRow[] {
  const counts = new Map<string, number>();
  return (
    rows
      .map((row, index) => ({ row, index, rank: JSON.stringify([factsOf(row), row.description]) }))
      // A broker may list the rows of one moment in any order.
      .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
      .map(({ row, index }) => {
        const key = JSON.stringify([broker, row.accountId, row.id || factsOf(row)]);
        const count = (counts.get(key) ?? 0) + 1;
        counts.set(key, count);
        return { index, row: { ...row, exportId: `bl${VERSION}-${digest(key, count).slice(0, 24)}` } };
      })
      .sort((a, b) => a.index - b.index)
      .map(({ row }) => row)
  );
}
