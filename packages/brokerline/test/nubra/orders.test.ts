import { expect, test } from "vitest";
import { begin, bodies, buy, calls } from "./support.js";

const sent = (sim, path = "/create") => bodies(sim, path).map(({ orders }) => orders[0]);

async function withSpread(client = {}) {
  const started = await begin({}, client);
  const [low, high] = await started.broker.instruments.options("NIFTY", { expiry: "week0", strikes: 2, side: "call" });
  const legs = [
    { symbol: low, side: "sell" },
    { symbol: high.symbol, side: "buy", ratio: 2 },
  ];
  return { ...started, low, high, spread: { legs, quantity: "65", type: "limit", limitPrice: "-900.05" } };
}

test("a market order is IOC, and a stop is a trigger on the last price", async () => {
  const { sim, broker, account } = await begin();
  await broker.placeOrder(account, { ...buy, type: "market", limitPrice: undefined });
  await broker.placeOrder(account, { ...buy, type: "stop", side: "sell", limitPrice: undefined, stopPrice: "1300.1" });
  await broker.placeOrder(account, { ...buy, type: "stop_limit", limitPrice: "1601", stopPrice: "1600" });
  expect(sent(sim)).toMatchObject([
    { priceType: "MARKET", validityType: "IOC" },
    { priceType: "MARKET", entryConfig: { triggers: { ltp: { atOrBelow: { value: 130010 } } } } },
    { entryPrice: 160100, entryConfig: { triggers: { ltp: { atOrAbove: { value: 160000 } } } } },
  ]);
  expect(await broker.orders(account).all()).toMatchObject([
    { type: "market", status: "filled" },
    { type: "stop", stopPrice: "1300.1", status: "open" },
    { type: "stop_limit", limitPrice: "1601", stopPrice: "1600" },
  ]);
});

test("what Nubra would refuse is not sent", async () => {
  const { sim, broker, account, low } = await withSpread();
  const faults = [
    [{ limitPrice: "1400.001" }, "tick size, 0.01"],
    [{ symbol: low.symbol, quantity: "65", limitPrice: "10.02" }, "tick size, 0.05"],
    [{ symbol: low.symbol, quantity: "64", limitPrice: "10" }, "lot size, 65"],
    [{ quantity: "1.5" }, "fractional"],
    [{ symbol: "NIFTY" }, "is an index"],
    [{ clientOrderId: "my_tag" }, "clientOrderId"],
    [{ timeInForce: "gtc" }, "goodTillDate"],
    [{ extra: { goodTillDate: new Date() } }, "gtc"],
    [{ extra: { iceberg: { maxQtyPerLeg: 1, numberOfLegs: 2 } } }, "iceberg"],
    [{ extra: { stopLoss: { triggerPrice: "9", limit: "8" } } }, 'no field "limit"'],
    [{ extra: { deliveryType: "MIS" } }, "deliveryType"],
  ];
  for (const [change, cause] of faults)
    await expect(broker.placeOrder(account, { ...buy, ...change })).rejects.toThrow(cause);
  expect(sent(sim)).toEqual([]);
});

test("a change waits for the book, and keeps the delivery type, the validity and the exits", async () => {
  const { sim, broker, account } = await begin();
  const goodTillDate = new Date(sim.clock.now() + 86_400_000);
  const intraday = await broker.placeOrder(account, {
    ...buy,
    extra: { deliveryType: "IDAY", target: { triggerPrice: "1450" } },
  });
  const lasting = await broker.placeOrder(account, { ...buy, timeInForce: "gtc", extra: { goodTillDate } });
  for (const { id } of [intraday, lasting]) await broker.modifyOrder(account, id, { quantity: "3" });
  expect(sent(sim, "/modify")).toMatchObject([
    { qty: 3, deliveryType: "IDAY", executionMode: "ENTRY_AND_EXIT" },
    { qty: 3, validityType: "GTE", goodTillDate: goodTillDate.toISOString() },
  ]);
});

test("a cancellation that is refused just after a change goes through later", async () => {
  const { sim, broker, account } = await begin({ cancelHoldMs: 5000 });
  const { id } = await broker.placeOrder(account, buy);
  await broker.modifyOrder(account, id, { limitPrice: "1399" });
  await broker.cancelOrder(account, id);
  expect(sim.orders.ledger[0].status).toBe("cancelled");
  await sim.clock.advance(6000);
  const before = calls(sim, "/cancel").length;
  await expect(broker.cancelOrder(account, id)).rejects.toMatchObject({ code: "order_rejected" });
  expect(calls(sim, "/cancel")).toHaveLength(before + 1);
});

