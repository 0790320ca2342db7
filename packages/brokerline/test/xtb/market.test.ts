import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { done, failure, scripted, sent, startXtb } from "./support.js";

const [MINUTE, DAY] = [60_000, 86_400_000];

test("250 quotes are asked for in commands under 1 kB", async () => {
  const { sim, broker } = await startXtb({ sim: { positions: 250 } });
  const symbols = sim.account.positions.map(({ instrument }) => instrument.symbol);
  expect((await broker.quotes(symbols)).map(({ symbol }) => symbol)).toEqual(symbols);
  expect([sent(sim, "getTickPrices").length, sim.counters.connections]).toEqual([4, 1]);
});

test("a symbol that has not ticked is quoted from its record, with no made-up zero", async () => {
  const { broker } = await scripted({
    getTickPrices: done({ quotations: [] }),
    getSymbol: done({ symbol: "X", bid: 1.25, ask: 0 }),
  });
  expect(await broker.quotes(["X"])).toMatchObject([{ symbol: "X", bid: "1.25", ask: undefined }]);
});

test("an unknown symbol is named", async () => {
  const { broker } = await startXtb();
  expect(await failure(broker.quotes(["AAPL.US", "NONE"]))).toMatchObject({
    code: "not_found",
    details: { symbols: ["NONE"] },
  });
});

test("candles are scaled exactly, with high, low and close as offsets from the open", async () => {
  const rateInfos = [{ ctm: 10 * DAY, open: 110_003, high: 27, low: -13.5, close: -3 }];
  const { broker } = await scripted({ getChartRangeRequest: done({ digits: 5, rateInfos }) });
  expect(await broker.candles("X", { from: new Date(0), to: new Date(20 * DAY) }).all()).toMatchObject([
    { open: "1.10003", high: "1.1003", low: "1.099895", close: "1.1" },
  ]);
});

test("minute candles come once each across windows, from the range's first to its last", async () => {
  const start = Date.UTC(2026, 4, 20);
  const { sim, broker } = await startXtb({ sim: { start, check: false }, client: { validate: "off" } });
  const [from, to] = [new Date(start - 15 * DAY), new Date(start - DAY)];
  const times = (await broker.candles("AAPL.US", { interval: "1m", from, to }).all()).map(({ time }) => time.getTime());
  expect(times).toEqual(Array.from({ length: 14 * 1440 }, (_, index) => from.getTime() + index * MINUTE));
  expect(sent(sim, "getChartRangeRequest")).toHaveLength(2);
});

test.each([
  ["1w", 52],
  ["1mo", 12],
])("a year holds its %s candles", async (interval, count) => {
  const { broker } = await startXtb({ sim: { start: Date.UTC(2026, 4, 20) } });
  const range = { from: new Date(Date.UTC(2025, 0, 15)), to: new Date(Date.UTC(2026, 0, 15)) };
  expect(await broker.candles("AAPL.US", { interval, ...range }).all()).toHaveLength(count);
});

test("a range that the server would cut short in silence is refused", async () => {
  const { sim, broker } = await startXtb();
  const from = new Date(sim.clock.now() - 45 * DAY);
  expect(await failure(broker.candles("AAPL.US", { interval: "5m", from }).all())).toMatchObject({
    code: "invalid_argument",
  });
});

test("transactions since 1970 are all there, though a start of 0 means a month ago", async () => {
  const { sim, broker, account } = await startXtb({ sim: { start: 400 * DAY } });
  expect(await broker.transactions(account, { from: new Date(0) }).all()).toHaveLength(sim.account.transactions.length);
});

test("a quote has its currency, read once, and so has a streamed one", async () => {
  const { sim, broker } = await startXtb({ sim: { scenario: "realistic" } });
  const symbols = ["DE40", "AAPL.US"];
  expect(await broker.quotes(symbols)).toMatchObject([{ currency: "EUR" }, { currency: "USD" }]);
  const { events } = collect(broker.streamQuotes(["DE40"]));
  await until(sim, () => events.length > 0);
  expect([events[0].quote.currency, sent(sim, "getSymbol").length]).toEqual(["EUR", 2]);
});

test("a price is given even if its currency cannot be read", async () => {
  const { sim, broker } = await startXtb();
  sim.faults.inject({ kind: "status", status: 400, match: "getSymbol", times: 9 });
  expect(await broker.quotes(["AAPL.US"])).toMatchObject([{ bid: expect.any(String), currency: undefined }]);
});

test("an instrument has its steps, and a lot's size as its multiplier", async () => {
  const { broker } = await startXtb({ sim: { scenario: "realistic" } });
  const steps = { tickSize: "0.01", lotSize: "0.01", multiplier: "25" };
  expect(await broker.instrument("DE40")).toMatchObject({ ...steps, assetClass: "cfd", currency: "EUR" });
});

test.each([
  ["2026-07-07T14:00Z", undefined, true, "2026-07-08T13:30Z", "2026-07-07T20:00Z"],
  ["2026-10-24T09:00Z", "GOLD", false, "2026-10-25T23:00Z", "2026-10-26T22:00Z"],
  ["2026-07-11T09:00Z", "BITCOIN", true, undefined, undefined],
])("the clock at %s, of %s", async (start, exchange, isOpen, ...times) => {
  const { broker } = await startXtb({ sim: { scenario: "realistic", start: Date.parse(start) } });
  const [nextOpen, nextClose] = times.map((time) => time && new Date(time));
  expect(await broker.marketClock({ exchange })).toMatchObject({ isOpen, nextOpen, nextClose });
  await expect(broker.marketClock({ exchange: "NYSE" })).rejects.toMatchObject({ code: "not_found" });
});
