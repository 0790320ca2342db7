import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { fileNameOf } from "../../src/stores/files.js";
import { configFolder, fileStore } from "../../src/stores/index.js";
import { newOwner } from "../../src/stores/owner.js";
import { mapKeychain } from "./contract.js";

afterEach(() => vi.unstubAllEnvs());

const HEX = "0123456789abcdef".repeat(4);

async function written(options) {
  const folder = join(scratchFolder(), "sessions");
  const store = fileStore({ folder, ...options });
  await store.write("toy/live", "a token");
  return { folder, store, path: join(folder, `${fileNameOf("toy/live")}.json`) };
}

async function expectRefusedAndKept(store, path, message) {
  const before = readFileSync(path);
  for (const call of [store.read, (key) => store.write(key, "new"), store.delete]) {
    const error = await call("toy/live").catch((error) => error);
    expect(error).toMatchObject({ code: "store_unreadable", message: expect.stringMatching(message) });
    expect(error.message).toContain(path);
  }
  expect(readFileSync(path)).toEqual(before);
}

test.skipIf(process.platform === "win32")("only the owner can read the files", async () => {
  const { folder, path } = await written();
  expect([folder, path, join(folder, "store.key")].map((each) => statSync(each).mode & 0o777)).toEqual([
    0o700, 0o600, 0o600,
  ]);
});

test.each([
  ["emptied", () => "", /damaged/],
  ["cut short", (text) => text.slice(0, -10), /damaged/],
  ["altered", (text) => text.replace(/"data":"..../, '"data":"AAAA'), /altered/],
  ["of a newer version", (text) => text.replace('"version":1', '"version":2'), /version 2/],
  ["huge", () => " ".repeat(5 * 2 ** 20), /too large/],
])("a file that is %s is reported and kept", async (name, spoil, message) => {
  const { store, path } = await written();
  writeFileSync(path, spoil(readFileSync(path, "utf8")));
  if (name === "huge") await expect(store.write("toy/live", "new")).rejects.toThrow(message);
  else await expectRefusedAndKept(store, path, message);
});

test("a wrong or missing key is reported, the file is kept, and no key is made", async () => {
  const { folder, path } = await written({ key: HEX });
  await expectRefusedAndKept(fileStore({ folder, key: "f".repeat(64) }), path, /another key/);
  await expectRefusedAndKept(fileStore({ folder }), path, /needs its key/);
  expect(readdirSync(folder)).toHaveLength(1);
});

test("one session's file does not open as another's", async () => {
  const { folder, store, path } = await written();
  writeFileSync(join(folder, `${fileNameOf("toy/demo")}.json`), readFileSync(path));
  await expect(store.read("toy/demo")).rejects.toMatchObject({ code: "store_unreadable" });
});

test("stores that start together agree on one generated key", async () => {
  const folder = scratchFolder();
  const keys = ["a", "b", "c", "d", "e", "f"];
  await Promise.all(keys.map((key) => fileStore({ folder }).write(key, key)));
  expect(await Promise.all(keys.map(fileStore({ folder }).read))).toEqual(keys);
});

test("a store whose folder was deleted writes files that others can open", async () => {
  const { folder, store } = await written();
  rmSync(folder, { recursive: true });
  await store.write("toy/live", "again");
  expect(await fileStore({ folder }).read("toy/live")).toBe("again");
});

test.each([
  ["upper-case hex with CRLF", `${HEX.toUpperCase()}\r\n`],
  ["with a byte order mark", `\uFEFF${HEX}\n\n`],
  ["UTF-16", Buffer.from(`\uFEFF${HEX}\r\n`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(HEX, "utf16le").swap16()],
  ["base64", `${Buffer.from(HEX, "hex").toString("base64")}\n`],
  ["raw bytes", Buffer.from(HEX, "hex")],
])("a key file saved as %s is the same key", async (_, content) => {
  const { folder } = await written({ key: HEX });
  const keyFile = join(folder, "saved key.txt");
  writeFileSync(keyFile, content);
  expect(await fileStore({ folder, keyFile }).read("toy/live")).toBe("a token");
  vi.stubEnv("BROKERLINE_STORE_KEY_FILE", keyFile);
  expect(await fileStore({ folder }).read("toy/live")).toBe("a token");
});

test("a passphrase from the environment is the same however its accents are composed", async () => {
  const { folder } = await written({ key: "pâine și brânză" });
  vi.stubEnv("BROKERLINE_STORE_KEY", "pâine și brânză\n".normalize("NFD"));
  expect(await fileStore({ folder }).read("toy/live")).toBe("a token");
});

test("the key can live in a keychain", async () => {
  const keychain = mapKeychain();
  const { folder } = await written({ keychain });
  expect(readdirSync(folder)).toHaveLength(1);
  expect(await fileStore({ folder, keychain }).read("toy/live")).toBe("a token");
});

test("bad options are refused by name", async () => {
  expect(() => fileStore({ key: "short" })).toThrow(/fewer than 8/);
  expect(() => fileStore({ key: "" })).toThrow(/`key`/);
  expect(() => fileStore({ dir: "x" })).toThrow(/no option "dir"/);
  expect(() => fileStore("x")).toThrow(/object of options/);
  expect(() => fileStore({ key: HEX, keyFile: "x" })).toThrow(/Only one/);
  await expect(written({ keyFile: join(scratchFolder(), "absent") })).rejects.toThrow(/absent does not exist/);
});

test("a folder that cannot be made is an outage, not an empty store", async () => {
  const { path } = await written();
  const store = fileStore({ folder: join(path, "below a file") });
  for (const call of [() => store.write("key", "value"), () => store.withLock("key", async () => {})]) {
    await expect(call()).rejects.toMatchObject({ code: "store_unavailable" });
  }
});

test("of many waiters on a dead holder's lock, one at a time gets in, and its litter is swept", async () => {
  const folder = scratchFolder();
  const dead = newOwner().replace(`-${process.pid}-`, "-2000000000-");
  const lock = join(folder, `${fileNameOf("key")}.lock`);
  mkdirSync(lock);
  writeFileSync(join(lock, dead), "");
  writeFileSync(join(folder, `left.${dead}.tmp`), "");
  let inside = 0;
  const enter = async () => {
    const others = inside++;
    await new Promise((resolve) => setTimeout(resolve, 2));
    inside--;
    return others;
  };
  const seen = await Promise.all(Array.from({ length: 12 }, () => fileStore({ folder }).withLock("key", enter)));
  expect([seen, readdirSync(folder)]).toEqual([Array(12).fill(0), []]);
});

test("the config folder can be chosen, with ~ for home", () => {
  vi.stubEnv("BROKERLINE_CONFIG_DIR", "~/trading");
  expect(configFolder()).toBe(join(homedir(), "trading"));
  vi.stubEnv("BROKERLINE_CONFIG_DIR", "");
  expect(configFolder()).toMatch(/brokerline$/);
});
