import { expect, test } from "vitest";
import { atMarket, failure, INFY, lastForm, resting, startZerodha, writes } from "./support.js";

const gtt = (more = {}) => ({
  symbol: INFY,
  side: "buy",
  quantity: "5",
  stopPrice: "1500",
  limitPrice: "1505",
  ...more,
});
const pair = (side, limitPrice, stopPrice) => [
  { symbol: INFY, side, quantity: "5", timeInForce: "gtc", type: "stop_limit", stopPrice, limitPrice: stopPrice },
  { symbol: INFY, side, quantity: "5", timeInForce: "gtc", type: "limit", limitPrice },
];

test("market and stop orders carry market protection, in a change too, and limit orders none", async () => {
  const { sim, broker, account } = await startZerodha();
  const sent = async (write) => write.then(() => lastForm(sim).market_protection);
  expect(await sent(broker.placeOrder(account, atMarket("buy", "1")))).toBe("-1");
  const stop = atMarket("buy", "1", { type: "stop", stopPrice: "1600", extra: { marketProtection: "0.5" } });
  expect(await sent(broker.placeOrder(account, stop))).toBe("0.5");
  expect(await sent(broker.modifyOrder(account, sim.orders.ledger.at(-1).id, { stopPrice: "1610" }))).toBe("0.5");
  expect(await sent(broker.placeOrder(account, resting()))).toBeUndefined();
  expect(await sent(broker.modifyOrder(account, sim.orders.ledger.at(-1).id, { type: "market" }))).toBe("-1");
  expect(lastForm(sim)).not.toHaveProperty("quantity");
});

test("what Zerodha would refuse is not sent", async () => {
  const { sim, broker, account } = await startZerodha();
  const orders = [
    ...["0", "101", 2].map((marketProtection) => atMarket("buy", "1", { extra: { marketProtection } })),
    ...[
      { marketProtection: "1" },
      { product: "NRML" },
      { validMinutes: 0.5 },
      { afterMarket: "no" },
      { lastPrice: "1" },
    ].map((extra) => resting({ extra })),
    resting({ clientOrderId: "a".repeat(21) }),
    resting({ clientOrderId: "a-1" }),
    resting({ symbol: "MCX:GOLDM27JANFUT", timeInForce: "ioc" }),
    resting({ symbol: "NFO:NIFTY27JANFUT", extra: { product: "CNC" } }),
  ];
  for (const order of orders)
    expect(await failure(broker.placeOrder(account, order)), JSON.stringify(order)).toMatchObject({
      code: "order_invalid",
    });
  for (const order of [gtt({ stopPrice: String(sim.market.quote(INFY).last) }), gtt({ extra: { product: "MIS" } })])
    expect(await failure(broker.placeGtt(account, order))).toMatchObject({ code: "order_invalid" });
  expect(await failure(broker.placeOco(account, pair("sell", "1500", "1400")))).toMatchObject({
    message: expect.stringContaining("each side"),
  });
  expect(writes(sim)).toEqual([]);
});

test.each([
  [503, "NetworkException"],
  [400, "NetworkException"],
  [500, "OrderException"],
])("after a %i %s, a market order that is listed as a limit order is found", async (status, error_type) => {
  const { sim, broker, account } = await startZerodha({ scenario: "realistic" });
  sim.faults.inject({
    kind: "status",
    when: "after",
    effect: "write",
    status,
    body: { status: "error", message: "No answer", error_type },
  });
  expect(await broker.placeOrder(account, atMarket("buy", "2", { clientOrderId: "mine1" }))).toMatchObject({
    type: "limit",
    status: "filled",
  });
  expect(sim.orders.ledger).toHaveLength(1);
});

test("an order is changed and cancelled under its own variety, and a failed read stops no cancellation", async () => {
  const { sim, broker, account, connect } = await startZerodha();
  const { id, status } = await broker.placeOrder(account, resting({ extra: { afterMarket: true } }));
  await connect().modifyOrder(account, id, { limitPrice: "1399" });
  await connect().cancelOrder(account, id);
  expect([status, ...writes(sim).map(({ path }) => path)]).toEqual([
    "pending",
    "/orders/amo",
    `/orders/amo/${id}`,
    `/orders/amo/${id}`,
  ]);

  const plain = await broker.placeOrder(account, resting());
  sim.faults.inject({ kind: "status", effect: "read", times: 99 });
  await broker.cancelOrder(account, plain.id);
  expect(sim.orders.ledger.map((order) => order.status)).toEqual(["cancelled", "cancelled"]);
});

test("an order for some minutes ends then, and no change makes a day order of it unasked", async () => {
  const { sim, broker, account, connect } = await startZerodha();
  const { id } = await broker.placeOrder(account, resting({ extra: { validMinutes: 2 } }));
  for (const client of [broker, connect()])
    expect(await failure(client.modifyOrder(account, id, { limitPrice: "1399" }))).toMatchObject({
      code: "order_invalid",
    });
  await sim.clock.advance(120_000);
  expect(await broker.order(account, id)).toMatchObject({ status: "cancelled" });
});

test("a wait follows a trigger to the order that it sends, or to its refusal", async () => {
  const { sim, broker, account } = await startZerodha();
  const [buy, sale] = [
    await broker.placeGtt(account, gtt()),
    await broker.placeGtt(account, gtt({ side: "sell", quantity: "9", stopPrice: "1450" })),
  ];
  expect(await broker.orders(account).all()).toEqual([]);
  sim.market.tick(INFY, 1440);
  expect(await broker.waitForOrder(account, buy.id)).toMatchObject({ id: sim.orders.ledger[0].id, status: "filled" });
  expect(await broker.waitForOrder(account, sale.id)).toMatchObject({
    status: "rejected",
    statusMessage: expect.stringContaining("holding"),
  });
});

test.each([
  ["sell", "1700", "1400", "1450", [1450, 1700]],
  ["buy", "1400", "1700", "1650", [1400, 1650]],
])("a change of a %s pair moves its stop and keeps its limit", async (side, limit, stop, moved, triggers) => {
  const { broker, account } = await startZerodha();
  const [{ id }] = (await broker.placeOco(account, pair(side, limit, stop))).legs;
  await broker.modifyGtt(account, id, { stopPrice: moved, limitPrice: moved, quantity: "4" });
  const [{ raw, stopPrice }] = await broker.gttOrders(account).all();
  expect([stopPrice, raw.condition.trigger_values]).toEqual([moved, triggers]);
  expect(raw.orders).toMatchObject(triggers.map((price) => ({ price, quantity: 4 })));
  expect(await failure(broker.modifyGtt(account, id, { quantity: "6" }))).toMatchObject({ code: "order_invalid" });
});

test("a close does not leave a trigger that could sell the shares again", async () => {
  const { broker, account } = await startZerodha();
  await broker.placeOrder(account, atMarket("buy", "5"));
  await broker.placeOco(account, pair("sell", "1700", "1400"));
  expect(await failure(broker.closePosition(account, { symbol: INFY }))).toMatchObject({ code: "order_blocked" });
  await broker.closePosition(account, { symbol: INFY }, { cancelOrders: true });
  expect([await broker.gttOrders(account, { status: "open" }).all(), await broker.positions(account).all()]).toEqual([
    [],
    [],
  ]);
});
