import { expect, test } from "vitest";
import { begin, rewriting } from "./support.js";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "10", limitPrice: "100" };
const BRACKET = { entry: BUY, takeProfit: "300", stopLoss: "90" };

const lastSent = (sim) => JSON.parse(sim.requests.findLast(({ effect }) => effect === "write").body);

test("a trailing stop is sent with its distance, and reads back with where it stands", async () => {
  const { sim, broker, account } = await begin();
  sim.market.tick("AAPL", 200);
  const order = { symbol: "AAPL", side: "sell", type: "trailing_stop", quantity: "1", trail: { percent: "5" } };
  const { id } = await broker.placeOrder(account, order);
  expect(lastSent(sim)).toMatchObject({ orderType: "TrailStopInPercentage", stopPrice: 5 });
  sim.market.tick("AAPL", 220);
  expect(await broker.order(account, id)).toMatchObject({ ...order, stopPrice: "209" });
});

test.each([
  { auction: "open", type: "market", limitPrice: undefined },
  { extendedHours: true, timeInForce: "gtc" },
  { extendedHours: true, extra: { extendedHours: false } },
  { extendedHours: false, extra: { extendedHours: true } },
])("nothing is sent for an order with %j", async (terms) => {
  const { sim, broker, account } = await begin();
  await expect(broker.placeOrder(account, { ...BUY, ...terms })).rejects.toMatchObject({ code: "order_invalid" });
  expect(sim.orders.ledger).toEqual([]);
});

test("a change can take an order out of the extended hours", async () => {
  const { broker, account } = await begin();
  for (const changes of [{ timeInForce: "gtc" }, { extra: { extendedHours: false } }]) {
    const { id } = await broker.placeOrder(account, { ...BUY, extendedHours: true });
    expect(await broker.modifyOrder(account, id, changes)).toMatchObject({ extendedHours: undefined });
  }
});

test("a spread and a strategy of the same legs are the same request, with a credit as a negative price", async () => {
  const { sim, broker, account } = await begin();
  const [, low, , high] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts;
  const legs = [
    { symbol: high.symbol, side: "sell" },
    { symbol: low.symbol, side: "buy" },
  ];
  await broker.placeSpread(account, { legs, quantity: "3", price: { credit: "40" } });
  const sent = lastSent(sim);
  expect(sent).toMatchObject({
    symbolId: sim.market.quote("AAPL").instrument.id,
    limitPrice: -40,
    legs: [
      { action: "Sell", legQuantity: 3 },
      { action: "Buy", legQuantity: 3 },
    ],
  });
  const sized = legs.map((leg) => ({ ...leg, quantity: "3" }));
  await broker.placeStrategy(account, {
    underlying: "AAPL",
    strategy: "Custom",
    type: "limit",
    limitPrice: "-40",
    legs: sized,
  });
  expect(lastSent(sim)).toEqual(sent);

  const mixed = { legs: [legs[0], { symbol: "MSFT", side: "buy" }], quantity: "1", price: "market" };
  await expect(broker.placeSpread(account, mixed)).rejects.toMatchObject({ code: "order_invalid" });
});

test("a bracket's legs are Questrade's rows, and an error beside them leaves it incomplete", async () => {
  const fetch = rewriting("/bracket", ({ orders }) => ({ code: 3054, message: "No", orders: orders.reverse() }));
  const { sim, broker, account } = await begin({}, { fetch });
  const [entry, gain, loss] = [
    ["entry", "Primary", "open"],
    ["exit", "Limit", "pending"],
    ["exit", "StopLoss", "pending"],
  ].map(([role, orderClass, status]) => ({ role, status, message: undefined, raw: { orderClass } }));
  const result = await broker.placeBracket(account, BRACKET);
  expect(result).toMatchObject({ complete: false, legs: [entry, gain, loss] });
  expect(result.legs.map(({ id }) => id)).toEqual(sim.orders.ledger.map(({ id }) => id));
});

test("a bracket's exits are on the other side, and last at least the day", async () => {
  const { sim, broker, account } = await begin();
  await broker.placeBracket(account, { entry: { ...BUY, limitPrice: "500", timeInForce: "ioc" }, takeProfit: "900" });
  expect(lastSent(sim).components[1]).toMatchObject({ action: "Sell", limitPrice: 900, timeInForce: "Day" });
  await broker.placeBracket(account, { entry: { ...BUY, side: "sell", timeInForce: "gtc" }, stopLoss: "900" });
  expect(lastSent(sim).components[1]).toMatchObject({ action: "Buy", stopPrice: 900, timeInForce: "GoodTillCanceled" });
  await expect(broker.placeBracket(account, { entry: BUY })).rejects.toThrow("needs takeProfit, stopLoss or both");
});

test("a wait follows a change that another program made, and opens no socket", async () => {
  const { sim, broker, account, connect } = await begin();
  const { id } = await broker.placeOrder(account, BUY);
  await broker.placeOrder(account, BUY);
  const changed = await connect().modifyOrder(account, id, { limitPrice: "101" });
  sim.clock.timer(9000, () => sim.orders.fill(changed.id));
  expect(await broker.waitForOrder(account, id)).toMatchObject({ id: changed.id, status: "filled" });
  expect(sim.counters.connections).toBe(0);
});

test("the market is closed at a weekend, whatever hours Questrade names", async () => {
  const { broker } = await begin({ start: new Date("2030-01-05T16:00Z") });
  expect(await broker.marketClock({ exchange: "NYSE" })).toMatchObject({ isOpen: false, nextClose: undefined });
  await expect(broker.marketClock({ exchange: "LSE" })).rejects.toThrow(/one of TSX/);
});
