import type { Broker } from "../client/broker.js";
import type { BrokerOptions } from "../client/options.js";
import { throwIfAborted } from "../core/abort.js";
import { callDetached } from "../core/callback.js";
import { systemClock } from "../core/clock.js";
import { BrokerError } from "../core/errors.js";
import { silentLogger } from "../core/logger.js";
import type { DriftReport } from "../http/validation.js";
import type { Account } from "../model/account.js";
import { type AccountRows, checkAccount } from "./account.js";
import { driftVerdicts, shareable } from "./drift.js";
import { accountsApart } from "./history.js";
import { checkMarket, chooseSample } from "./market.js";
import { held, mismatch, unchecked, type VerifyCheck, type VerifyReport } from "./report.js";
import { Run, type RunParts, type VerifyProgress } from "./run.js";
import { checkStreams } from "./streams.js";
import { checkPreview, checkTestOrder, farOrder } from "./test-order.js";

const MOST_ACCOUNTS = 10;

export interface VerifySettings {
  /** Checks only this account. Default: the first ten. */
  readonly accountId?: string | undefined;
  /** What market data and the test order are tried on. Default: the largest holding of shares, or a well-known one. */
  readonly symbol?: string | undefined;
  /** False opens no stream. At some brokers a second connection closes that of a program which is running. */
  readonly streams?: boolean | undefined;
  /** Places one small order far from the market, changes it and cancels it. Refused unless the account is a demo. */
  readonly testOrder?: boolean | undefined;
  /** The options are a simulator's, so any of its accounts may take the test order. */
  readonly simulated?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: VerifyProgress) => void) | undefined;
}

function chooseAccounts(accounts: readonly Account[], { accountId, testOrder, simulated }: VerifySettings): Account[] {
  const chosen =
    accountId === undefined ? accounts.slice(0, MOST_ACCOUNTS) : accounts.filter(({ id }) => id === accountId);
  if (accountId !== undefined && chosen.length === 0) {
    throw new BrokerError("not_found", `This log-in has no account ${accountId}`, {
      nextStep: "Use `accounts()` to list them.",
    });
  }
  if (testOrder && simulated !== true && chosen[0]?.environment !== "demo") {
    throw new BrokerError(
      "invalid_argument",
      "The test order is only for a demo or paper account, and this one is live",
      {
        nextStep: "Leave the test order out, or log in to a demo account. Nothing was sent.",
      },
    );
  }
  return chosen;
}

async function checkAll(run: Run, settings: VerifySettings, openTrader: () => Run): Promise<void> {
  const { broker, call } = run;
  // With no session there is nothing to check, and the error says what to do.
  await broker.connect(call);
  await run.check("health", async () => {
    const { diagnosis } = await broker.health(call);
    return diagnosis
      ? mismatch(`The step "${diagnosis.step}" failed with ${diagnosis.code}`)
      : held("Every step works");
  });
  const all = await run.read("accounts", () => broker.accounts?.(call));
  const accounts = all ? chooseAccounts(all, settings) : [];
  if (all?.length === 0) run.note("accounts.rows", mismatch("The log-in has no account"));
  if (all && accounts.length < all.length)
    run.note("accounts.rest", unchecked("The log-in's other accounts were not read"));

  const placeOf = (account: Account): number => (all ?? []).indexOf(account) + 1;
  const rows: AccountRows[] = [];
  for (const account of accounts) rows.push(await checkAccount(run.forAccount(placeOf(account)), account.id));
  if (rows.length > 1) run.note("accounts.apart", accountsApart(rows));

  const [first] = accounts;
  const sample = await chooseSample(
    run,
    settings.symbol,
    rows.flatMap(({ positions }) => positions),
  );
  const price = sample && (await checkMarket(run, sample));
  if (settings.streams === false) run.note("streams", unchecked("They were left out"));
  else await checkStreams(run, first?.id, sample, price);

  if (!first || !sample || !price)
    return run.note("placeOrder", unchecked("No account or no price to make an order from"));
  const [order, inAccount] = [farOrder(sample, price), run.forAccount(placeOf(first))];
  if (!order)
    return run.note("placeOrder", unchecked("The price is too low for an order far under it, so name another symbol"));
  await checkPreview(inAccount, first.id, order);
  if (settings.testOrder !== true) return run.note("placeOrder", unchecked("No test order was asked for"));
  throwIfAborted(call.signal);
  await checkTestOrder(
    openTrader().forAccount(placeOf(first)).uninterrupted(),
    inAccount.uninterrupted(),
    first.id,
    order,
  );
}

/**
 * Checks a broker's replies against its description and against each other, through clients of its own that it makes
 * from `factory` and `options`. It sends no write unless `testOrder` is set, and throws only where it cannot go on.
 */
export async function verify<Options extends BrokerOptions>(
  factory: (options: Options) => Broker,
  options: Options,
  settings: VerifySettings = {},
): Promise<VerifyReport> {
  const [checks, drift, clients]: [VerifyCheck[], DriftReport[], Broker[]] = [[], [], []];
  const logger = options?.logger ?? silentLogger;
  const onDrift = (report: DriftReport): void => void drift.push(shareable(report));
  const parts: Omit<RunParts, "broker"> = {
    clock: options?.clock ?? systemClock,
    signal: settings.signal,
    checks,
    onProgress: (progress) =>
      callDetached(
        () => settings.onProgress?.(progress),
        () => {},
      ),
    onFailure: (check, error) => logger.info(`The check ${check} met an error`, { error: error.message }),
  };
  function open(more: object): Run {
    const broker = factory({ ...options, validate: "warn", onDrift, ...more });
    clients.push(broker);
    return new Run({ ...parts, broker });
  }

  const run = open({ trading: false });
  try {
    // A broker that asks whether a price so far from the market is meant gets a yes.
    await checkAll(run, settings, () => open({ trading: true, answers: () => true }));
  } finally {
    await Promise.all(clients.map((client) => client.close()));
  }
  for (const verdict of driftVerdicts(drift)) run.note("description", verdict);
  const ok = checks.every(({ outcome }) => outcome !== "mismatch");
  return { version: 1, broker: run.broker.name, ok, checks, drift };
}
