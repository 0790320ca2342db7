import { redisStore } from "brokerline";
import { afterAll, expect, test } from "vitest";
import { startRedis } from "../../../../test/support/redis.js";
import { restingOrder, startAny } from "../contract/brokers.js";
import { keysAcrossProcesses } from "./processes.js";

const redis = await startRedis();
afterAll(() => redis.close());

keysAcrossProcesses(() => ({ url: redis.url, prefix: `${crypto.randomUUID()}:` }), 200);

test("with Redis down, a keyed cancellation goes out and a keyed order does not; its keys outlast the restart", async () => {
  const { sim, broker, account } = await startAny("ibkr", { client: { store: redisStore(redis.url) } });
  const place = (idempotencyKey) => broker.placeOrder(account, restingOrder(sim), { idempotencyKey });
  const { id } = await place("k");
  await redis.kill();
  await expect(place("other")).rejects.toMatchObject({ code: "store_unavailable" });
  await broker.cancelOrder(account, id, { idempotencyKey: "c" });
  await redis.restart();
  expect(await place("k")).toMatchObject({ id });
  await sim.clock.advance(5000);
  expect(sim.orders.ledger).toMatchObject([{ status: "cancelled" }]);
});
