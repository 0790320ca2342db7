import { join } from "node:path";
import { digest } from "../core/digest.js";
import { BrokerError } from "../core/errors.js";
import { parseObject } from "../core/json.js";
import { KeyedMutex } from "../core/mutex.js";
import type { SessionStore } from "../core/store.js";
import { configFolder } from "./config-folder.js";
import { checkOptions, orUnavailable } from "./errors.js";
import { folderLocks } from "./file-lock.js";
import { fileNameOf } from "./files.js";
import { type Keychain, systemKeychain } from "./keychain.js";
import { unreadable } from "./sealer.js";

const VERSION = 1;
/** Windows allows 2,560 bytes an entry, and stores text as UTF-16. */
const PART_LENGTH = 1_200;
const MOST_PARTS = 100;

export interface KeychainStoreOptions {
  /** The name that the entries are filed under. Default: `"brokerline"`. */
  readonly service?: string | undefined;
  /** Default: the system's. */
  readonly keychain?: Keychain | undefined;
}

/** A value is written in parts to the bank that is not in use, and takes effect when its head names that bank. */
interface Head {
  readonly bank: 0 | 1;
  readonly parts: number;
  readonly checksum: string;
}

class SplitEntry {
  readonly #keychain: Keychain;
  readonly #name: string;

  constructor(keychain: Keychain, key: string) {
    this.#keychain = keychain;
    this.#name = fileNameOf(key);
  }

  async read(): Promise<{ head: Head; value: string } | undefined> {
    const head = await this.#head();
    if (!head) return undefined;
    let encoded = "";
    for (let part = 0; part < head.parts; part++) encoded += await this.#keychain.get(this.#partName(head, part));
    if (digest(encoded, 16) === head.checksum) return { head, value: Buffer.from(encoded, "base64").toString() };
    const wasReplaced = JSON.stringify(await this.#head()) !== JSON.stringify(head);
    if (wasReplaced) return this.read();
    throw unreadable(`The keychain entry ${this.#name}`, "has a missing or damaged part");
  }

  async write(value: string): Promise<void> {
    const encoded = Buffer.from(value).toString("base64");
    const parts = Math.ceil(encoded.length / PART_LENGTH);
    if (parts > MOST_PARTS) throw new BrokerError("invalid_argument", "A keychain value can be at most 90,000 bytes");
    const old = (await this.read())?.head;
    const head: Head = { bank: old?.bank === 0 ? 1 : 0, parts, checksum: digest(encoded, 16) };
    for (let part = 0; part < parts; part++) {
      await this.#keychain.set(this.#partName(head, part), encoded.slice(part * PART_LENGTH, (part + 1) * PART_LENGTH));
    }
    await this.#keychain.set(this.#name, JSON.stringify({ version: VERSION, ...head }));
    // The new value is in place, whatever becomes of the old parts.
    if (old) await this.#deleteParts(old).catch(() => {});
  }

  async delete(): Promise<void> {
    const head = (await this.read())?.head;
    if (!head) return;
    await this.#keychain.delete(this.#name);
    await this.#deleteParts(head);
  }

  async #head(): Promise<Head | undefined> {
    const text = await this.#keychain.get(this.#name);
    if (text === undefined) return undefined;
    const { version, bank, parts, checksum } = parseObject(text) ?? {};
    const isWhole = (bank === 0 || bank === 1) && typeof parts === "number" && typeof checksum === "string";
    if (version === VERSION && isWhole && parts <= MOST_PARTS) return { bank, parts, checksum };
    const isNewer = typeof version === "number" && version > VERSION;
    const reason = isNewer ? `has version ${version}, and needs a newer Brokerline` : "is damaged";
    throw unreadable(`The keychain entry ${this.#name}`, reason);
  }

  async #deleteParts(head: Head): Promise<void> {
    for (let part = 0; part < head.parts; part++) await this.#keychain.delete(this.#partName(head, part));
  }

  #partName({ bank }: Head, part: number): string {
    return `${this.#name}.${bank}.${part}`;
  }
}

/** Keeps sessions in the macOS Keychain, Windows Credential Manager or Secret Service. Needs `@napi-rs/keyring`. */
export function keychainStore(options: KeychainStoreOptions = {}): SessionStore {
  checkOptions("keychainStore", options, { service: "string", keychain: "object" });
  const keychain = options.keychain ?? systemKeychain(options.service);
  const turns = new KeyedMutex();
  const use = <T>(key: string, action: (entry: SplitEntry) => Promise<T>): Promise<T> =>
    turns.run(key, () => orUnavailable("The keychain", () => action(new SplitEntry(keychain, key))));
  return {
    read: (key) => use(key, async (entry) => (await entry.read())?.value),
    write: (key, value) => use(key, (entry) => entry.write(value)),
    delete: (key) => use(key, (entry) => entry.delete()),
    withLock: folderLocks(join(configFolder(), "locks")),
  };
}
