import { ibkr } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { collect, start, until } from "../support/broker.js";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "4", limitPrice: "100.25" };

test("a quote subscription is renewed before the server ends it, and its partial ticks stay whole", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  const { events } = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => events.length > 0);
  await sim.clock.advance(40 * 60_000);
  sim.market.tick("AAPL", 123.45);
  await until(sim, () => events.at(-1).quote?.last === "123.45", 2000);
  expect(events.at(-1).quote).toMatchObject({ symbol: "AAPL", open: events[0].quote.open, delayed: false });
  expect(events.filter(({ type }) => type === "gap")).toEqual([]);
  expect(sim.counters.connections).toBe(1);
});

test("a streamed quote's raw row holds the fields of earlier ticks, as they were at that tick", async () => {
  const { sim, broker } = await start("ibkr", ibkr, { sim: { tickMs: 0 } });
  const tick = async (events, fields) => {
    sim.streams.send(JSON.stringify({ topic: "smd+265598", ...fields }));
    await until(sim, () => events.at(-1)?.quote.last === fields[31], 0);
    return events.at(-1).quote;
  };
  const plain = collect(broker.streamQuotes(["AAPL"])).events;
  await until(sim, () => plain.length > 0);
  await tick(plain, { 31: "1.5", 84: "1.40" });
  const quote = await tick(plain, { 31: "1.6" });
  await tick(plain, { 31: "1.7", 84: "1.60" });
  for (const copy of [
    quote,
    new Proxy(quote, {}),
    { ...quote },
    structuredClone(quote),
    JSON.parse(JSON.stringify(quote)),
  ]) {
    expect(copy).toMatchObject({ bid: "1.4", raw: { 31: "1.6", 84: "1.40", 7295: plain[0].quote.raw[7295] } });
  }
  expect(Object.getOwnPropertyDescriptor(quote, "raw")).toMatchObject({ value: { 31: "1.6" }, writable: true });

  const wide = collect(broker.stream(broker.topics.quotes(["AAPL"], ["7308"]))).events;
  await until(sim, () => wide.length > 0);
  await sim.clock.advance(1000);
  await tick(wide, { 31: "1.8", 84: "1.70", 7308: "0.5" });
  expect((await tick(wide, { 31: "1.9" })).raw).toMatchObject({ 31: "1.9", 84: "1.70", 7308: "0.5" });
});

test("a text frame with invalid UTF-8 does not end the stream", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  const { events } = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => events.length > 0);
  sim.streams.send(Buffer.from('{"topic":"smd+265598","31":"1.5","7051":"Caf\xe9"}', "latin1"), { binary: false });
  await until(sim, () => events.at(-1).quote?.last === "1.5", 0);
  expect(sim.counters.connections).toBe(1);
});

test("partial order rows merge, and an execution keeps its id when its commission follows", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr, { sim: { transactions: 0 } });
  const [orders, trades] = [
    collect(broker.streamOrders(account)),
    collect(broker.stream(broker.topics.executions(account))),
  ];
  await until(sim, () => sim.streams.subscriptions.length === 2);
  const { id, clientOrderId } = await broker.placeOrder(account, BUY);
  sim.orders.fill(id);
  await until(sim, () => orders.events.at(-1)?.order.status === "filled" && trades.events.length > 1);
  for (const { order } of orders.events) expect(order).toMatchObject({ ...BUY, id, clientOrderId });
  expect(new Set(trades.events.map(({ data }) => data.id)).size).toBe(1);
  expect(Number(trades.events.at(-1).data.amount)).toBeLessThan(-401);
});

test("every other topic yields only its own events, over one socket", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const { topics } = broker;
  const wanted = {
    history: topics.history("AAPL", { period: "1d", bar: "1h" }),
    depth: topics.depth(account, "AAPL"),
    summary: topics.summary(account),
    ledger: topics.ledger(account),
    pnl: topics.pnl(account),
    notification: topics.notifications(),
    bulletin: topics.bulletins(),
  };
  const readings = Object.entries(wanted).map(([type, subscription]) => [type, collect(broker.stream(subscription))]);
  await until(sim, () => readings[4][1].events.length > 0);
  sim.notify("Hello");
  sim.bulletin("Closed early");
  await until(sim, () => readings.every(([, { events }]) => events.length > 0));
  for (const [type, { events }] of readings)
    expect(new Set(events.map((event) => event.type))).toEqual(new Set([type]));
  expect(sim.counters.connections).toBe(1);
});

test("history requests give their slots back, so more than five succeed", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  const ask = (days) => collect(broker.stream(broker.topics.history("AAPL", { period: `${days}d`, bar: "1d" })));
  const readings = [1, 2, 3, 4, 5, 6, 7].map(ask);
  await until(sim, () => readings.every(({ events }) => events.length > 0));
  expect(readings.map(({ events }) => events[0].data.length)).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

test("leaving one book does not end another of the same account", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const leave = new AbortController();
  collect(broker.stream(broker.topics.depth(account, "AAPL"), { signal: leave.signal }));
  collect(broker.stream(broker.topics.depth(account, "MSFT")));
  await until(sim, () => sim.streams.subscriptions.length === 2);
  leave.abort();
  await sim.clock.settle();
  expect(sim.streams.subscriptions).toEqual([`sbd+${account}+272093`]);
});

test("when the user logs in elsewhere, the stream ends with that reason and evicts nobody", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  const reading = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => reading.events.length > 0);
  sim.compete();
  await until(sim, () => reading.ended);
  expect([reading.error.code, sim.evictions]).toEqual(["session_competing", 0]);
});
