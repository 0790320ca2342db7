import { expect, test } from "vitest";
import { collect } from "../support/broker.js";
import { begin, callsTo, DAY, rewriting } from "./support.js";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "10", limitPrice: "100.25" };
const BRACKET = { entry: BUY, takeProfit: "300", stopLoss: "90" };
const LOST_REPLY = { kind: "reset", when: "after", effect: "write" };

async function coveredCall(broker) {
  const [call] = (await broker.optionChain("AAPL", { strikes: 1 })).contracts;
  const legs = [
    { symbol: "AAPL", side: "buy", quantity: "100" },
    { symbol: call, side: "sell", quantity: "1" },
  ];
  return { underlying: "AAPL", strategy: "CoveredCall", type: "limit", limitPrice: "185.5", legs };
}

test("a personal app is told that only partners trade", async () => {
  const { broker, account } = await begin({ app: "personal" });
  const refusal = { code: "forbidden", brokerCode: "1016", nextStep: expect.stringContaining("partner") };
  await expect(broker.placeOrder(account, BUY)).rejects.toMatchObject(refusal);
  await expect(broker.previewOrder(account, BUY)).rejects.toMatchObject(refusal);
});

test("a rejection is one inside HTTP 200 and with 400 alike", async () => {
  const { sim, broker, account } = await begin();
  sim.orders.rejectNext("Too rich for this account");
  await expect(broker.placeOrder(account, BUY)).rejects.toMatchObject({
    code: "order_rejected",
    status: 200,
    brokerCode: "3054",
    brokerMessage: "Too rich for this account",
    details: { orderId: expect.stringMatching(/^\d+$/) },
  });
  const misrouted = broker.placeOrder(account, { ...BUY, extra: { primaryRoute: "NOWHERE" } });
  await expect(misrouted).rejects.toMatchObject({ code: "order_rejected", status: 400, brokerCode: "3139" });
  expect(sim.orders.ledger).toEqual([]);
});

test.each([{ code: 1011, message: "Timed out" }, { orders: [] }])(
  "after the reply %j the order is looked up",
  async (body) => {
    const { sim, broker, account } = await begin();
    sim.faults.inject({ kind: "status", status: 200, body, when: "after", effect: "write" });
    const order = await broker.placeOrder(account, BUY);
    expect(sim.orders.ledger.map(({ id }) => id)).toEqual([order.id]);
  },
);

test("a change replaces the order and keeps what it does not mention", async () => {
  const { broker, account } = await begin();
  const extra = { isAllOrNone: true, icebergQuantity: "2", extendedHours: true };
  const { id } = await broker.placeOrder(account, { ...BUY, extra });
  const changed = await broker.modifyOrder(account, id, { limitPrice: "101" });
  expect(changed.id).not.toBe(id);
  expect(changed.raw).toMatchObject({
    limitPrice: 101,
    isAllOrNone: true,
    icebergQuantity: 2,
    timeInForce: "GoodTillExtendedDay",
  });
});

test("a change does not turn a good-till-date order into a day order", async () => {
  const { sim, broker, account, connect } = await begin();
  const { id } = await broker.placeOrder(account, BUY);
  const dated = connect({
    fetch: rewriting(id, ({ orders }) => ({ orders: [{ ...orders[0], timeInForce: "GoodTillDate" }] })),
  });
  await expect(dated.modifyOrder(account, id, { quantity: "5" })).rejects.toMatchObject({ code: "order_invalid" });
  expect(sim.orders.ledger).toHaveLength(1);
});

test("the current book has working orders of earlier days, and a range has the finished ones", async () => {
  const { sim, broker, account } = await begin();
  const from = new Date(sim.clock.now());
  const resting = await broker.placeOrder(account, { ...BUY, timeInForce: "gtc" });
  const filled = await broker.placeOrder(account, { ...BUY, limitPrice: "500" });
  sim.clock.jump(2 * DAY);
  const ids = async (options) => (await broker.orders(account, options).all()).map(({ id }) => id);
  expect(await ids()).toEqual([resting.id]);
  expect(await ids({ from })).toEqual([resting.id, filled.id]);
});

test("previews need no trading and place nothing", async () => {
  const { sim, broker, account } = await begin({}, { trading: false });
  const strategy = await coveredCall(broker);
  expect(await broker.previewOrder(account, BUY)).toMatchObject({ value: "1002.5", commission: "1", margin: "1003.5" });
  expect(await broker.previewBracket(account, BRACKET)).toMatchObject({ margin: "1003.5" });
  expect(await broker.previewStrategy(account, strategy)).toMatchObject({ margin: "18551" });
  await expect(broker.placeBracket(account, BRACKET)).rejects.toMatchObject({ code: "trading_disabled" });
  await expect(broker.placeStrategy(account, strategy)).rejects.toMatchObject({ code: "trading_disabled" });
  expect(sim.orders.ledger).toEqual([]);
});

