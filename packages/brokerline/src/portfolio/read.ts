import { raceAbort } from "../core/abort.js";
import { asBrokerError, BrokerError } from "../core/errors.js";
import type { Account, Balance, Position } from "../model/account.js";
import type { Order } from "../model/order.js";
import type { Missing, PortfolioLogin, Source } from "../model/portfolio.js";
import type { NamedClient, PortfolioClient } from "./clients.js";

/** An advisor can have hundreds of accounts, whose reads would otherwise all wait in one broker's queue. */
const ACCOUNTS_AT_ONCE = 4;

export interface Holdings {
  /** Each is absent where the broker lacks the verb. */
  readonly balances: Balance[] | undefined;
  readonly positions: Position[] | undefined;
}

export interface AccountReading {
  readonly source: Source;
  readonly account: Account;
  /** Cash without its positions would mislead, so the two stand or fail together. */
  readonly holdings: Holdings | BrokerError;
  readonly orders: Order[] | BrokerError;
}

export interface ProfileReading {
  readonly accounts: readonly AccountReading[];
  readonly login?: PortfolioLogin | undefined;
  readonly missing?: Missing | undefined;
}

export interface ReadSettings {
  /** Aborts when the time is up, with the error to report. */
  readonly signal: AbortSignal;
  readonly orders: boolean;
}

export function missingOf(place: Omit<Missing, "code" | "message" | "nextStep">, error: BrokerError): Missing {
  return { ...place, code: error.code, message: error.message, nextStep: error.nextStep };
}

/** The result or the failure. It ends with the signal even where the client does not heed it. */
function attempt<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result | BrokerError> {
  return raceAbort(Promise.resolve().then(work), signal).catch(asBrokerError);
}

async function readHoldings(client: PortfolioClient, id: string, signal: AbortSignal): Promise<Holdings> {
  const [balances, positions] = await Promise.all([
    client.balances?.(id, { signal }),
    client.positions?.(id, { signal }).all(),
  ]);
  return { balances, positions };
}

/** Starts `read` for each account, in a few lanes that each run one at a time. */
function inLanes<Result>(
  signal: AbortSignal,
  read: (id: string) => Promise<Result>,
): (id: string) => Promise<Result | BrokerError> {
  const lanes: Promise<unknown>[] = Array.from({ length: ACCOUNTS_AT_ONCE }, () => Promise.resolve());
  return (id) => {
    const result = Promise.resolve(lanes.shift()).then(() => attempt(signal, () => read(id)));
    lanes.push(result);
    return result;
  };
}

function readAccounts(
  client: PortfolioClient,
  source: Source,
  accounts: readonly Account[],
  { signal, orders: wantsOrders }: ReadSettings,
): Promise<AccountReading[]> {
  const holdingsOf = inLanes(signal, (id) => readHoldings(client, id, signal));
  // In lanes of their own, since a broker that rations reads of orders must not hold up the totals.
  const ordersOf = inLanes(signal, async (id) => (await client.orders?.(id, { status: "open", signal }).all()) ?? []);
  return Promise.all(
    accounts.map(async (account) => {
      const [holdings, orders] = await Promise.all([holdingsOf(account.id), wantsOrders ? ordersOf(account.id) : []]);
      return { source, account, holdings, orders };
    }),
  );
}

async function readLogin(
  client: PortfolioClient,
  source: Source,
  signal: AbortSignal,
): Promise<ProfileReading["login"]> {
  const status = await attempt(signal, async () => client.session?.status());
  return status instanceof BrokerError || !status
    ? undefined
    : { ...source, state: status.state, endsAt: status.endsAt };
}

/** Reads all that one client reaches. It never rejects: a failure is part of the reading. */
export async function readProfile(
  profile: string,
  given: NamedClient,
  settings: ReadSettings,
): Promise<ProfileReading> {
  const { signal } = settings;
  const client = await attempt(signal, async () => given);
  if (client instanceof BrokerError) {
    return { accounts: [], missing: missingOf({ profile, broker: client.broker, what: "profile" }, client) };
  }
  const source = { profile, broker: client.name };
  const listed = await attempt(signal, async () => {
    if (!client.accounts) throw new BrokerError("invalid_argument", `${client.name} does not list accounts`);
    return client.accounts({ signal });
  });
  // Only now, since that call may have logged in or found the session ended.
  const login = await readLogin(client, source, signal);
  if (listed instanceof BrokerError) {
    return { accounts: [], login, missing: missingOf({ ...source, what: "profile" }, listed) };
  }
  return { accounts: await readAccounts(client, source, listed, settings), login };
}
