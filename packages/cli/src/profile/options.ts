import { fileStore, keychainStore, memoryStore, redisStore, type SessionStore } from "brokerline";
import { definitionOf } from "./brokers.js";
import type { Values } from "./chosen.js";
import { CLIENT_SETTINGS, SOURCE_SETTINGS, STORE_SETTINGS } from "./common.js";
import { configError } from "./errors.js";
import { optionsOf } from "./nest.js";
import { type Profile, variableFor } from "./resolve.js";
import { isolatedSession } from "./trust.js";

interface StoreSettings {
  readonly type?: string;
  readonly folder?: string;
  readonly url?: string;
  readonly key?: string;
  readonly keyFile?: string;
}

function storeOf(values: Values): SessionStore {
  const { store = {} } = optionsOf(values, STORE_SETTINGS) as { store?: StoreSettings };
  const { folder, url, type = url ? "redis" : "file", ...key } = store;
  if (type === "memory") return memoryStore();
  if (type === "keychain") return keychainStore();
  if (type === "file") return fileStore({ folder, ...key });
  if (!url) throw configError("The Redis store needs store.url", "Set it in the profile, or BROKERLINE_STORE_URL.");
  return redisStore({ url, ...key });
}

function checkRequired({ broker, values }: Profile): void {
  const missing = definitionOf(broker).settings.filter(
    ({ key, required, unless = key }) => required && !values.has(key) && !values.has(unless),
  );
  if (missing.length === 0) return;
  throw configError(
    `${broker} needs ${missing.map(({ key }) => key).join(", ")}`,
    `Run \`brokerline init\`, or set ${missing.map((setting) => variableFor(setting, broker)).join(", ")}.`,
  );
}

/** What the broker's factory is given for a profile. */
export async function factoryOptions(profile: Profile): Promise<Record<string, unknown>> {
  const { name, broker, values, simulated } = profile;
  const options = optionsOf(values, [...CLIENT_SETTINGS, ...definitionOf(broker).settings]);
  if (simulated) return options;
  checkRequired(profile);
  // Two profiles are two log-ins. The one named after its broker shares the library's default session.
  const sessionName = isolatedSession(values) ?? options.sessionName ?? (name === broker ? undefined : name);
  const hasSource = SOURCE_SETTINGS.some(
    ({ key }) => values.has(key) && (key === "otp.source" || !key.startsWith("otp.")),
  );
  const source = hasSource && { otp: (await import("./source.js")).sourceOf(values) };
  return { ...options, sessionName, store: storeOf(values), ...source };
}
