import { DAY, HOUR, MINUTE } from "@brokerline/simulator/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bare } from "../kit/bare.js";

const MONDAY = Date.UTC(2024, 0, 8);
const FLAT = [100, 100, 100, 100];
const ALL = { from: 0, to: Infinity };

const candlesOf = (rows, timeOf = (index) => MONDAY + index * DAY) =>
  rows.map(([open, high, low, close], index) => ({ time: timeOf(index), open, high, low, close, volume: 10 }));
const replay = (rows, { timeOf = undefined, spread = 0, ...settings } = {}) =>
  bare({ instruments: [{ symbol: "ACME", candles: candlesOf(rows, timeOf), spread }], commission: 0, ...settings });
const limit = (side, limitPrice) => ({ side, type: "limit", limitPrice });
const stop = (side, stopPrice) => ({ side, type: "stop", stopPrice });
const priceOf = (order) => (order.status === "filled" ? order.averagePrice : order.expired ? "expired" : order.status);

async function finish(sim) {
  while (await sim.replay.next());
}

/** Two hours on each of two days. */
const sessions = (index) => MONDAY + Math.floor(index / 2) * DAY + (14.5 + (index % 2)) * HOUR;
const HOURS = [
  [10, 12, 9, 11],
  [11, 14, 11, 13],
  [20, 22, 19, 21],
  [21, 21, 15, 16],
];

describe("an order that rests", () => {
  test.each([
    ["a limit fills at its price", limit("buy", 97), [100, 101, 95, 99], 97],
    ["a limit fills at a better open", limit("buy", 97), [94, 101, 90, 99], 94],
    ["a limit out of reach waits", limit("sell", 102), [100, 101, 95, 99], "open"],
    ["a stop fills at its price", stop("sell", 97), [100, 101, 95, 99], 97],
    ["a stop fills at a worse open", stop("sell", 97), [90, 101, 89, 99], 90],
    [
      "a stop-limit misses a gap",
      { ...stop("sell", 97), type: "stop_limit", limitPrice: 96 },
      [90, 92, 89, 91],
      "open",
    ],
    [
      "a stop-limit fills on the way back",
      { ...stop("sell", 97), type: "stop_limit", limitPrice: 96 },
      [90, 99, 89, 91],
      96,
    ],
    [
      "a trailing stop follows the high",
      { ...stop("sell", undefined), trail: { amount: 5 } },
      [100, 110, 99, 101],
      105,
    ],
    [
      "a trailing stop is hit before it is raised",
      { ...stop("sell", undefined), trail: { amount: 5 } },
      [100, 101, 80, 99],
      95,
    ],
  ])("%s", async (_title, terms, candle, expected) => {
    const { sim, place } = await replay([FLAT, candle]);
    const order = place(terms);
    await finish(sim);
    expect(priceOf(order)).toBe(expected);
  });

  test.each([
    ["sell", 90, 101],
    ["buy", 110, 99],
  ])("is stopped out where a candle reaches both exits that %s", async (side, stopPrice, limitPrice) => {
    const { sim, place } = await replay([side === "sell" ? [100, 102, 80, 101] : [100, 120, 98, 99]]);
    const orders = [limit(side, limitPrice), stop(side, stopPrice)].map((terms) => place({ ...terms, group: "exits" }));
    await finish(sim);
    expect(orders.map(priceOf)).toEqual(["cancelled", stopPrice]);
  });

  test.each([
    ["takes no profit at a high that may have come first", limit("buy", 99), [100, 120, 98, 101], [99, "open", "open"]],
    ["takes a profit that the close proves", limit("buy", 99), [100, 120, 98, 111], [99, 110, "cancelled"]],
    ["is stopped out in its first candle", limit("buy", 99), [100, 120, 80, 111], [99, "cancelled", 95]],
    ["is stopped out after a breakout", stop("buy", 105), [100, 108, 94, 107], [105, "cancelled", 95]],
  ])("a bracket %s", async (_title, terms, candle, expected) => {
    const { sim, place } = await replay([candle]);
    const entry = place(terms);
    const exits = [limit("sell", 110), stop("sell", 95)].map((exit) =>
      place({ ...exit, parentId: entry.id, group: "exits" }),
    );
    await finish(sim);
    expect([entry, ...exits].map(priceOf)).toEqual(expected);
  });

  test("meets the bid and the ask, where there is a spread", async () => {
    const { sim, place } = await replay([[100, 101, 97, 99]], { spread: 0.2 });
    const orders = [{}, limit("buy", 97), limit("buy", 98), stop("sell", 98)].map(place);
    await finish(sim);
    expect(orders.map(priceOf)).toEqual([100.1, "open", 98, 98]);
  });

  test("keeps to the trading day of the candles", async () => {
    const { sim, place } = await replay(HOURS, { timeOf: sessions });
    const orders = [
      { auction: "close" },
      { auction: "open", timeInForce: "DAY" },
      { ...limit("sell", 14), timeInForce: "DAY" },
      { ...limit("sell", 18), timeInForce: "DAY" },
      { ...limit("sell", 18), goodTill: "2024-01-08" },
      { ...limit("sell", 18), goodTill: "2024-01-09" },
    ].map(place);
    await finish(sim);
    expect(orders.map(priceOf)).toEqual([13, 20, 14, "expired", "expired", 20]);
  });

  test("waits for the open when it is sent overnight", async () => {
    const { sim, place } = await replay(HOURS, { timeOf: sessions });
    await sim.clock.advance(5 * HOUR);
    const order = place({ timeInForce: "DAY" });
    expect([order.status, sim.market.quote("ACME").last]).toEqual(["open", 13]);
    await sim.clock.advance(DAY);
    expect(order.executions).toMatchObject([{ price: 20, time: sessions(2) }]);
  });
});

