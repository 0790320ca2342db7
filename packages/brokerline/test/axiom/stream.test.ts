import { setMaxListeners } from "node:events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { startAxiom } from "./support.js";

test("a quote stream starts with the last trade, and shares its room with the trades", async () => {
  const { sim, broker, account } = await startAxiom();
  const [pair] = sim.symbols;
  const before = `${sim.market.quote(pair).last}`;
  const [quotes, trades] = [collect(broker.streamQuotes([pair])), collect(broker.stream(broker.topics.trades([pair])))];
  await until(sim, () => quotes.events.length > 0);
  sim.market.tick(pair, 0.5);
  await sim.clock.settle();
  expect(quotes.events.map(({ quote }) => quote.last)).toEqual([before, "0.5"]);
  expect(trades.events).toMatchObject([
    { type: "trade", data: { pairAddress: pair, maker: account, side: "sell", priceSol: "0.5", priceUsd: "75" } },
  ]);
  expect(sim.streams.subscriptions).toEqual([`f:${pair}`, expect.stringMatching(/^sol-v2\|t:/)]);
});

test("each room reaches its own topic", async () => {
  const { sim, broker, account } = await startAxiom();
  const { topics } = broker;
  const [pair] = sim.symbols;
  const all = [topics.newPairs(), topics.solPrice(), topics.lighthouse(), topics.walletTrades(account)];
  const readings = [...all, topics.room(`b-${pair}`)].map((topic) => collect(broker.stream(topic)));
  await until(sim, () => sim.streams.subscriptions.length === 5);
  sim.listPair("FERN");
  sim.market.tick(pair, 3);
  await sim.clock.advance(10_500);
  expect(readings.map(({ events }) => events[0])).toMatchObject([
    { type: "newPair", data: { token_ticker: "FERN" } },
    { type: "solPrice", data: "150" },
    { type: "lighthouse", data: { "5m": { All: {} } } },
    { type: "walletTrade", data: { maker_address: account } },
    { type: "room", data: 3 },
  ]);
});

test("a silent room keeps its connection, and an unknown pair ends only its own stream", async () => {
  const { sim, broker } = await startAxiom();
  const silent = collect(broker.stream(broker.topics.room("nothing")));
  const unknown = collect(broker.streamQuotes(["1".repeat(32)]));
  await until(sim, () => unknown.ended);
  await sim.clock.advance(300_000);
  expect(unknown.error).toMatchObject({ code: "stream_refused" });
  expect([silent.events, silent.ended, sim.counters.connections]).toEqual([[], false, 1]);
});

test("502 at the upgrade is a refusal until a socket has worked, and an outage afterwards", async () => {
  const { sim, broker } = await startAxiom();
  sim.faults.inject({ kind: "html", status: 502, effect: "stream", times: 3 });
  const refused = collect(broker.stream(broker.topics.solPrice()));
  await until(sim, () => refused.ended);
  expect(refused.error).toMatchObject({ code: "stream_refused", status: 502 });

  const prices = collect(broker.stream(broker.topics.solPrice()));
  await until(sim, () => prices.events.length > 0);
  sim.faults.inject({ kind: "html", status: 502, effect: "stream", times: 4 });
  sim.streams.drop();
  await until(sim, () => sim.counters.connections === 2);
  expect(prices.ended).toBe(false);
});

test("rooms that cannot be left are shed by a new connection once there are many", async () => {
  const { sim, broker } = await startAxiom();
  const leave = new AbortController();
  setMaxListeners(0, leave.signal);
  collect(broker.stream(broker.topics.solPrice()));
  for (let room = 0; room < 210; room++) collect(broker.stream(broker.topics.room(`r${room}`), leave));
  await until(sim, () => sim.streams.subscriptions.length === 211);
  leave.abort();
  await sim.clock.settle();
  collect(broker.stream(broker.topics.newPairs()));
  await until(sim, () => sim.streams.subscriptions.length === 2);
  expect(sim.streams.subscriptions.toSorted()).toEqual(["new_pairs", "sol_price"]);
});

test("random and cut-off frames make gaps, never a trade, and the stream goes on", async () => {
  const { sim, broker } = await startAxiom({}, { validate: "off" });
  const [pair] = sim.symbols;
  const { events } = collect(broker.stream(broker.topics.trades([pair])));
  await until(sim, () => sim.streams.subscriptions.length === 2);
  const framed = fc.jsonValue().map((content) => JSON.stringify({ room: `f:${pair}`, content }));
  const cut = fc.tuple(framed, fc.nat()).map(([text, at]) => text.slice(0, at % text.length));
  for (const frame of fc.sample(fc.oneof(framed, cut, fc.uint8Array()), { seed: 4, numRuns: 300 })) {
    sim.streams.send(frame, { binary: false });
  }
  sim.market.tick(pair, 2);
  await sim.clock.settle();
  expect(events[0]).toMatchObject({ type: "gap", reason: "unreadable" });
  expect(events.filter(({ type }) => type !== "gap")).toMatchObject([{ data: { priceSol: "2" } }]);
});
