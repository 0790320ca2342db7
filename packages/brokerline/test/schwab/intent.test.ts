import { expect, test } from "vitest";
import { lastOrderSent, RESTING, startSchwab } from "./support.js";

const FLAT = { sim: { positions: 0 } };
const SALE = { symbol: "AAPL", side: "sell", type: "market", quantity: "5" };
const OVERSOLD = { code: "order_rejected", brokerMessage: expect.stringContaining("oversold") };

const instructionsIn = ({ orderLegCollection = [], childOrderStrategies = [] }) => [
  ...orderLegCollection.map(({ instruction }) => instruction),
  ...childOrderStrategies.flatMap(instructionsIn),
];

test("a strategy sells a put that is not held to open, and buys it back to close", async () => {
  const { sim, broker, account } = await startSchwab(FLAT);
  const [, low, , high] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts;
  const spread = (...sides) => ({
    type: "market",
    legs: [high, low].map(({ id }, index) => ({ symbol: id, side: sides[index], quantity: "2" })),
  });
  await broker.placeStrategy(account, spread("sell", "buy"));
  expect(instructionsIn(lastOrderSent(sim))).toEqual(["SELL_TO_OPEN", "BUY_TO_OPEN"]);
  await broker.placeStrategy(account, spread("buy", "sell"));
  expect([instructionsIn(lastOrderSent(sim)), sim.account.positions]).toEqual([["BUY_TO_CLOSE", "SELL_TO_CLOSE"], []]);
});

test("what a trigger sends is judged by the position that the orders before it leave", async () => {
  const { sim, broker, account, connect } = await startSchwab(FLAT);
  const sale = { ...RESTING, side: "sell", limitPrice: "900" };
  const chain = { first: RESTING, triggers: { first: sale, triggers: { first: sale, triggers: RESTING } } };
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  const { id } = await broker.placeStrategy(account, chain, { idempotencyKey: "chain" });
  expect(instructionsIn(lastOrderSent(sim))).toEqual(["BUY", "SELL", "SELL_SHORT", "BUY_TO_COVER"]);
  expect(await connect().placeStrategy(account, chain, { idempotencyKey: "chain" })).toMatchObject({ id });
});

test("a short bracket's exits cover, and only its limit orders work outside the regular hours", async () => {
  const { sim, broker, account } = await startSchwab(FLAT);
  const entry = { ...RESTING, side: "sell", limitPrice: "900" };
  for (const terms of [{ extendedHours: true }, { extra: { positionEffect: "open", session: "SEAMLESS" } }]) {
    await broker.placeBracket(account, { entry: { ...entry, ...terms }, takeProfit: "800", stopLoss: "950" });
    const sent = lastOrderSent(sim);
    expect(instructionsIn(sent)).toEqual(["SELL_SHORT", "BUY_TO_COVER", "BUY_TO_COVER"]);
    const exits = sent.childOrderStrategies[0].childOrderStrategies;
    expect([sent, ...exits].map(({ session }) => session)).toEqual(["SEAMLESS", "SEAMLESS", "NORMAL"]);
  }
});

test("Schwab rejects a close of what is not held, or of what another order is to close", async () => {
  const { broker, account } = await startSchwab(FLAT);
  await expect(broker.placeOrder(account, { ...SALE, intent: "close" })).rejects.toMatchObject(OVERSOLD);
  await broker.placeOrder(account, { ...SALE, side: "buy" });
  await broker.placeOrder(account, { ...SALE, type: "limit", limitPrice: "900" });
  await expect(broker.placeOrder(account, SALE)).rejects.toMatchObject(OVERSOLD);
});

test("positions that lag do not make a short sale of what was just bought", async () => {
  const { sim, broker, account } = await startSchwab(FLAT);
  sim.faults.lagPositions(5000);
  await broker.placeOrder(account, { ...SALE, side: "buy" });
  await broker.placeOrder(account, SALE);
  expect(instructionsIn(lastOrderSent(sim))).toEqual(["SELL"]);
  await expect(broker.placeOrder(account, SALE)).rejects.toMatchObject(OVERSOLD);
  expect(sim.account.positions).toEqual([]);
});

test("nor of what an old order, from another client, has just bought", async () => {
  const { sim, broker, account, connect } = await startSchwab(FLAT);
  await connect().placeOrder(account, { ...RESTING, quantity: "5", timeInForce: "gtc" });
  await sim.clock.advance(600_000);
  sim.faults.lagPositions(8000);
  sim.orders.fill(sim.orders.ledger[0].id);
  expect(await broker.placeOrder(account, SALE)).toMatchObject({ intent: "close", status: "filled" });
});

test.each([
  { intent: "open", extra: { positionEffect: "close" } },
  { extendedHours: true, extra: { session: "NORMAL" } },
  { extendedHours: false, extra: { session: "PM" } },
  { extendedHours: true, type: "market", limitPrice: undefined },
  { auction: "close", extra: { session: "AM" } },
  { goodTill: "2031-03-14", extra: { duration: "END_OF_WEEK" } },
])("nothing is sent for an order with %j", async (terms) => {
  const { sim, broker, account } = await startSchwab();
  await expect(broker.placeOrder(account, { ...RESTING, ...terms })).rejects.toMatchObject({ code: "order_invalid" });
  expect(sim.requests).toEqual([]);
});
