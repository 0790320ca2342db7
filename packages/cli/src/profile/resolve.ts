import { warn } from "../shell/failure.js";
import type { Io } from "../shell/io.js";
import { type BrokerName, definitionOf } from "./brokers.js";
import type { Chosen, Values } from "./chosen.js";
import { BROKER, COMMON_SETTINGS, PROFILE, SESSION_NAME, SOURCE_SETTINGS } from "./common.js";
import { type Config, isReadableByOthers, readConfig, settingsOf } from "./config-file.js";
import { configError } from "./errors.js";
import type { BrokerFlags } from "./flags.js";
import { dotenvLayer, environmentLayer, flagLayer, type Layer } from "./layers.js";
import { type Setting, variableOf } from "./setting.js";
import { checkRoutes, guardsOf, loosensTrading } from "./trust.js";

/** The settings that are in force, each with where it came from. */
export interface Profile {
  /** Its name in the config file, if it has a part there. */
  readonly name: string | undefined;
  readonly broker: BrokerName;
  readonly simulated: boolean;
  readonly values: Values;
}

/** As a profile's name: use none, not even the default one. */
export const NO_PROFILE = "-";

export const variableFor = (setting: Setting, broker?: BrokerName): string =>
  variableOf(setting.key, COMMON_SETTINGS.includes(setting) ? undefined : broker);

function choose(
  settings: readonly Setting[],
  layers: readonly Layer[],
  io: Io,
  broker?: BrokerName,
): Map<string, Chosen> {
  const values = new Map<string, Chosen>();
  for (const setting of settings) {
    const variable = variableFor(setting, broker);
    const offers = layers.flatMap(({ origin, get }) => {
      const value = get(setting, variable);
      return value === undefined ? [] : [{ setting, variable, value, origin }];
    });
    const [first, second] = offers;
    const isBarred = first !== undefined && loosensTrading(first, second);
    if (isBarred)
      warn(io, `${variable} in .env is ignored, since it could loosen trading. --dotenv .env trusts the file.`);
    const chosen = isBarred ? second : first;
    if (chosen) values.set(setting.key, chosen);
  }
  return values;
}

export function profilesFor({ profiles }: Config, broker: BrokerName | undefined): string[] {
  return [...profiles].filter(([, values]) => !broker || values.get("broker") === broker).map(([name]) => name);
}

/** The profile named, or the default one, or the only one. A broker that is named narrows the choice. */
export function profileName(config: Config, named?: string, broker?: BrokerName): string | undefined {
  const { document, path } = config;
  const fitting = profilesFor(config, broker);
  const choices = fitting.length > 0 ? `Give --profile with one of: ${fitting.join(", ")}.` : "Run `brokerline init`.";
  if (named !== undefined) {
    if (fitting.includes(named)) return named;
    throw configError(`${path} has no profile "${named}"${broker ? ` for ${broker}` : ""}`, choices);
  }
  const usual = fitting.find((name) => name === document.defaultProfile);
  if (usual === undefined && fitting.length > 1) throw configError("Several profiles fit", choices);
  return usual ?? fitting[0];
}

function findLayers(
  flags: BrokerFlags,
  io: Io,
): { name?: string | undefined; broker?: BrokerName | undefined; layers: Layer[] } {
  const layers = [environmentLayer(io.cwd), dotenvLayer(flags.dotenv, io)];
  // A file that was named by a flag is the later word. Otherwise a real account's variables would beat a simulator's.
  if (flags.dotenv !== undefined) layers.reverse();
  const config = readConfig();
  // The first place that names a profile or a broker decides both, so that a flag never clashes with a variable.
  const wishes = [
    { origin: "flag", profile: flags.profile, broker: flags.broker },
    ...layers.map(({ origin, get }) => ({
      origin,
      profile: get(PROFILE, variableOf("profile")) as string | undefined,
      broker: get(BROKER, variableOf("broker")) as BrokerName | undefined,
    })),
  ];
  const wish = wishes.find(({ profile, broker }) => (profile ?? broker) !== undefined);
  const name = wish?.profile === NO_PROFILE ? undefined : profileName(config, wish?.profile, wish?.broker);
  const stored = new Map(name === undefined ? [] : config.profiles.get(name));
  const broker = (stored.get("broker") as BrokerName | undefined) ?? wishes.find((other) => other.broker)?.broker;
  if (
    broker &&
    settingsOf(broker).some(({ key, secret }) => secret && stored.has(key)) &&
    isReadableByOthers(config.path)
  ) {
    warn(io, `${config.path} holds secrets, and other users can read it. Give it mode 600.`);
  }
  const isChosenByDotenv = wish?.origin === ".env";
  if (isChosenByDotenv && name === undefined) for (const guard of guardsOf(config, broker)) stored.set(...guard);
  const isUsual = config.profiles.size === 1 || name === config.document.defaultProfile;
  const session = layers.find(({ origin }) => origin === ".env")?.get(SESSION_NAME, variableFor(SESSION_NAME));
  const isOtherSession = session !== undefined && session !== (stored.get(SESSION_NAME.key) ?? name);
  if (((isChosenByDotenv && !isUsual) || isOtherSession) && stored.get("trading") && flags.trading === undefined) {
    warn(io, `.env chose the log-in, so the profile ${name} does not trade. --dotenv .env trusts the file.`);
    stored.delete("trading");
  }
  return { name, broker, layers: [...layers, { origin: "config file", get: ({ key }) => stored.get(key) }] };
}

/** A simulator brings its own hosts and credentials, and reads no file. */
function simulatedProfile(broker: BrokerName, flags: BrokerFlags, io: Io): Profile {
  const settings = settingsOf(broker).filter(({ key, safety }) => safety || key === "validate");
  const values = choose(settings, [flagLayer(flags, settings, io.cwd), environmentLayer(io.cwd)], io, broker);
  return { name: undefined, broker, simulated: true, values };
}

/** Where there is no simulator. Whoever gives the flag believes that no real account is in play. */
export function refuseIdleScenario({ scenario }: Pick<BrokerFlags, "scenario">): void {
  if (scenario) throw configError("--scenario is for a simulator", "Give --simulate too, or leave it out.");
}

/** Flags, then the environment and the env file, then the config file. */
export function resolveProfile(flags: BrokerFlags, io: Io): Profile {
  if (flags.simulate) return simulatedProfile(flags.simulate, flags, io);
  refuseIdleScenario(flags);
  const { name, broker, layers } = findLayers(flags, io);
  if (!broker) {
    throw configError("No broker is set", "Run `brokerline init`, or give --broker, or --simulate to try one out.");
  }
  const settings = settingsOf(broker).filter((setting) => setting !== BROKER);
  const values = choose(settings, [flagLayer(flags, settings, io.cwd), ...layers], io, broker);
  checkRoutes(values, definitionOf(broker).settings);
  return { name, broker, simulated: false, values };
}

/** Only the source of codes, which needs no broker. */
export function resolveSource(flags: BrokerFlags, io: Io): Values {
  const values = choose(SOURCE_SETTINGS, findLayers(flags, io).layers, io);
  checkRoutes(values, []);
  return values;
}
