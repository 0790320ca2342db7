import fc from "fast-check";
import { expect, test } from "vitest";
import { protobuf } from "../../../simulator/src/kit/wire/protobuf.js";
import { collect, until } from "../support/broker.js";
import { begin, buy, calls, replaying } from "./support.js";

const frame = (type, message) => protobuf(["key", protobuf([`type.googleapis.com/some.package.${type}`, message])]);
const priceFrame = (fields) => frame("BatchWebSocketIndexMessage", protobuf({ 3: protobuf(fields) }));

async function first(sim, stream) {
  const reading = collect(stream);
  await until(sim, () => reading.events.length > 0 || reading.ended);
  return reading;
}

test("an index that comes back under its long name is matched, with exact nanoseconds", async () => {
  const { sim, broker } = await begin();
  const { events } = await first(sim, broker.streamQuotes(["NIFTY"]));
  sim.market.tick("NIFTY", 25_010.15);
  await until(sim, () => events.length === 2);
  const timestamp = BigInt(sim.clock.now()) * 1_000_000n + 123_457n;
  expect(events[1].quote).toMatchObject({
    symbol: "NIFTY",
    last: "25010.15",
    raw: { indexname: "Nifty 50", timestamp },
  });
});

test("one symbol on two exchanges stays apart", async () => {
  const { sim, broker } = await begin();
  const [nse, bse] = [
    await first(sim, broker.stream(broker.topics.prices(["ITC"]))),
    await first(sim, broker.stream(broker.topics.prices(["ITC@BSE"]))),
  ];
  sim.market.tick("ITC", 415);
  await until(sim, () => nse.events.length === 2);
  expect([nse.events[1].quote.last, bse.events.length]).toEqual(["415", 1]);
});

test("depth follows the feed's settings, also when frames have no ref_id", async () => {
  const { sim, broker } = await begin({ omitRefIds: true }, { feed: { depth: 3, intervals: { orderbook: "5s" } } });
  const { events } = await first(sim, broker.stream(broker.topics.depth(["TCS"])));
  sim.market.tick("TCS", 3301);
  await sim.clock.advance(5000);
  sim.market.tick("TCS", 3302);
  await until(sim, () => events.length === 2);
  expect(events[1].data.asks.map(({ price }) => price)).toEqual(["3302.05", "3302.1", "3302.15"]);
});

test("candles of each interval go to their own subscribers", async () => {
  const { sim, broker } = await begin({ start: new Date("2027-03-01T05:00:10Z") });
  const minutes = await first(sim, broker.stream(broker.topics.candles(["SBIN"], "1m")));
  const hours = await first(sim, broker.stream(broker.topics.candles(["SBIN"], "1h")));
  sim.market.tick("SBIN", 900);
  await sim.clock.advance(60_000);
  sim.market.tick("SBIN", 850);
  await until(sim, () => hours.events.length === 3 && minutes.events.length === 3);
  expect(minutes.events[2].data).toMatchObject({ time: new Date("2027-03-01T05:01:00Z"), open: "850", high: "850" });
  expect(hours.events[2].data).toMatchObject({ time: new Date("2027-03-01T05:00:00Z"), high: "900", close: "850" });
});

test("greeks and chains are streamed, and a stock has no greeks", async () => {
  const { sim, broker } = await begin();
  const [put] = await broker.instruments.options("NIFTY", { expiry: "week0", strikes: 1, side: "put" });
  const greeks = await first(sim, broker.stream(broker.topics.greeks([put])));
  const { delta, impliedVolatility } = sim.market.greeks(put.symbol);
  const sent = { delta: Math.fround(delta), iv: Math.fround(impliedVolatility) };
  expect(greeks.events[0].data).toMatchObject({ symbol: put.symbol, ...sent, openInterest: "26000" });
  const chain = await first(sim, broker.stream(broker.topics.optionChain("NIFTY")));
  expect(chain.events[0].data.contracts).toContainEqual(
    expect.objectContaining({ id: put.id, right: "put", strike: "25000" }),
  );
  expect((await first(sim, broker.stream(broker.topics.greeks(["INFY"])))).error.code).toBe("invalid_argument");
});

test("a subscription that Nubra refuses ends alone", async () => {
  const { sim, broker } = await begin({ masterRows: 700 });
  const good = await first(sim, broker.streamQuotes(["INFY"]));
  const bad = await first(sim, broker.streamQuotes(["PAD0"]));
  expect([bad.error.code, bad.error.brokerMessage, good.ended]).toEqual([
    "stream_refused",
    "Invalid instrument",
    false,
  ]);
});

