import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { callsTo, startAxiom } from "./support.js";

async function following(scenario) {
  const { sim, broker } = await startAxiom({ scenario });
  const [pair] = sim.symbols;
  const [quotes, trades] = [broker.topics.quotes, broker.topics.trades].map((topic) =>
    collect(broker.stream(topic([pair]))),
  );
  await until(sim, () => quotes.events.length > 0 && sim.streams.subscriptions.length === 2);
  const prices = () => trades.events.map(({ type, data }) => data?.priceSol ?? type);
  return { sim, pair, quotes, trades, prices };
}

test("where only the token's room speaks, quotes and trades still come", async () => {
  const { sim, pair, quotes, trades } = await following("realistic");
  sim.market.tick(pair, 0.5);
  await sim.clock.advance(5000);
  expect(quotes.events.at(-1).quote.last).toBe("0.5");
  expect(trades.events).toMatchObject([{ data: { pairAddress: pair, side: "sell", priceSol: "0.5", priceUsd: "75" } }]);
});

test("trades that come faster than their prices can be read make a gap, and one call", async () => {
  const { sim, pair, prices } = await following("realistic");
  for (const last of [1, 2, 3]) sim.market.tick(pair, last);
  await sim.clock.advance(5000);
  expect(prices()).toEqual(["gap", "3"]);
  expect(callsTo(sim, "/last-transaction")).toHaveLength(2);
});

test("a price that cannot be read makes a gap, and the next trade comes", async () => {
  const { sim, pair, prices } = await following("realistic");
  sim.faults.inject({ kind: "status", status: 400, match: "/last-transaction" });
  for (const last of [1, 2]) {
    sim.market.tick(pair, last);
    await sim.clock.advance(5000);
  }
  expect(prices()).toEqual(["gap", "2"]);
});

test("where both rooms speak, each trade comes once and costs no call", async () => {
  const { sim, pair, prices } = await following("default");
  for (const last of [1, 2]) sim.market.tick(pair, last);
  await sim.clock.advance(5000);
  expect([prices(), callsTo(sim, "/last-transaction").length]).toEqual([["1", "2"], 1]);
});

test("a frame may hold a list of messages, or one on each line", async () => {
  const { sim, broker } = await startAxiom();
  const { events } = collect(broker.stream(broker.topics.room("r")));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  const [a, b, c, d] = [1, 2, 3, 4].map((content) => JSON.stringify({ room: "r", content }));
  for (const frame of [`[${a},${b}]`, `${c}\r\n${d}\n`]) sim.streams.send(frame, { binary: false });
  await sim.clock.settle();
  expect(events.map(({ data }) => data)).toEqual([1, 2, 3, 4]);
});

test("a token that cannot be looked up for a while makes a gap, and is not looked up again after a drop", async () => {
  const { sim, broker } = await startAxiom({ scenario: "realistic" }, { retries: 0 });
  const [pair] = sim.symbols;
  sim.faults.inject({ kind: "status", status: 503, match: "/pair-info", times: 2 });
  const { events } = collect(broker.stream(broker.topics.trades([pair])));
  await until(sim, () => sim.streams.subscriptions.length === 2);
  expect([events.map(({ type }) => type), sim.counters.connections]).toEqual([["gap"], 1]);
  sim.streams.drop();
  await until(sim, () => sim.counters.connections === 2 && sim.streams.subscriptions.length === 2);
  expect(callsTo(sim, "/pair-info")).toHaveLength(3);
});
