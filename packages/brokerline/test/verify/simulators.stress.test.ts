import { verify } from "brokerline/verify";
import { describe, expect, test } from "vitest";
import { factoryOf, scenariosWith, startAny } from "../contract/brokers.js";
import { mismatches, tradeOnce } from "./support.js";

const writesTo = (sim) => sim.requests.filter(({ effect }) => effect === "write");
const working = (sim) => sim.orders.ledger.filter(({ status }) => status === "open");
const outcomeOf = ({ checks }, wanted) => checks.find(({ name }) => name === wanted)?.outcome;

describe.each(scenariosWith())("%s", (_title, start) => {
  test("everything holds, with no write and within the rate limits", async () => {
    const { name, sim, broker } = await start({ sim: { tickMs: 1000 } });
    const report = await verify(
      await factoryOf(name),
      { ...sim.options, trading: true },
      { symbol: broker.positions ? undefined : sim.symbols[0] },
    );
    expect([mismatches(report), report.ok, writesTo(sim), sim.counters.rateLimited]).toEqual([[], true, [], 0]);
    const reads = ["accounts", "balances", "positions", "orders", "transactions", "search", "quotes", "streamQuotes"];
    expect(reads.filter((verb) => broker[verb] && outcomeOf(report, verb) !== "held")).toEqual([]);
    expect([sim.clock.pendingTimers, sim.streams.open]).toEqual([0, 0]);
  });

  test("it holds on a day with a fill too, and the test order is placed, changed and cancelled", async () => {
    const started = await start();
    const { name, sim, broker } = started;
    await tradeOnce(started);
    await broker.close();
    const settings = { testOrder: true, simulated: true, streams: false };
    const report = await verify(await factoryOf(name), sim.options, settings);
    expect([mismatches(report), working(sim)]).toEqual([[], []]);
    expect(["placeOrder", "modifyOrder", "cancelOrder"].map((verb) => outcomeOf(report, verb))).toEqual(
      broker.cancelOrder ? ["held", "held", "held"] : ["unchecked", undefined, undefined],
    );
  });
});

test.each([
  ["schwab", {}, "invalid_argument"],
  ["questrade", {}, "invalid_argument"],
  ["questrade", { environment: "demo" }, "held"],
  ["ibkr", {}, "held"],
])("the test order at %s with %j: %s", async (name, options, expected) => {
  const { sim } = await startAny(name);
  const outcome = await verify(
    await factoryOf(name),
    { ...sim.options, ...options },
    { testOrder: true, streams: false },
  ).then(
    (report) => outcomeOf(report, "cancelOrder"),
    (error) => error.code,
  );
  expect([outcome, writesTo(sim).length > 0]).toEqual([expected, expected === "held"]);
});

test("an abort while the test order is working waits for its cancellation", async () => {
  const { sim } = await startAny("schwab");
  const stop = new AbortController();
  const onProgress = ({ check }) => check === "modifyOrder" && stop.abort();
  await verify(await factoryOf("schwab"), sim.options, {
    testOrder: true,
    simulated: true,
    signal: stop.signal,
    onProgress,
  });
  expect([stop.signal.aborted, working(sim)]).toEqual([true, []]);
});

test("a test order that cannot be cancelled is reported as still working", async () => {
  const { sim } = await startAny("schwab");
  sim.faults.inject({ kind: "reset", match: "DELETE", times: 99 });
  const report = await verify(await factoryOf("schwab"), sim.options, { testOrder: true, simulated: true });
  expect(mismatches(report)).toMatchObject([
    { name: "cancelOrder", detail: expect.stringContaining("may still be working") },
  ]);
});

test("an abort, a dead log-in and an unknown account are thrown, and are no findings", async () => {
  const { sim } = await startAny("schwab");
  const run = async (settings) => verify(await factoryOf("schwab"), sim.options, settings).catch(({ code }) => code);
  const stop = new AbortController();
  const onProgress = ({ check }) => check === "streamOrders" && stop.abort();
  expect([await run({ signal: stop.signal, onProgress }), await run({ accountId: "1" })]).toEqual([
    "aborted",
    "not_found",
  ]);
  sim.revokeSession();
  expect(await run()).toBe("login_required");
});

test.each([
  ["nordnet", "placeOrder"],
  // Its book lags, so the order is first seen working.
  ["nubra", "modifyOrder"],
])("a test order that %s rejects late is no mismatch, and is not said to be working", async (name, lastCheck) => {
  const { sim } = await startAny(name, { sim: { scenario: "realistic" } });
  const settings = { testOrder: true, simulated: true, streams: false, symbol: "HALTED" };
  const report = await verify(await factoryOf(name), sim.options, settings);
  expect([mismatches(report), outcomeOf(report, lastCheck), outcomeOf(report, "cancelOrder")]).toEqual([
    [],
    "unchecked",
    undefined,
  ]);
});

test("no test order is sent in a share so cheap that the lowest usual price would buy it", async () => {
  const { sim } = await startAny("schwab");
  sim.market.tick("AAPL", 0.03);
  const settings = { testOrder: true, simulated: true, streams: false, symbol: "AAPL" };
  const report = await verify(await factoryOf("schwab"), sim.options, settings);
  expect([outcomeOf(report, "quotes"), outcomeOf(report, "placeOrder"), writesTo(sim)]).toEqual([
    "held",
    "unchecked",
    [],
  ]);
});
