import { expect, test } from "vitest";
import { callsTo, failure, resting, SBIN, startFyers, writes } from "./support.js";

const tooMany = { kind: "status", status: 429, body: { s: "error", code: 429, message: "Slow down" } };

test.each([
  ["standard", 120_000, 130_000],
  ["prime", 10_000, 12_000],
])("the %s plan's data limits are used and never breached", async (plan, leastMs, mostMs) => {
  const { sim, broker } = await startFyers({ plan });
  await broker.connect();
  const began = sim.clock.now();
  await Promise.all(Array.from({ length: 105 }, () => broker.quotes([SBIN])));
  expect(sim.counters.rateLimited).toBe(0);
  expect(sim.clock.now() - began).toSatisfy((ms) => ms >= leastMs && ms < mostMs);
});

test("the plan is standard unless given", async () => {
  const { sim, broker } = await startFyers({}, { plan: undefined });
  await Promise.all(Array.from({ length: 12 }, () => broker.quotes([SBIN])));
  expect(sim.counters.rateLimited).toBe(0);
});

test("a 429 is waited out for a whole minute, and a second one stops the calls", async () => {
  const { sim, broker, account } = await startFyers();
  sim.faults.inject({ ...tooMany, match: "/quotes", times: 99 });
  await expect(broker.quotes([SBIN])).rejects.toMatchObject({ code: "rate_limited", retryAfterMs: 300_000 });
  await expect(broker.depth(SBIN)).rejects.toMatchObject({ code: "rate_limited", details: { sent: false } });
  const [first, second, ...more] = callsTo(sim, "/quotes");
  expect([second.time - first.time > 60_000, more]).toEqual([true, []]);
  await expect(broker.placeOrder(account, resting())).resolves.toMatchObject({ status: "open" });
});

test.each([
  { kind: "html", status: 429 },
  { kind: "status", status: 200, body: { s: "error", code: -429 }, times: 9 },
])("a limit that is told as %j is not hammered either", async (fault) => {
  const { sim, broker } = await startFyers();
  sim.faults.inject({ ...fault, match: "/quotes" });
  expect((await failure(broker.quotes([SBIN]))).code).toBe("rate_limited");
  expect(callsTo(sim, "/quotes").length).toBeLessThanOrEqual(2);
});

test("a client that claims too high a plan is not blocked for the day", async () => {
  const { sim, broker } = await startFyers({}, { plan: "prime" });
  for (let call = 0; call < 110; call++) {
    await failure(broker.quotes([SBIN]));
    await sim.clock.advance(250);
  }
  expect([sim.counters.rateLimited > 0, sim.blocked]).toEqual([true, false]);
});

test("an order that gets a 429 is not sent again, and names the wait", async () => {
  const { sim, broker, account } = await startFyers();
  sim.faults.inject({ ...tooMany, effect: "write", headers: { "retry-after": "1", "x-retry-after-ms": "350" } });
  await expect(broker.placeOrder(account, resting())).rejects.toMatchObject({
    code: "rate_limited",
    retryAfterMs: 350,
  });
  expect(writes(sim)).toHaveLength(1);
});
