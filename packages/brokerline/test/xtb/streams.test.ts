import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { LIMIT, MARKET, startXtb } from "./support.js";

const kinds = ({ events }) => [...new Set(events.map(({ type }) => type))];

test("every topic yields only its own events, over one socket", async () => {
  const { sim, broker, account } = await startXtb();
  const { topics } = broker;
  const wanted = {
    tickPrices: topics.ticks(["AAPL.US"]),
    candle: topics.candles(["AAPL.US"]),
    tradeRecord: topics.tradeRecords(),
    tradeStatus: topics.tradeStatus(),
    balance: topics.balance(),
    profit: topics.profits(),
    news: topics.news(),
    keepAlive: topics.keepAlive(),
  };
  const readings = Object.values(wanted).map((subscription) => collect(broker.stream(subscription)));
  await until(sim, () => sim.streams.subscriptions.length === 8);
  sim.publishNews("Rates held");
  await broker.placeOrder(account, MARKET);
  await sim.clock.advance(61_000);
  expect(readings.map(kinds)).toEqual(Object.keys(wanted).map((type) => [type]));
  expect(Number(readings[1].events[0].data.close) / sim.market.quote("AAPL.US").last).toBeCloseTo(1, 0);
  expect(sim.counters).toMatchObject({ connections: 2, rateLimited: 0 });
});

test("quotes and depth share a symbol's one subscription, each seeing its own levels", async () => {
  const { sim, broker } = await startXtb({ sim: { tickMs: 1000 } });
  const quotes = collect(broker.streamQuotes(["AAPL.US"]));
  await until(sim, () => quotes.events.length > 0);
  const leave = new AbortController();
  const depth = collect(broker.stream(broker.topics.ticks(["AAPL.US"], { maxLevel: 1 }), { signal: leave.signal }));
  await sim.clock.advance(5000);
  leave.abort();
  const before = quotes.events.length;
  await sim.clock.advance(5000);
  expect(new Set(depth.events.map(({ data }) => data.level))).toEqual(new Set([0, 1]));
  expect(new Set(quotes.events.map(({ quote }) => quote.raw.level))).toEqual(new Set([0]));
  expect(quotes.events.length - before).toBe(5);
  expect(sim.streams.subscriptions).toEqual(["getKeepAlive", "getTickPrices AAPL.US"]);
});

test("a listener that leaves the heartbeat does not take it from the watchdog", async () => {
  const { sim, broker, account } = await startXtb();
  const orders = collect(broker.streamOrders(account));
  const beats = broker.stream(broker.topics.keepAlive());
  const first = beats.next();
  await sim.clock.advance(5000);
  await first;
  await beats.return();
  await sim.clock.advance(60_000);
  expect(orders.events).toEqual([]);
});

test.each([
  ["expires without a word", (sim) => sim.expireSession()],
  ["loses its main socket", (sim) => sim.revokeSession()],
])("when the log-in %s, the stream comes back under a new one, with a gap", async (_what, end) => {
  const { sim, broker } = await startXtb();
  const { events } = collect(broker.streamQuotes(["AAPL.US"]));
  await until(sim, () => events.length === 1);
  end(sim);
  await until(sim, () => events.length === 3, 30_000);
  expect([events.map(({ type }) => type), sim.counters.logins]).toEqual([["quote", "gap", "quote"], 2]);
});

test("order events tell a cancellation, a fill and a stop loss apart", async () => {
  const { sim, broker, account } = await startXtb();
  const { events } = collect(broker.streamOrders(account));
  await sim.clock.advance(5000);
  await broker.cancelOrder(account, (await broker.placeOrder(account, LIMIT)).id);
  await broker.placeOrder(account, { ...MARKET, extra: { stopLoss: "180" } });
  sim.market.tick("AAPL.US", 179);
  await sim.clock.settle();
  expect(events.map(({ order }) => [order.side, order.status, order.statusMessage])).toEqual([
    ["buy", "open", undefined],
    ["buy", "cancelled", undefined],
    ["buy", "filled", undefined],
    ["sell", "filled", "[S/L]"],
  ]);
});

test.each([
  ["not_found", {}, (broker) => broker.streamQuotes(["NONE"])],
  ["not_found", {}, (broker) => broker.streamOrders("1")],
  ["invalid_config", { streamUrl: undefined }, (broker) => broker.streamQuotes(["AAPL.US"])],
  ["invalid_credentials", { password: "wrong one" }, (broker) => broker.stream(broker.topics.news())],
])("a stream that could only stay silent ends with %s", async (code, client, open) => {
  const { broker } = await startXtb({ client });
  await expect(open(broker).next()).rejects.toMatchObject({ code });
});
