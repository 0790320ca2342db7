import { generateKeyPair, type KeyObject } from "node:crypto";
import { promisify } from "node:util";

export interface RsaKey {
  readonly publicKey: KeyObject;
  /** The private key, which is the user's half. */
  readonly pem: string;
}

const keys = new Map<string, Promise<RsaKey>>();

async function makeKey(): Promise<RsaKey> {
  const { publicKey, privateKey } = await promisify(generateKeyPair)("rsa", { modulusLength: 2048 });
  return { publicKey, pem: privateKey.export({ type: "pkcs8", format: "pem" }).toString() };
}

/** Made once in a process, since each takes a good part of a second. */
export function rsaKey(purpose: "signing" | "encryption"): Promise<RsaKey> {
  const key = keys.get(purpose) ?? makeKey();
  keys.set(purpose, key);
  return key;
}
