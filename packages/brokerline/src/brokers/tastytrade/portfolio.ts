import {
  type Account,
  type Balance,
  BrokerError,
  type Decimal,
  multiply,
  negate,
  type Position,
  requiredDecimal,
  subtract,
  toDecimal,
} from "../../kit/index.js";
import { itemsOf, pathOf } from "./replies.js";
import { named } from "./symbols.js";
import type { Schemas, TastytradeKit } from "./types.js";

export type AccountRow = Schemas["AccountAuthorityDecorator"];
export type BalanceRow = Schemas["AccountBalance"];
export type PositionRow = Schemas["CurrentPosition"];

export async function accounts(kit: TastytradeKit, signal?: AbortSignal): Promise<Account<AccountRow>[]> {
  const rows = itemsOf(await kit.call("listAccounts", { path: { customer_id: "me" }, signal }), "accounts");
  return rows.map((raw) => {
    const { "account-number": id, nickname: name, "margin-or-cash": type } = raw.account ?? {};
    if (!id) throw new BrokerError("invalid_reply", "An account lacks its number");
    return { id, name, type, currency: "USD", raw };
  });
}

export const toBalance = (accountId: string, raw: BalanceRow): Balance<BalanceRow> => ({
  accountId,
  currency: raw.currency ?? "USD",
  cash: requiredDecimal(raw?.["cash-balance"], "the cash balance"),
  equity: toDecimal(raw["net-liquidating-value"]),
  buyingPower: toDecimal(raw["equity-buying-power"]),
  raw,
});

export async function balances(
  kit: TastytradeKit,
  accountId: string,
  signal?: AbortSignal,
): Promise<Balance<BalanceRow>[]> {
  const data = Object((await kit.call("getBalances", { path: pathOf(accountId), signal }))?.data);
  const rows: BalanceRow[] = "items" in data ? itemsOf({ data }, "balances") : [data];
  return rows.map((row) => toBalance(accountId, row));
}

export function toPosition(accountId: string, raw: PositionRow): Position<PositionRow> {
  const { symbol, "quantity-direction": direction } = raw;
  const size = requiredDecimal(raw.quantity, "a position's quantity");
  if (!symbol || (size !== "0" && direction !== "Long" && direction !== "Short"))
    throw new BrokerError("invalid_reply", "A position lacks its symbol or its direction");
  const quantity = direction === "Short" && !size.startsWith("-") ? negate(size) : size;
  const terms = named(symbol, raw["instrument-type"], raw["underlying-symbol"]);
  const multiplier = toDecimal(raw.multiplier) ?? terms.multiplier;
  // `mark` is what the whole position is worth, and `close-price` is yesterday's.
  const [averagePrice, marketPrice] = [toDecimal(raw["average-open-price"]), toDecimal(raw["mark-price"])];
  const units = multiplier && multiply(quantity, multiplier);
  const profitAt = (price: Decimal | undefined): Decimal | undefined =>
    units && price && averagePrice && multiply(units, subtract(price, averagePrice));
  // What the day's profit counts from: the last settlement, averaged with the prices of what was opened since.
  const dayBasis = toDecimal(raw["average-daily-market-close-price"]);
  return {
    accountId,
    ...terms,
    expiry: terms.expiry ?? raw["expires-at"]?.slice(0, 10),
    multiplier,
    quantity,
    averagePrice,
    marketPrice,
    marketValue: units && marketPrice && multiply(units, marketPrice),
    unrealizedPnl: profitAt(marketPrice),
    settledPnl: terms.assetClass === "future" && dayBasis !== "0" ? profitAt(dayBasis) : undefined,
    raw,
  };
}

export async function positions(
  kit: TastytradeKit,
  accountId: string,
  signal?: AbortSignal,
): Promise<Position<PositionRow>[]> {
  const reply = await kit.call("listPositions", { path: pathOf(accountId), query: { "include-marks": true }, signal });
  return itemsOf(reply, "positions")
    .map((row) => toPosition(accountId, row))
    .filter(({ quantity }) => quantity !== "0");
}
