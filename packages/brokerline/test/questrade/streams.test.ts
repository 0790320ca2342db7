import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { begin, callsTo } from "./support.js";

const gaps = ({ events }) => events.filter(({ type }) => type === "gap").map(({ reason }) => reason);
const lastPrice = ({ events }) => events.at(-1)?.quote?.last;

test("REST calls keep both sockets open for hours, through refreshes and a keepalive that fails", async () => {
  const { sim, broker, account } = await begin({}, { retries: 0 });
  const [quotes, orders] = [collect(broker.streamQuotes(["AAPL"])), collect(broker.streamOrders(account))];
  await until(sim, () => quotes.events.length > 0);
  sim.faults.inject({ kind: "status", match: "/time", times: 2 });
  await sim.clock.advance(2 * 3_600_000);
  sim.market.tick("AAPL", 191.5);
  await until(sim, () => lastPrice(quotes) === "191.5");
  expect([gaps(quotes), gaps(orders), sim.counters.connections]).toEqual([[], [], 2]);
  expect(sim.counters.refreshes).toBeGreaterThan(3);
});

test("each connection asks for its port anew, and a refused token is renewed first", async () => {
  const { sim, broker } = await begin();
  const quotes = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => quotes.events.length > 0);
  for (const [index, cut] of [() => sim.streams.drop(), () => sim.expireSession()].entries()) {
    cut();
    sim.market.tick("AAPL", 200 + index);
    await until(sim, () => lastPrice(quotes) === String(200 + index));
  }
  expect(gaps(quotes)).toEqual(["disconnected", "session_expired"]);
  expect(callsTo(sim, "/markets/quotes").map(({ status }) => status)).toEqual([200, 200, 200]);
});

test("a new symbol reconnects with all of them, and the earlier stream is told of the gap", async () => {
  const { sim, broker } = await begin();
  const apple = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => apple.events.length > 0);
  const tesla = collect(broker.streamQuotes(["TSLA"]));
  await until(sim, () => tesla.events.length > 0);
  expect([sim.streams.open, sim.streams.subscriptions.length]).toEqual([1, 2]);
  expect(gaps(apple)).toEqual(["disconnected"]);
  expect(tesla.events.map(({ quote }) => quote.symbol)).toEqual(["TSLA"]);
});

test("of two clients that evict each other, one gives up and the other goes on", async () => {
  const { sim, broker, connect } = await begin();
  const rivals = [collect(broker.streamQuotes(["AAPL"])), collect(connect().streamQuotes(["AAPL"]))];
  await until(sim, () => rivals.some(({ ended }) => ended));
  await sim.clock.advance(300_000);
  expect(rivals.map(({ error }) => error?.code).sort()).toEqual(["stream_evicted", undefined]);
  sim.market.tick("AAPL", 192);
  await until(sim, () => rivals.some((rival) => lastPrice(rival) === "192"));
});

test("frames of any shape leave the stream running", async () => {
  const { sim, broker } = await begin({}, { validate: "off" });
  const quotes = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => quotes.events.length > 0);
  for (const frame of ["", "null", "[]", '{"quotes":7}', '{"quotes":[null]}', '{"quotes":[{']) sim.streams.send(frame);
  sim.market.tick("AAPL", 193);
  await until(sim, () => lastPrice(quotes) === "193");
  expect(sim.counters.connections).toBe(1);
});
