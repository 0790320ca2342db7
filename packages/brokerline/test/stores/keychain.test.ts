import { expect, test } from "vitest";
import { keychainStore } from "../../src/stores/index.js";
import { mapKeychain } from "./contract.js";

const [OLD, NEW] = ["o".repeat(2500), "n".repeat(2500)];

test.each([0, 1, 2, 3])("a write that stops after %i entries leaves the old value", async (allowed) => {
  const keychain = mapKeychain();
  await keychainStore({ keychain }).write("key", OLD);
  let left = allowed;
  const set = (...args) => (left-- > 0 ? keychain.set(...args) : Promise.reject(new Error("locked")));
  const store = keychainStore({ keychain: { ...keychain, set } });
  await expect(store.write("key", NEW)).rejects.toMatchObject({ code: "store_unavailable" });
  expect(await store.read("key")).toBe(OLD);
});

test("no part of a replaced or deleted value stays behind", async () => {
  const keychain = mapKeychain();
  const store = keychainStore({ keychain });
  await store.write("key", OLD);
  await store.write("key", "short");
  expect(keychain.entries.size).toBe(2);
  await store.delete("key");
  expect(keychain.entries.size).toBe(0);
});

test.each([
  [/missing or damaged part/, (entries, names) => entries.delete(names[0])],
  [/version 2/, (entries, names) => entries.set(names.at(-1), '{"version":2}')],
])("an entry is reported and kept: %s", async (message, spoil) => {
  const keychain = mapKeychain();
  const store = keychainStore({ keychain });
  await store.write("key", OLD);
  spoil(keychain.entries, [...keychain.entries.keys()]);
  const before = new Map(keychain.entries);
  await expect(store.write("key", NEW)).rejects.toThrow(message);
  expect(keychain.entries).toEqual(before);
});
