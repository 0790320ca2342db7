import { BrokerError, messageOf } from "../core/errors.js";
import { savedText } from "../core/saved-text.js";
import { absolutePath } from "./config-folder.js";
import { readSmallFile } from "./files.js";

export const KEY_BYTES = 32;
const SHORTEST_PASSPHRASE = 8;
const LARGEST_KEY = 64 * 1024;

export interface KeyOptions {
  /** A passphrase, or 32 random bytes as they are, in hex or in base64. Default: `BROKERLINE_STORE_KEY`. */
  readonly key?: string | Uint8Array | undefined;
  /** A file that holds the key. Default: `BROKERLINE_STORE_KEY_FILE`. */
  readonly keyFile?: string | undefined;
}

export const KEY_OPTION_TYPES = { key: "string or object", keyFile: "string" };

export interface Key {
  readonly bytes: Buffer;
  /** Whether a person may have chosen it, so that it needs a slow hash. */
  readonly isPassphrase: boolean;
}

/** The same key gives the same result however it was written down or saved. */
export function parseKey(content: string | Uint8Array, origin: string): Key {
  const refuse = (reason: string): BrokerError =>
    new BrokerError("invalid_config", `${origin} ${reason}`, { nextStep: "Make a key: openssl rand -hex 32" });
  if (typeof content !== "string" && !(content instanceof Uint8Array)) throw refuse("must be text or bytes");
  if (content.length > LARGEST_KEY) throw refuse("is larger than 64 KiB");
  const text = savedText(content).replace(/\r\n?/g, "\n").trim().normalize("NFC");
  if (typeof content !== "string" && /\uFFFD|[^\P{Cc}\n\t]/u.test(text)) {
    if (content.length < KEY_BYTES) throw refuse(`is neither UTF-8 or UTF-16 text, nor ${KEY_BYTES} or more bytes`);
    return { bytes: Buffer.from(content), isPassphrase: content.length !== KEY_BYTES };
  }
  if (/^[0-9a-f]{64}$/i.test(text)) return { bytes: Buffer.from(text, "hex"), isPassphrase: false };
  if (/^[\w+/-]{43}=$/.test(text)) return { bytes: Buffer.from(text, "base64"), isPassphrase: false };
  if (text.length < SHORTEST_PASSPHRASE) throw refuse(`has fewer than ${SHORTEST_PASSPHRASE} characters`);
  return { bytes: Buffer.from(text), isPassphrase: true };
}

export async function readKeyFile(path: string): Promise<Key | undefined> {
  const content = await readSmallFile(path, LARGEST_KEY).catch((error: unknown) => {
    throw new BrokerError("invalid_config", `The key file cannot be read: ${messageOf(error)}`);
  });
  if (content === "too large") throw new BrokerError("invalid_config", `The key file ${path} is larger than 64 KiB`);
  return content === "missing" ? undefined : parseKey(content, `The key file ${path}`);
}

/** The key that the options or else the environment name, if any. A file is read on first use. */
export function configuredKey(options: KeyOptions): (() => Promise<Key>) | undefined {
  const isOption = options.key !== undefined || options.keyFile !== undefined;
  const { BROKERLINE_STORE_KEY, BROKERLINE_STORE_KEY_FILE } = process.env;
  const { key, keyFile } = isOption
    ? options
    : { key: BROKERLINE_STORE_KEY || undefined, keyFile: BROKERLINE_STORE_KEY_FILE || undefined };
  if (key !== undefined && keyFile !== undefined) {
    const names = isOption ? "`key` and `keyFile`" : "BROKERLINE_STORE_KEY and BROKERLINE_STORE_KEY_FILE";
    throw new BrokerError("invalid_config", `Only one of ${names} can be given`);
  }
  if (key !== undefined) {
    const parsed = parseKey(key, isOption ? "`key`" : "BROKERLINE_STORE_KEY");
    return async () => parsed;
  }
  if (keyFile === undefined) return undefined;
  const path = absolutePath(keyFile);
  let loaded: Key | undefined;
  return async () => {
    loaded ??= await readKeyFile(path);
    if (!loaded) throw new BrokerError("invalid_config", `The key file ${path} does not exist`);
    return loaded;
  };
}
