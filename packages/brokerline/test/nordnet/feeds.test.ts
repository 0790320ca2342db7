import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { BUY, editing, startNordnet } from "./support.js";

const send = (sim, type, data) => sim.streams.send(JSON.stringify({ type, data }));
const VOLVO = { m: 11, i: "4401" };

test("over TLS, the first price is whole, later ones merge into it, and null or 0 clears a price", async () => {
  const { sim, broker } = await startNordnet({ sim: { https: true } });
  const { events } = collect(broker.streamQuotes(["VOLV B"]));
  await until(sim, () => events.length === 1);
  const { bid, ask, last, previousClose } = sim.market.quote("VOLV B");
  expect(events[0].quote).toMatchObject({
    bid: `${bid}`,
    ask: `${ask}`,
    last: `${last}`,
    previousClose: `${previousClose}`,
  });
  send(sim, "a_new_type", {});
  sim.streams.send("not JSON");
  send(sim, "price", { ...VOLVO, bid: null, high: 0, last: 271.25 });
  await until(sim, () => events.length === 2);
  expect(events[1].quote).toMatchObject({
    bid: undefined,
    bidSize: undefined,
    high: undefined,
    ask: `${ask}`,
    last: "271.25",
  });
});

test.each([
  ["invalid_config", { hostname: "feed.invalid", encrypted: false }],
  ["invalid_reply", { hostname: "user@127.0.0.1" }],
])("%s: the session key is not sent to the feed %j", async (code, feed) => {
  const { sim, connect } = await startNordnet();
  const broker = connect({
    fetch: editing(/verify$/, (login) => ({ ...login, public_feed: { ...login.public_feed, ...feed } })),
  });
  await expect(broker.quotes(["VOLV B"])).rejects.toMatchObject({ code });
  expect(sim.counters.connections).toBe(0);
});

test("a feed that the log-in calls encrypted is never spoken to in the clear", async () => {
  const { sim, connect } = await startNordnet();
  const encrypted = (login) => ({ ...login, public_feed: { ...login.public_feed, encrypted: true } });
  const { events } = collect(connect({ fetch: editing(/verify$/, encrypted) }).streamQuotes(["VOLV B"]));
  await until(sim, () => sim.counters.connections > 0);
  await sim.clock.advance(1000);
  expect([events, sim.streams.subscriptions]).toEqual([[], []]);
});

test("each public topic yields only its own events", async () => {
  const { sim, broker } = await startNordnet();
  const { topics } = broker;
  const readings = [
    topics.depth(["SAND"]),
    topics.trades(["SAND"]),
    topics.tradingStatus(["SAND"]),
    topics.indicator("SSE", "OMXS30"),
    topics.news(1),
  ].map((topic) => collect(broker.stream(topic)));
  await until(sim, () => sim.streams.subscriptions.length === 5);
  sim.market.tick("SAND", 221);
  sim.market.tick("SAND", 221);
  sim.market.tick("OMXS30", 2601);
  sim.publishNews("Sandvik rises");
  await sim.clock.settle();
  expect(readings.map(({ events }) => events.at(-1))).toMatchObject([
    { type: "depth", data: { symbol: "SAND", raw: { bid1: 220.99, ask5: 221.05 } } },
    { type: "trade", data: { price: 221 } },
    { type: "tradingStatus", data: { status: "C" } },
    { type: "indicator", data: { last: 2601 } },
    { type: "news", data: { headline: "Sandvik rises" } },
  ]);
  expect(readings[1].events).toHaveLength(3);
});

test("a refused topic ends its own stream, and an error about no command leads to a new connection", async () => {
  const { sim, broker } = await startNordnet();
  const [quotes, news] = [collect(broker.streamQuotes(["SAND"])), collect(broker.stream(broker.topics.news(99)))];
  await until(sim, () => news.ended && quotes.events.length > 0);
  expect(news.error).toMatchObject({ code: "stream_refused" });
  send(sim, "err", { msg: "Slow down" });
  await until(sim, () => quotes.events.length === 3);
  expect(quotes.events.map(({ type }) => type)).toEqual(["quote", "gap", "quote"]);
});

test("600 subscriptions stay under the feed's flood limit", async () => {
  const { sim, broker } = await startNordnet({ sim: { positions: 600 } });
  const ids = (await broker.positions(sim.accountId).all()).map(({ instrumentId }) => ({ id: instrumentId }));
  expect(await broker.quotes(ids)).toHaveLength(600);
  expect([sim.counters.rateLimited, sim.counters.connections]).toEqual([0, 1]);
});

test("quotes() ends with an error when the feed is silent", async () => {
  const { sim, broker } = await startNordnet({ client: { timeoutMs: 3000 } });
  const { events } = collect(broker.streamQuotes(["SAND"]));
  await until(sim, () => events.length > 0);
  sim.streams.stall();
  const failure = broker.quotes(["ALFA"]).catch((error) => error);
  await sim.clock.advance(4000);
  expect(await failure).toMatchObject({ code: "timeout" });
});

test("orders and fills share one private connection, and reach only their own account's streams", async () => {
  const { sim, broker, connect, account } = await startNordnet();
  const [orders, others, fills] = [
    broker.streamOrders(account),
    broker.streamOrders(sim.secondAccountId),
    broker.stream(broker.topics.executions(account)),
  ].map(collect);
  await until(sim, () => sim.streams.subscriptions.length === 1);
  const { id } = await connect().placeOrder(account, BUY);
  sim.orders.fill(id, { quantity: 4 });
  sim.orders.cancel(id);
  await until(sim, () => orders.events.length === 3);
  expect(orders.events.map(({ order }) => [order.symbol, order.status, order.filledQuantity])).toEqual([
    ["VOLV B", "open", undefined],
    ["VOLV B", "partially_filled", "4"],
    ["VOLV B", "cancelled", "4"],
  ]);
  expect(fills.events).toMatchObject([{ type: "execution", data: { orderId: id, quantity: "4", price: "250.5" } }]);
  expect([others.events, sim.counters.connections]).toEqual([[], 1]);
});

test("an order event is delivered even if its symbol cannot be looked up", async () => {
  const { sim, broker, connect, account } = await startNordnet({ client: { retries: 0 } });
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  sim.faults.inject({ kind: "reset", match: "/lookup/" });
  await connect().placeOrder(account, BUY);
  await until(sim, () => events.length > 0);
  expect(events[0].order).toMatchObject({ symbol: "11:4401", status: "open" });
});

test("the private feed's gap comes only when a frame shows that the new log-in was taken", async () => {
  const { sim, broker, account } = await startNordnet();
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  sim.expireSession();
  await until(sim, () => sim.counters.logins === 2 && sim.streams.subscriptions.length === 1);
  expect(events).toEqual([]);
  await sim.clock.advance(5000);
  expect(events).toMatchObject([{ type: "gap" }]);
});
