import stringWidth from "string-width";
import { plainText } from "../shell/text.js";
import { cellText, fieldOf, NUMBER } from "./cells.js";

/** Prose, which may be cut to fit. An id or a number never is. */
const PROSE = new Set(["name", "description", "summary", "about", "statusMessage"]);
const NAMES = /^(id|symbol)$|Id$/;
const NARROWEST = 12;
const GAP = "  ";

interface Column {
  cells: string[];
  readonly isProse: boolean;
  readonly isNumeric: boolean;
  width: number;
}

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));
const widest = (cells: readonly string[], measure = widthOf): number =>
  cells.reduce((most, cell) => Math.max(most, measure(cell)), 0);

export function cut(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (widthOf(kept + segment) >= width) break;
    kept += segment;
  }
  return `${kept}…`;
}

function shown(value: unknown): string {
  const text = plainText(cellText(value));
  return value instanceof Date ? text.replace("T", " ").replace(/\.\d+Z$/, "Z") : text;
}

/** Pads on the right, so that the decimal points of right-aligned numbers line up. */
function onThePoint(cells: readonly string[]): string[] {
  const tail = (cell: string): number => (cell.includes(".") ? cell.length - cell.indexOf(".") : 0);
  const longest = widest(cells, tail);
  const inCents = (cell: string): string => cell && cell + ".00".slice(tail(cell));
  const isMoney = longest > 0 && longest <= ".00".length && !cells.some((cell) => /e/i.test(cell));
  return cells.map((cell) => (isMoney ? inCents(cell) : cell + " ".repeat(longest - tail(cell))));
}

function columnOf(rows: readonly unknown[], field: string): Column {
  const values = rows.map((row) => shown(fieldOf(row, field)));
  const isNumeric = !NAMES.test(field) && values.every((cell) => cell === "" || NUMBER.test(cell));
  const heading = plainText(field.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toUpperCase());
  const cells = [heading, ...(isNumeric ? onThePoint(values) : values)];
  return { cells, isProse: PROSE.has(field), isNumeric, width: widest(cells) };
}

/** Lines of aligned text, the heading first. */
export function tableLines(rows: readonly unknown[], fields: readonly string[], room = Infinity): string[] {
  const columns = fields.map((field) => columnOf(rows, field));
  for (const column of columns.filter(({ isProse }) => isProse)) {
    const excess = columns.reduce((sum, { width }) => sum + width + GAP.length, -GAP.length) - room;
    if (excess <= 0 || column.width <= NARROWEST) continue;
    column.width = Math.max(NARROWEST, column.width - excess);
    column.cells = column.cells.map((cell) => cut(cell, column.width));
  }
  const padded = ({ cells, width, isNumeric }: Column, index: number): string => {
    const cell = cells[index] ?? "";
    const blanks = " ".repeat(width - widthOf(cell));
    return isNumeric ? blanks + cell : cell + blanks;
  };
  return Array.from({ length: rows.length + 1 }, (_, index) =>
    columns
      .map((column) => padded(column, index))
      .join(GAP)
      .trimEnd(),
  );
}

/** One record, a field a line. */
export function recordLines(record: unknown, fields: readonly string[]): string[] {
  const width = widest(fields);
  return fields.map((field) => `${plainText(field).padEnd(width)}${GAP}${shown(fieldOf(record, field))}`.trimEnd());
}
