import { type Content, type Html, html } from "./html.js";

export interface Column<Row> {
  readonly title: string;
  cell(row: Row): Content;
  /** Aligned on the right, and sorted as a number, the largest first. */
  readonly isNumber?: boolean;
  /** Left out on a narrow screen. */
  readonly isWide?: boolean;
  /** Makes the column sortable. A row with nothing comes last either way. */
  sortBy?(row: Row): string | undefined;
  /** Rows are compared only within their group, such as their currency. */
  groupBy?(row: Row): string | undefined;
  /** Whether the rows come in the order of this column, the largest first. */
  readonly isSorted?: boolean;
}

function classOf({ isNumber, isWide }: Pick<Column<never>, "isNumber" | "isWide">): Content {
  const names = [isNumber && "number", isWide && "wide"].filter(Boolean).join(" ");
  return names !== "" && html` class="${names}"`;
}

function heading<Row>(column: Column<Row>): Html {
  const { title, sortBy, isSorted } = column;
  const content = sortBy ? html`<button type="button">${title}</button>` : title;
  return html`<th scope="col"${classOf(column)}${isSorted && html` aria-sort="descending"`}>${content}</th>`;
}

function cell<Row>(column: Column<Row>, row: Row, isFirst: boolean): Html {
  const [key, group] = [column.sortBy?.(row), column.groupBy?.(row)];
  const marks = [classOf(column), key && html` data-sort="${key}"`, group && html` data-group="${group}"`];
  return isFirst ? html`<th scope="row"${marks}>${column.cell(row)}</th>` : html`<td${marks}>${column.cell(row)}</td>`;
}

/** `labelledBy` is the id of the heading that names it. */
export function table<Row>(labelledBy: string, columns: readonly Column<Row>[], rows: readonly Row[]): Html {
  const body = rows.map((row) => html`<tr>${columns.map((column, index) => cell(column, row, index === 0))}</tr>\n`);
  return html`<table aria-labelledby="${labelledBy}">
    <thead><tr>${columns.map(heading)}</tr></thead>
    <tbody>${body}</tbody>
  </table>`;
}
