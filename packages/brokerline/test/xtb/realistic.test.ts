import { describe, expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { done, LIMIT, MARKET, scripted, sent, startXtb } from "./support.js";

const startRealistic = (sim = {}) => startXtb({ sim: { scenario: "realistic", ...sim } });
const SHARES = "AAPL.US_9";
const heldOf = async (broker, account, wanted) =>
  (await broker.positions(account).all()).filter(({ symbol }) => symbol === wanted);

test("candles stream after a chart request, which each log-in makes anew", async () => {
  const { sim, broker } = await startXtb();
  const { events } = collect(broker.stream(broker.topics.candles(["AAPL.US"])));
  await until(sim, () => events.length > 0);
  sim.revokeSession();
  await until(sim, () => events.length === 3);
  expect(events.map(({ type }) => type)).toEqual(["candle", "gap", "candle"]);
  expect(sent(sim, "getChartLastRequest")).toHaveLength(2);
});

test("a refused chart ends the stream of its candles, and no other", async () => {
  const { sim, broker } = await startXtb();
  sim.faults.inject({ kind: "status", status: 400, match: "getChartLastRequest", times: 9 });
  const [quotes, candles] = [broker.topics.quotes, broker.topics.candles].map((topic) =>
    collect(broker.stream(topic(["AAPL.US"]))),
  );
  await until(sim, () => candles.ended && quotes.events.length > 0);
  expect([candles.error.code, quotes.ended]).toEqual(["stream_refused", false]);
});

test("a position says whether it is owned or a CFD, and which currency each figure is in", async () => {
  const { sim, broker, account } = await startRealistic();
  const positions = await broker.positions(account).all();
  expect(Object.fromEntries(positions.map(({ symbol, assetClass }) => [symbol, assetClass]))).toMatchObject({
    "AAPL.US": "cfd",
    [SHARES]: "stock",
    "SPY.US_9": "fund",
    EURUSD: "forex",
    BITCOIN: "crypto",
  });
  expect(positions.find(({ symbol }) => symbol === "DE40")).toMatchObject({ currency: "USD", priceCurrency: "EUR" });
  const before = sim.requests.length;
  await broker.positions(account).all();
  expect(sim.requests.slice(before).map(({ path }) => path)).toEqual(["getTrades"]);
  expect(await broker.previewOrder(account, MARKET)).toMatchObject({ currency: "USD" });
});

test("equity takes in the owned shares, once", async () => {
  const { sim, broker, account } = await startRealistic();
  expect(Number((await broker.balances(account))[0].equity)).toBeCloseTo(sim.account.balances.equity);
  const level = { balance: 100, margin_free: 100, currency: "PLN", equityFX: 100, equity: 130, cashStockValue: 30 };
  const counted = await scripted({ getMarginLevel: done({ ...level, credit: 0, margin: 0, margin_level: 0 }) });
  expect(await counted.broker.balances(counted.account)).toMatchObject([{ equity: "130" }]);
});

test("cash moves are told apart, and credit is not cash", async () => {
  const moves = [
    [6, "Deposit"],
    [6, "Dividend"],
    [6, "Dividend tax"],
    [6, "Free funds interest"],
    [7, ""],
  ];
  const rows = (time) =>
    moves.map(([cmd, comment], order) => ({
      order,
      position: order,
      cmd,
      comment,
      volume: 0,
      profit: 5,
      symbol: null,
      closed: true,
      close_time: time,
    }));
  const { broker, account } = await scripted({
    getTradesHistory: ({ answer, args }) => answer(done(rows(args.start + 1000))),
  });
  expect(
    (await broker.transactions(account).all()).map(({ type, amount, currency }) => [type, amount, currency]),
  ).toEqual([
    ["transfer", "5", "PLN"],
    ["dividend", "5", "PLN"],
    ["other", "5", "PLN"],
    ["interest", "5", "PLN"],
    ["other", undefined, "PLN"],
  ]);
});

describe("owned shares", () => {
  test("are closed by a sale, since the server fails to close them", async () => {
    const { broker, account } = await startRealistic();
    const [{ id }] = await heldOf(broker, account, SHARES);
    expect(await broker.closePosition(account, id)).toMatchObject({ side: "sell", quantity: "40", status: "filled" });
    expect(await heldOf(broker, account, SHARES)).toEqual([]);
  });

  test("a sale takes from the oldest positions, and cannot go short", async () => {
    const { broker, account } = await startRealistic();
    const { id } = await broker.placeOrder(account, { ...MARKET, symbol: SHARES, quantity: "10" });
    const sell = (quantity) => broker.placeOrder(account, { ...MARKET, symbol: SHARES, side: "sell", quantity });
    expect(await sell("45")).toMatchObject({ side: "sell", status: "filled", filledQuantity: "45" });
    expect(await heldOf(broker, account, SHARES)).toMatchObject([{ id, quantity: "5" }]);
    await expect(sell("6")).rejects.toMatchObject({ code: "order_rejected", brokerCode: "BE012" });
  });
});

test("a pending order keeps its id when it fills, though its position gets another number", async () => {
  const { sim, broker, account } = await startRealistic({ positions: 0 });
  const { id } = await broker.placeOrder(account, LIMIT);
  sim.orders.fill(id);
  const filled = expect.objectContaining({ id, side: "buy", status: "filled" });
  expect(await broker.orders(account).all()).toContainEqual(filled);
  expect((await heldOf(broker, account, LIMIT.symbol))[0].id).not.toBe(id);
  await expect(broker.cancelOrder(account, id)).rejects.toMatchObject({ code: "order_invalid" });
  await broker.closePosition(account, id);
  expect(await broker.orders(account).all()).toContainEqual(filled);
});

test("a change of an order from xStation keeps its stops and its expiry", async () => {
  const { sim, broker, account } = await startRealistic();
  const [{ id, details }] = sim.orders.elsewhere;
  await broker.modifyOrder(account, id, { stopPrice: "3010" });
  expect(sent(sim, "tradeTransaction")).toMatchObject([{ tradeTransInfo: { ...details, price: 3010 } }]);
});

test("two changes of a position at once both hold", async () => {
  const { broker, account } = await startXtb();
  const { id } = await broker.placeOrder(account, MARKET);
  await Promise.all(
    [{ stopLoss: "100" }, { takeProfit: "300" }].map((stops) => broker.modifyPosition(account, id, stops)),
  );
  expect((await broker.positions(account).all()).find((each) => each.id === id).raw).toMatchObject({
    sl: 100,
    tp: 300,
  });
});
