import type { Position } from "../../../../model/account.js";
import { add, type Decimal, negate } from "../../../../model/decimal.js";
import type { FlexRow } from "../types.js";
import { instrumentOf, UNNAMED } from "./instrument.js";
import { accountIn, type Row, rowsIn, type Source } from "./row.js";

function positionOf(row: Row): Position<FlexRow> {
  const instrument = instrumentOf(row);
  const size = row.decimal("position") ?? row.decimal("quantity") ?? row.missing("Quantity");
  return {
    accountId: row.accountId,
    ...instrument,
    symbol: instrument.symbol ?? UNNAMED,
    quantity: row.text("side") === "Short" && !size.startsWith("-") ? negate(size) : size,
    averagePrice: row.decimal("costBasisPrice"),
    marketPrice: row.decimal("markPrice"),
    marketValue: row.decimal("positionValue"),
    unrealizedPnl: row.decimal("fifoPnlUnrealized"),
    raw: row.raw,
  };
}

const sum = (a: Decimal | undefined, b: Decimal | undefined): Decimal | undefined => a && b && add(a, b);
const isLot = (row: Row): boolean => row.text("levelOfDetail") === "LOT";

/** Where the query lists lots alone, they are added up. */
function merged(rows: Row[]): Position<FlexRow>[] {
  const positions = new Map<unknown, Position<FlexRow>>();
  const withTotals = new Set(rows.filter((row) => !isLot(row)).map((row) => row.accountId));
  for (const row of rows.filter((each) => !isLot(each) || !withTotals.has(each.accountId))) {
    const position = positionOf(row);
    const key = isLot(row) ? `${position.accountId} ${position.instrumentId ?? position.symbol}` : row;
    const known = positions.get(key);
    positions.set(
      key,
      known
        ? {
            ...known,
            quantity: add(known.quantity, position.quantity),
            averagePrice: undefined,
            marketValue: sum(known.marketValue, position.marketValue),
            unrealizedPnl: sum(known.unrealizedPnl, position.unrealizedPnl),
          }
        : position,
    );
  }
  return [...positions.values()];
}

/** A statement that is broken out by day lists the positions of each day. Those of an account's last day count. */
export function lastPositions(sources: readonly Source[]): Position<FlexRow>[] {
  const lastDays = new Map<string | undefined, string>();
  const note = (accountId: string | undefined, day: string): void => {
    if (day >= (lastDays.get(accountId) ?? "")) lastDays.set(accountId, day);
  };
  const dated = sources.flatMap((source) => {
    const end = source.dates.day(source.header.toDate ?? "");
    if (end && source.sections.OpenPosition) note(accountIn(source.header.accountId), end);
    const rows = rowsIn(source, "OpenPosition");
    const hasDays = new Set(rows.map((row) => row.text("reportDate"))).size > 1;
    return rows.map((row) => ({ row, end, day: (hasDays || !end ? row.day("reportDate") : undefined) ?? "" }));
  });
  const ofLastReport = dated.filter(({ row, end }) => !end || end >= (lastDays.get(row.accountId) ?? ""));
  lastDays.clear();
  for (const { row, day } of ofLastReport) note(row.accountId, day);
  return merged(
    ofLastReport.filter(({ row, day }) => !day || day === lastDays.get(row.accountId)).map(({ row }) => row),
  );
}
