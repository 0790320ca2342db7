import { raceAbort, throwIfAborted } from "../../core/abort.js";
import { checkAccountId, unknownAccount } from "../../core/arguments.js";
import { Memo } from "../../core/memo.js";
import type { Account } from "../../model/account.js";
import type { CallOptions } from "../../model/options.js";
import { type AccountRow, idOf, readOwnAccounts, readSubaccounts } from "./auth/account-list.js";
import type { Parts } from "./parts.js";

function toAccount(raw: AccountRow): Account<AccountRow> {
  const name = raw.accountAlias || raw.displayName || raw.accountTitle;
  return { id: idOf(raw), name, type: raw.type, currency: raw.currency, raw };
}

async function readAccounts(parts: Parts): Promise<AccountRow[]> {
  const visit = await parts.access.reach("portfolio");
  // IBKR allows this read once in five seconds, so the first call uses the pre-flight's reply.
  if (visit.warmed.has("accounts")) visit.portfolio.value = await readOwnAccounts(parts);
  visit.warmed.add("accounts");
  visit.subaccounts = await readSubaccounts(parts);
  const own = visit.portfolio.value ?? [];
  const ownIds = new Set(own.map(idOf));
  return [...own, ...visit.subaccounts.filter((row) => !ownIds.has(idOf(row)))];
}

/** The `accounts` verb. Callers that overlap share one read. */
export function accountReader(parts: Parts): (options?: CallOptions) => Promise<Account<AccountRow>[]> {
  const underWay = new Memo<AccountRow[]>(parts.context.clock, 0);
  return async (options) => {
    throwIfAborted(options?.signal);
    return (await underWay.get("accounts", () => readAccounts(parts), options?.signal)).map(toAccount);
  };
}

/** Makes the pre-flight that this account needs. IBKR answers an unknown one with 401, like a lost session. */
export async function accountOf(parts: Parts, accountId: string, signal?: AbortSignal): Promise<Account<AccountRow>> {
  checkAccountId(accountId);
  const visit = await parts.access.reach("portfolio", signal);
  visit.warmed.add("accounts");
  const isWanted = (row: AccountRow): boolean => idOf(row) === accountId;
  let found = visit.portfolio.value?.find(isWanted);
  if (!found) {
    visit.subaccounts ??= await raceAbort(readSubaccounts(parts), signal);
    found = visit.subaccounts.find(isWanted);
  }
  if (!found) throw unknownAccount(accountId);
  return toAccount(found);
}
