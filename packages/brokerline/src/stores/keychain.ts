import type { AsyncEntry } from "@napi-rs/keyring";
import { loadOptional } from "./errors.js";

/** A place for short secrets. Pass your own to use a password manager in place of the system's keychain. */
export interface Keychain {
  /** `undefined` only when there is no such entry. A locked keychain is an error. */
  get(name: string): Promise<string | undefined>;
  set(name: string, value: string): Promise<void>;
  delete(name: string): Promise<void>;
}

export function systemKeychain(service = "brokerline"): Keychain {
  async function entry(name: string): Promise<AsyncEntry> {
    const keyring = await loadOptional("@napi-rs/keyring", () => import("@napi-rs/keyring"));
    // Left to itself, the library falls back to the kernel's keyring, which a reboot empties.
    return new keyring.AsyncEntry(service, name, { linux: { store: "secret-service" } });
  }
  return {
    get: async (name) => (await (await entry(name)).getPassword()) ?? undefined,
    set: async (name, value) => (await entry(name)).setPassword(value),
    delete: async (name) => void (await (await entry(name)).deleteCredential()),
  };
}
