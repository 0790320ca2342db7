import { describe, expect, test } from "vitest";
import { DAY, lastSent, optionsOf, RESTING, startAlpaca, writesTo } from "./support.js";

const MARKET = { symbol: "AAPL", side: "buy", type: "market", quantity: "10" } as const;
const BRACKET = { entry: { ...MARKET, timeInForce: "gtc" }, takeProfit: "250", stopLoss: "150" } as const;
const SALE = { symbol: "AAPL", side: "sell", quantity: "10" } as const;

async function placeMany(broker, sim, count) {
  for (let index = 0; index < count; index++) {
    const body = { symbol: "MSFT", side: "buy", type: "limit", qty: "1", limit_price: "1", time_in_force: "ioc" };
    await broker.api.POST("/v2/orders", { body });
  }
  expect(sim.orders.ledger.length).toBeGreaterThanOrEqual(count);
}

test("what Alpaca would refuse is not sent", async () => {
  const { sim, broker, account } = await startAlpaca();
  const [option] = await optionsOf(broker);
  for (const [terms, message] of [
    [{ quantity: "1.5", timeInForce: "gtc" }, /needs a day order/],
    [{ extendedHours: true }, /extended hours need/],
    [{ type: "stop", stopPrice: "300", timeInForce: "ioc" }, /a stop of any kind/],
    [{ symbol: "BTC/USD" }, /"gtc" or "ioc"/],
    [{ symbol: "BTC/USD", type: "stop", stopPrice: "1", timeInForce: "gtc" }, /stop_limit/],
    [{ symbol: option, quantity: undefined, amount: "500" }, /whole contracts/],
    [{ symbol: option, timeInForce: "fok" }, /day or gtc/],
  ]) {
    await expect(broker.placeOrder(account, { ...MARKET, ...terms })).rejects.toThrow(message);
  }
  await expect(broker.placeBracket(account, { ...BRACKET, entry: { ...MARKET, symbol: option } })).rejects.toThrow(
    /whole shares/,
  );
  const limit = { ...SALE, type: "limit", limitPrice: "250" };
  await expect(broker.placeOco(account, [limit, { ...limit, limitPrice: "260" }])).rejects.toThrow(/one stop/);
  await expect(
    broker.placeOco(account, [limit, { ...SALE, type: "stop", stopPrice: "9", quantity: "9" }]),
  ).rejects.toThrow(/the same/);
  await expect(broker.cancelOrder(account, "/")).rejects.toMatchObject({ code: "invalid_argument" });
  expect(writesTo(sim)).toEqual([]);
});

test("a coin is bought for an amount, held under its pair's name, and closed", async () => {
  const { sim, broker, account } = await startAlpaca();
  const { id } = await broker.placeOrder(account, {
    symbol: "BTC/USD",
    side: "buy",
    type: "market",
    amount: "100",
    timeInForce: "gtc",
  });
  const [order, [position]] = [await broker.order(account, id), await broker.positions(account).all()];
  expect(order).toMatchObject({ amount: "100", quantity: position.quantity, status: "filled", assetClass: "crypto" });
  expect(position).toMatchObject({ symbol: "BTC/USD", raw: { symbol: "BTCUSD" } });
  await broker.closePosition(account, position);
  expect(sim.account.positions).toEqual([]);
});

test("a 403 is a refused order, with a way out, and the keys stay good", async () => {
  const { broker, account } = await startAlpaca();
  await broker.placeOrder(account, RESTING);
  await expect(broker.placeOrder(account, { ...MARKET, side: "sell" })).rejects.toMatchObject({
    code: "order_rejected",
    status: 403,
    nextStep: expect.stringContaining("other side"),
  });
  expect(await broker.session.status()).toMatchObject({ state: "active" });
});

test("a client id finds its order months later, and is refused for other terms", async () => {
  const { sim, broker, account } = await startAlpaca();
  const order = { ...MARKET, clientOrderId: "once&only" };
  const { id } = await broker.placeOrder(account, order);
  await sim.clock.advance(100 * DAY);
  expect(await broker.placeOrder(account, order)).toMatchObject({ id, status: "filled" });
  await expect(broker.placeOrder(account, { ...order, quantity: "11" })).rejects.toMatchObject({
    code: "order_rejected",
  });
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a change sends only what Alpaca can take", async () => {
  const { sim, broker, account } = await startAlpaca();
  const first = await broker.placeOrder(account, { ...RESTING, quantity: "1.5" });
  const second = await broker.modifyOrder(account, first.id, { limitPrice: "99" });
  expect(lastSent(sim)).toEqual({ limit_price: "99" });
  expect(second.clientOrderId).toBe(second.raw.client_order_id);
  expect(await broker.order(account, first.id)).toMatchObject({ status: "replaced", replacedBy: second.id });
  await expect(broker.modifyOrder(account, second.id, { type: "market" })).rejects.toThrow(/cannot alter the type/);
});

