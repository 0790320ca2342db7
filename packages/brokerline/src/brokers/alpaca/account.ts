import {
  type Account,
  abs,
  type Balance,
  BrokerError,
  negate,
  type Position,
  requiredDecimal,
  rowsOf,
  toDecimal,
  unknownAccount,
} from "../../kit/index.js";
import type { AlpacaOptions } from "./options.js";
import { identityOf } from "./symbols.js";
import type { AlpacaKit, Schemas, Session } from "./types.js";

type AccountRow = Schemas["Account"];

/** Credentials reach one account, and no request names it. So the caller's id is checked here, before each use. */
export interface Accounts {
  read(signal?: AbortSignal, session?: Session): Promise<Account<AccountRow>>;
  check(accountId: string, signal?: AbortSignal): Promise<void>;
}

export function accountsOf(
  kit: AlpacaKit,
  { environment = "live" }: AlpacaOptions,
  current: (signal?: AbortSignal) => Promise<Session>,
): Accounts {
  /** A new log-in by browser, in any process, may be to another account. */
  let known: { readonly id: string; readonly accessToken: string | undefined } | undefined;

  async function read(signal?: AbortSignal, session?: Session): Promise<Account<AccountRow>> {
    const { accessToken } = session ?? (await current(signal));
    const raw = await kit.call("getAccount", { signal, session });
    const id = raw?.account_number;
    if (typeof id !== "string" || id === "")
      throw new BrokerError("invalid_reply", "The reply holds no account number");
    const isPaper = id.startsWith("PA");
    if (isPaper !== (environment === "demo")) {
      known = undefined;
      throw new BrokerError(
        "invalid_config",
        `The environment is "${environment}", but the account is for ${isPaper ? "paper" : "live"} trading`,
        {
          nextStep: "Correct `environment`, or the `baseUrl` that leads to the other one.",
        },
      );
    }
    known = { id, accessToken };
    return {
      id,
      type: raw.multiplier && (raw.multiplier === "1" ? "Cash" : "Margin"),
      currency: raw.currency ?? "USD",
      raw,
    };
  }

  return {
    read,
    async check(accountId, signal) {
      const { accessToken } = await current(signal);
      if (known && known.id === accountId && known.accessToken === accessToken) return;
      if ((await read(signal)).id !== accountId) throw unknownAccount(accountId);
    },
  };
}

export async function balances(
  accounts: Accounts,
  accountId: string,
  signal?: AbortSignal,
): Promise<Balance<AccountRow>[]> {
  const { id, currency = "USD", raw } = await accounts.read(signal);
  if (id !== accountId) throw unknownAccount(accountId);
  const [cash, equity, buyingPower] = [raw.cash, raw.equity, raw.buying_power].map(toDecimal);
  return [{ accountId, currency, cash, equity, buyingPower, raw }];
}

function toPosition(accountId: string, raw: Schemas["Position"]): Position<Schemas["Position"]> {
  const quantity = requiredDecimal(raw.qty, "a position's quantity");
  return {
    accountId,
    ...identityOf(raw.symbol, raw.asset_class),
    quantity: raw.side === "short" ? negate(abs(quantity)) : quantity,
    averagePrice: toDecimal(raw.avg_entry_price),
    marketPrice: toDecimal(raw.current_price),
    marketValue: toDecimal(raw.market_value),
    unrealizedPnl: toDecimal(raw.unrealized_pl),
    raw,
  };
}

export async function positions(
  kit: AlpacaKit,
  accounts: Accounts,
  accountId: string,
  signal?: AbortSignal,
): Promise<Position<Schemas["Position"]>[]> {
  await accounts.check(accountId, signal);
  const rows = rowsOf(await kit.call("listPositions", { signal }), "positions");
  return rows.map((raw) => toPosition(accountId, raw)).filter(({ quantity }) => quantity !== "0");
}
