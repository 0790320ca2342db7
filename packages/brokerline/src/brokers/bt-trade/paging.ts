import { pages, rowsOf } from "../../paging/pages.js";

/** What the web app asks for. Whether more is allowed is unconfirmed. */
const PAGE_SIZE = 200;

type ReadPage<Row> = (queryModel: {
  page: number;
  pageSize: number;
}) => Promise<{ Items: Row[]; TotalItemCount: number } | undefined>;

export function allPages<Row>(
  what: string,
  key: (row: Row) => string,
  readPage: ReadPage<Row>,
): AsyncGenerator<readonly Row[]> {
  return pages({
    what,
    key,
    async read({ index }) {
      const page = await readPage({ page: index + 1, pageSize: PAGE_SIZE });
      return { rows: rowsOf(page?.Items, what), total: page?.TotalItemCount ?? undefined };
    },
  });
}
