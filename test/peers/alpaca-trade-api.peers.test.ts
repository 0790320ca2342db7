import { expect, test } from "vitest";
import { compareWithOurs, DAY, feedsOf, LEDGER, SHARED_ROWS, untilSubscribed } from "./support/alpaca.js";
import { fromNpm } from "./support/install.js";
import { simulateForPeer, startNodePeer } from "./support/peer.js";
import { same } from "./support/requests.js";

const folder = fromNpm("@alpacahq/alpaca-trade-api", "5.0.0");

test("Alpaca's Node.js SDK reads, trades and streams", async () => {
  const sim = await simulateForPeer("alpaca", { positions: 0 });
  const { call, receives } = startNodePeer(folder, "drive_alpaca");
  const [trading, data] = ["trading", "marketData"].map(
    (api) =>
      (path, ...values) =>
        call("rest", `${api}.${path}`, ...values),
  );
  const { baseUrl, keyId, secretKey } = sim.options;
  expect(await call("is_guarded")).toBe(true);
  await call("point_at", { baseUrl, keyId, secretKey });

  expect(await trading("account.getAccount")).toMatchObject({
    accountNumber: sim.accountId,
    cash: String(sim.account.cash.USD),
  });
  const { bid, last } = sim.market.quote("AAPL");
  expect((await data("stocks.stockSnapshots", { symbols: "AAPL", feed: "iex" })).AAPL).toMatchObject({
    latestQuote: { bp: bid },
    latestTrade: { p: last },
  });
  const month = { symbols: ["AAPL"], timeframe: "1Day", start: new Date(Date.now() - 30 * DAY), feed: "iex", limit: 7 };
  expect((await data("getStockBars", month)).AAPL.length).toBeGreaterThan(25);
  const { snapshots } = await data("options.optionChain", { underlyingSymbol: "AAPL", feed: "indicative", limit: 50 });
  const [lower, , higher] = Object.keys(snapshots);
  expect(snapshots[lower].greeks.delta).toBeCloseTo(sim.market.greeks(lower).delta);

  for (const [kind, path, symbol] of feedsOf(lower)) {
    await call("follow_prices", kind, path, symbol);
    await untilSubscribed(sim, `quotes ${symbol}`, `trades ${symbol}`);
    const tick = sim.market.tick(symbol);
    await receives("quote", { symbol, bidPrice: tick.bid, askSize: tick.askSize });
    await receives("trade", { symbol, price: tick.last, timestamp: new Date(tick.time).toISOString() });
  }
  await call("follow_orders");
  await untilSubscribed(sim, "trade_updates");

  const buy = { side: "buy", qty: 5, limitPrice: 100, clientOrderId: "first" };
  const first = await trading("orders.limit", { ...buy, symbol: "AAPL" });
  const { id: orderId } = await trading("orders.patchOrderByOrderId", {
    orderId: first.id,
    patchOrderRequest: { limitPrice: "101" },
  });
  expect(await trading("orders.getAllOrders")).toMatchObject([{ id: orderId, replaces: first.id }]);
  await trading("orders.deleteOrderByOrderID", { orderId });
  await trading("orders.market", { symbol: "SPY", side: "buy", notional: 500, clientOrderId: "cash" });
  await receives("order", { event: "fill", order: { symbol: "SPY", notional: "500" } });
  const exits = { takeProfit: { limitPrice: 900 }, stopLoss: { stopPrice: 90 } };
  expect(
    (await trading("orders.bracket", { ...buy, symbol: "TSLA", clientOrderId: "bracket", ...exits })).legs,
  ).toHaveLength(2);
  const legs = [
    { symbol: lower, ratioQty: "1", side: "sell", positionIntent: "sell_to_open" },
    { symbol: higher, ratioQty: "1", side: "buy", positionIntent: "buy_to_open" },
  ];
  await trading("orders.submit", {
    orderClass: "mleg",
    type: "limit",
    qty: 1,
    limitPrice: -9.9,
    legs,
    clientOrderId: "spread",
  });
  expect(sim.orders.ledger).toMatchObject(LEDGER);
  expect(await trading("positions.getAllOpenPositions")).toMatchObject([
    { symbol: "SPY", qty: String(sim.account.positions[0].quantity) },
  ]);
  expect(await trading("collectActivities", { activityTypes: ["FILL"] })).toHaveLength(
    sim.account.ledger.filter(({ kind }) => kind === "trade").length,
  );

  expect(await compareWithOurs(sim, "shares")).toEqual({
    ...SHARED_ROWS,
    ...same("POST /v2/orders", "PATCH /v2/orders/*"),
    // Node's own fetch adds it.
    headers: { theirs: ["sec-fetch-mode"] },
    // We read a range of every type, oldest first.
    "GET /v2/account/activities": {
      ours: ["query after", "query direction", "query page_size", "query until"],
      theirs: ["query activity_types"],
    },
    // It was given a small page here, to have it follow the tokens.
    "GET /v2/stocks/bars": { ...SHARED_ROWS["GET /v2/stocks/bars"], theirs: ["query page_token"] },
  });
});
