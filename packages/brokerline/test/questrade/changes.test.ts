import { expect, test } from "vitest";
import { begin, rewriting } from "./support.js";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "10", limitPrice: "100" };

test("a change of an order entered elsewhere keeps its terms, or is refused", async () => {
  const { sim, broker, account } = await begin({ scenario: "realistic" });
  const [minimum, iceberg, dated, trailing] = sim.orders.elsewhere.map(({ id }) => id);
  const change = (id) => broker.modifyOrder(account, id, { quantity: "300" });
  await expect(change(minimum)).rejects.toThrow(/minimum quantity/);
  await expect(change(dated)).rejects.toThrow(/time in force/);
  expect(await change(trailing)).toMatchObject({ type: "trailing_stop", trail: { amount: "400" }, quantity: "300" });
  expect((await change(iceberg)).raw).toMatchObject({
    icebergQuantity: 100,
    isAnonymous: true,
    timeInForce: "GoodTillCanceled",
  });
  expect(await broker.modifyOrder(account, dated, { timeInForce: "day" })).toMatchObject({ timeInForce: "day" });
});

test("an order that is partly filled, or marked as an insider's, is not replaced", async () => {
  const { sim, broker, account, connect } = await begin();
  const { id } = await broker.placeOrder(account, BUY);
  const insider = connect({ fetch: rewriting(id, ({ orders }) => ({ orders: [{ ...orders[0], isInsider: true }] })) });
  await expect(insider.modifyOrder(account, id, { limitPrice: "101" })).rejects.toThrow(/insider/);
  sim.orders.fill(id, { quantity: 4 });
  await expect(broker.modifyOrder(account, id, { limitPrice: "101" })).rejects.toThrow(/partly filled/);
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a spread of options is not listed as an order in its underlying", async () => {
  const { broker, account } = await begin();
  const [low, , high] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts;
  const legs = [
    { symbol: low, side: "buy", quantity: "1" },
    { symbol: high, side: "sell", quantity: "1" },
  ];
  await broker.placeStrategy(account, { underlying: "AAPL", strategy: "VerticalCallSpread", type: "market", legs });
  expect(await broker.orders(account).all()).toMatchObject([
    { symbol: low.symbol, instrumentId: undefined, type: "other" },
  ]);
});

test("a bracket's orders are listed while the book still lacks them", async () => {
  const { broker, account } = await begin({}, { fetch: rewriting("/orders", () => ({ orders: [] })) });
  const { legs } = await broker.placeBracket(account, { entry: BUY, takeProfit: "220", stopLoss: "90" });
  expect((await broker.orders(account).all()).map(({ id }) => id)).toEqual(legs.map(({ id }) => id));
});

test("no change leaves a bracket's exits too small, or lets one work before the entry", async () => {
  const { sim, broker, account } = await begin();
  const { legs } = await broker.placeBracket(account, { entry: BUY, takeProfit: "220", stopLoss: "90" });
  await expect(broker.modifyOrder(account, legs[0].id, { quantity: "77" })).rejects.toThrow(/keep their quantity/);
  await expect(broker.modifyOrder(account, legs[2].id, { stopPrice: "91" })).rejects.toThrow(/waits for its entry/);
  sim.orders.fill(legs[0].id);
  expect(await broker.modifyOrder(account, legs[2].id, { stopPrice: "91" })).toMatchObject({ stopPrice: "91" });
});
