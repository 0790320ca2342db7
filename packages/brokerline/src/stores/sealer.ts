import { createCipheriv, createDecipheriv, hkdfSync, randomBytes, scrypt } from "node:crypto";
import { BrokerError } from "../core/errors.js";
import { parseObject } from "../core/json.js";
import { KEY_BYTES, type Key } from "./key.js";

const FORMAT = "brokerline-sealed";
const VERSION = 1;
const SALT_BYTES = 16;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const SCRYPT = { N: 2 ** 15, r: 8, p: 1, maxmem: 64 * 1024 * 1024 };
const DERIVED_KEPT = 32;

export function isSealed(text: string): boolean {
  return parseObject(text)?.format === FORMAT;
}

export function unreadable(place: string, reason: string): BrokerError {
  return new BrokerError("store_unreadable", `${place} ${reason}`);
}

function derive({ bytes, isPassphrase }: Key, salt: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (isPassphrase) scrypt(bytes, salt, KEY_BYTES, SCRYPT, (error, key) => (error ? reject(error) : resolve(key)));
    else resolve(Buffer.from(hkdfSync("sha256", bytes, salt, FORMAT, KEY_BYTES)));
  });
}

/** Binds a value to its name, so that one session's value cannot be passed off as another's. */
function associatedData(name: string): Buffer {
  return Buffer.from(`${FORMAT}/${VERSION}/${name}`);
}

/** AES-256-GCM in a JSON envelope. */
export class Sealer {
  /** By salt. A slow hash must not stand between a broker's reply and its write. */
  readonly #derived = new Map<string, { readonly from: Buffer; readonly key: Promise<Buffer> }>();
  #salt: Buffer | undefined;

  async seal(name: string, value: string, key: Key): Promise<string> {
    this.#salt ??= randomBytes(SALT_BYTES);
    const salt = this.#salt;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv("aes-256-gcm", await this.#keyFor(key, salt), nonce).setAAD(associatedData(name));
    const data = Buffer.concat([nonce, cipher.update(value), cipher.final(), cipher.getAuthTag()]);
    const envelope = { format: FORMAT, version: VERSION, salt: salt.toString("base64"), data: data.toString("base64") };
    return `${JSON.stringify(envelope)}\n`;
  }

  /** `place` says in errors where `sealed` came from. */
  async open(name: string, sealed: string, key: Key, place: string): Promise<string> {
    const envelope = parseObject(sealed);
    if (envelope?.format !== FORMAT) throw unreadable(place, "is damaged, or is not an encrypted session");
    if (typeof envelope.version === "number" && envelope.version > VERSION) {
      throw unreadable(place, `has version ${envelope.version}, and needs a newer Brokerline`);
    }
    const salt = Buffer.from(String(envelope.salt), "base64");
    const data = Buffer.from(String(envelope.data), "base64");
    if (envelope.version !== VERSION || salt.length !== SALT_BYTES || data.length < NONCE_BYTES + TAG_BYTES) {
      throw unreadable(place, "is damaged");
    }
    const decipher = createDecipheriv("aes-256-gcm", await this.#keyFor(key, salt), data.subarray(0, NONCE_BYTES));
    decipher.setAAD(associatedData(name)).setAuthTag(data.subarray(-TAG_BYTES));
    try {
      const value = Buffer.concat([decipher.update(data.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
      this.#salt = salt;
      return value.toString();
    } catch {
      throw unreadable(place, "was written with another key, or has been altered");
    }
  }

  #keyFor(key: Key, salt: Buffer): Promise<Buffer> {
    const id = salt.toString("base64");
    let derived = this.#derived.get(id);
    if (!derived?.from.equals(key.bytes)) {
      if (this.#derived.size >= DERIVED_KEPT) this.#derived.clear();
      derived = { from: key.bytes, key: derive(key, salt) };
      this.#derived.set(id, derived);
    }
    return derived.key;
  }
}
