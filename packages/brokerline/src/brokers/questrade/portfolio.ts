import { checkAccountId } from "../../client/arguments.js";
import type { CallOptions } from "../../client/broker.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import type { Parts, Schemas } from "./parts.js";

export function accountPath(accountId: string): { accountNumber: string } {
  return { accountNumber: checkAccountId(accountId) };
}

export async function accounts({ transport }: Parts, options?: CallOptions): Promise<Account<Schemas["Account"]>[]> {
  const reply = await transport.call("getAccounts", { signal: options?.signal });
  return rowsOf(reply?.accounts, "accounts").map((raw) => ({ id: String(raw.number), type: raw.type, raw }));
}

export async function balances(
  { transport }: Parts,
  accountId: string,
  options?: CallOptions,
): Promise<Balance<Schemas["Balance"]>[]> {
  const reply = await transport.call("getBalances", { path: accountPath(accountId), signal: options?.signal });
  return rowsOf(reply?.perCurrencyBalances, "balances").map((raw) => {
    const [cash, equity, buyingPower] = [raw.cash, raw.totalEquity, raw.buyingPower].map(toDecimal);
    return { accountId, currency: raw.currency, cash, equity, buyingPower, raw };
  });
}

export async function positions(
  { transport }: Parts,
  accountId: string,
  options?: CallOptions,
): Promise<Position<Schemas["Position"]>[]> {
  const reply = await transport.call("getPositions", { path: accountPath(accountId), signal: options?.signal });
  return rowsOf(reply?.positions, "positions").flatMap((raw) => {
    const quantity = toDecimal(raw.openQuantity);
    if (quantity === undefined) throw incomplete("positions", "one has no quantity");
    if (quantity === "0") return [];
    return {
      accountId,
      symbol: raw.symbol,
      instrumentId: String(raw.symbolId),
      quantity,
      averagePrice: toDecimal(raw.averageEntryPrice),
      marketPrice: toDecimal(raw.currentPrice),
      marketValue: toDecimal(raw.currentMarketValue),
      unrealizedPnl: toDecimal(raw.openPnl),
      raw,
    };
  });
}
