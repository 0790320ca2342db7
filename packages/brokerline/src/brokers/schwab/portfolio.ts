import type { CallOptions } from "../../client/broker.js";
import { isHeld } from "../../client/positions.js";
import { BrokerError } from "../../core/errors.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { subtract, toDecimal } from "../../model/decimal.js";
import { type List, listOf } from "../../paging/list.js";
import { rowsOf } from "../../paging/pages.js";
import type { Parts, Schemas } from "./parts.js";
import { assetClassOf } from "./symbols.js";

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

export async function balances(parts: Parts, accountId: string, options?: CallOptions): Promise<Balance<BalanceRow>[]> {
  const raw: BalanceRow | undefined = (await readAccount(parts, accountId, options?.signal)).currentBalances;
  if (!raw) throw new BrokerError("invalid_reply", "The reply holds no balances");
  const cash = toDecimal(raw.cashBalance ?? raw.totalCash);
  const equity = toDecimal(raw.liquidationValue ?? raw.equity);
  const buyingPower = toDecimal(raw.buyingPower ?? raw.cashAvailableForTrading);
  return [{ accountId, currency: "USD", cash, equity, buyingPower, raw }];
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
    assetClass: assetClassOf(raw.instrument?.assetType),
    quantity,
    averagePrice: toDecimal(raw.averagePrice),
    marketValue: toDecimal(raw.marketValue),
    unrealizedPnl: toDecimal(quantity.startsWith("-") ? raw.shortOpenProfitLoss : raw.longOpenProfitLoss),
    currency: "USD",
    raw,
  };
}

export function positions(parts: Parts, accountId: string, options?: CallOptions): List<Position<PositionRow>> {
  return listOf(async () => {
    // An account that holds nothing has no `positions` at all.
    const { positions: rows = [] } = await readAccount(parts, accountId, options?.signal, "positions");
    return rowsOf(rows, "positions")
      .map((row) => toPosition(accountId, row))
      .filter(isHeld);
  });
}
