import { checkAccountId, type Decimal, negate, pages, rowsOf, toDecimal } from "../../kit/index.js";
import type { Schemas } from "./types.js";

interface Listed<Row> extends Pick<Schemas["Envelope"], "pagination"> {
  readonly data: { readonly items: Row[] };
}

export const pathOf = (accountId: string): { account_number: string } => ({
  account_number: checkAccountId(accountId),
});

export const itemsOf = <Row>(reply: Listed<Row>, what: string): Row[] => rowsOf(reply?.data?.items, what);

/** Amounts come unsigned, beside an effect. Money that leaves the account is negative. */
export function signed(amount: unknown, effect: string | undefined): Decimal | undefined {
  const size = toDecimal(amount);
  return size !== undefined && effect === "Debit" ? negate(size) : size;
}

/** A quotient, to eight places. */
export const divide = (amount: Decimal, by: Decimal): Decimal | undefined =>
  toDecimal(Number((Number(amount) / Number(by)).toFixed(8)));

/** Every row of a list that is paged by number. */
export async function allPages<Row>(
  what: string,
  key: (row: Row) => unknown,
  read: (page: { "page-offset": number }) => Promise<Listed<Row>>,
): Promise<Row[]> {
  let first: number | undefined;
  const batches = pages<Row>({
    what,
    key: (row) => String(key(row)),
    async read({ index }) {
      const reply = await read({ "page-offset": index });
      const rows = itemsOf(reply, what);
      const total = reply.pagination?.["total-items"] ?? rows.length;
      // Where the newest come first, one that arrives meanwhile is on a page that has been read.
      first ??= total;
      return { rows, total: Math.min(first, total) };
    },
  });
  const all: Row[] = [];
  for await (const rows of batches) all.push(...rows);
  return all;
}
