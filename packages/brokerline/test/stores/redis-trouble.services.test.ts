import { once } from "node:events";
import { connect, createServer } from "node:net";
import { redisStore } from "brokerline";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { startRedis } from "../../../../test/support/redis.js";
import { restingOrder, startAny } from "../contract/brokers.js";

async function redis() {
  const server = await startRedis();
  const admin = new Redis(server.url, { retryStrategy: null }).on("error", () => {});
  onTestFinished(() => server.close());
  return { ...server, admin };
}

/** An address whose new connections lead to `target.port`, or nowhere while `target.isSilent`. */
async function addressOf(target) {
  const front = createServer((near) => {
    const far = connect(target.port, "127.0.0.1").on("error", () => near.destroy());
    near.on("data", (data) => target.isSilent || far.write(data)).on("error", () => far.destroy());
    far.pipe(near);
  });
  await once(front.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void front.close());
  return `redis://127.0.0.1:${front.address().port}`;
}

const clientOn = (name, store) => startAny(name, { sim: { time: "real" }, client: { store } });

test("after a fail-over, the very next calls reach the new primary", async () => {
  const [first, second] = [await redis(), await redis()];
  const target = { port: first.port };
  const store = redisStore(await addressOf(target));
  await store.write("key", "old");
  await first.admin.replicaof("127.0.0.1", second.port);
  target.port = second.port;
  const windows = [{ key: "all", limit: 9, spanMs: 1000 }];
  await Promise.all([store.withLock("key", () => store.write("key", "new")), store.rateBudget.take(windows)]);
  expect(await second.admin.get("brokerline:session:key")).toBe("new");
});

test.each(["is killed", "goes silent", "is a replica"])(
  "when Redis %s, reads and cancellations go on",
  async (trouble) => {
    const server = await redis();
    const target = { port: server.port, isSilent: false };
    const { sim, broker, account } = await clientOn("schwab", redisStore(await addressOf(target)));
    const { id } = await broker.placeOrder(account, restingOrder(sim));
    if (trouble === "is killed") await server.kill();
    else if (trouble === "goes silent") target.isSilent = true;
    else await server.admin.replicaof("127.0.0.1", (await redis()).port);
    await broker.cancelOrder(account, id);
    expect([sim.orders.ledger[0].status, (await broker.balances(account)).length > 0]).toEqual(["cancelled", true]);
  },
);

test("a client of the user's own that queues its commands is not waited for", async () => {
  const store = redisStore({ client: { call: () => new Promise(() => {}) } });
  await expect(store.read("key")).rejects.toMatchObject({ code: "store_unavailable" });
});

test("a Redis that comes back empty gets the only good token back", async () => {
  const server = await redis();
  const { sim, broker, connect: another } = await clientOn("questrade", redisStore(server.url));
  await broker.accounts();
  await server.admin.flushall();
  await server.restart();
  sim.expireSession();
  await broker.accounts();
  await another().session.refresh();
  expect(await another().accounts()).toHaveLength(1);
});
