import { expect, test } from "vitest";
import { readFrame } from "../../src/brokers/zerodha/stream/packets.js";
import { collect, until } from "../support/broker.js";
import { failure, HOUR, INFY, resting, startZerodha } from "./support.js";

const downloads = (sim) =>
  sim.requests.filter(({ path, status }) => path === "/instruments/NSE" && status === 200).length;

test("a second client reads the list from disk, until 08:30 in India", async () => {
  const { sim, broker, connect } = await startZerodha();
  await broker.instrument(INFY);
  await sim.clock.advance(22 * HOUR - 60_000);
  expect([(await connect().instrument({ symbol: "m&m", exchange: "nse" })).id, downloads(sim)]).toEqual(["NSE:M&M", 1]);
  await sim.clock.advance(60_000);
  await connect().instrument(INFY);
  expect(downloads(sim)).toBe(2);
});

test("a page in place of the list is an error, and is not kept", async () => {
  const { sim, broker } = await startZerodha({ scenario: "realistic" });
  const withdraw = sim.faults.inject({ kind: "html", status: 200, match: "/instruments", times: 99 });
  expect(await failure(broker.instrument(INFY))).toMatchObject({ code: "invalid_reply" });
  withdraw();
  expect(await broker.search("fresh")).toMatchObject([{ symbol: "NSE:FRESH-BE", name: 'FRESH FOODS, "NEW"' }]);
});

test("a contract is found under its index, its root or its commodity", async () => {
  const { broker } = await startZerodha({ scenario: "realistic" });
  const found = await Promise.all(
    ["NSE:NIFTY 50", "NFO:NIFTY", "MCX:CRUDEOILM"].map((name) => broker.instrument(`${name} 2027-01`)),
  );
  expect(found.map(({ id }) => id)).toEqual(["NFO:NIFTY27JANFUT", "NFO:NIFTY27JANFUT", "MCX:CRUDEOILM27JANFUT"]);
});

test("more than 500 quotes take two requests, a second apart", async () => {
  const { sim, broker } = await startZerodha({ positions: 520, check: false });
  const symbols = sim.account.positions.map(({ instrument }) => instrument.symbol);
  expect((await broker.quotes(symbols)).map(({ symbol }) => symbol)).toEqual(symbols);
  expect([sim.requests.filter(({ path }) => path === "/quote").length, sim.counters.rateLimited]).toEqual([2, 0]);
});

test.each([INFY, "NSE:NIFTY 50", "CDS:USDINR27JANFUT"])("a tick of %s says what its quote says", async (symbol) => {
  const { sim, broker } = await startZerodha({ scenario: "realistic" });
  sim.market.tick(symbol);
  const { events } = collect(broker.streamQuotes([symbol]));
  await until(sim, () => events.length > 0);
  const [{ raw: _raw, ...quote }] = await broker.quotes([symbol]);
  expect(events[0].quote).toMatchObject({ ...quote, last: String(sim.market.quote(symbol).last) });
});

test("a heartbeat and a packet of an unknown layout are passed over, and a cut frame gives no price", () => {
  const frame = Buffer.from("0002" + "0004deadbeef" + "00080000010700002710", "hex");
  expect([readFrame(Buffer.alloc(1)), readFrame(frame)]).toEqual([[], [{ instrument_token: 263, last_price: 100 }]]);
  expect(() => readFrame(Buffer.from("0001" + "002c0000010700002710", "hex"))).toThrow(RangeError);
});

test("the 3,001st instrument is refused, and the others go on", async () => {
  const { sim, broker } = await startZerodha({ positions: 3001, check: false });
  const [last, ...symbols] = sim.account.positions.map(({ instrument }) => instrument.symbol);
  const many = collect(broker.streamQuotes(symbols));
  await until(sim, () => sim.streams.subscriptions.length === 3000);
  const more = collect(broker.streamQuotes([last]));
  await until(sim, () => more.ended);
  expect([more.error, many.ended]).toMatchObject([{ code: "stream_refused" }, false]);
});

test("the socket's UPDATE is a change or a part fill", async () => {
  const { sim, broker, account } = await startZerodha();
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.open > 0);
  const { id } = await broker.placeOrder(account, resting());
  await broker.modifyOrder(account, id, { limitPrice: "1399" });
  sim.orders.fill(id, { quantity: 2 });
  await until(sim, () => events.length === 3);
  expect(events.map(({ order }) => [order.raw.status, order.status])).toEqual([
    ["OPEN", "open"],
    ["UPDATE", "open"],
    ["UPDATE", "partially_filled"],
  ]);
});
