import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { configFolder } from "./config-folder.js";
import { withFileLock } from "./file-lock.js";
import { writeDurably } from "./files.js";
import { KEY_BYTES, type Key, parseKey, readKeyFile } from "./key.js";
import type { Keychain } from "./keychain.js";

const KEYCHAIN_ENTRY = "file-store-key";

/** Where a store gets its key. It is asked each time, since a key that has been deleted must not be written with. */
export interface KeySource {
  readonly description: string;
  find(): Promise<Key | undefined>;
  findOrMake(): Promise<Key>;
}

function generated(
  description: string,
  lock: string,
  find: () => Promise<Key | undefined>,
  save: (key: string) => Promise<void>,
): KeySource {
  const make = async (): Promise<Key> => {
    const key = randomBytes(KEY_BYTES).toString("hex");
    await save(key);
    return parseKey(key, description);
  };
  return {
    description,
    find,
    findOrMake: async () => (await find()) ?? withFileLock(lock, async () => (await find()) ?? make()),
  };
}

export function keyInFolder(folder: string): KeySource {
  const path = join(folder, "store.key");
  const save = (key: string): Promise<void> => writeDurably(path, `${key}\n`);
  return generated(path, `${path}.lock`, () => readKeyFile(path), save);
}

export function keyInKeychain(keychain: Keychain): KeySource {
  const description = `the keychain entry ${KEYCHAIN_ENTRY}`;
  const find = async (): Promise<Key | undefined> => {
    const text = await keychain.get(KEYCHAIN_ENTRY);
    return text === undefined ? undefined : parseKey(text, description);
  };
  const lock = join(configFolder(), "locks", `${KEYCHAIN_ENTRY}.lock`);
  return generated(description, lock, find, (key) => keychain.set(KEYCHAIN_ENTRY, key));
}
