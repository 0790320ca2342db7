import { stringifyJson } from "@brokerline/runtime";
import { BrokerError } from "../core/errors.js";

const MOST_PAGES = 100_000;

export interface Page<Row> {
  readonly rows: readonly Row[];
  /** How many rows all pages hold together, where the broker says. */
  readonly total?: number | undefined;
  /** For a list that is paged by cursor: the next page's. On the last page it is `undefined`, `null` or empty. */
  readonly next?: string | null | undefined;
}

export interface Paging<Row> {
  /** Names the list in errors. */
  readonly what: string;
  /** `index` counts pages from 0; `offset` is the number of rows read so far; `cursor` is the last page's `next`. */
  read(position: { index: number; offset: number; cursor: string | undefined }): Promise<Page<Row>>;
  /** Identifies a row, so that one pushed onto the next page by a newcomer is given once. */
  key?(row: Row): string;
}

export function incomplete(what: string, reason: string): BrokerError {
  return new BrokerError("incomplete_list", `The list of ${what} is incomplete: ${reason}`);
}

/** The rows of a reply that must be a list. Anything else is an error, never an empty list. */
export function rowsOf<Value>(value: Value, what: string): Extract<Value, readonly unknown[]> {
  if (Array.isArray(value)) return value as Extract<Value, readonly unknown[]>;
  throw new BrokerError("invalid_reply", `The reply holds no list of ${what}`);
}

/**
 * Reads pages until the total is reached or one is empty, or else for as long as each names the next. A short page
 * proves nothing, since page sizes change, and nor does an empty one that has a cursor.
 */
export async function* pages<Row>({ what, read, key }: Paging<Row>): AsyncGenerator<readonly Row[]> {
  const [seen, cursors] = [new Set<string>(), new Set<string>()];
  let [offset, given, expected, previous] = [0, 0, 0, ""];
  let cursor: string | undefined;
  for (let index = 0; index < MOST_PAGES; index++) {
    const page = await read({ index, offset, cursor });
    const { rows, total, next } = page;
    const isByCursor = cursor !== undefined || "next" in page;
    if (rows.length > 0) {
      // When a row leaves an earlier page, another slides from this page onto that one, unseen.
      if (total !== undefined && total < expected) throw incomplete(what, "it shrank while it was read");
      const fresh = key ? rows.filter((row) => !seen.has(key(row))) : rows;
      const print = key ? "" : stringifyJson(rows);
      if (fresh.length === 0 || (!key && print === previous)) throw incomplete(what, "the broker repeated a page");
      if (key) for (const row of fresh) seen.add(key(row));
      [offset, given, previous] = [offset + rows.length, given + fresh.length, print];
      yield fresh;
    }
    expected = Math.max(expected, total ?? 0);
    if (next) {
      if (cursors.has(next)) throw incomplete(what, "the broker repeated a cursor");
      cursors.add(next);
      cursor = next;
    } else if (isByCursor || rows.length === 0) {
      if (given < expected) throw incomplete(what, `it ended after ${given} rows, short of its total`);
      return;
    } else if (total !== undefined && given >= total) return;
  }
  throw incomplete(what, `it has more than ${MOST_PAGES} pages`);
}
