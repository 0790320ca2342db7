import { expect, test } from "vitest";
import { begin, callsTo } from "./support.js";

const times = (count, call) => Promise.all(Array.from({ length: count }, call));

test("one client keeps both per-second limits, and symbols count as account calls", async () => {
  const { sim, broker } = await begin();
  await Promise.all([
    times(35, () => broker.accounts()),
    times(30, () => broker.search("A")),
    times(45, () => broker.quotes(["AAPL"])),
  ]);
  expect(sim.counters.rateLimited).toBe(0);
});

test("clients that share no budget take turns: no read fails, and few are refused", async () => {
  const { sim, connect } = await begin();
  await times(8, () => {
    const broker = connect();
    return times(25, () => broker.accounts());
  });
  // The first second costs 170, since no client can know of the others until it is refused.
  expect(sim.counters.rateLimited).toBeGreaterThanOrEqual(170);
  expect(sim.counters.rateLimited).toBeLessThan(350);
});

test("a per-second 429 does not wait for the hourly reset, and queueing ends at maxWaitMs", async () => {
  const { sim, broker } = await begin({}, { maxWaitMs: 10_000 });
  await broker.connect();
  const start = sim.clock.now();
  const headers = { "x-ratelimit-remaining": "900", "x-ratelimit-reset": String(Math.ceil(start / 1000) + 3000) };
  const refusal = { kind: "status", status: 429, headers, body: { code: 1006 } };
  sim.faults.inject({ ...refusal, times: 6 });
  await broker.accounts();
  expect(sim.clock.now() - start).toBeLessThan(7000);

  sim.faults.inject({ ...refusal, times: 1000 });
  await expect(broker.accounts()).rejects.toMatchObject({ code: "rate_limited" });
  expect(callsTo(sim, "/accounts")).toHaveLength(7 + 11);
});

test("once the headers show the hour used up, nothing is sent until the reset, and market data goes on", async () => {
  const { sim, broker } = await begin({ hourlyLimit: 3 });
  await broker.quotes(["AAPL"]);
  await times(2, () => broker.accounts());
  const error = await broker.accounts().catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "rate_limited", details: { sent: false } });
  await expect(broker.quotes(["AAPL"])).resolves.toHaveLength(1);

  await sim.clock.advance(error.retryAfterMs);
  await broker.accounts();
  expect(sim.counters.rateLimited).toBe(0);
});

test("an hour that another program used up is reported with its reset", async () => {
  const { sim, broker, connect } = await begin({ hourlyLimit: 1 });
  await connect().accounts();
  const error = await broker.accounts().catch((thrown) => thrown);
  expect(error).toMatchObject({ code: "rate_limited", brokerCode: "1006" });
  expect(error.retryAfterMs).toBeGreaterThan(3_590_000);
  expect(sim.counters.rateLimited).toBe(1);
});
