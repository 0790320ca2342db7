import { open, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileStore, keychainStore, memoryStore } from "brokerline";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { BUY, placing, toyBroker } from "../orders/toy.js";
import { mapKeychain } from "../stores/contract.js";
import { ownStore } from "./stores.js";

/** Each gives a function that opens the same store anew, as a restarted program would. */
const STORES = {
  default: () => () => undefined,
  file(folder) {
    return () => fileStore({ folder });
  },
  keychain() {
    const entries = new Map();
    return () => keychainStore({ keychain: mapKeychain(entries) });
  },
  "user's own"() {
    const values = new Map();
    return () => ownStore(values);
  },
  memory: () => memoryStore,
};

test.each(Object.keys(STORES))("the %s store keeps keys, and across a restart unless it is memory", async (kind) => {
  const folder = scratchFolder();
  vi.stubEnv("BROKERLINE_CONFIG_DIR", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const [reopen, { connect, fates }] = [STORES[kind](folder), toyBroker()];
  const first = connect({ store: reopen() });
  fates.push("lost before");
  await placing("lost", { ...BUY, quantity: "1" })(first).catch(() => {});
  for (const _ of [1, 2]) expect(await placing()(first)).toMatchObject({ id: "1" });
  await first.close();

  const restarted = connect({ store: reopen() });
  const isDurable = kind !== "memory";
  expect(await restarted.writes.unknown()).toMatchObject(isDurable ? [{ key: "lost" }] : []);
  expect(await placing()(restarted)).toMatchObject({ id: isDurable ? "1" : "2" });
});

test.skipIf(process.platform === "win32")(
  "the file store has synced a key's file and its folder, encrypted, before the order leaves",
  async () => {
    const folder = scratchFolder();
    const handle = await open(folder);
    const [prototype, synced] = [Object.getPrototypeOf(handle), []];
    await handle.close();
    const { sync } = prototype;
    const spy = vi.spyOn(prototype, "sync").mockImplementation(async function () {
      await sync.call(this);
      const { ino, size } = await this.stat();
      synced.push({ ino, size });
    });
    onTestFinished(() => spy.mockRestore());
    const statOf = (path) => open(path).then((file) => file.stat().finally(() => file.close()));

    const { connect, fates } = toyBroker();
    const atSending = { files: [], synced: [], text: "" };
    fates.push(async () => {
      const paths = (await readdir(folder)).filter((name) => name.endsWith(".json")).map((name) => join(folder, name));
      atSending.files = (await Promise.all(paths.map(statOf))).map(({ ino, size }) => ({ ino, size }));
      atSending.synced = [...synced];
      atSending.text = (await Promise.all(paths.map((path) => readFile(path, "utf8")))).join();
    });
    await placing()(connect({ store: fileStore({ folder }) }));

    expect(atSending.files).toHaveLength(3);
    expect(atSending.synced).toEqual(expect.arrayContaining(atSending.files));
    expect(atSending.synced.at(-1).ino).toBe((await statOf(folder)).ino);
    expect(atSending.text).not.toContain("ACME");
  },
);
