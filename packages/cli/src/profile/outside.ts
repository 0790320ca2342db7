// The one place where the CLI loads code that did not come with it. Only the user's own config file can name such code,
// and nothing here looks at the working directory, which may be a repository that someone else wrote.

import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "@brokerline/runtime/internal";
import { configFolder } from "brokerline";
import { type OutsideBroker, setOutsideBrokers } from "./brokers.js";
import { COMMON_SETTINGS } from "./common.js";
import { type ConfigDocument, readDocument } from "./config-file.js";
import { configError } from "./errors.js";

const PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w-][\w.~-]*$/;

/** A relative variable makes the config file a different one in each folder. */
function isConfigFixed(): boolean {
  const chosen = process.env.BROKERLINE_CONFIG_DIR;
  if (!chosen) return isAbsolute(configFolder());
  return isAbsolute(/^~($|[\\/])/.test(chosen) ? homedir() : chosen);
}

/** What a manifest's `exports` offers to `import` at the package's root. */
function importTarget(target: unknown): string | undefined {
  if (typeof target !== "object" || target === null) return typeof target === "string" ? target : undefined;
  return Object.entries(target)
    .filter(([condition]) => /^(\.|node|import|default|\d+)$/.test(condition))
    .map(([, inner]) => importTarget(inner))
    .find(Boolean);
}

/** Node's own search is not used: it climbs through the folders above, and one of those may be the working directory. */
function fileOf(specifier: string, folder: string): string {
  const path = PACKAGE_NAME.test(specifier)
    ? join(folder, "node_modules", specifier)
    : resolve(folder, specifier.replace(/^~(?=[\\/])/, homedir));
  if (!existsSync(path)) throw new Error(`there is nothing at ${path}`);
  if (!statSync(path).isDirectory()) return path;
  const manifest = JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
  return join(path, importTarget(manifest.exports) ?? manifest.main ?? "index.js");
}

async function load(name: string, specifier: string, folder: string): Promise<OutsideBroker> {
  if (!isConfigFixed()) throw new Error("the config folder is given as a relative path");
  const exported = await import(pathToFileURL(fileOf(specifier, folder)).href);
  if (exported.definition?.name !== name) throw new Error(`it exports no definition with the name ${name}`);
  // The package may have been made with another release of the kit, or with none.
  const definition = (await import("brokerline/kit")).defineBroker(exported.definition);
  const groupOf = ({ key }: { key: string }): string | undefined => key.split(".")[0];
  const taken = definition.settings.find((own) => COMMON_SETTINGS.some((each) => groupOf(each) === groupOf(own)));
  if (taken) throw new Error(`its setting ${taken.key} has a name that the CLI uses itself`);
  const factoryName = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const factory = exported[factoryName];
  if (typeof factory !== "function") throw new Error(`it exports no function ${factoryName}`);
  return { definition, load: async () => factory, loadSimulator: exported.loadSimulator };
}

/** A config file that cannot be read names none. The commands that need the file report why. */
function namedBrokers(): { path: string; brokers: ConfigDocument["brokers"] } {
  try {
    const { path, document } = readDocument();
    return { path, brokers: document.brokers };
  } catch {
    return { path: "", brokers: {} };
  }
}

/** Makes the brokers that the config file names known to the rest of the CLI. */
export async function loadOutsideBrokers(): Promise<void> {
  const { path, brokers } = namedBrokers();
  const loading = Object.entries(brokers).map(async ([name, specifier]) => {
    const broker = await load(name, specifier, dirname(path)).catch((error: unknown) =>
      configError(
        `${path}: brokers.${name} cannot be loaded: ${messageOf(error)}`,
        `Give the path of the broker's package, or install it with \`npm install --prefix ${dirname(path)} <package>\`.`,
      ),
    );
    return [name, broker] as const;
  });
  setOutsideBrokers(new Map(await Promise.all(loading)));
}
