import { setMaxListeners } from "node:events";
import { throwIfAborted, withAnySignal } from "../core/abort.js";
import type { Clock } from "../core/clock.js";
import { BrokerError } from "../core/errors.js";
import type { Portfolio } from "../model/portfolio.js";
import { joinAccounts } from "./accounts.js";
import { type NamedClient, namedClients, type PortfolioClients } from "./clients.js";
import { instrumentsOf, matchAcross } from "./instruments.js";
import { brokerRates, checkCurrency, type Rates, userRates } from "./rates.js";
import { type ProfileReading, readProfile } from "./read.js";
import { summarize } from "./summary.js";

export interface PortfolioOptions {
  /** Asks for a grand total in this currency. */
  readonly currency?: string | undefined;
  /** For the grand total. They win over the brokers' own. */
  readonly rates?: Rates | undefined;
  /** False leaves the working orders unread. Default: true. */
  readonly orders?: boolean | undefined;
  /** What has not been read by then is missing. Default: 60,000; at most an hour. */
  readonly timeoutMs?: number | undefined;
  /** Ends the whole call, with `aborted`. */
  readonly signal?: AbortSignal | undefined;
  readonly clock?: Pick<Clock, "now" | "timer"> | undefined;
}

const HOUR = 3_600_000;

/** Unlike the system clock's, this timer holds the process open, as a client that hangs may not. */
const realTime: NonNullable<PortfolioOptions["clock"]> = {
  now: Date.now,
  timer(ms, callback) {
    const timeout = setTimeout(callback, ms);
    return () => clearTimeout(timeout);
  },
};

async function readAll(clients: [string, NamedClient][], options: PortfolioOptions): Promise<ProfileReading[]> {
  const { timeoutMs = 60_000, orders = true, clock = realTime } = options;
  if (typeof timeoutMs !== "number" || !(timeoutMs > 0 && timeoutMs <= HOUR)) {
    throw new BrokerError("invalid_argument", "The time limit must be above zero, and at most an hour");
  }
  const deadline = new AbortController();
  const cancel = clock.timer(timeoutMs, () => {
    const nextStep = "Try again, or allow it more time.";
    deadline.abort(new BrokerError("timeout", `There was no answer within ${timeoutMs / 1000} s`, { nextStep }));
  });
  try {
    return await withAnySignal([options.signal, deadline.signal], async (signal) => {
      setMaxListeners(0, signal);
      const readings = await Promise.all(
        clients.map(([name, client]) => readProfile(name, client, { signal, orders })),
      );
      throwIfAborted(options.signal);
      return readings;
    });
  } finally {
    cancel();
  }
}

/**
 * Reads every account of the clients, side by side. A client that fails does not fail the call: it is in `missing`, and
 * the result is `partial`. The clients stay open.
 */
export async function portfolio(clients: PortfolioClients, options: PortfolioOptions = {}): Promise<Portfolio> {
  const named = namedClients(clients);
  const currency = options.currency === undefined ? undefined : checkCurrency(options.currency);
  const given = userRates(options.rates ?? {}, currency);
  const time = new Date((options.clock ?? realTime).now());
  const profiles = await readAll(named, options);

  const { entries, accounts, orders, unvalued, ...joined } = joinAccounts(
    profiles.flatMap((profile) => profile.accounts),
  );
  const positions = matchAcross(joined.positions);
  const missing = [...profiles.flatMap((profile) => profile.missing ?? []), ...joined.missing];
  const { converter, ...summary } = summarize(entries, currency, [...given, ...brokerRates(accounts)]);
  return {
    time,
    partial: unvalued.length > 0 || missing.some(({ what }) => what !== "orders"),
    ...summary,
    missing,
    unvalued,
    accounts,
    positions: positions.map((position) => ({
      ...position,
      convertedValue: position.value && position.currency && converter?.convert(position.value, position.currency),
    })),
    instruments: instrumentsOf(positions),
    orders,
    logins: profiles.flatMap(({ login }) => login ?? []),
  };
}
