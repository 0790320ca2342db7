import { exchangeRateOf, isHeld } from "../../client/positions.js";
import { BrokerError } from "../../core/errors.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { add, type Decimal, toDecimal } from "../../model/decimal.js";
import { rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import { ownRows, rowsIn } from "./judge.js";
import { listingsOf, toListing } from "./market/listing.js";
import { amountsOf } from "./market/price-unit.js";
import { termsOf } from "./market/terms.js";
import type { Parts } from "./parts.js";

/** `info` is there for the account's own currency. */
export interface BalanceRow {
  ledger?: Schemas["Ledger"] | undefined;
  info?: Schemas["AccountInfo"] | undefined;
}

/** A quantity, without which a record would mislead. */
export function quantityOf(value: unknown): Decimal {
  const quantity = toDecimal(value);
  if (quantity === undefined) throw new BrokerError("invalid_reply", "A record from Nordnet has no quantity");
  return quantity;
}

export async function accounts({ transport }: Parts, signal?: AbortSignal): Promise<Account<Schemas["Account"]>[]> {
  return rowsIn(await transport.exchange("listAccounts", { signal }), "accounts").map((raw) => ({
    id: String(raw.accno),
    name: raw.alias || undefined,
    type: raw.type,
    raw,
  }));
}

export async function balances(
  { transport, access }: Parts,
  accountId: string,
  signal?: AbortSignal,
): Promise<Balance<BalanceRow>[]> {
  const accid = await access.account(accountId, signal);
  const [infos, cash] = await Promise.all([
    transport.exchange("getAccountInfo", { path: { accid: [accid] }, signal }),
    transport.exchange("getLedgers", { path: { accid }, signal }),
  ]);
  const [summary] = ownRows(infos, accountId, "balances");
  const ledgers = cash.status === 204 ? [] : rowsOf(cash.data?.ledgers, "ledgers");
  const currencies = new Set([summary?.account_currency ?? [], ledgers.map(({ currency }) => currency)].flat());
  return [...currencies].map((currency) => {
    const ledger = ledgers.find((each) => each.currency === currency);
    const info = summary?.account_currency === currency ? summary : undefined;
    // The account's own sum takes in every currency, so it stands in only where there is no ledger at all.
    const booked = toDecimal(ledgers.length > 0 ? (ledger ? ledger.account_sum?.value : 0) : info?.account_sum?.value);
    // A loan on the account's credit account is in no ledger, and `own_capital` leaves it out too.
    const credit = toDecimal(info?.credit_account_sum?.value) ?? "0";
    return {
      accountId,
      currency,
      cash: booked && add(booked, credit),
      equity: toDecimal((info?.equity ?? info?.own_capital)?.value),
      buyingPower: toDecimal(info?.trading_power?.value),
      exchangeRate: exchangeRateOf(currency, summary?.account_currency, ledger?.exchange_rate?.value),
      raw: { ledger, info },
    };
  });
}

/** Whether a future's `market_value` is its open profit or its notional value is unconfirmed. Its prices tell. */
function profitOf({ quantity, averagePrice, marketPrice, marketValue, multiplier }: Position): Decimal | undefined {
  const units = Number(quantity) * Number(multiplier);
  const [profit, notional] = [units * (Number(marketPrice) - Number(averagePrice)), units * Number(marketPrice)];
  return Math.abs(Number(marketValue) - profit) < Math.abs(Number(marketValue) - notional) ? marketValue : undefined;
}

export async function positions(
  { transport, access }: Parts,
  accountId: string,
  signal?: AbortSignal,
): Promise<Position<Schemas["Position"]>[]> {
  const path = { accid: [await access.account(accountId, signal)] };
  return ownRows(await transport.exchange("listPositions", { path, signal }), accountId, "positions")
    .map((raw) => {
      const { instrument } = raw;
      const listing = listingsOf(instrument)[0] ?? toListing(instrument, String(instrument.instrument_id || ""));
      const position = {
        accountId,
        symbol: listing.symbol,
        instrumentId: listing.id || undefined,
        assetClass: listing.assetClass,
        ...termsOf(listing),
        quantity: quantityOf(raw.qty),
        ...amountsOf(raw),
        raw,
      };
      return position.assetClass === "future" ? { ...position, unrealizedPnl: profitOf(position) } : position;
    })
    .filter(isHeld);
}
