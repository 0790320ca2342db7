import { BrokerError } from "../core/errors.js";
import type { Portfolio } from "../model/portfolio.js";
import { type AccountReading, missingOf } from "./read.js";
import { type Entry, groupBy, totalsOf } from "./sums.js";
import { valueAccount } from "./value.js";

export interface Accounts extends Pick<Portfolio, "accounts" | "positions" | "orders" | "missing" | "unvalued"> {
  readonly entries: Entry[];
}

/** A paper account can have the number of a live one. */
const identityOf = ({ source, account }: AccountReading): string =>
  JSON.stringify([source.broker, account.environment ?? "live", account.id]);

/** One account, from the first profile that could read it. */
function accountOf(readings: readonly [AccountReading, ...AccountReading[]]): Accounts {
  const firstWith = (part: "holdings" | "orders"): AccountReading =>
    readings.find((reading) => !(reading[part] instanceof BrokerError)) ?? readings[0];
  const { source, account, holdings } = firstWith("holdings");
  const place = { ...source, accountId: account.id };
  const { orders: read, source: ordersSource } = firstWith("orders");
  const orders = read instanceof BrokerError ? [] : read.map((order) => ({ ...ordersSource, ...order }));
  if (holdings instanceof BrokerError) {
    const missing = [missingOf({ ...place, what: "account" }, holdings)];
    return { accounts: [], positions: [], unvalued: [], entries: [], orders, missing };
  }
  const valued = valueAccount(source, account.id, holdings);
  const alsoIn = readings.map((reading) => reading.source.profile).filter((profile) => profile !== source.profile);
  return {
    ...valued,
    accounts: [{ ...source, ...account, totals: totalsOf(valued.entries), balances: holdings.balances ?? [], alsoIn }],
    orders,
    missing: read instanceof BrokerError ? [missingOf({ ...place, what: "orders" }, read)] : [],
  };
}

/** Every account once, however many profiles reach it. */
export function joinAccounts(readings: readonly AccountReading[]): Accounts {
  const each = [...groupBy(readings, identityOf).values()].map(accountOf);
  return {
    accounts: each.flatMap(({ accounts }) => accounts),
    positions: each.flatMap(({ positions }) => positions),
    orders: each.flatMap(({ orders }) => orders),
    missing: each.flatMap(({ missing }) => missing),
    unvalued: each.flatMap(({ unvalued }) => unvalued),
    entries: each.flatMap(({ entries }) => entries),
  };
}