test("after a renewal, commands carry the new token", async () => {
  const { sim, broker } = await begin();
  const [stays, leaves] = [await first(sim, broker.streamQuotes(["INFY"])), new AbortController()];
  await first(sim, broker.streamQuotes(["TCS"], { signal: leaves.signal }));
  sim.clock.jump(4 * 3_600_000);
  await broker.session.refresh();
  sim.clock.jump(4 * 3_600_000);
  leaves.abort();
  await until(sim, () => sim.streams.subscriptions.length === 1);
  expect(stays.events.map(({ type }) => type)).toEqual(["quote"]);
});

test.each([
  ["documented", "/ws"],
  ["sdk", "/oms-socket-latest/ws"],
])("the %s order socket tells of fills and triggers", async (orderSocket, path) => {
  const { sim, broker, account } = await begin({}, { orderSocket });
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  const { id, clientOrderId } = await broker.placeOrder(account, { ...buy, type: "stop_limit", stopPrice: "1600" });
  sim.orders.fill(id, { quantity: 1 });
  await until(sim, () => events.length === 2);
  const terms = { id, clientOrderId, symbol: "INFY", type: "stop_limit", stopPrice: "1600", limitPrice: "1400.05" };
  expect(events.map(({ order }) => order)).toMatchObject([
    { ...terms, status: "open", filledQuantity: "0", createdAt: new Date(sim.orders.ledger[0].createdAt) },
    { ...terms, status: "partially_filled", raw: { intent_order_response: { trade_fill: { trade_qty: 1 } } } },
  ]);
  expect(calls(sim, "ws")).toMatchObject([{ path, headers: { authorization: expect.stringMatching(/^Bearer /) } }]);
});

test("where the SDK's order socket is not announced, the documented one is asked for updates", async () => {
  const userInfo = {};
  const { sim, broker, account } = await replaying({ "/userinfo": userInfo }, { orderSocket: "sdk" });
  userInfo.env_info = { user_ws_url: `${sim.url.replace("http", "ws")}/ws`, order_service_ws_url: "" };
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  const { id } = await broker.placeOrder(account, buy);
  await until(sim, () => events.length === 1);
  expect(events[0].order.id).toBe(id);
});

test("any 64-bit integer comes out exact", async () => {
  const { sim, broker } = await begin();
  const { events } = await first(sim, broker.stream(broker.topics.prices(["INFY"])));
  const edges = [2n ** 53n - 1n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n) - 1n, -1n, 2n ** 63n - 1n, -(2n ** 63n)];
  for (const value of [...edges, ...fc.sample(fc.bigInt(1n, 2n ** 63n - 1n), { seed: 6, numRuns: 40 })]) {
    sim.streams.send(priceFrame({ 1: "INFY", 11: value }));
    await sim.clock.settle();
    expect(String(events.at(-1).quote.raw.volume_oi)).toBe(String(value));
  }
});

test("cut-off, joined, altered and random frames are skipped, and the stream goes on", async () => {
  const { sim, broker } = await begin();
  const reading = await first(sim, broker.stream(broker.topics.prices(["INFY"])));
  const whole = priceFrame({ 1: "INFY", 3: 123_456, 10: "NSE" });
  const place = fc.nat(whole.length - 1);
  const damaged = fc.oneof(
    place.map((at) => whole.subarray(0, at)),
    place.map((at) => whole.subarray(at + 1)),
  );
  for (const bytes of fc.sample(damaged, { seed: 6, numRuns: 150 })) sim.streams.send(bytes);
  sim.streams.send(frame("SomethingNew", protobuf([1])));
  await sim.clock.settle();
  expect(reading.events.filter(({ quote }) => quote && quote.last !== "1234.56")).toHaveLength(1);
  const hostile = fc.oneof(
    fc.uint8Array({ maxLength: 64 }),
    fc.uint8Array({ maxLength: 64 }).map((bytes) => frame("BatchWebSocketIndexMessage", bytes)),
    fc.tuple(place, fc.nat(255)).map(([at, byte]) => Buffer.from(whole).fill(byte, at, at + 1)),
    place.map((at) => Buffer.concat([whole, whole.subarray(0, at)])),
  );
  const endless = [Buffer.alloc(200_000, 0x1b), Buffer.from([0x12, 0xff, 0xff, 0xff, 0xff, 0x0f])];
  for (const bytes of [...endless, ...fc.sample(hostile, { seed: 6, numRuns: 400 })]) sim.streams.send(bytes);
  await until(sim, () => sim.streams.subscriptions.length === 1);
  sim.market.tick("INFY", 1555);
  await until(sim, () => reading.events.at(-1).quote?.last === "1555");
  expect(reading.ended).toBe(false);
});
