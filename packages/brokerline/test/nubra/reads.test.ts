import { expect, test } from "vitest";
import { begin, bodies, replaying } from "./support.js";

const DAY = 86_400_000;
const history = (series) => ({ "/charts": { result: [{ values: [{ INFY: series }] }] } });

test.each(["live", "documented"])("positions read the same in the %s spelling", async (spelling) => {
  const { sim, broker, account } = await begin({ spelling });
  const read = (await broker.positions(account).all()).map((row) => [row.symbol, +row.quantity, +row.marketPrice]);
  expect(read.sort()).toEqual(
    sim.account.positions.map((row) => [row.instrument.symbol, row.quantity, row.price]).sort(),
  );
  expect((await broker.holdings(account).all()).length).toBeLessThan(read.length);
});

test("a closed position is left out, and a partly closed one has no unrealized figure", async () => {
  const positions = [
    { refId: 1, symbol: "FLAT", netQty: 0 },
    { refId: 2, symbol: "PART", netQty: -3, buyQty: 1, sellQty: 4, ltp: 1005, pnl: 70 },
  ];
  const { broker, account } = await replaying({
    "/positions": { portfolio: { positions } },
    "/holdings": { portfolio: { holdings: null } },
  });
  expect(await broker.positions(account).all()).toMatchObject([
    { symbol: "PART", marketValue: "-30.15", unrealizedPnl: undefined },
  ]);
});

test("a portfolio without its list is an error", async () => {
  const { broker, account } = await replaying({ "/positions": { portfolio: {} } }, { validate: "off" });
  await expect(broker.positions(account).all()).rejects.toMatchObject({ code: "invalid_reply" });
});

test("paise and nanoseconds are exact", async () => {
  const { sim, broker } = await begin();
  sim.market.tick("INFY", 1100.1);
  const book = await broker.depth("INFY", { levels: 2 });
  expect([book.last, ...book.bids.map(({ price }) => price)]).toEqual(["1100.1", "1100.05", "1100"]);
  expect([book.raw.ts, book.time.getTime()]).toEqual([
    BigInt(sim.clock.now()) * 1_000_000n + 123_457n,
    sim.clock.now(),
  ]);
});

test("intraday history is read in windows with no gap, and an index is not asked for its volume", async () => {
  const { sim, broker } = await begin();
  const from = new Date(sim.clock.now() - 70 * DAY);
  const times = (await broker.candles("NIFTY", { interval: "1h", from }).all()).map(({ time }) => time.getTime());
  expect(new Set(times.slice(1).map((time, at) => time - times[at]))).toEqual(new Set([3_600_000]));
  expect(times[0] - from.getTime()).toBeLessThan(3_600_000);
  expect(bodies(sim, "/charts").map(({ query }) => query[0].fields.length)).toEqual([4, 4, 4]);
});

test("the demo environment's shorter history is not passed off as whole", async () => {
  const { sim, broker } = await begin({}, { environment: "demo" });
  const from = new Date(sim.clock.now() - 365 * DAY);
  await expect(broker.candles("INFY", { from }).all()).rejects.toThrow(
    "demo environment keeps 1d history for 214 days",
  );
  expect(await broker.candles("INFY").all()).toHaveLength(200);
});

test("a range beyond Nubra's reach is refused, and a default one is kept within it", async () => {
  const { sim, broker } = await begin();
  const ago = (days) => new Date(sim.clock.now() - days * DAY);
  await expect(broker.candles("INFY", { interval: "5m", from: ago(100) }).all()).rejects.toThrow("for 92 days");
  await expect(broker.series("INFY", { interval: "1s", fields: ["close"], from: ago(8) }).all()).rejects.toThrow(
    "for 7 days",
  );
  expect((await broker.candles("INFY", { interval: "1mo" }).all()).length).toBeGreaterThanOrEqual(120);
  expect(bodies(sim, "/charts")).toMatchObject([{ query: [{ interval: "1mt" }] }]);
});

test("fields with different gaps are joined on their time", async () => {
  const [first, second] = [Date.UTC(2026, 0, 5) * 1e6, Date.UTC(2026, 0, 6) * 1e6];
  const both = [
    { ts: second, v: 201 },
    { ts: first, v: 101 },
  ];
  const late = [{ ts: second, v: 7 }];
  const { broker } = await replaying(
    history({ open: both, high: both, low: both, close: both, tick_volume: late, l1bid: late }),
  );
  const range = { from: new Date("2026-01-01"), to: new Date("2026-01-09") };
  expect(await broker.candles("INFY", range).all()).toMatchObject([
    { close: "1.01", volume: undefined },
    { close: "2.01", volume: "7" },
  ]);
  const points = await broker.series("INFY", { ...range, fields: ["l1bid", "close"] }).all();
  expect(points.map(({ values }) => values)).toEqual([{ close: "1.01" }, { close: "2.01", l1bid: "0.07" }]);
});

test("a candle that lacks a price is neither dropped nor made up", async () => {
  const { broker } = await replaying(history({ close: [{ ts: Date.UTC(2026, 0, 5) * 1e6, v: 1 }] }));
  const range = { from: new Date("2026-01-01"), to: new Date("2026-01-09") };
  await expect(broker.candles("INFY", range).all()).rejects.toMatchObject({ code: "incomplete_list" });
});

test("an index's option chain has the master's symbols, for the expiry asked", async () => {
  const { broker } = await begin();
  const [, expiry] = await broker.instruments.expiries("NIFTY");
  const { contracts } = await broker.optionChain("NIFTY", { expiry, strikes: 1 });
  const listed = await broker.instruments.options("NIFTY", { expiry: "week1", strikes: 1 });
  expect(contracts).toMatchObject(
    listed.map(({ id, symbol, right }) => ({ id, symbol, right, expiry, strike: "25000" })),
  );
});

test("an order book of null is empty, but an empty body is an error", async () => {
  const read = async (body) => {
    const { broker, account } = await replaying({ "/sentinel/orders": body });
    return broker.orders(account).all();
  };
  expect(await read("null")).toEqual([]);
  await expect(read("")).rejects.toMatchObject({ code: "invalid_reply" });
});
