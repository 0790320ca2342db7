import { questrade } from "brokerline/questrade";
import { expect, test } from "vitest";
import { fromPypi } from "./support/install.js";
import { simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, ourRequests, same } from "./support/requests.js";

const qtrade = fromPypi("qtrade", "0.6.1");
const questradeApi = fromPypi("questrade-api", "1.0.3");

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
const held = (sim) => sim.account.positions.map((row) => [row.instrument.symbol, row.quantity]);
const read = (rows) => rows.map((row) => [row.symbol, row.openQuantity]);

const BOTH = {
  ...same(
    "headers",
    "GET /v1/accounts",
    "GET /v1/accounts/*/positions",
    "GET /v1/accounts/*/activities",
    "GET /v1/markets/candles/*",
  ),
  // We POST a form, which keeps the token out of logs.
  "GET /oauth2/token": "not ours",
};

const requestsOfOurs = () =>
  ourRequests("questrade", questrade, {}, async (broker, { accountId }) => {
    await broker.accounts();
    await broker.positions(accountId).all();
    await broker.balances(accountId);
    await broker.transactions(accountId).all();
    await broker.search("AAPL");
    await broker.quotes(["AAPL"]);
    await broker.candles("AAPL").all();
    await broker.optionChain("AAPL");
    await broker.placeOrder(accountId, {
      symbol: "AAPL",
      side: "buy",
      type: "limit",
      quantity: "5",
      limitPrice: "100",
    });
    await broker.orders(accountId).all();
  });

test("qtrade logs in, rotates its token, reads and trades", async () => {
  const sim = await simulateForPeer("questrade", { transactions: 200 });
  const { call } = startPeer(qtrade, "drive_qtrade");
  const rest = (...values) => call("rest", ...values);
  await call("log_in", sim.url, sim.options.refreshToken);
  const renewed = await rest("refresh_access_token");
  expect([sim.options.refreshToken, renewed.refresh_token].map((token) => sim.isUnspent(token))).toEqual([false, true]);

  expect(await rest("get_account_id")).toEqual([sim.accountId]);
  expect(read(await rest("get_account_positions", sim.accountId))).toEqual(held(sim));
  const { perCurrencyBalances } = await rest("get_account_balances", sim.accountId);
  expect(perCurrencyBalances.map(({ cash }) => cash)).toContain(sim.account.balances.cash);
  const activities = await rest("get_account_activities", sim.accountId, daysAgo(25), daysAgo(0));
  expect(activities.length).toBeGreaterThan(10);
  const amounts = sim.account.transactions.map(({ amount }) => amount);
  expect(amounts).toEqual(expect.arrayContaining(activities.map(({ netAmount }) => netAmount)));

  const { bid, ask, instrument } = sim.market.quote("AAPL");
  expect(await rest("get_quote", "AAPL")).toMatchObject({ symbolId: instrument.id, bidPrice: bid, askPrice: ask });
  expect((await rest("get_historical_data", "AAPL", daysAgo(30), daysAgo(0), "OneDay")).length).toBeGreaterThan(15);
  const [{ chainPerRoot }] = (await rest("get_option_chain", "AAPL")).optionChain;
  const { callSymbolId } = chainPerRoot[0].chainPerStrikePrice[0];
  expect((await rest("get_option_quotes", null, [callSymbolId])).optionQuotes).toMatchObject([
    { symbolId: callSymbolId },
  ]);

  const terms = { symbolId: instrument.id, quantity: 5, limitPrice: 100, orderType: "Limit", action: "Buy" };
  const routing = { timeInForce: "Day", primaryRoute: "AUTO", secondaryRoute: "AUTO" };
  const flags = { accountNumber: sim.accountId, isAllOrNone: false, isAnonymous: false };
  const { orderId } = await rest("submit_order", sim.accountId, { ...terms, ...routing, ...flags });
  // This version sends each order twice.
  expect(sim.orders.ledger).toHaveLength(2);
  expect(sim.orders.duplicates()).toMatchObject([{ id: String(orderId), quantity: 5, limitPrice: 100 }]);

  expect(compareRequests(sim.requests, await requestsOfOurs())).toEqual({
    ...BOTH,
    ...same(
      "GET /v1/accounts/*/balances",
      "GET /v1/markets/quotes",
      "GET /v1/symbols/*/options",
      "POST /v1/markets/quotes/options",
      "POST /v1/accounts/*/orders",
    ),
    "GET /v1/symbols": { ours: ["query ids"] },
  });
});

test("questrade-api logs in and reads", async () => {
  const sim = await simulateForPeer("questrade");
  const { call } = startPeer(questradeApi, "drive_questrade_api");
  const rest = (...values) => call("rest", ...values);
  await call("log_in", sim.url, sim.options.refreshToken);

  expect(Math.abs(Date.parse((await rest("time")).time) - Date.now())).toBeLessThan(60_000);
  expect((await rest("accounts")).accounts).toMatchObject([{ number: sim.accountId }]);
  expect(read((await rest("account_positions", [sim.accountId])).positions)).toEqual(held(sim));
  expect(await rest("account_orders", [sim.accountId], { stateFilter: "All" })).toEqual({ orders: [] });
  const { bid, instrument } = sim.market.quote("AAPL");
  expect((await rest("symbols_search", [], { prefix: "AAPL" })).symbols[0].symbolId).toBe(instrument.id);
  expect((await rest("markets_quote", [instrument.id])).quotes).toMatchObject([{ bidPrice: bid }]);
  // Its default range has six decimals of a second.
  expect((await rest("markets_candles", [instrument.id], { interval: "OneHour" })).candles.length).toBeGreaterThan(20);
  expect(await rest("account_activities", [sim.accountId])).toHaveProperty("activities");

  expect(compareRequests(sim.requests, await requestsOfOurs())).toEqual({
    ...BOTH,
    ...same("GET /v1/symbols/search"),
    // Without it, an open order from an earlier day is left out.
    "GET /v1/accounts/*/orders": { ours: ["query startTime"] },
    // We ask for quotes by `ids`, and for the time only in a health check.
    "GET /v1/markets/quotes/*": "not ours",
    "GET /v1/time": "not ours",
  });
});
