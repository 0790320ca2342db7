import { checkAccountId, unknownAccount } from "../../client/arguments.js";
import type { CallOptions } from "../../client/broker.js";
import { throwIfAborted } from "../../core/abort.js";
import { BrokerError } from "../../core/errors.js";
import { Memo } from "../../core/memo.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import { type List, list } from "../../paging/list.js";
import { incomplete, pages, rowsOf } from "../../paging/pages.js";
import { assetClassOf } from "./market/instruments.js";
import type { Parts, Schemas } from "./parts.js";

export type AccountRow = Schemas["AccountAttributes"];
export type LedgerRow = Schemas["Ledger"][string];
export type PositionRow = Schemas["IndividualPosition"];

/** The page sizes that IBKR has been seen to use. */
const FULL_PAGES = [30, 100];

const keyOf = (row: PositionRow): string => `${row.conid} ${row.model ?? ""}`;

function toAccount(raw: AccountRow): Account<AccountRow> {
  const name = raw.accountAlias || raw.displayName || raw.accountTitle;
  return { id: raw.accountId ?? raw.id ?? "", name, type: raw.type, currency: raw.currency, raw };
}

async function readAccounts({ access, transport }: Parts): Promise<AccountRow[]> {
  const visit = await access.reach("portfolio");
  // IBKR allows this read once in five seconds, so the first call uses the pre-flight's reply.
  if (visit.warmed.has("accounts"))
    visit.portfolio.value = rowsOf(await transport.call("getAllAccounts", {}), "accounts");
  visit.warmed.add("accounts");
  return visit.portfolio.value ?? [];
}

/** The `accounts` verb. Callers that overlap share one read. */
export function accountReader(parts: Parts): (options?: CallOptions) => Promise<Account<AccountRow>[]> {
  const underWay = new Memo<AccountRow[]>(parts.context.clock, 0);
  return async (options) => {
    throwIfAborted(options?.signal);
    return (await underWay.get("accounts", () => readAccounts(parts), options?.signal)).map(toAccount);
  };
}

/** IBKR answers an unknown account with 401, which would pass for a lost session. */
export async function accountOf(
  { access }: Parts,
  accountId: string,
  signal?: AbortSignal,
): Promise<Account<AccountRow>> {
  checkAccountId(accountId);
  const visit = await access.reach("portfolio", signal);
  visit.warmed.add("accounts");
  const account = visit.portfolio.value?.map(toAccount).find(({ id }) => id === accountId);
  if (!account) throw unknownAccount(accountId);
  return account;
}

export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<LedgerRow>[]> {
  const call = { path: { accountId }, signal: options?.signal };
  const { currency: base } = await accountOf(parts, accountId, call.signal);
  const [{ BASE: total, ...ledger }, summary] = await Promise.all([
    parts.transport.call("getPortfolioLedger", call),
    parts.transport.call("getPortfolioSummary", call),
  ]);
  const rows = Object.entries(ledger);
  if (rows.length === 0 && total && base) rows.push([base, total]);
  if (rows.length === 0)
    throw new BrokerError("invalid_reply", "IBKR's ledger has no currency in it", { broker: "ibkr" });
  return rows.map(([currency, raw]) => ({
    accountId,
    currency,
    cash: toDecimal(raw.cashbalance),
    equity: toDecimal(raw.netliquidationvalue),
    buyingPower:
      currency === (summary.buyingpower?.currency ?? base) ? toDecimal(summary.buyingpower?.amount) : undefined,
    raw,
  }));
}

function toPosition(accountId: string, raw: PositionRow): Position<PositionRow> {
  const quantity = toDecimal(raw.position);
  if (quantity === undefined) throw incomplete("positions", `the row of contract ${raw.conid} has no quantity`);
  return {
    accountId,
    // `ticker` is missing from a first read, and for a derivative it names the underlying.
    symbol: raw.contractDesc ?? raw.ticker ?? String(raw.conid),
    instrumentId: raw.conid?.toString(),
    assetClass: assetClassOf(raw.assetClass),
    quantity,
    averagePrice: toDecimal(raw.avgPrice),
    marketPrice: toDecimal(raw.mktPrice),
    marketValue: toDecimal(raw.mktValue),
    unrealizedPnl: toDecimal(raw.unrealizedPnl),
    currency: raw.currency,
    raw,
  };
}

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<Position<PositionRow>> {
  const { access, transport } = parts;
  const signal = options?.signal;

  return list(async function* () {
    await accountOf(parts, accountId, signal);
    let mayHaveMore = true;
    let shortFirstPage: string | undefined;
    const read = async ({ index }: { index: number }): Promise<{ rows: PositionRow[] }> => {
      for (let tries = 0; tries < 3; tries++) {
        const visit = await access.reach("portfolio", signal);
        const page = await transport.call("getPaginatedPositions", { path: { accountId, pageId: index }, signal });
        const rows = rowsOf(page, "positions");
        // After a new log-in, IBKR answers with an empty page, and no error, until it has had its pre-flight again.
        if (rows.length === 0 && mayHaveMore && !(await access.confirm(visit))) continue;
        // A page too short to be a full one is the whole list, also where a mock gives it for every page number.
        if (index === 0 && rows.length < Math.min(...FULL_PAGES)) shortFirstPage = rows.map(keyOf).join();
        if (index === 1 && rows.map(keyOf).join() === shortFirstPage) return { rows: [] };
        mayHaveMore = FULL_PAGES.includes(rows.length);
        return { rows };
      }
      throw incomplete("positions", "the session kept changing while it was read");
    };
    for await (const rows of pages({ what: "positions", read, key: keyOf })) {
      yield rows.map((row) => toPosition(accountId, row));
    }
  });
}
