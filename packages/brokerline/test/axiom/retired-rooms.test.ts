import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { startAxiom } from "./support.js";

test("streams in retired rooms end with an error, and those in quiet rooms go on", async () => {
  const { sim, broker, account } = await startAxiom();
  const topics = [broker.topics.solPrice(), broker.topics.walletTrades(account), broker.topics.newPairs()];
  const readings = topics.map((topic) => collect(broker.stream(topic)));
  await until(sim, () => sim.streams.subscriptions.length === 3);
  await sim.clock.advance(200_000);
  expect(readings.filter(({ ended }) => ended)).toEqual([]);
  sim.retireRooms();
  await sim.clock.advance(140_000);
  const refused = { code: "stream_refused", message: expect.stringContaining("retired") };
  expect(readings.map(({ error }) => error)).toMatchObject([refused, refused, refused]);
});

test.each([0, 100_000])("a pair that trades in silence after %i ms makes a gap, and is polled", async (quietMs) => {
  const { sim, broker } = await startAxiom();
  const [pair] = sim.symbols;
  const [quotes, trades] = [collect(broker.streamQuotes([pair])), collect(broker.stream(broker.topics.trades([pair])))];
  await until(sim, () => quotes.events.length > 0);
  await sim.clock.advance(quietMs + 1000);
  expect(trades.events).toEqual([]);
  sim.retireRooms();
  sim.market.tick(pair, 0.5);
  await sim.clock.advance(140_000);
  expect(trades.events.map(({ type, data }) => data?.priceSol ?? type)).toEqual(["gap", "0.5"]);
  expect(quotes.events.at(-1).quote.last).toBe("0.5");
});
