import { pause } from "../../../core/abort.js";
import { isBrokerError } from "../../../core/errors.js";
import type { Judge } from "../../../http/judge.js";
import { SECOND } from "../../../model/time.js";
import { pages, rowsOf } from "../../../paging/pages.js";
import type { IbkrFoundation, Pass, Schemas } from "../api.js";

export type AccountRow = Schemas["AccountAttributes"];

/** IBKR allows one read of `/portfolio/accounts` in this time, whichever program on the log-in makes it. */
const ONE_READ_IN_MS = 5 * SECOND;

export const idOf = (row: AccountRow): string => row.accountId ?? row.id ?? "";

const isClient = (row: AccountRow): boolean =>
  row.faclient === true || row.faClient === true || /_CLIENT$/.test(row.businessType ?? "");

/** There is another way to the list, so this refusal need not hold back any call. */
const tooSoon: Judge = ({ status }) => (status === 429 ? { retryAfterMs: 0, retryable: false } : undefined);

/** An advisor's clients, for whom this read is also the pre-flight. Any other log-in finds its own accounts here. */
export async function readSubaccounts({ transport }: IbkrFoundation, session?: Pass): Promise<AccountRow[]> {
  // Unlike `/portfolio/subaccounts`, this form has neither a cap on its rows nor a rate limit of its own.
  const read = async ({ index }: { index: number }): Promise<{ rows: AccountRow[]; total?: number | undefined }> => {
    try {
      const reply = await transport.call("getManySubaccounts", { query: { page: index }, session });
      return { rows: rowsOf(reply.subaccounts, "accounts"), total: Number(reply.metadata?.total) || undefined };
    } catch (error) {
      if (index === 0 && isBrokerError(error, "not_found", "forbidden", "rejected")) return { rows: [] };
      throw error;
    }
  };
  const all: AccountRow[] = [];
  for await (const rows of pages({ what: "accounts", read, key: idOf })) all.push(...rows);
  return all;
}

/** The log-in's own accounts. This read is the pre-flight of `/portfolio`, so every new process makes it. */
export async function readOwnAccounts(foundation: IbkrFoundation, session?: Pass): Promise<AccountRow[]> {
  const { context, transport } = foundation;
  try {
    return rowsOf(await transport.call("getAllAccounts", { session, judge: tooSoon }), "accounts");
  } catch (error) {
    if (!isBrokerError(error, "rate_limited") || error.status !== 429) throw error;
  }
  // A list of nothing but clients has left the log-in's own accounts out.
  const own = (await readSubaccounts(foundation, session)).filter((row) => !isClient(row));
  if (own.length > 0) return own;
  await pause(context, ONE_READ_IN_MS);
  return rowsOf(await transport.call("getAllAccounts", { session }), "accounts");
}