test("the cut-off of an auction is Alpaca's to enforce", async () => {
  const { broker, account } = await startAlpaca({ cutoffs: true, start: Date.parse("2027-03-02T15:00:00Z") });
  await expect(broker.placeOrder(account, { ...MARKET, auction: "open" })).rejects.toMatchObject({
    code: "order_rejected",
  });
  expect(await broker.placeOrder(account, { ...MARKET, auction: "close" })).toMatchObject({ status: "open" });
});

describe("groups", () => {
  test("both exits of an old entry are listed behind more than a page of later orders, and block a close", async () => {
    const { sim, broker, account, connect } = await startAlpaca({ limits: false, check: false }, { validate: "off" });
    const { legs } = await broker.placeBracket(account, BRACKET);
    await sim.clock.advance(3 * DAY);
    await placeMany(broker, sim, 501);
    await sim.clock.advance(2 * DAY);
    expect(await connect().orders(account).all()).toMatchObject([
      { id: legs[1].id, status: "open", parentId: legs[0].id },
      { id: legs[2].id, status: "pending", parentId: legs[0].id, raw: { status: "held" } },
    ]);
    expect(await broker.orders(account, { from: new Date(sim.clock.now() - 9 * DAY) }).all()).toHaveLength(504);
    await expect(broker.closePosition(account, { symbol: "AAPL" })).rejects.toMatchObject({ code: "order_blocked" });
    await broker.closePosition(account, { symbol: "AAPL" }, { cancelOrders: true });
    expect(sim.account.positions).toEqual([]);
  });

  test("a moved stop-loss still protects, and its take-profit then reads as cancelled", async () => {
    const { sim, broker, account } = await startAlpaca();
    const { legs } = await broker.placeBracket(account, BRACKET);
    const stop = await broker.modifyOrder(account, legs[2].id, { stopPrice: "170" });
    sim.market.tick("AAPL", 169);
    expect(await broker.waitForOrder(account, stop.id)).toMatchObject({ status: "filled" });
    expect(await broker.waitForOrder(account, legs[1].id)).toMatchObject({
      status: "cancelled",
      raw: { status: "replaced" },
    });
  });

  test("the change of an old entry's exit is found after a lost reply", async () => {
    const { sim, broker, account } = await startAlpaca();
    const { legs } = await broker.placeBracket(account, BRACKET);
    await sim.clock.advance(3 * DAY);
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    const { id } = await broker.modifyOrder(account, legs[2].id, { stopPrice: "170" });
    expect(sim.orders.ledger.slice(3)).toMatchObject([{ id, stopPrice: 170 }]);
  });

  test("one exit makes an oto order", async () => {
    const { sim, broker, account } = await startAlpaca();
    const { complete, legs } = await broker.placeBracket(account, { entry: RESTING, stopLoss: "90" });
    expect(lastSent(sim)).toMatchObject({ order_class: "oto", stop_loss: { stop_price: "90" } });
    expect([complete, legs[1].exit]).toEqual([true, "stopLoss"]);
  });

  test("a pair that starts with its stop is found after a lost reply, in the order given", async () => {
    const { sim, broker, account } = await startAlpaca();
    await broker.placeOrder(account, MARKET);
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    const { complete, legs } = await broker.placeOco(account, [
      { ...SALE, type: "stop_limit", stopPrice: "150", limitPrice: "149", clientOrderId: "pair" },
      { ...SALE, type: "limit", limitPrice: "250" },
    ]);
    expect([complete, legs.map(({ id }) => sim.orders.ledger.find((order) => order.id === id).type)]).toEqual([
      true,
      ["stop_limit", "limit"],
    ]);
  });

  test("a spread's fills have its id and their fees", async () => {
    const { sim, broker, account } = await startAlpaca();
    const [lower, , higher] = await optionsOf(broker);
    const legs = [
      { symbol: lower, side: "buy" },
      { symbol: higher, side: "sell", ratio: 2 },
    ];
    const { id: orderId } = await broker.placeSpread(account, { legs, quantity: "3", price: "market" });
    expect(lastSent(sim).legs).toMatchObject([
      { position_intent: "buy_to_open" },
      { position_intent: "sell_to_open", ratio_qty: "2" },
    ]);
    const fees = sim.orders.ledger[0].executions.map(({ commission }) => String(commission));
    expect(await broker.fills(account, { orderId }).all()).toMatchObject([
      { symbol: lower, side: "buy", quantity: "3", fee: fees[0] },
      { symbol: higher, side: "sell", quantity: "6", fee: fees[1], raw: { side: "sell_short" } },
    ]);
  });
});
