import type { Account, Kit } from "../../kit/index.js";
import { round } from "../../kit/internal.js";
import { amount } from "./replies.js";
import type { AccountIds } from "./sessions.js";

const EMPTY = { cash: 0, marketValue: 0, equity: 0, buyingPower: 0 };

function zeroes(...names: string[]): object {
  return Object.fromEntries(names.map((name) => [name, amount(0)]));
}

/** A loan of the account's own currency is kept on its credit account, outside the ledgers. */
function creditOf(account: Account | undefined): number {
  return Math.min(0, account?.cash[account.currency] ?? 0);
}

export function infoRow(ids: AccountIds, account: Account | undefined): object {
  const { cash, marketValue, equity, buyingPower } = account?.balances ?? EMPTY;
  const credit = creditOf(account);
  return {
    ...ids,
    account_currency: "SEK",
    account_sum: amount(round(cash - credit)),
    credit_account_sum: credit < 0 ? amount(credit) : undefined,
    full_marketvalue: amount(marketValue),
    own_capital: amount(round(equity - credit)),
    own_capital_morning: amount(round(equity - credit)),
    equity: amount(equity),
    trading_power: amount(buyingPower),
    ...zeroes("account_credit", "buy_orders_value", "collateral", "forward_sum", "future_sum", "interest"),
    ...zeroes("loan_limit", "pawn_value", "unrealized_future_profit_loss"),
    reserved: zeroes("corporate_actions", "fund_orders", "monthly_savings_exchange_traded", "other", "total"),
  };
}

export function ledgersOf({ market }: Kit, account: Account): object {
  const credit = creditOf(account);
  const ledgers = Object.entries(account.cash).map(([currency, cash]) => {
    const [sum, rate] = [currency === account.currency ? cash - credit : cash, market.rate(currency)];
    const sums = { account_sum: amount(sum, currency), account_sum_acc: amount(round(sum * rate)) };
    return { currency, ...sums, exchange_rate: amount(rate), ...zeroes("acc_int_cred", "acc_int_deb") };
  });
  const total = amount(round(account.balances.cash - credit));
  return { total, ...zeroes("total_acc_int_cred", "total_acc_int_deb"), ledgers };
}
