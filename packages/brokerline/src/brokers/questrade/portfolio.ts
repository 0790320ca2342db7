import { checkAccountId } from "../../core/arguments.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { toDecimal } from "../../model/decimal.js";
import type { CallOptions } from "../../model/options.js";
import { incomplete, rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import { type Instruments, listingsById } from "./market/instruments.js";
import type { Parts } from "./parts.js";
import { multiplierIn, termsOf } from "./terms.js";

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

/** A position has neither a currency nor a kind, so its listing is read too. */
export async function positions(
  { transport }: Parts,
  instruments: Instruments,
  accountId: string,
  options?: CallOptions,
): Promise<Position<Schemas["Position"]>[]> {
  const reply = await transport.call("getPositions", { path: accountPath(accountId), signal: options?.signal });
  const rows = rowsOf(reply?.positions, "positions").filter((raw) => toDecimal(raw.openQuantity) !== "0");
  const listings = await listingsById(
    instruments,
    rows.map(({ symbolId }) => symbolId),
    options?.signal,
  );
  return rows.map((raw) => {
    const quantity = toDecimal(raw.openQuantity);
    if (quantity === undefined) throw incomplete("positions", "one has no quantity");
    const terms = termsOf(raw.symbol, listings.get(raw.symbolId));
    return {
      accountId,
      symbol: raw.symbol,
      instrumentId: String(raw.symbolId),
      ...terms,
      multiplier:
        terms.multiplier ?? (terms.right && multiplierIn(raw.currentMarketValue, raw.openQuantity, raw.currentPrice)),
      quantity,
      averagePrice: toDecimal(raw.averageEntryPrice),
      marketPrice: toDecimal(raw.currentPrice),
      marketValue: toDecimal(raw.currentMarketValue),
      unrealizedPnl: toDecimal(raw.openPnl),
      raw,
    };
  });
}