test("one exit can be cancelled, even through a lost reply, and no missing kind cancels the order", async () => {
  const { sim, broker, account } = await begin();
  const extra = { stopLoss: { triggerPrice: "1390", limitPrice: "1389" }, target: { triggerPrice: "1450" } };
  const { id } = await broker.placeOrder(account, { ...buy, extra });
  await expect(broker.cancelExit(account, id, undefined)).rejects.toMatchObject({ code: "invalid_argument" });
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  await broker.cancelExit(account, id, "STOPLOSS");
  const [order] = await broker.orders(account).all();
  expect([order.status, order.raw.exitConfig]).toEqual([
    "open",
    [{ exitTriggerKind: "TARGET_PROFIT", triggerPrice: 145000 }],
  ]);
});

test("a rejection keeps Nubra's code, and a late one shows in the book", async () => {
  const { sim, broker, account } = await begin();
  const tooLate = { ...buy, timeInForce: "gtc", extra: { goodTillDate: new Date("2099-01-01") } };
  await expect(broker.placeOrder(account, tooLate)).rejects.toMatchObject({
    code: "order_rejected",
    brokerCode: "ERR011",
  });
  sim.faults.inject({ kind: "status", status: 200, effect: "write", body: { error: "Blocked" } });
  await expect(broker.placeOrder(account, buy)).rejects.toMatchObject({ code: "order_rejected" });
  sim.rejectLater("No margin");
  expect((await broker.placeOrder(account, buy)).status).toBe("pending");
  expect(await broker.orders(account).all()).toMatchObject([{ status: "rejected", statusMessage: "No margin" }]);
});

test("a single order that comes back as a strategy of one leg reads as single", async () => {
  const { broker, account, low } = await withSpread();
  await broker.placeOrder(account, {
    symbol: low.symbol,
    side: "sell",
    type: "limit",
    quantity: "65",
    limitPrice: "1500",
  });
  expect(await broker.orders(account).all()).toMatchObject([
    { symbol: low.symbol, instrumentId: low.id, side: "sell", raw: { isMulti: true } },
  ]);
});

test("a credit strategy is previewed, placed once through a lost reply, changed and cancelled", async () => {
  const { sim, broker, account, low, high, spread } = await withSpread();
  expect(await broker.previewStrategy(account, spread)).toMatchObject({
    margin: "58503.25",
    commission: "1.0025",
    value: "-58503.25",
  });
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  const { id, symbol } = await broker.placeStrategy(account, { ...spread, clientOrderId: "spread-1" });
  const legs = [
    { refId: +low.id, unitQty: -1 },
    { refId: +high.id, unitQty: 2 },
  ];
  expect(sent(sim)).toMatchObject([{ isMultiLeg: true, side: "BUY", qty: 65, entryPrice: -90005, legs }]);
  await broker.modifyOrder(account, id, { limitPrice: "-950" });
  await broker.cancelOrder(account, id);
  expect(symbol).toBe(`${low.symbol} / ${high.symbol}`);
  expect(await broker.orders(account).all()).toMatchObject([{ id, symbol, limitPrice: "-950", status: "cancelled" }]);
});

test("every leg of a strategy passes the guards", async () => {
  const { sim, connect, account, low, spread } = await withSpread();
  for (const guards of [{ allowedSymbols: [low.symbol] }, { maxQuantity: "100" }, { maxValue: "1000" }]) {
    const placing = connect({ guards }).placeStrategy(account, { ...spread, limitPrice: "0" });
    await expect(placing).rejects.toMatchObject({ code: "order_blocked" });
  }
  expect(sent(sim)).toEqual([]);
});

test("a malformed strategy is refused", async () => {
  const { broker, account, spread } = await withSpread();
  const [leg] = spread.legs;
  const changes = [
    { legs: [leg] },
    { legs: [leg, leg] },
    { legs: [leg, { symbol: "INFY", side: "buy" }] },
    { side: "sell" },
  ];
  for (const change of [
    ...changes,
    { legs: [leg, { ...spread.legs[1], ratio: -1 }] },
    { extra: { deliveryType: "IDAY" } },
  ]) {
    await expect(broker.placeStrategy(account, { ...spread, ...change })).rejects.toMatchObject({
      code: "order_invalid",
    });
  }
});
