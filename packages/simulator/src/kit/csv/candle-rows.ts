import { messageOf } from "@brokerline/runtime/internal";
import { PRICES } from "./columns.js";
import { type DecimalSeparator, isMissing, parseNumber, separatorOf } from "./numbers.js";
import type { Row, Table } from "./table.js";
import { type DateOrder, dateOrderOf, parseStamp, type Stamp } from "./times.js";

/** What a file of candles cannot always show by itself. */
export interface CandleFormat {
  /** For dates such as 01/02/2024. Needed only where no day is above 12. */
  readonly dateOrder?: DateOrder | undefined;
  /** Needed only where every number could be read both ways, as 1,234 can. */
  readonly decimalSeparator?: DecimalSeparator | undefined;
  /** Such as `"America/New_York"`, for times that name no zone. Default: UTC. */
  readonly timeZone?: string | undefined;
}

/** A candle as it was given, before any check. */
export interface CandleRow extends Stamp, Record<(typeof PRICES)[number] | "volume", number> {
  /** Its line in the file, or its place in the array. */
  readonly place: number;
}

/** Quoted, so that no control character reaches a terminal. */
export function shown(value: unknown): string {
  return JSON.stringify(String(value).slice(0, 40)).replace(/\p{C}/gu, "?");
}

function firstProof<Proof>(rows: readonly Row[], prove: (row: Row) => Proof | undefined): Proof | undefined {
  for (const row of rows) {
    const proof = prove(row);
    if (proof) return proof;
  }
  return undefined;
}

/** Leaves out days with no trading, a header that is repeated, and the rows that Yahoo and pandas put among prices. */
function rowsWithPrices({ rows, columns, first }: Table): Row[] {
  return rows.filter(({ cells, line }) => {
    const prices = PRICES.map((field) => cells[columns[field]] ?? "");
    const isCutShort = cells.length <= Math.min(...PRICES.map((field) => columns[field])) && /^\d/.test(cells[0] ?? "");
    if (prices.every(isMissing)) return isCutShort;
    if (line <= first.line + 2 && /^ticker$/i.test(cells[0] ?? "")) return false;
    if (!/\d/.test(prices.join("")) && cells[columns.open] === first.cells[columns.open]) return false;
    return !prices.some((cell) => /\d\s*(dividend|stock splits?)$/i.test(cell));
  });
}

/** Throws a `RangeError` that names the line. */
export function candleRows(table: Table, format: CandleFormat): CandleRow[] {
  const { columns, first, delimiter } = table;
  const rows = rowsWithPrices(table);
  const timeOf = ({ cells }: Row): string =>
    columns.time
      .map((place) => cells[place] ?? "")
      .join(" ")
      .trim();
  const volumeAt = columns.volume.find((place) => rows.some(({ cells }) => /[1-9]/.test(cells[place] ?? "")));
  const proofIn = (places: readonly number[]): DecimalSeparator | undefined =>
    firstProof(rows, ({ cells }) => places.map((place) => separatorOf(cells[place] ?? "")).find(Boolean));
  const order = format.dateOrder ?? firstProof(rows, (row) => dateOrderOf(timeOf(row)));
  const priceAt = PRICES.map((field) => columns[field]);
  // Commas between cells, and MetaTrader's <OPEN>, go with decimal points.
  const expectsPoint = delimiter === "," || first.cells[columns.open]?.startsWith("<");
  const hasPoint = ({ cells }: Row): "." | undefined =>
    expectsPoint && priceAt.some((place) => cells[place]?.includes(".")) ? "." : undefined;
  const proven = format.decimalSeparator ?? proofIn(priceAt) ?? firstProof(rows, hasPoint) ?? proofIn(columns.volume);
  const symbolOf = (row: Row | undefined): string | undefined => row?.cells[columns.symbol ?? -1];

  function numberIn({ cells }: Row, place: number, name: string): number {
    const text = cells[place] ?? "";
    if (isMissing(text)) throw new RangeError(`the ${name} is missing`);
    const value = parseNumber(text, proven ?? ".");
    if (Number.isNaN(value)) {
      const hint = separatorOf(text) ? ` with the decimal separator "${proven}"` : " of zero or more";
      throw new RangeError(`the ${name} ${shown(text)} is not a number${hint}`);
    }
    if (proven || !/[.,]/.test(text)) return value;
    throw new RangeError(`the ${name} ${shown(text)} could be read two ways. Set the decimal separator to "." or ","`);
  }

  function stampOf(row: Row): Stamp {
    try {
      return parseStamp(timeOf(row), order, format.timeZone);
    } catch (error) {
      throw new RangeError(`${shown(timeOf(row))} ${messageOf(error)}`);
    }
  }

  function read(row: Row): CandleRow {
    const { cells, line } = row;
    if (cells.slice(first.cells.length).some(Boolean)) {
      throw new RangeError(`it has ${cells.length} cells, and line ${first.line} has ${first.cells.length}`);
    }
    if (symbolOf(row) && symbolOf(rows[0]) && symbolOf(row) !== symbolOf(rows[0])) {
      throw new RangeError(`${shown(symbolOf(row))} is a second symbol. A file can hold only one instrument`);
    }
    const { time, date } = stampOf(row);
    const price = (field: (typeof PRICES)[number]): number => numberIn(row, columns[field], field);
    const [open, high, low, close] = [price("open"), price("high"), price("low"), price("close")];
    const volume = volumeAt === undefined || isMissing(cells[volumeAt] ?? "") ? 0 : numberIn(row, volumeAt, "volume");
    return { place: line, time, date, open, high, low, close, volume };
  }

  return rows.map((row) => {
    try {
      return read(row);
    } catch (error) {
      throw new RangeError(`line ${row.line}: ${messageOf(error)}`);
    }
  });
}
