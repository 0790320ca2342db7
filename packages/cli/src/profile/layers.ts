import { dirname, resolve } from "node:path";
import { BrokerError } from "brokerline";
import { warn } from "../shell/failure.js";
import type { Io } from "../shell/io.js";
import { brokerNames, definitionOf, isUsable } from "./brokers.js";
import { COMMON_SETTINGS, PROFILE } from "./common.js";
import { parseDotenv } from "./dotenv.js";
import { configError } from "./errors.js";
import type { BrokerFlags } from "./flags.js";
import { type Setting, type Value, variableOf } from "./setting.js";
import { readTextFile } from "./text-file.js";
import { parseValue } from "./value.js";

/** `.env` is the file that was found in the working directory; `--dotenv` is one that the user named. */
export type Origin = "flag" | "environment" | "--dotenv" | ".env" | "config file";

/** One place that settings come from. */
export interface Layer {
  readonly origin: Origin;
  get(setting: Setting, variable: string): Value | undefined;
}

type Variables = ReadonlyMap<string, string | undefined>;

const knownVariables = (): Set<string> =>
  new Set([
    ...[PROFILE, ...COMMON_SETTINGS].map(({ key }) => variableOf(key)),
    ...brokerNames()
      .filter(isUsable)
      .flatMap((broker) => definitionOf(broker).settings.map(({ key }) => variableOf(key, broker))),
  ]);
/** What a user would take for a safeguard. The variable of a session or a token may end in any session's name. */
const SAFEGUARD = /^BROKERLINE_(?!.*(SESSION|TOKEN)_)(GUARD|(\w+_)?(ENV|ENVIRONMENT|DEMO|PAPER|TRADING)$)/;

function unknownOf(variables: Variables): string[] {
  const known = knownVariables();
  // What a broker that failed to load would take is not known, and its variables must not stop the other brokers.
  const unloaded = brokerNames().flatMap((broker) => (isUsable(broker) ? [] : [`${variableOf(broker)}_`]));
  const isKnown = (name: string): boolean => known.has(name) || unloaded.some((prefix) => name.startsWith(prefix));
  return [...variables].flatMap(([name, text]) => (text && !isKnown(name) ? [name] : []));
}

function variableLayer(origin: Origin, variables: Variables, folder: string): Layer {
  const idle = unknownOf(variables).find((name) => SAFEGUARD.test(name));
  if (idle) {
    throw configError(
      `${idle} (${origin}) is not a setting, so it would protect nothing`,
      "`brokerline config --all` lists the variables.",
    );
  }
  return {
    origin,
    get(setting, variable) {
      const text = variables.get(variable);
      return text ? parseValue(setting, text, `${variable} (${origin})`, folder) : undefined;
    },
  };
}

export function environmentLayer(cwd: string): Layer {
  return variableLayer("environment", new Map(Object.entries(process.env)), cwd);
}

export function dotenvLayer(named: string | undefined, io: Io): Layer {
  const path = resolve(io.cwd, named ?? ".env");
  const text = readTextFile(path);
  if (text === undefined && named !== undefined) throw configError(`There is no file ${path}`, "Correct --dotenv.");
  const variables = parseDotenv(text ?? "", path);
  const layer = variableLayer(named === undefined ? ".env" : "--dotenv", variables, dirname(path));
  for (const name of unknownOf(variables)) warn(io, `${name} in ${path} is ignored: an env file has no such setting.`);
  return layer;
}

export function flagLayer(
  { set = [], trading, auditLog }: BrokerFlags,
  settings: readonly Setting[],
  cwd: string,
): Layer {
  const values = new Map<string, Value>();
  for (const assignment of auditLog === undefined ? set : [...set, `auditLog=${auditLog}`]) {
    const [, key, text] = /^([\w.]+)=(.*)$/s.exec(assignment) ?? [];
    const setting = settings.find((known) => known.key === key && key !== "broker");
    if (!setting) {
      throw new BrokerError("invalid_argument", key ? `--set cannot set ${key} here` : "--set takes setting=value", {
        nextStep: "`brokerline config --all` lists the settings.",
      });
    }
    if (setting.secret) {
      throw new BrokerError("invalid_argument", `${key} is secret, and other users can read a command line`, {
        nextStep: "Put it in the environment, in .env or in the config file.",
      });
    }
    values.set(setting.key, parseValue(setting, text, `--set ${key}`, cwd));
  }
  if (trading !== undefined) values.set("trading", trading);
  return { origin: "flag", get: ({ key }) => values.get(key) };
}