test("a bracket whose reply is lost is found, and told from an earlier one like it", async () => {
  const { sim, broker, account } = await begin();
  const first = await broker.placeBracket(account, BRACKET);
  sim.faults.inject(LOST_REPLY);
  const second = await broker.placeBracket(account, BRACKET);
  expect(second).toMatchObject({
    complete: true,
    legs: [{ role: "entry", status: "open" }, { role: "exit" }, { role: "exit" }],
  });
  expect([...first.legs, ...second.legs].map(({ id }) => id)).toEqual(sim.orders.ledger.map(({ id }) => id));
});

test("a bracket is judged row by row", async () => {
  const { sim, broker, account } = await begin();
  const partial = await broker.placeBracket(account, { ...BRACKET, takeProfit: "9000000" });
  expect(partial).toMatchObject({
    complete: false,
    legs: [{ status: "open" }, { status: "rejected" }, { status: "pending" }],
  });
  sim.orders.rejectNext();
  await expect(broker.placeBracket(account, BRACKET)).rejects.toMatchObject({ code: "order_rejected" });
});

test("a strategy is sent once, found after a lost reply, and cannot be changed as a single order", async () => {
  const { sim, broker, account } = await begin();
  const strategy = await coveredCall(broker);
  sim.faults.inject(LOST_REPLY);
  const { id } = await broker.placeStrategy(account, strategy);
  expect(sim.orders.ledger.map((order) => order.id)).toEqual([id]);
  await expect(broker.modifyOrder(account, id, { limitPrice: "1" })).rejects.toMatchObject({ code: "order_invalid" });

  sim.faults.inject({ ...LOST_REPLY, when: "before" });
  await expect(broker.placeStrategy(account, strategy)).rejects.toMatchObject({ code: "order_outcome_unknown" });
  expect(callsTo(sim, "/strategy")).toHaveLength(2);
});

test("guards see every leg of a strategy, and an option's multiplier", async () => {
  const { broker, account, connect } = await begin();
  const strategy = await coveredCall(broker);
  const blocked = { code: "order_blocked" };
  await expect(
    connect({ guards: { allowedSymbols: ["AAPL"] } }).placeStrategy(account, strategy),
  ).rejects.toMatchObject(blocked);
  const option = { ...BUY, symbol: strategy.legs[1].symbol.symbol, quantity: "1", limitPrice: "1.01" };
  await expect(connect({ guards: { maxValue: "100" } }).placeOrder(account, option)).rejects.toMatchObject(blocked);
  await expect(connect({ guards: { maxValue: "101" } }).placeOrder(account, option)).resolves.toMatchObject({
    status: "open",
  });
});

test("orders and executions share one socket, and each stream yields only its own", async () => {
  const { sim, broker, account } = await begin();
  const [orders, fills] = [
    collect(broker.streamOrders(account)),
    collect(broker.stream(broker.topics.executions(account))),
  ];
  await sim.clock.settle();
  const { id } = await broker.placeOrder(account, { ...BUY, side: "sell", limitPrice: "500" });
  sim.orders.fill(id, { quantity: 4 });
  await sim.clock.settle();
  expect(orders.events.map(({ order }) => order.status)).toEqual(["open", "partially_filled"]);
  expect(fills.events).toMatchObject([{ type: "execution", data: { orderId: id, quantity: "-4", price: "500" } }]);
  expect(sim.counters.connections).toBe(1);
});

test("a lost strategy is not taken for the opposite one, which another program placed meanwhile", async () => {
  const { sim, account, connect, broker: other } = await begin();
  const pair = (...sides) => ({
    underlying: "AAPL",
    strategy: "Custom",
    type: "market",
    legs: sides.map((side, index) => ({ symbol: sim.symbols[index], side, quantity: "1" })),
  });
  const losing = async (url, init) => {
    if (!String(url).endsWith("/strategy")) return fetch(url, init);
    await other.placeStrategy(account, pair("sell", "buy"));
    return new Response("", { status: 502 });
  };
  await expect(connect({ fetch: losing }).placeStrategy(account, pair("buy", "sell"))).rejects.toMatchObject({
    code: "order_outcome_unknown",
  });
});