describe("prices", () => {
  test("show nothing of a candle but its open until it ends", async () => {
    const { sim } = await replay(HOURS, { timeOf: sessions, start: sessions(3) });
    await sim.clock.advance(HOUR - 1);
    expect(sim.market.quote("ACME")).toMatchObject({
      last: 21,
      open: 20,
      high: 22,
      low: 19,
      previousClose: 13,
      volume: 10,
    });
    expect(sim.market.candles("ACME", { ...ALL, step: HOUR })).toEqual(candlesOf(HOURS.slice(0, 3), sessions));
    expect(sim.market.candles("ACME", { ...ALL, step: DAY })).toEqual([
      { time: MONDAY, open: 10, high: 14, low: 9, close: 13, volume: 20 },
      { time: MONDAY + DAY, open: 20, high: 22, low: 19, close: 21, volume: 10 },
    ]);
    expect(sim.market.candles("ACME", { ...ALL, step: MINUTE })).toEqual([]);
    expect(() => sim.market.tick("ACME", 5)).toThrow("follows its candles");
  });

  test("of several instruments move together, from when all have one", async () => {
    const later = candlesOf(HOURS.slice(2), (index) => MONDAY + (index + 1) * DAY);
    const instruments = [
      { symbol: "AAPL", candles: candlesOf(HOURS) },
      { symbol: "B", candles: later },
      { symbol: "C", price: 7 },
    ];
    const { sim } = await bare({ instruments });
    const seen = [];
    do seen.push(["AAPL", "B"].map((symbol) => sim.market.quote(symbol).last));
    while (await sim.replay.next());
    expect(seen).toEqual([
      [11, 20],
      [20, 21],
      [21, 16],
      [16, 16],
    ]);
    expect(sim.market.quote("C").last).toBeCloseTo(7, 1);
  });

  test("can be moved to the present", async () => {
    const start = Date.UTC(2030, 0, 1);
    const { sim } = await replay(HOURS, { start, candleMs: MINUTE });
    await sim.clock.advance(4 * MINUTE);
    expect(sim.market.candles("ACME", { ...ALL, step: MINUTE })).toEqual(
      candlesOf(HOURS, (index) => start + index * MINUTE),
    );
  });
});

