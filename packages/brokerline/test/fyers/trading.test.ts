import { expect, test } from "vitest";
import { DAY, failure, lastBody, resting, SBIN, START, startFyers, writes } from "./support.js";

const market = (side, quantity, product) => ({ symbol: SBIN, side, type: "market", quantity, extra: { product } });
const sale = { symbol: SBIN, side: "sell", quantity: "5" };
const gtt = { ...sale, stopPrice: "700", limitPrice: "699" };
const trail = { ...sale, type: "stop", stopPrice: "800", extra: { strategy: { kind: "trail", by: "0.5" } } };
const pair = [
  { ...sale, type: "stop", stopPrice: "750", timeInForce: "gtc" },
  { ...sale, type: "limit", limitPrice: "900", timeInForce: "gtc" },
];
const held = async ({ broker, account }) =>
  (await broker.positions(account).all()).map(({ id, quantity }) => [id, quantity]);

test("an opposite order in another product opens a second position, and closePosition keeps the product", async () => {
  const started = await startFyers({ positions: 0 });
  const { broker, account } = started;
  await broker.placeOrder(account, market("buy", "97", "INTRADAY"));
  await broker.placeOrder(account, market("sell", "97"));
  expect(await held(started)).toEqual([
    [`${SBIN}-INTRADAY`, "97"],
    [`${SBIN}-CNC`, "-97"],
  ]);
  await expect(broker.closePosition(account, { symbol: SBIN })).rejects.toMatchObject({ code: "ambiguous_symbol" });
  for (const position of await broker.positions(account).all()) await broker.closePosition(account, position);
  expect(await held(started)).toEqual([]);
});

test("a holding is closed for delivery, and an intraday order does not stand in its way", async () => {
  const { sim, broker, account } = await startFyers({ positions: 4 });
  const [holding] = await broker.holdings(account).all();
  const { symbol, quantity } = holding;
  const intraday = { symbol, side: "sell", quantity, limitPrice: "9000", extra: { product: "INTRADAY" } };
  await broker.placeOrder(account, resting(intraday));
  await broker.closePosition(account, holding);
  expect(lastBody(sim)).toMatchObject({ symbol, side: -1, qty: Number(quantity), productType: "CNC" });
  expect((await broker.positions(account).all()).map((each) => each.symbol)).not.toContain(symbol);
});

test("a holding and today's purchase of it are closed row by row", async () => {
  const { sim, broker, account } = await startFyers({ positions: 4 });
  const [{ symbol }] = await broker.holdings(account).all();
  await broker.placeOrder(account, { ...market("buy", "2"), symbol });
  const rows = (await broker.positions(account).all()).filter((each) => each.symbol === symbol);
  for (const row of rows) await broker.closePosition(account, row);
  expect([rows.length, sim.account.positions.length]).toEqual([2, 3]);
});

test("a sale of an hour ago does not hold a close up", async () => {
  const { sim, broker, account } = await startFyers({ positions: 1 });
  await broker.placeOrder(account, market("sell", "1"));
  await sim.clock.advance(3_600_000);
  await broker.closePosition(account, { symbol: SBIN });
  expect([sim.account.positions, sim.clock.now() - START - 3_600_000 < 2000]).toEqual([[], true]);
});

test.each([
  ["placeGtt", gtt],
  ["placeSmartOrder", trail],
])("the shared verbs see an order from %s", async (verb, order) => {
  const { sim, broker, account, connect } = await startFyers({ positions: 1 });
  const place = async () => (await broker[verb](account, order)).id;
  const id = await place();
  expect(await connect().order(account, id)).toMatchObject({ id, status: "open" });
  const waiting = connect().waitForOrder(account, id);
  await connect().cancelOrder(account, id);
  expect(await waiting).toMatchObject({ id, status: "cancelled" });

  const second = await place();
  expect(await connect().cancelAllOrders(account)).toEqual([{ orderId: second, symbol: SBIN, status: "cancelled" }]);

  const third = await place();
  const refusal = await failure(broker.closePosition(account, { symbol: SBIN }));
  expect(refusal).toMatchObject({ code: "order_blocked", details: { orderIds: [third] } });
  await broker.closePosition(account, { symbol: SBIN }, { cancelOrders: true });
  expect([(await broker.order(account, third)).status, sim.account.positions]).toEqual(["cancelled", []]);
});

