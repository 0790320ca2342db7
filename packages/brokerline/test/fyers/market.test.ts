import { expect, test } from "vitest";
import { callsTo, DAY, SBIN, START, startFyers } from "./support.js";

test.each([
  ["standard", 3],
  ["prime", 1],
])("the %s plan quotes 120 symbols in %i calls", async (plan, calls) => {
  const { sim, broker } = await startFyers({ plan, positions: 120 });
  const symbols = sim.account.positions.map(({ instrument }) => instrument.symbol);
  expect((await broker.quotes(symbols)).map(({ symbol }) => symbol)).toEqual(symbols);
  expect(callsTo(sim, "/quotes")).toHaveLength(calls);
});

test("an index has no bid, and a symbol stays one symbol", async () => {
  const { broker } = await startFyers();
  expect(await broker.quotes(["NSE:NIFTY50-INDEX"])).toMatchObject([
    { bid: undefined, last: expect.any(String), time: undefined },
  ]);
  await expect(broker.quotes([SBIN, "NSE:NOSUCH-EQ"])).rejects.toMatchObject({
    code: "not_found",
    details: { symbols: ["NSE:NOSUCH-EQ"] },
  });
  for (const ref of [`${SBIN},${SBIN}`, { symbol: SBIN, exchange: "BSE" }])
    await expect(broker.quotes([ref])).rejects.toMatchObject({ code: "not_found" });
});

test("depth is best first", async () => {
  const { sim, broker } = await startFyers();
  const { bids, asks } = await broker.depth(SBIN);
  expect([bids.length, bids[0].price, asks[0].quantity]).toEqual([
    5,
    String(sim.market.quote(SBIN).bid),
    String(sim.market.quote(SBIN).askSize),
  ]);
});

test.each([
  ["1h", 3_600_000, 250],
  ["1w", 7 * DAY, 1400],
])("%s candles join across requests with no gap or double", async (interval, stepMs, days) => {
  const { broker } = await startFyers();
  const candles = await broker.candles(SBIN, { interval, from: new Date(START - days * DAY) }).all();
  expect(new Set(candles.slice(1).map(({ time }, index) => time - candles[index].time))).toEqual(new Set([stepMs]));
  expect(candles.length).toBeGreaterThanOrEqual((days * DAY) / stepMs);
});

test("a range beyond the plan is refused, not cut short, while the default one fits it", async () => {
  const from = new Date(START - 8 * 365 * DAY);
  const { sim, broker } = await startFyers();
  await expect(broker.candles(SBIN, { from }).all()).rejects.toMatchObject({ code: "invalid_argument" });
  expect(sim.counters.requests).toBe(0);
  expect(await broker.candles(SBIN, { interval: "1mo" }).all()).toHaveLength(60);
  const prime = await startFyers({ plan: "prime" });
  expect(await prime.broker.candles(SBIN, { interval: "1mo", from }).all()).toHaveLength(96);
});

test("a range with no candles is empty", async () => {
  const { broker } = await startFyers();
  expect(await broker.candles(SBIN, { from: new Date(START - 2000), to: new Date(START - 1000) }).all()).toEqual([]);
});

test("gives the chain of a later expiry", async () => {
  const { broker } = await startFyers();
  const { contracts } = await broker.optionChain(SBIN, { expiry: "2026-11-20", strikes: 1 });
  expect(contracts.map(({ symbol }) => symbol)).toEqual(["NSE:SBIN26N20820CE", "NSE:SBIN26N20820PE"]);
  await expect(broker.optionChain(SBIN, { expiry: "2026-11-21" })).rejects.toMatchObject({ code: "not_found" });
});

test("masters are downloaded once, with no credentials", async () => {
  const { sim, broker } = await startFyers();
  expect(await broker.search("state bank")).toMatchObject([{ id: SBIN, assetClass: "stock", raw: { minLotSize: 1 } }]);
  expect(await broker.search("gold", { masters: ["MCX_COM"] })).toMatchObject([{ assetClass: "future" }]);
  expect(await broker.instruments("NSE_CM").all()).toHaveLength(14);
  expect(sim.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined, undefined]);
  await expect(broker.instruments("../x").all()).rejects.toMatchObject({ code: "invalid_argument" });
});
