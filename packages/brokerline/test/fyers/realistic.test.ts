import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { DAY, failure, INFY, lastBody, resting, SBIN, START, startFyers, writes } from "./support.js";

const begin = (sim = {}, client = {}) => startFyers({ scenario: "realistic", ...sim }, client);
const market = (symbol, side, quantity) => ({ symbol, side, type: "market", quantity: String(quantity) });

test("each position and listing says what it is, and pledged shares are not cash", async () => {
  const { broker, account } = await begin({ positions: 6 });
  const positions = await broker.positions(account).all();
  expect(Object.fromEntries(positions.map(({ symbol, assetClass }) => [symbol, assetClass]))).toEqual({
    "NSE:NIFTYBEES-EQ": "fund",
    "NSE:SGBJUN31I-GB": "bond",
    "NSE:BAJAJ-AUTO-EQ": "stock",
    "NSE:NIFTY26DECFUT": "future",
    "MCX:GOLDM27DECFUT": "future",
    "NSE:NIFTY26D1126000CE": "option",
  });
  expect(await broker.search("GOLD BOND")).toMatchObject([{ assetClass: "bond" }]);
  expect(await broker.balances(account)).toMatchObject([{ cash: "812350.75", buyingPower: "837350.75" }]);
});

test("a future's notional value is not given as cash, and a bond is bought for delivery", async () => {
  const { sim, broker, account } = await begin({ transactions: 0 });
  const { events } = collect(broker.stream(broker.topics.executions(account)));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  await broker.placeOrder(account, market("MCX:GOLDM27DECFUT", "buy", 1));
  await sim.clock.advance(1000);
  const bond = await broker.placeOrder(account, market("NSE:SGBJUN31I-GB", "buy", 1));
  await until(sim, () => events.length === 2);
  const expected = [{ quantity: "1", amount: "0" }, { amount: `-${bond.averageFillPrice}` }];
  expect([lastBody(sim).productType, events.map(({ data }) => data)]).toMatchObject(["CNC", expected]);
  expect(await broker.transactions(account).all()).toMatchObject(expected);
  await sim.clock.advance(DAY);
  expect((await broker.transactions(account).all()).filter(({ type }) => type === "trade")).toMatchObject(expected);
});

test("shares sold from the demat account are neither still held nor short", async () => {
  const { broker, account } = await begin();
  const symbol = "NSE:NIFTYBEES-EQ";
  const rows = async () => (await broker.positions(account).all()).filter((row) => row.symbol === symbol);
  await broker.placeOrder(account, market(symbol, "sell", 20));
  const [left, ...others] = await rows();
  expect([left.quantity, others]).toEqual(["100", []]);
  expect(Number(left.marketValue)).toBeCloseTo(100 * left.marketPrice);
  expect(Number(left.unrealizedPnl)).toBeCloseTo(100 * (left.marketPrice - left.averagePrice));
  await broker.placeOrder(account, market(symbol, "sell", 100));
  expect(await rows()).toEqual([]);
  await broker.placeOrder(account, market(symbol, "sell", 5));
  expect(await rows()).toMatchObject([{ quantity: "-5" }]);
});

test("candles that come twice are given once", async () => {
  const { sim, broker } = await begin();
  const candles = await broker.candles(SBIN, { interval: "15m", from: new Date(START - DAY) }).all();
  const truth = sim.market.candles(SBIN, { from: START - DAY, to: START, step: 900_000 });
  expect(candles.map(({ time }) => time.getTime())).toEqual(truth.map(({ time }) => time));
});

test("a change to an order from the app keeps its terms, and sends a quantity only when it names one", async () => {
  const { sim, broker, account } = await begin();
  for (const { id, details } of sim.orders.elsewhere.map((order) => ({ ...order }))) {
    expect((await broker.modifyOrder(account, id, { limitPrice: "600" })).raw).toMatchObject({ ...details, qty: 40 });
    expect(lastBody(sim)).not.toHaveProperty("qty");
  }
  expect(writes(sim)).toHaveLength(2);
});

test("a lost market order is found although it was booked as a limit order", async () => {
  const { sim, broker, account } = await startFyers({ protectsMarketOrders: true });
  sim.faults.inject({ kind: "reset", when: "after", effect: "write", times: 2 });
  const order = await broker.placeOrder(account, { ...market(SBIN, "buy", 2), clientOrderId: "mine" });
  const batch = await broker.placeOrders(account, [market(INFY, "sell", 1)]);
  expect([order, batch]).toMatchObject([{ type: "limit", status: "filled" }, [{ status: "accepted" }]]);
  expect(writes(sim)).toHaveLength(2);
});

test("a batch is not contradicted by a book that lags", async () => {
  let [isLagging, book] = [false, undefined];
  const lagging = async (url, init) => {
    if (!new URL(url).pathname.endsWith("/v3/orders")) return fetch(url, init);
    if (!isLagging) book = await (await fetch(url, init)).json();
    return Response.json(book);
  };
  const { sim, broker, account } = await startFyers({}, { fetch: (url, init) => sim.clock.hold(lagging(url, init)) });
  const [cut, ended] = (await broker.placeOrders(account, [resting(), resting()])).map(({ orderId }) => orderId);
  await broker.orders(account).all();
  isLagging = true;
  await broker.modifyOrders(account, [{ orderId: cut, limitPrice: "650" }]);
  await broker.modifyOrders(account, [{ orderId: cut, quantity: "2" }]);
  await broker.cancelOrders(account, [ended]);
  await broker.placeOrders(account, [resting({ symbol: INFY })]);
  expect(sim.orders.ledger[0]).toMatchObject({ quantity: 2, limitPrice: 650 });
  expect(await broker.orders(account).all()).toMatchObject([
    { quantity: "2", limitPrice: "650" },
    { status: "cancelling" },
    { symbol: INFY, status: "pending" },
  ]);
});

test("a good-till-triggered market order is shown as one, and no change makes a limit order of it", async () => {
  const { sim, broker, account } = await startFyers();
  const [above, below] = [900, 700].map((price) => ({ price, triggerPrice: price, qty: 1 }));
  for (const orderInfo of [{ leg1: { ...above, type: 2 } }, { leg1: above, leg2: { ...below, type: 2 } }]) {
    await broker.api.POST("/gtt/orders/sync", {
      body: { symbol: SBIN, side: -1, productType: "CNC", orderInfo },
    });
  }
  const orders = await broker.gttOrders(account).all();
  expect(orders).toMatchObject([{ type: "stop", limitPrice: undefined }, { type: "stop_limit" }]);
  for (const { id } of orders) {
    expect((await failure(broker.modifyGtt(account, id, { stopPrice: "910" }))).code).toBe("order_invalid");
  }
  expect(writes(sim)).toHaveLength(2);
});
