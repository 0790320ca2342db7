import { expect, test } from "vitest";
import { compareWithOurs, DAY, feedsOf, LEDGER, SHARED_ROWS, untilSubscribed } from "./support/alpaca.js";
import { fromPypi } from "./support/install.js";
import { simulateForPeer, startPeer } from "./support/peer.js";
import { same } from "./support/requests.js";

const python = fromPypi("alpaca-py", "0.44.0");

test("alpaca-py reads, trades and streams", async () => {
  const sim = await simulateForPeer("alpaca", { positions: 0 });
  const { call, receives } = startPeer(python, "drive_alpaca");
  const trading = (...values) => call("rest", "trading", ...values);
  await call("point_at", sim.url, sim.options.keyId, sim.options.secretKey);

  expect(await trading("get_account")).toMatchObject({
    account_number: sim.accountId,
    cash: String(sim.account.cash.USD),
  });
  expect(await trading("get_asset", "AAPL")).toMatchObject({ fractionable: true });
  expect(await trading("get_clock")).toMatchObject({ is_open: true });
  const [{ bid, last }, apple] = [sim.market.quote("AAPL"), { symbol_or_symbols: "AAPL", feed: "iex" }];
  const { AAPL } = await call("rest", "stock", "get_stock_snapshot", { model: "StockSnapshotRequest", ...apple });
  expect(AAPL).toMatchObject({ latest_quote: { bid_price: bid }, latest_trade: { price: last } });
  const month = { model: "StockBarsRequest", ...apple, timeframe: "day", start: new Date(Date.now() - 30 * DAY) };
  expect((await call("rest", "stock", "get_stock_bars", month)).data.AAPL.length).toBeGreaterThan(25);
  const filter = {
    model: "GetOptionContractsRequest",
    underlying_symbols: ["AAPL"],
    expiration_date_gte: "2020-01-01",
  };
  const [lower, , higher] = (await trading("get_option_contracts", filter)).option_contracts.map(
    ({ symbol }) => symbol,
  );
  const chain = await call("rest", "option", "get_option_chain", {
    model: "OptionChainRequest",
    underlying_symbol: "AAPL",
    feed: "indicative",
  });
  expect(chain[lower].greeks.delta).toBeCloseTo(sim.market.greeks(lower).delta);

  for (const [kind, path, symbol] of feedsOf(lower)) {
    await call("follow_prices", kind, path, symbol);
    await untilSubscribed(sim, `quotes ${symbol}`, `trades ${symbol}`);
    const tick = sim.market.tick(symbol);
    await receives("quote", { symbol, bid_price: tick.bid, ask_size: tick.askSize });
    await receives("trade", { symbol, price: tick.last });
  }
  await call("follow_orders");
  await untilSubscribed(sim, "trade_updates");

  const limit = { model: "LimitOrderRequest", time_in_force: "day" };
  const buy = { ...limit, side: "buy", qty: 5, limit_price: 100 };
  const first = await trading("submit_order", { ...buy, symbol: "AAPL", client_order_id: "first" });
  const { id } = await trading("replace_order_by_id", first.id, { model: "ReplaceOrderRequest", limit_price: 101 });
  expect(await trading("get_orders")).toMatchObject([{ id, replaces: first.id }]);
  await trading("cancel_order_by_id", id);
  await trading("submit_order", { ...limit, model: "MarketOrderRequest", symbol: "SPY", side: "buy", notional: 500 });
  await receives("order", { event: "fill", order: { symbol: "SPY", notional: "500" } });
  const exits = {
    take_profit: { model: "TakeProfitRequest", limit_price: 900 },
    stop_loss: { model: "StopLossRequest", stop_price: 90 },
  };
  expect(
    (await trading("submit_order", { ...buy, symbol: "TSLA", order_class: "bracket", ...exits })).legs,
  ).toHaveLength(2);
  const legs = [
    { model: "OptionLegRequest", symbol: lower, ratio_qty: 1, side: "sell", position_intent: "sell_to_open" },
    { model: "OptionLegRequest", symbol: higher, ratio_qty: 1, side: "buy", position_intent: "buy_to_open" },
  ];
  await trading("submit_order", { ...limit, order_class: "mleg", qty: 1, limit_price: -9.9, legs });
  expect(sim.orders.ledger).toMatchObject(LEDGER);
  expect(await trading("get_all_positions")).toMatchObject([
    { symbol: "SPY", qty: String(sim.account.positions[0].quantity) },
  ]);
  await trading("close_position", "SPY");
  expect(sim.account.positions).toEqual([]);

  const amounts = (...fields) => ({
    ours: fields.map((field) => `body.${field}: string`),
    theirs: fields.map((field) => `body.${field}: number`),
  });
  expect(await compareWithOurs(sim, "shares")).toEqual({
    ...SHARED_ROWS,
    ...same("GET /v2/assets/AAPL", "GET /v2/clock"),
    // Active contracts are the default. We ask for the largest page.
    "GET /v2/options/contracts": { ours: ["query limit"], theirs: ["query status"] },
    // It sends amounts as floats. The description has them as text, which is exact.
    "POST /v2/orders": amounts(
      "legs[].ratio_qty",
      "limit_price",
      "notional",
      "qty",
      "stop_loss.stop_price",
      "take_profit.limit_price",
    ),
    "PATCH /v2/orders/*": amounts("limit_price"),
    // That call takes no client id, so its order could not be told from another after a lost reply. We place an order.
    "DELETE /v2/positions/SPY": "not ours",
  });
});