describe("cash", () => {
  test("pays for an order and its commission, or the order is refused", async () => {
    const { place } = await replay([FLAT], { cash: 1000, commission: 1 });
    expect(place().reason).toMatch("needs 1001 and has 1000");
    expect(
      [
        { quantity: 9 },
        { side: "sell", quantity: 20 },
        { side: "sell", quantity: 18 },
        { side: "sell", quantity: 1 },
        { quantity: 9 },
      ]
        .map(place)
        .map(priceOf),
    ).toEqual([100, "rejected", 100, "rejected", 100]);
  });

  test("is checked again at the fill, and the exits go with a refused entry", async () => {
    const { sim, place } = await replay([FLAT, [120, 120, 120, 120]], { cash: 1050 });
    const entry = place(stop("buy", 105));
    const exit = place({ ...stop("sell", 90), parentId: entry.id });
    await finish(sim);
    expect([entry.status, exit.status, sim.account.cash]).toEqual(["rejected", "cancelled", { USD: 1050 }]);
  });

  test.each([
    [2, [2, 0]],
    [{ perUnit: 0.2, minimum: 1.5 }, [1.5, 0.5]],
    [{ perOrder: 1, percent: 0.1 }, [1.4, 0.6]],
  ])("bears the commission %j once over two fills", async (commission, expected) => {
    const { sim, place } = await replay([[101, 101, 101, 101]], { commission });
    const order = place(limit("buy", 100));
    for (const quantity of [4, 6]) sim.orders.fill(order.id, { quantity });
    expect(order.executions.map((execution) => execution.commission)).toEqual(expected);
  });
});

test("whatever is bought, fills are within their candle and their terms, and cash adds up and never runs out", async () => {
  const price = fc.integer({ min: 80, max: 120 });
  const candle = fc
    .tuple(price, price, price, price)
    .map((all) => [all[0], Math.max(...all), Math.min(...all), all[3]]);
  const order = fc.tuple(fc.constantFrom(limit, stop), price).map(([make, level]) => make("buy", level));
  const property = fc.asyncProperty(
    fc.array(fc.tuple(candle, order), { minLength: 1, maxLength: 6 }),
    async (steps) => {
      const { sim, kit, place } = await replay(
        steps.map(([row]) => row),
        { cash: 3000, commission: 1 },
      );
      const outside = [];
      kit.orders.events.add(({ execution }) => {
        if (!execution) return;
        const { high, low } = kit.market.quote(execution.instrument);
        const { limitPrice = high, stopPrice = low } = execution.order;
        if (execution.price > Math.min(high, limitPrice) || execution.price < Math.max(low, stopPrice))
          outside.push(execution);
      });
      for (const [[, high, low], terms] of steps) {
        const placed = place(terms);
        await sim.replay.next();
        if (terms.limitPrice >= low || terms.stopPrice <= high) expect(placed.status).not.toBe("open");
      }
      expect(outside).toEqual([]);
      expect(sim.account.cash.USD).toBe(3000 + (sim.account.cashChange().USD ?? 0));
      expect(sim.account.cash.USD).toBeGreaterThanOrEqual(0);
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 40 });
});

test.each([
  [{ cash: "100" }, 'cash must be a number of zero or more, not "100"'],
  [{ commission: { perShare: 1 } }, 'and not "perShare"'],
  [{ instruments: [{ symbol: "A" }] }, "A needs either candles or a price"],
  [
    {
      instruments: [
        { symbol: "A", price: 1 },
        { symbol: "A", price: 1 },
      ],
    },
    "A is given twice",
  ],
  [{ instruments: [{ symbol: "A", price: 1, currency: "EUR" }] }, "trades only in USD"],
  [
    { instruments: [{ symbol: "A", candles: candlesOf([FLAT, [1, 1, 1]]) }] },
    "The candles of A: index 1: the close must be",
  ],
  [{ instruments: [{ symbol: "A", candles: [null] }] }, 'index 0: "undefined" is not a time'],
  [{ instruments: [{ symbol: "A", candles: [], timeZone: "Mars" }] }, 'there is no time zone "Mars"'],
  [{ instruments: [{ symbol: "A", candles: candlesOf([FLAT]) }], start: MONDAY + DAY }, "starts after its last candle"],
])("refuses the settings %j", async (settings, message) => {
  await expect(bare(settings)).rejects.toThrow(message);
});
