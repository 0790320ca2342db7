import { rm } from "node:fs/promises";
import { join } from "node:path";
import { BrokerError } from "../core/errors.js";
import { savedText } from "../core/saved-text.js";
import type { SessionStore } from "../core/store.js";
import { absolutePath, configFolder } from "./config-folder.js";
import { checkOptions, orUnavailable } from "./errors.js";
import { folderLocks } from "./file-lock.js";
import { fileNameOf, readSmallFile, syncFolder, writeDurably } from "./files.js";
import { type KeySource, keyInFolder, keyInKeychain } from "./generated-key.js";
import { configuredKey, KEY_OPTION_TYPES, type KeyOptions } from "./key.js";
import { type Keychain, systemKeychain } from "./keychain.js";
import { checkSize, LARGEST_VALUE } from "./limits.js";
import { Sealer, unreadable } from "./sealer.js";

export interface FileStoreOptions extends KeyOptions {
  /** Default: `sessions` in the config folder. */
  readonly folder?: string | undefined;
  /** Keeps a generated key in the system's keychain, or in the given one, and not beside the sessions. */
  readonly keychain?: boolean | Keychain | undefined;
}

function keySource(options: FileStoreOptions, folder: string): KeySource {
  const { keychain, key, keyFile } = options;
  if (keychain && (key !== undefined || keyFile !== undefined)) {
    throw new BrokerError("invalid_config", "Only one of `key`, `keyFile` and `keychain` can be given");
  }
  if (keychain) return keyInKeychain(keychain === true ? systemKeychain() : keychain);
  const find = configuredKey(options);
  return find ? { description: "the configured key", find, findOrMake: find } : keyInFolder(folder);
}

/** The default store: an encrypted file for each session, shared by the processes that can see its folder. */
export function fileStore(options: FileStoreOptions = {}): SessionStore {
  checkOptions("fileStore", options, { folder: "string", keychain: "boolean or object", ...KEY_OPTION_TYPES });
  const folder = options.folder ? absolutePath(options.folder) : join(configFolder(), "sessions");
  const keys = keySource(options, folder);
  const sealer = new Sealer();
  const pathOf = (name: string): string => join(folder, `${fileNameOf(name)}.json`);

  async function read(name: string): Promise<string | undefined> {
    const place = `The session file ${pathOf(name)}`;
    const content = await readSmallFile(pathOf(name), 4 * LARGEST_VALUE);
    if (content === "missing") return undefined;
    if (content === "too large") throw unreadable(place, "is too large to be a session");
    const key = await keys.find();
    if (!key) throw unreadable(place, `needs its key: none is configured, and ${keys.description} does not exist`);
    return sealer.open(name, savedText(content), key, place);
  }

  // Both read first: a file that cannot be opened may hold someone's only token.
  async function write(name: string, value: string): Promise<void> {
    checkSize(value);
    await read(name);
    await writeDurably(pathOf(name), await sealer.seal(name, value, await keys.findOrMake()));
  }

  async function remove(name: string): Promise<void> {
    if ((await read(name)) === undefined) return;
    await rm(pathOf(name), { force: true });
    await syncFolder(folder);
  }

  return {
    read: (name) => orUnavailable("The file store", () => read(name)),
    write: (name, value) => orUnavailable("The file store", () => write(name, value)),
    delete: (name) => orUnavailable("The file store", () => remove(name)),
    withLock: folderLocks(folder),
  };
}
