import { isHeld } from "../../client/positions.js";
import { BrokerError } from "../../core/errors.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { add, compare, type Decimal, subtract, toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { type List, listOf } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import type { Parts } from "./parts.js";
import { termsOf } from "./terms.js";

export type AccountRow = Schemas["SecuritiesAccount"];
export type BalanceRow = Schemas["MarginBalance"] & Schemas["CashBalance"];
export type PositionRow = Schemas["Position"];

function unwrap(reply: Schemas["Account"] | undefined): AccountRow & { accountNumber: string } {
  const account = reply?.securitiesAccount;
  if (account?.accountNumber) return { ...account, accountNumber: String(account.accountNumber) };
  throw new BrokerError("invalid_reply", "The reply holds no account");
}

async function readAccount(
  { transport, access }: Parts,
  accountId: string,
  signal?: AbortSignal,
  fields?: "positions",
): Promise<AccountRow> {
  const path = await access.pathOf(accountId, signal);
  return unwrap(await transport.call("getAccount", { path, query: { fields }, signal }));
}

export async function accounts({ transport }: Parts, options?: CallOptions): Promise<Account<AccountRow>[]> {
  const rows = rowsOf(await transport.call("getAccounts", { signal: options?.signal }), "accounts");
  return rows.map(unwrap).map((raw) => ({ id: raw.accountNumber, type: raw.type, currency: "USD", raw }));
}

/** `cashBalance` leaves out a margin loan, the proceeds of short sales, and cash that was swept into a fund or a bank. */
function cashOf(raw: BalanceRow): Decimal | undefined {
  const { cashBalance, totalCash, marginBalance = 0, shortBalance, moneyMarketFund, savings } = raw;
  if (cashBalance === undefined && (totalCash !== undefined || marginBalance >= 0)) return toDecimal(totalCash);
  const isLoanRepeated = marginBalance < 0 && cashBalance === marginBalance;
  const amounts = [isLoanRepeated ? 0 : cashBalance, marginBalance, shortBalance, moneyMarketFund, savings];
  return amounts.map((amount) => toDecimal(amount) ?? "0").reduce(add);
}

export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<BalanceRow>[]> {
  const { currentBalances, projectedBalances } = await readAccount(parts, accountId, options?.signal);
  const raw: BalanceRow | undefined = currentBalances;
  if (!raw) throw new BrokerError("invalid_reply", "The reply holds no balances");
  // The projected figure can be a fraction of the current one, and an order has to fit both.
  const [buyingPower] = [raw, projectedBalances]
    .flatMap((row?: BalanceRow) => toDecimal(row?.buyingPower ?? row?.cashAvailableForTrading) ?? [])
    .sort(compare);
  const equity = toDecimal(raw.liquidationValue ?? raw.equity);
  return [{ accountId, currency: "USD", cash: cashOf(raw), equity, buyingPower, raw }];
}

function toPosition(accountId: string, raw: PositionRow): Position<PositionRow> {
  const symbol = raw.instrument?.symbol ?? raw.instrument?.cusip;
  const [long, short] = [raw.longQuantity, raw.shortQuantity].map(toDecimal);
  if (!symbol || !(long ?? short)) throw new BrokerError("invalid_reply", "A position has no symbol or no quantity");
  const quantity = long && (short ?? "0") === "0" ? long : subtract(long ?? "0", short ?? "0");
  return {
    accountId,
    symbol,
    instrumentId: symbol,
    ...termsOf(raw.instrument),
    cusip: raw.instrument?.cusip,
    quantity,
    averagePrice: toDecimal(raw.averagePrice),
    marketValue: toDecimal(raw.marketValue),
    unrealizedPnl: toDecimal(quantity.startsWith("-") ? raw.shortOpenProfitLoss : raw.longOpenProfitLoss),
    raw,
  };
}

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<Position<PositionRow>> {
  return listOf(async () => {
    // An account that holds nothing has no `positions` at all.
    const { positions: rows = [], currentBalances } = await readAccount(parts, accountId, options?.signal, "positions");
    const countsAsCash = ({ instrument }: PositionRow): boolean =>
      instrument?.type === "SWEEP_VEHICLE" && Boolean(currentBalances?.moneyMarketFund);
    return rowsOf(rows, "positions")
      .filter((row) => !countsAsCash(row))
      .map((row) => toPosition(accountId, row))
      .filter(isHeld);
  });
}
