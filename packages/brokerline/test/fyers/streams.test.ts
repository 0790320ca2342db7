import { setMaxListeners } from "node:events";
import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { callsTo, INFY, SBIN, startFyers } from "./support.js";

const held = (sim) => sim.account.positions.map(({ instrument }) => instrument.symbol);

test("ticks that carry only changes merge into whole, exact quotes", async () => {
  const { sim, broker } = await startFyers();
  const { events } = collect(
    broker.streamQuotes([SBIN, "NSE:NIFTY50-INDEX", "NSE:NIFTYIT-INDEX", "MCX:GOLDM27DECFUT"]),
  );
  await until(sim, () => events.length === 4);
  expect(sim.streams.subscriptions).toEqual([
    "sf|nse_cm|700001",
    "if|nse_cm|Nifty 50",
    "if|nse_cm|Nifty IT",
    "sf|mcx_fo|700008",
  ]);
  const { previousClose } = sim.market.tick(SBIN, 821.07);
  await until(sim, () => events.length === 5);
  expect(events[4].quote).toMatchObject({
    symbol: SBIN,
    last: "821.07",
    bid: "821.06",
    previousClose: String(previousClose),
  });
  expect(events[4].frame.values).not.toHaveProperty("prev_close_price");
});

test("a quiet socket stays up without a gap", async () => {
  const { sim, broker, account } = await startFyers();
  const readings = [
    broker.streamQuotes([SBIN]),
    broker.streamOrders(account),
    broker.stream(broker.topics.fullDepth(SBIN)),
  ].map(collect);
  await until(sim, () => sim.streams.subscriptions.length === 3);
  await sim.clock.advance(180_000);
  expect([readings.map(({ events }) => events.length), sim.counters.connections]).toEqual([[1, 0, 1], 3]);
});

test("five-level depth streams beside quotes, and an index or an unknown symbol is refused", async () => {
  const { sim, broker } = await startFyers();
  const [depth, index, unknown] = [SBIN, "NSE:NIFTY50-INDEX", "NSE:NOSUCH-EQ"].map((symbol) =>
    collect(broker.stream(broker.topics.depth([symbol]))),
  );
  await until(sim, () => depth.events.length > 0 && unknown.ended);
  const { bids, asks } = await broker.depth(SBIN);
  expect(depth.events[0].data).toMatchObject({ symbol: SBIN, bids, asks });
  expect([index.error.code, unknown.error.code]).toEqual(["invalid_argument", "not_found"]);
});

test.each(["standard", "prime"])(
  "a client on %s that passes the account's cap loses only the newest stream",
  async (plan) => {
    const { sim, broker } = await startFyers({ positions: 101 }, { plan });
    const first = collect(broker.streamQuotes(held(sim).slice(1)));
    await until(sim, () => first.events.length === 100);
    const second = collect(broker.streamQuotes([SBIN]));
    await until(sim, () => second.ended);
    expect([second.error.code, first.ended, callsTo(sim, "/symbol-token").length]).toEqual([
      "stream_refused",
      false,
      2,
    ]);
  },
);

test("a fill reaches the order, trade and position topics over one socket", async () => {
  const { sim, broker, account } = await startFyers({ positions: 0 });
  const { topics } = broker;
  const subscriptions = [
    topics.orders(account),
    topics.executions(account),
    topics.positions(account),
    topics.notices(account, "edis"),
  ];
  const [orders, trades, positions, notices] = subscriptions.map((each) => collect(broker.stream(each)));
  await until(sim, () => sim.streams.subscriptions.length === 4);
  const { id, clientOrderId } = await broker.placeOrder(account, {
    symbol: INFY,
    side: "sell",
    type: "market",
    quantity: "3",
  });
  sim.notify("edis", { done: true });
  await until(sim, () => notices.events.length > 0);
  expect(orders.events.map(({ order }) => order)).toMatchObject([
    { id, clientOrderId, status: "open" },
    { status: "filled", filledQuantity: "3" },
  ]);
  expect([trades.events, positions.events, notices.events]).toMatchObject([
    [{ data: { orderId: id, quantity: "-3" } }],
    [{ data: { net_qty: -3 } }],
    [{ data: { done: true } }],
  ]);
  expect(sim.streams.open).toBe(1);
});

test("an order frame that cannot be read is a gap, and the stream goes on", async () => {
  const { sim, broker, account } = await startFyers();
  const reading = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  sim.streams.send(Buffer.from([0x7b, 0xff]), { binary: false });
  sim.streams.send(JSON.stringify({ s: "ok", orders: { id: "9", symbol: SBIN, qty: 1, ord_status: 93 } }));
  await until(sim, () => reading.events.length === 2);
  expect(reading.events).toMatchObject([{ type: "gap", reason: "unreadable" }, { order: { status: "rejected" } }]);
});

test("fifty levels are kept whole through differences, a drop and an expiry", async () => {
  const { sim, broker } = await startFyers();
  const { events } = collect(broker.stream(broker.topics.fullDepth(SBIN)));
  await until(sim, () => events.length === 1);
  const { bidSize } = sim.market.tick(SBIN, 815);
  await until(sim, () => events.length === 2);
  const { bids, asks } = events[1].data;
  expect([bids.length, bids[0], asks[49]]).toEqual([
    50,
    { price: "814.99", quantity: String(bidSize), orders: 1 },
    { price: "815.5", quantity: "2450", orders: 1 },
  ]);
  sim.expireSession();
  sim.streams.drop();
  await until(sim, () => events.length === 4);
  expect(events.slice(2)).toMatchObject([{ type: "gap" }, { data: { bids, asks } }]);
});

test.each([
  ["standard", 1, 1],
  ["prime", 15, 3],
])("%s has full depth for %i symbols on %i sockets", async (plan, most, sockets) => {
  const { sim, broker } = await startFyers({ plan, positions: 16 });
  const leave = new AbortController();
  setMaxListeners(0, leave.signal);
  const open = (symbol, signal) => collect(broker.stream(broker.topics.fullDepth(symbol), { signal }));
  const symbols = held(sim).slice(0, most + 1);
  const readings = symbols.map((symbol) => open(symbol, leave.signal));
  await until(sim, () => readings.every(({ events, ended }) => ended || events.length > 0));
  expect(readings.map(({ error }) => error?.code)).toEqual([...Array(most).fill(undefined), "stream_refused"]);
  expect(sim.streams.open).toBe(sockets);
  leave.abort();
  await until(sim, () => sim.streams.open === 0);
  const later = open(symbols.at(-1));
  await until(sim, () => later.events.length === 1);
});

test("the depth socket's refusal ends the stream", async () => {
  const { sim, broker } = await startFyers();
  const reading = collect(broker.stream(broker.topics.fullDepth("MCX:GOLDM27DECFUT")));
  await until(sim, () => reading.ended);
  expect(reading.error).toMatchObject({ code: "stream_refused", brokerMessage: expect.stringContaining("No depth") });
});
