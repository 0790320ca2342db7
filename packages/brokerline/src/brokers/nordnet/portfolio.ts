import { isHeld } from "../../client/positions.js";
import { BrokerError } from "../../core/errors.js";
import type { Account, Balance, Position } from "../../model/account.js";
import { type Decimal, toDecimal } from "../../model/decimal.js";
import { rowsOf } from "../../paging/pages.js";
import { rowsIn } from "./judge.js";
import { assetClassOf, listingsOf } from "./market/listing.js";
import type { Parts, Schemas } from "./parts.js";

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
  const [summary] = rowsIn(infos, "balances");
  const ledgers = cash.status === 204 ? [] : rowsOf(cash.data?.ledgers, "ledgers");
  const currencies = new Set([summary?.account_currency ?? [], ledgers.map(({ currency }) => currency)].flat());
  return [...currencies].map((currency) => {
    const ledger = ledgers.find((each) => each.currency === currency);
    const info = summary?.account_currency === currency ? summary : undefined;
    return {
      accountId,
      currency,
      // The account's own sum takes in every currency, so it stands in only where there is no ledger at all.
      cash: toDecimal((ledgers.length > 0 ? ledger : info)?.account_sum?.value),
      equity: toDecimal(info?.own_capital?.value),
      buyingPower: toDecimal(info?.trading_power?.value),
      raw: { ledger, info },
    };
  });
}

export async function positions(
  { transport, access }: Parts,
  accountId: string,
  signal?: AbortSignal,
): Promise<Position<Schemas["Position"]>[]> {
  const path = { accid: [await access.account(accountId, signal)] };
  return rowsIn(await transport.exchange("listPositions", { path, signal }), "positions")
    .map((raw) => {
      const { instrument } = raw;
      return {
        accountId,
        symbol: instrument.symbol,
        instrumentId:
          listingsOf(instrument)[0]?.id ?? (instrument.instrument_id ? String(instrument.instrument_id) : undefined),
        assetClass: assetClassOf(instrument),
        quantity: quantityOf(raw.qty),
        averagePrice: toDecimal(raw.acq_price?.value),
        marketValue: toDecimal(raw.market_value?.value),
        currency: raw.market_value?.currency ?? instrument.currency,
        raw,
      };
    })
    .filter(isHeld);
}