test("a close allows for the larger leg of a GTT", async () => {
  const { broker, account } = await startFyers({ positions: 0 });
  await broker.placeOrder(account, market("buy", "10"));
  const lowerLeg = { quantity: "10", stopPrice: "700", limitPrice: "699" };
  await broker.placeGtt(account, { ...sale, stopPrice: "900", limitPrice: "900", extra: { lowerLeg } });
  const closing = broker.closePosition(account, { symbol: SBIN }, { quantity: "5" });
  await expect(closing).rejects.toMatchObject({ code: "order_blocked" });
});

test("an order of an earlier day is found in the history, and is not cancelled twice", async () => {
  const { sim, broker, account } = await startFyers();
  const { id } = await broker.placeOrder(account, market("buy", "1"));
  await sim.clock.advance(2 * DAY);
  expect(await broker.waitForOrder(account, id)).toMatchObject({ id, status: "filled" });
  await expect(broker.cancelOrder(account, id)).rejects.toMatchObject({ code: "order_rejected" });
  expect(writes(sim)).toHaveLength(2);
});

test("a bracket's exits go as distances from the entry, and are orders once it has filled", async () => {
  const { sim, broker, account } = await startFyers();
  const entry = resting({ side: "sell", limitPrice: "900.1" });
  const { legs } = await broker.placeBracket(account, { entry, takeProfit: "790.05", stopLoss: "903.3" });
  expect(lastBody(sim)).toMatchObject({ side: -1, limitPrice: 900.1, takeProfit: 110.05, stopLoss: 3.2 });
  expect(legs.map(({ id }) => id)).toEqual([expect.any(String), undefined, undefined]);
  sim.orders.fill(legs[0].id);
  expect(await broker.orders(account, { status: "open" }).all()).toMatchObject([
    { side: "buy", limitPrice: "790.05", parentId: legs[0].id },
    { side: "buy", stopPrice: "903.3", parentId: legs[0].id },
  ]);
});

test("a pair is one GTT whose upper leg comes first, and a lost one is told from one with another second leg", async () => {
  const { sim, broker, account } = await startFyers();
  await broker.placeOco(account, pair);
  expect(lastBody(sim).orderInfo).toEqual({
    leg1: { price: 900, triggerPrice: 900, qty: 5 },
    leg2: { price: 0, triggerPrice: 750, qty: 5, type: 2 },
  });
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  const { legs } = await broker.placeOco(account, [{ ...pair[0], stopPrice: "740" }, pair[1]]);
  expect((await broker.order(account, legs[1].id)).raw.price2_trigger).toBe(740);
});

test("groups that Fyers cannot hold are not sent", async () => {
  const { sim, broker, account } = await startFyers();
  const faults = [
    ["placeBracket", { entry: market("buy", "1"), stopLoss: "600" }, "needs one"],
    ["placeBracket", { entry: resting(), stopLoss: "701" }, "below the entry"],
    ["placeBracket", { entry: resting({ extra: { takeProfit: "5" } }), stopLoss: "600" }, "extra"],
    ["placeOco", [{ ...pair[0], timeInForce: "day" }, pair[1]], "gtc"],
    ["placeOco", [pair[1], pair[1]], "a limit order and a stop"],
    ["placeOco", [{ ...pair[0], side: "buy" }, pair[1]], "one side"],
    ["placeOco", [{ ...pair[0], stopPrice: "950" }, pair[1]], "above the stop"],
  ];
  for (const [verb, group, cause] of faults) await expect(broker[verb](account, group)).rejects.toThrow(cause);
  expect(writes(sim)).toEqual([]);
});

test("a triggered GTT is not filled, and a wait follows the order that it sent", async () => {
  const { sim, broker, account } = await startFyers({ positions: 0 });
  await broker.placeOrder(account, market("buy", "5"));
  const { id } = await broker.placeGtt(account, gtt);
  sim.clock.timer(3000, () => sim.market.tick(SBIN, 650));
  await expect(broker.waitForOrder(account, id, { timeoutMs: 30_000 })).rejects.toMatchObject({ code: "timeout" });
  expect(await broker.order(account, id)).toMatchObject({ status: "replaced" });
  sim.market.tick(SBIN, 705);
  const sent = await broker.waitForOrder(account, id);
  expect([sent.id === id, sent.status, sent.filledQuantity]).toEqual([false, "filled", "5"]);
});

test("a wait does not guess which of two orders a GTT sent", async () => {
  const { sim, broker, account } = await startFyers({ positions: 0 });
  await broker.placeOrder(account, market("buy", "10"));
  const { id } = await broker.placeGtt(account, gtt);
  await broker.placeOrder(account, { ...sale, type: "limit", limitPrice: gtt.limitPrice });
  sim.market.tick(SBIN, 650);
  expect(await broker.waitForOrder(account, id)).toMatchObject({ id, status: "replaced" });
});
