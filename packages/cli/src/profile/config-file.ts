import { existsSync, mkdirSync, realpathSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { configFolder } from "brokerline";
import { applyEdits, modify } from "jsonc-parser";
import { type BrokerName, definitionOf, isBuiltIn, isUsable } from "./brokers.js";
import { BROKER, COMMON_SETTINGS } from "./common.js";
import { configError } from "./errors.js";
import { parseStrictJson } from "./json.js";
import { type Setting, setPath, type Value } from "./setting.js";
import { readTextFile } from "./text-file.js";
import { parseValue } from "./value.js";

type Fields = Record<string, unknown>;

/** The config file as it is written. */
export interface ConfigDocument {
  readonly version: 1;
  readonly defaultProfile?: string | undefined;
  /** Brokers from other packages: each one's name, and its package or path. */
  readonly brokers: Readonly<Record<string, string>>;
  readonly profiles: Readonly<Record<string, Fields>>;
}

export interface Config {
  readonly path: string;
  readonly document: ConfigDocument;
  /** Each profile's checked values, by setting. */
  readonly profiles: ReadonlyMap<string, ReadonlyMap<string, Value>>;
}

export const PROFILE_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,63}$/u;

export const settingsOf = (broker: BrokerName): Setting[] => [...COMMON_SETTINGS, ...definitionOf(broker).settings];

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function readProfile(fields: unknown, name: string, path: string): Map<string, Value> {
  const where = `${path}: profiles.${name}`;
  if (!PROFILE_NAME.test(name)) throw configError(`${where}: a profile's name is letters, digits, _, . and -`);
  if (!isFields(fields)) throw configError(`${where} must be an object`);
  const broker = parseValue(BROKER, fields.broker ?? "", `${where}.broker`, "") as BrokerName;
  // Its settings are not known. The profile fails when it is used, and the others still work.
  if (!isUsable(broker)) return new Map([["broker", broker]]);
  const settings = settingsOf(broker);
  const values = new Map<string, Value>();
  const visit = (group: Fields, prefix: string): void => {
    for (const [field, value] of Object.entries(group)) {
      const key = prefix + field;
      const setting = settings.find((known) => known.key === key);
      const isGroup = settings.some((known) => known.key.startsWith(`${key}.`));
      if (!setting && !isGroup) {
        throw configError(`${where}.${key} is not a setting`, `\`brokerline config --all -b ${broker}\` lists them.`);
      }
      if (value === null || value === "") continue;
      if (setting) values.set(key, parseValue(setting, value, `${where}.${key}`, dirname(path)));
      else if (isFields(value)) visit(value, `${key}.`);
      else throw configError(`${where}.${key} must be an object`);
    }
  };
  visit(fields, "");
  return values;
}

function checkBrokers(brokers: unknown, path: string): void {
  if (!isFields(brokers)) throw configError(`${path}: brokers must be an object`);
  for (const [name, specifier] of Object.entries(brokers)) {
    if (isBuiltIn(name)) throw configError(`${path}: brokers.${name} has the name of a broker that Brokerline has`);
    if (typeof specifier !== "string" || specifier.trim() === "")
      throw configError(`${path}: brokers.${name} must be a package's name or a path`);
  }
}

/** The file with its profiles unchecked, since they may be of brokers that are yet to be loaded. */
export function readDocument(path = join(configFolder(), "config.json")): Omit<Config, "profiles"> {
  const text = readTextFile(path)?.trimEnd();
  const document = text ? parseStrictJson(text, path) : { version: 1 };
  if (!isFields(document)) throw configError(`${path} must hold a JSON object`);
  const { version, defaultProfile: usual, brokers = {}, profiles = {}, ...others } = document;
  const defaultProfile = typeof usual === "string" ? usual.trim() : usual;
  if (version !== 1 && version !== "1") {
    const found = typeof version === "number" ? `version ${version}` : "no numeric version";
    throw configError(`${path} has ${found}, and this Brokerline reads version 1`, "Upgrade, or correct the file.");
  }
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw configError(`${path}: ${unknown} is not version, defaultProfile, brokers or profiles`);
  if (!isFields(profiles)) throw configError(`${path}: profiles must be an object`);
  checkBrokers(brokers, path);
  return { path, document: { version: 1, defaultProfile, brokers, profiles } as ConfigDocument };
}

/** A file that is missing or empty is a config without profiles. */
export function readConfig(file?: string): Config {
  const { path, document } = readDocument(file);
  const entries = Object.entries(document.profiles);
  const profiles = new Map(entries.map(([name, fields]) => [name, readProfile(fields, name, path)]));
  if (document.defaultProfile !== undefined && !profiles.has(document.defaultProfile)) {
    throw configError(`${path}: defaultProfile names no profile of the file`);
  }
  return { path, document, profiles };
}

export function isReadableByOthers(path: string): boolean {
  return process.platform !== "win32" && (statSync(path).mode & 0o044) !== 0;
}

/** Replaces the file in one step, so a crash leaves the old one. A symbolic link stays a link. */
function replaceFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = `${target}.${crypto.randomUUID()}.tmp`;
    writeFileSync(draft, text, { mode: 0o600, flag: "wx", flush: true });
    renameSync(draft, target);
  } catch (error) {
    throw configError(`${path} cannot be written: ${(error as Error).message}`, "Check the folder's permissions.");
  }
}

/** Writes one profile, and leaves the rest of the file as it is now, comments included. */
export function saveProfile(name: string, values: ReadonlyMap<string, Value>): void {
  const { path, profiles, document } = readConfig();
  const fields = {};
  for (const [key, value] of values) setPath(fields, key, value);
  const set = (text: string, at: string[], value: unknown): string =>
    applyEdits(text, modify(text, at, value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
  // A second profile must not change what a command without --profile does.
  const usual = document.defaultProfile ?? (profiles.size > 1 ? undefined : ([...profiles.keys()][0] ?? name));
  const text = readTextFile(path)?.trim() || '{ "version": 1 }';
  const withDefault = usual === undefined ? text : set(text, ["defaultProfile"], usual);
  replaceFile(path, `${set(withDefault, ["profiles", name], fields)}\n`);
}
