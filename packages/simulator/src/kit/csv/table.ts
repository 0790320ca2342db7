import { createReadStream } from "node:fs";
import { encodingOf, messageOf, withPlainLines } from "@brokerline/runtime/internal";
import { CsvError, parse } from "csv-parse/sync";
import { type Columns, columnsByPlace, columnsOfHeader, isHeader } from "./columns.js";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly columns: Columns;
  /** The header, or else the first row. */
  readonly first: Row;
  readonly delimiter: string;
  /** Those below the header. */
  readonly rows: readonly Row[];
}

const MOST_BYTES = 128 * 2 ** 20;
const LONGEST_ROW = 65_536;
const MOST_ROWS = 1_000_000;
/** How far down the header may be, below titles and notes. */
const HEAD_LINES = 50;
const DELIMITERS = ["\t", ";", ",", "|"];
const LENIENT = { relax_column_count: true, relax_quotes: true, trim: true } as const;

/** Reads to the end, since a pipe has no size to ask for. */
async function bytesOf(file: string | URL | Uint8Array): Promise<Uint8Array> {
  if (file instanceof Uint8Array) return file;
  try {
    return Buffer.concat(await createReadStream(file, { end: MOST_BYTES }).toArray());
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new RangeError(isAbsent ? "there is no such file" : `it cannot be read: ${messageOf(error)}`);
  }
}

/** A file in a legacy code page differs from UTF-8 only in accents, currency signs and no-break spaces. */
function decode(bytes: Uint8Array): string {
  if (bytes.length > MOST_BYTES) throw new RangeError("it is over the limit of 128 MiB");
  if (["504b", "1f8b", "d0cf"].includes(Buffer.from(bytes.subarray(0, 2)).toString("hex"))) {
    throw new RangeError("it is a workbook or an archive. Unpack it, or save it as CSV");
  }
  const encoding = encodingOf(bytes, 4096);
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== "utf-8" || !text.includes("\uFFFD")) return text;
  return Buffer.from(bytes).toString("latin1").replaceAll("\x80", "€").replaceAll("\x92", "’");
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line.slice(0, LONGEST_ROW), { ...LENIENT, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

function rowsOf(text: string, delimiter: string, linesBefore: number): Row[] {
  const rows: Row[] = [];
  const keep = (cells: string[], { lines }: { lines: number }): null => {
    if (rows.push({ line: linesBefore + lines, cells }) > MOST_ROWS) {
      throw new RangeError("it is over the limit of 1,000,000 rows");
    }
    return null;
  };
  try {
    const comments = { comment: "#", comment_no_infix: true, skip_empty_lines: true };
    parse(text, { ...LENIENT, ...comments, delimiter, max_record_size: LONGEST_ROW, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = (rows.at(-1)?.line ?? linesBefore) + 1;
    throw new RangeError(`line ${line}: a quotation mark is out of place, or the row is over 64 KiB`);
  }
  return rows;
}

/** Throws a `RangeError` whose message reads well after the file's name. */
export async function readTable(file: string | URL | Uint8Array): Promise<Table> {
  // DOS tools end a file with Ctrl-Z.
  const text = withPlainLines(decode(await bytesOf(file))).replace(/\cZ\n?$/, "");
  const head = text.split("\n", HEAD_LINES);
  const candidates = head.flatMap((line, index) =>
    DELIMITERS.map((delimiter) => ({ delimiter, line: index + 1, cells: cellsOf(line, delimiter) })),
  );
  const header = candidates.find(({ cells }) => isHeader(cells));
  const first = header ?? candidates.find(({ cells }) => columnsByPlace(cells));
  if (!first) throw new RangeError("it has no header with the columns date, open, high, low and close");
  let columns: Columns;
  try {
    columns = header ? columnsOfHeader(first.cells) : (columnsByPlace(first.cells) as Columns);
  } catch (error) {
    throw new RangeError(`line ${first.line}: ${messageOf(error)}`);
  }
  // With no header, a bad first row cannot be told from a title, so nothing is passed over.
  const above = head.slice(0, header?.line ?? Number(/^sep=/i.test(text)));
  const body = text.slice(above.reduce((length, line) => length + line.length + 1, 0));
  return { columns, first, delimiter: first.delimiter, rows: rowsOf(body, first.delimiter, above.length) };
}
