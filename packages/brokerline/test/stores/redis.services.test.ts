import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startRedis } from "../../../../test/support/redis.js";
import { redisStore } from "../../src/stores/index.js";
import { storeContract } from "./contract.js";
import { acrossProcesses } from "./processes.js";

const KEY = "ab".repeat(32);
let server: Awaited<ReturnType<typeof startRedis>>;
let client: Redis;

beforeAll(async () => {
  server = await startRedis({ password: "planted-password" });
  client = new Redis(server.url);
});

afterAll(async () => {
  client?.disconnect();
  await server?.close();
});

function open(options) {
  const store = redisStore(options);
  onTestFinished(store.close);
  return store;
}

const fresh = () => ({ url: server.url, prefix: `${randomUUID()}:` });

function openTwo(more = {}) {
  const { url, prefix } = fresh();
  return [open({ url, prefix, ...more }), open({ client, prefix, ...more })];
}

describe("plain", () => storeContract(openTwo));
describe("encrypted", () => storeContract(() => openTwo({ key: KEY })));
describe("processes", () => acrossProcesses(fresh));

test("an encrypted value shows no token, and is kept from a store with another key or none", async () => {
  const options = fresh();
  await open({ ...options, key: KEY }).write("key", "planted-token");
  const stored = await client.get(`${options.prefix}session:key`);
  expect(stored).not.toContain("planted");
  for (const key of [undefined, "cd".repeat(32)]) {
    await expect(open({ ...options, key }).write("key", "new")).rejects.toMatchObject({ code: "store_unreadable" });
  }
  expect(await client.get(`${options.prefix}session:key`)).toBe(stored);
});

test("the lease of a holder on another machine is waited out", async () => {
  const options = fresh();
  await client.set(`${options.prefix}lock:key`, "elsewhere", "PX", 300);
  const holder = await open(options).withLock("key", () => client.get(`${options.prefix}lock:key`));
  expect(holder).toContain(`-${process.pid}-`);
  expect(await client.exists(`${options.prefix}lock:key`)).toBe(0);
});

test("users of a budget together get its limit, and a refusal takes nothing from any window", async () => {
  const [first, second] = openTwo().map((store) => store.rateBudget);
  const minute = { key: "data", limit: 5, spanMs: 60_000 };
  const hour = { key: "data", limit: 6, spanMs: 3_600_000 };
  const waits = await Promise.all(
    Array.from({ length: 20 }, (_, call) => (call % 2 ? first : second).take([minute, hour])),
  );
  expect(waits.filter((wait) => wait === 0)).toHaveLength(5);
  expect(Math.max(...waits)).toBeLessThanOrEqual(60_000);
  expect(await first.take([hour])).toBe(0);
  expect(await first.take([hour])).toBeGreaterThan(60_000);
});

test("a window has room again after the wait that it names", async () => {
  const { rateBudget } = open(fresh());
  const windows = [{ key: "orders", limit: 1, spanMs: 1000 }];
  const [, wait] = await Promise.all([rateBudget.take(windows), rateBudget.take(windows)]);
  expect(wait).toBeGreaterThan(0);
  await sleep(wait + 5);
  expect(await rateBudget.take(windows)).toBe(0);
});

test("a call keeps its place until it has arrived, and its span counts from then", async () => {
  const { rateBudget } = open(fresh());
  const windows = [{ key: "orders", limit: 1, spanMs: 50 }];
  await rateBudget.take(windows, "slow call");
  await sleep(100);
  expect(await rateBudget.take(windows)).toBe(50);
  await rateBudget.arrived(windows, "slow call");
  await sleep(55);
  expect(await rateBudget.take(windows)).toBe(0);
});

test("an outage is reported, and the store works again when the server is back", async () => {
  const own = await startRedis();
  onTestFinished(own.close);
  const store = open(own.url);
  await store.write("key", "value");
  await own.kill();
  for (const call of [() => store.read("key"), () => store.withLock("key", async () => {})]) {
    await expect(call()).rejects.toMatchObject({ code: "store_unavailable", retryable: true });
  }
  await own.restart();
  expect(await store.read("key")).toBe("value");
});

test.each([
  [(url) => url.replace("planted", "planted-wrong"), /WRONGPASS/],
  [(url) => `${url}/99`, /DB index/],
])("a URL that the server refuses is reported without its password: %#", async (spoil, message) => {
  const store = open(spoil(server.url));
  const error = await store.read("key").catch((error) => error);
  expect(error.message).toMatch(message);
  expect(inspect([error, store], { depth: null })).not.toContain("planted");
});

test("bad options are refused", () => {
  expect(() => redisStore("localhost:6379")).toThrow(/redis:\/\//);
  expect(() => redisStore({})).toThrow(/either `url`/);
  expect(() => redisStore({ url: server.url, client })).toThrow(/either `url`/);
});
