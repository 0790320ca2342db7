import { type Broker, isBrokerError } from "brokerline";
import { ratesOf } from "brokerline/model/internal";
import { type Portfolio, portfolio } from "brokerline/portfolio";
import { withProgress } from "../../output/progress.js";
import type { BrokerFlags } from "../../profile/flags.js";
import { type OpenedBroker, openBroker } from "../../profile/open.js";
import { NO_PROFILE } from "../../profile/resolve.js";
import { type Choices, nameOf } from "../../profile/several.js";
import { warn } from "../../shell/failure.js";
import type { Io } from "../../shell/io.js";
import { keepSpacing } from "../spacing.js";
import type { PortfolioFlags } from "./flags.js";

/** With no source of codes but the profile's own, so nothing prompts. */
async function open(flags: BrokerFlags, io: Io): Promise<OpenedBroker> {
  const opened = await openBroker({ ...flags, trading: false }, io, { simulator: { time: "flowing" } });
  const markEnd = await keepSpacing(opened.profile);
  const close = (): Promise<void> =>
    opened
      .close()
      .catch((error: Error) => warn(io, `${nameOf(opened)} did not close cleanly: ${error.message}`))
      .then(markEnd);
  return { ...opened, close };
}

/** A profile that cannot be opened is missing, unless the fault is the command line's, or there is no profile at all. */
async function clientOf(name: string | undefined, opening: Promise<OpenedBroker>): Promise<[string, Promise<Broker>]> {
  const isProfile = name !== undefined && name !== NO_PROFILE;
  const client = opening.then(({ broker }) => broker);
  await client.catch((error: unknown) => {
    if (!isProfile || isBrokerError(error, "invalid_argument")) throw error;
  });
  return [isProfile ? name : nameOf(await opening), client];
}

export async function readPortfolio(choices: Choices, flags: PortfolioFlags, io: Io): Promise<Portfolio> {
  const { currency, orders, timeout } = flags;
  const rates = ratesOf(flags.rate);
  const options = { currency, rates, orders, signal: io.interruption(), timeoutMs: timeout && timeout * 1000 };
  io.mayQuit = true;

  const openings = [...choices].map(([name, chosen]) => [name, open(chosen, io)] as const);
  try {
    const clients = new Map(await Promise.all(openings.map(([name, opening]) => clientOf(name, opening))));
    return await withProgress("accounts", io, () => portfolio(clients, options));
  } finally {
    await Promise.allSettled(openings.map(async ([, opening]) => (await opening).close()));
  }
}
