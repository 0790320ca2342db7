import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { fileStore, keychainStore, redisStore } from "../../src/stores/index.js";
import { ownStore } from "../keys/stores.js";
import { failure, MINUTE, throws, toyBroker } from "../session/toy-broker.js";
import { mapKeychain } from "./contract.js";

// Users have files like these. Add samples for a new version, and never change the old ones.
const sample = (name) => fileURLToPath(new URL(`../fixtures/formats/${name}`, import.meta.url));
const text = (name) => readFileSync(sample(name), "utf8");
const PASSPHRASE = "a sample passphrase";

test.each([
  ["a file with a generated key", () => fileStore({ folder: sample("file-v1") })],
  ["a file with a passphrase", () => fileStore({ folder: sample("file-passphrase-v1"), key: PASSPHRASE })],
  ["keychain entries", () => keychainStore({ keychain: mapKeychain(new Map(JSON.parse(text("keychain-v1.json")))) })],
  ["two chains", () => redisStore({ client: { call: async () => text("record-two-chains-v1.json") } })],
  ["a plain Redis value", () => redisStore({ client: { call: async () => text("record-v1.json") } })],
  [
    "an encrypted Redis value",
    () => redisStore({ key: PASSPHRASE, client: { call: async () => text("redis-v1.json") } }),
  ],
])("version 1 keeps opening: %s", async (_, open) => {
  const toy = toyBroker({ store: open() });
  expect([await toy.client().access(), toy.sent]).toEqual(["access-1", []]);
});

test("version 1 of an export keeps opening", async () => {
  const client = toyBroker().client({ seed: undefined });
  await client.session.import(text("export-v1.txt"));
  expect(await client.access()).toBe("access-1");
});

/** A store that holds `record` until something is written. */
function storeWith(record) {
  const store = ownStore();
  return { ...store, read: async (key) => (await store.read(key)) ?? record };
}

test("version 1 keeps opening: a refused token is offered again at the time that is stored with it", async () => {
  const toy = toyBroker({ store: storeWith(text("record-refused-v1.json")) });
  toy.live.set("refresh-0", Infinity);
  await expect(toy.client().access()).rejects.toMatchObject({ code: "login_required" });
  expect(toy.sent).toEqual([]);
  await toy.clock.advance(MINUTE);
  expect([await toy.client().access(), toy.sent]).toEqual(["access-1", ["refresh-0"]]);
  const [{ revision, link }] = [...toy.store.values.values()].map((value) => JSON.parse(value));
  expect([revision > 5, link.ended, link.retryAt]).toEqual([true, undefined, undefined]);
});

test.each([
  [MINUTE, Date.UTC(2027, 0, 4, 0, 1)],
  [0, undefined],
])("a refusal with a wait of %i ms is stored in version 1, as an ended token", async (retryAfterMs, retryAt) => {
  const toy = toyBroker({ store: ownStore() });
  toy.onRefresh = throws(failure("login_required", { retryAfterMs }));
  await expect(toy.client().access()).rejects.toMatchObject({ code: "login_required" });
  const [{ version, link }] = [...toy.store.values.values()].map((value) => JSON.parse(value));
  expect([version, link.ended, link.retryAt, toy.sent.length]).toEqual([1, true, retryAt, 1]);
});
