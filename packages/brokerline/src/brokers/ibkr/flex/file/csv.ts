import { parseCsv, type Separator } from "../../../../core/csv.js";
import type { FlexRow } from "../types.js";
import { fieldOf, sectionOf } from "./columns.js";
import { checkRowCount, notFlex, type ParsedFile, quoted, type Report, unreadable } from "./report.js";

const MOST_COLUMNS = 1000;
const SEPARATORS: readonly Separator[] = [",", "\t", "|", ";"];
const RECORDS = ["BOF", "BOA", "BOS", "EOS", "EOA", "EOF", "MSG", "HEADER", "DATA"];
const FIGURE = /^[-+]?\d[\d\s.,:;/-]*$/;
const SPACED = /^[-\u2212]?(\d+|\d{1,3}(\s\d{3})+)(,\d+)?$/;
const HEADERS_HELP = 'In the query\'s Delivery Configuration, set "Include column headers?" to Yes.';

/** The one that cuts the first lines into most headings and record types. */
function separatorOf(text: string): Separator {
  const start = text.slice(0, 5000);
  const scores = SEPARATORS.map(
    (separator) => parseCsv(start, separator).flatMap((cells) => cells.filter(isKnown)).length,
  );
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as Separator;
}

const isKnown = (cell: string): boolean => RECORDS.includes(cell) || fieldOf(cell) !== undefined;
const isHeader = (cells: readonly string[]): boolean =>
  !cells.some((cell) => FIGURE.test(cell)) && cells.filter(fieldOf).length >= Math.max(2, cells.length / 20);

/** A spreadsheet that separates by semicolons or tabs may write `1978,9` or `1 978,9`. */
function withDecimalPoints(given: string[][]): string[][] {
  const plain = (cell: string): string => cell.replace("\u2212", "-").replace(/\s/g, "");
  const lines = given.map((cells) => cells.map((cell) => (SPACED.test(cell) ? plain(cell) : cell)));
  const find = (pattern: RegExp): string | undefined => lines.flat().find((cell) => pattern.test(cell));
  if (!find(/^-?(0,\d+|[\d.]+,(\d{1,2}|\d{4,})|[\d.]{4,},\d+)$/)) {
    const doubtful = find(/^-?\d+,\d{3}$/);
    if (!doubtful || find(/^-?[\d,]+\.\d+$/)) return lines;
    throw unreadable(
      `the comma in ${quoted(doubtful)} may mark decimals or thousands`,
      "Use the file as IBKR wrote it.",
    );
  }
  const isNumber = /^-?(?!\d{8},\d{6}$)(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/;
  return lines.map((cells) =>
    cells.map((cell) => (isNumber.test(cell) ? cell.replaceAll(".", "").replace(",", ".") : cell)),
  );
}

function linesOf(text: string): string[][] {
  let count = 0;
  for (const _ of text.matchAll(/[\r\n]+/g)) checkRowCount(++count);
  const separator = separatorOf(text);
  const padding = new RegExp(`(?<=^|[${separator}]) +(?=")|(?<=") +(?=[${separator}]|$)`, "gm");
  const lines = parseCsv(/" | "/.test(text) ? text.replace(padding, "") : text, separator);
  const trimmed = lines.map((cells) => cells.map((cell) => cell.trim()));
  return separator === "," ? trimmed : withDecimalPoints(trimmed);
}

/** A spreadsheet pads each line to the widest. */
const unpadded = (cells: string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);

/** The section that is being read. */
interface Table {
  readonly fields: readonly string[];
  /** Copying a whole row is faster than adding its fields one by one. */
  readonly blank: FlexRow;
  readonly rows: FlexRow[] | undefined;
}

function tableOf(headings: string[], code: string | undefined, { sections }: Report): Table {
  if (headings.length > MOST_COLUMNS) throw unreadable(`a section has more than ${MOST_COLUMNS} columns`);
  const fields = headings.map((heading) => fieldOf(heading) ?? heading);
  const section = sectionOf(fields, code);
  if (section) sections[section] ??= [];

  const blank = Object.fromEntries(fields.map((name) => [name, ""]));
  return { fields, blank, rows: section && sections[section] };
}

function rowOf({ fields, blank }: Table, cells: string[], line: number): FlexRow {
  if (cells.length < fields.length || (cells.length > fields.length && unpadded(cells).length > fields.length)) {
    throw unreadable(`record ${line} has ${cells.length} values under ${fields.length} headings`);
  }
  const row = { ...blank };
  fields.forEach((name, index) => {
    if (cells[index]) row[name] = cells[index];
  });
  return row;
}

/** Reads CSV and delimited text, with or without header and trailer records and section codes. */
export function parseDelimited(text: string): ParsedFile {
  const messages: string[] = [];
  let report: Report = { header: {}, sections: {} };
  const reports = [report];
  let period: FlexRow = {};
  let table: Table | undefined;
  let code: string | undefined;
  let [isOpen, hasHeadings, hasValues] = [false, false, false];

  function begin(accountId: string): void {
    report = { header: { ...period, accountId }, sections: {} };
    reports.push(report);
  }

  for (const [index, line] of linesOf(text).entries()) {
    const [first = "", second = ""] = line;
    // IBKR's guide puts the section's code before the record's type, and its files put it after.
    const isCodeFirst = /^(HEADER|DATA)$/.test(second) && /^[A-Z]{3,4}$/.test(first);
    const record = isCodeFirst ? second : first;
    if (/^(Header|Data)$/.test(second)) throw notFlex("it is an Activity Statement, not the result of a Flex Query");
    if (record === "BOF") {
      const [fromDate, toDate] = line.slice(2).filter((cell) => /^(\d{8}$|\d+[-/]\w+[-/]\d+$)/.test(cell));
      [period, isOpen] = [{ fromDate, toDate }, true];
      begin(second);
    } else if (record === "BOA") {
      // An advisor's own id leads the file, and need have no statement in it.
      if (report.header.accountId && Object.keys(report.sections).length === 0) reports.pop();
      begin(second);
    } else if (record === "BOS") [code, table] = [second, undefined];
    else if (record === "EOS" || record === "EOA") [code, table] = [undefined, undefined];
    else if (record === "EOF") isOpen = false;
    else if (record === "MSG") messages.push(unpadded(line).slice(1).join(" "));
    else {
      const hasCode = record === "HEADER" || record === "DATA";
      const cells = hasCode ? line.slice(2) : line;
      if (hasCode ? record === "HEADER" : isHeader(cells)) {
        table = tableOf(unpadded(cells), hasCode ? (isCodeFirst ? first : second) : code, report);
        hasHeadings = true;
      } else if (!cells.some(Boolean)) continue;
      else if (table) table.rows?.push(rowOf(table, cells, index + 1));
      else hasValues ||= cells.some((cell) => FIGURE.test(cell));
    }
  }

  if (isOpen) throw unreadable("the file is cut off: it has a BOF record and no EOF");
  if (hasValues && !hasHeadings) throw unreadable("it has no column headers that a Flex Query writes", HEADERS_HELP);
  const filled = reports.filter(({ header, sections }) => header.accountId || Object.keys(sections).length > 0);
  if (filled.length === 0) throw notFlex("it has no section of trades, cash or positions");
  return { reports: filled, messages };
}
