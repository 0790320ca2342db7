import { dirname, join, resolve } from "node:path";
import { BrokerError } from "brokerline";
import type { BrokerFlags } from "../shell/flags.js";
import { COMMON_SETTINGS } from "./common.js";
import { parseDotenv } from "./dotenv.js";
import { configError } from "./errors.js";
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

function variableLayer(origin: Origin, variables: ReadonlyMap<string, string | undefined>, folder: string): Layer {
  const guards = COMMON_SETTINGS.map(({ key }) => variableOf(key));
  // A misspelt guard would guard nothing.
  const unknown = [...variables.keys()].find((name) => name.startsWith("BROKERLINE_GUARD") && !guards.includes(name));
  if (unknown) throw configError(`${unknown} (${origin}) is not a guard`, "`brokerline config --all` lists them.");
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

export function dotenvLayer(named: string | undefined, cwd: string): Layer {
  const path = named === undefined ? join(cwd, ".env") : resolve(cwd, named);
  const text = readTextFile(path);
  if (text === undefined && named !== undefined) throw configError(`There is no file ${path}`, "Correct --dotenv.");
  return variableLayer(named === undefined ? ".env" : "--dotenv", parseDotenv(text ?? "", path), dirname(path));
}

export function flagLayer({ set = [], trading }: BrokerFlags, settings: readonly Setting[], cwd: string): Layer {
  const values = new Map<string, Value>();
  for (const assignment of set) {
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
