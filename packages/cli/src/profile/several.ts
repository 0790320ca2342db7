import type { Broker } from "brokerline";
import type { Io } from "../shell/io.js";
import { readConfig } from "./config-file.js";
import type { BrokerFlags, ProfilesFlags } from "./flags.js";
import { type OpenedBroker, openBroker } from "./open.js";
import { NO_PROFILE, profileName, profilesFor, refuseIdleScenario } from "./resolve.js";

/** The flags that open each profile, by its name. Where the flags name none, there is one entry, with no name. */
export type Choices = ReadonlyMap<string | undefined, BrokerFlags>;

/** The profiles and simulators that the flags name. With `orEvery`, naming none means all those of the config file. */
export function chooseProfiles({ profile = [], simulate = [], ...shared }: ProfilesFlags, orEvery: boolean): Choices {
  if (simulate.length > 0) return new Map(simulate.map((name) => [name, { ...shared, simulate: name }]));
  refuseIdleScenario(shared);
  const config = readConfig();
  const fitting = profilesFor(config, shared.broker);
  for (const name of profile) if (name !== NO_PROFILE) profileName(config, name, shared.broker);
  // An env file describes one log-in, and its hosts are not meant for every profile's credentials.
  const names = orEvery && profile.length === 0 && shared.dotenv === undefined ? fitting : profile;
  if (names.length === 0) return new Map([[undefined, shared]]);
  return new Map(names.map((name) => [name, { ...shared, profile: name }]));
}

export const nameOf = ({ profile }: OpenedBroker): string => profile.name ?? profile.broker;

/** Opens them all for the span of `work`, or fails with the first that cannot be opened. */
export async function withProfiles<Result>(
  choices: Choices,
  io: Io,
  work: (brokers: Record<string, Broker>) => Promise<Result>,
): Promise<Result> {
  const opened: OpenedBroker[] = [];
  try {
    for (const flags of choices.values()) opened.push(await openBroker(flags, io));
    return await work(Object.fromEntries(opened.map((each) => [nameOf(each), each.broker])));
  } finally {
    // One that fails to close must not cut short another, which may have an order out.
    const closings = opened.map((each) => each.close());
    await Promise.allSettled(closings);
    await Promise.all(closings);
  }
}
