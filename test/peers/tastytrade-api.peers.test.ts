import { tastytrade } from "brokerline/tastytrade";
import { expect, test } from "vitest";
import { fromNpm } from "./support/install.js";
import { simulateForPeer, startNodePeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

const folder = fromNpm("@tastytrade/api", "7.0.2");
const DAY = 86_400_000;

const STRICT = "advanced-instructions.strict-position-effect-validation: boolean";
const [CLIENT_ID, SOURCE] = ["external-identifier: string", "source: string"];
const added = (owner, ...fields) => fields.map((field) => `${owner}.${field}`);

async function connect(settings = {}) {
  const sim = await simulateForPeer("tastytrade", settings);
  const peer = startNodePeer(folder, "drive_tastytrade");
  const { baseUrl, clientSecret, refreshToken } = sim.options;
  await peer.call("point_at", { baseUrl, clientSecret, refreshToken });
  return { sim, ...peer, rest: (...values) => peer.call("rest", ...values) };
}

/** It passes its caller's order through. */
const orderOf = (action, terms) => ({
  "time-in-force": "Day",
  "order-type": "Limit",
  ...terms,
  legs: [{ "instrument-type": "Equity", symbol: "BRK/B", action, quantity: "5" }],
});
const buy = (price) => orderOf("Buy to Open", { price, "price-effect": "Debit" });

async function doTheSame(broker, { accountId, clock }) {
  const order = { symbol: "BRK/B", side: "buy", type: "limit", quantity: "5", limitPrice: "100" };
  await broker.accounts();
  await broker.balances(accountId);
  await broker.transactions(accountId).all();
  await broker.optionChain("AAPL");
  await broker.instrument("ES 2027-12");
  await firstEvent(broker.streamQuotes(["AAPL"]), "quote");
  await broker.previewOrder(accountId, order);
  const { id } = await broker.placeOrder(accountId, order);
  const update = firstEvent(broker.streamOrders(accountId), "order");
  await clock.advance(2000);
  const changed = await broker.modifyOrder(accountId, id, { limitPrice: "101" });
  await update;
  await broker.cancelOrder(accountId, changed.id);
  await broker.waitForOrder(accountId, changed.id);
  const { legs } = await broker.placeBracket(accountId, { entry: order, takeProfit: "600", stopLoss: "90" });
  await broker.cancelOrder(accountId, legs[0].id);
  await broker.orders(accountId).all();
}

test("@tastytrade/api reads, trades, and follows both sockets", async () => {
  const { sim, rest, call, receives } = await connect();
  const account = sim.accountId;
  expect(await rest("accountsAndCustomers", "getCustomerAccounts")).toMatchObject([
    { account: { "account-number": account } },
  ]);
  const balance = await rest("balancesAndPositions", "getAccountBalanceValues", account);
  expect(Number(balance["cash-balance"])).toBe(sim.account.balances.cash);
  const positions = await rest("balancesAndPositions", "getPositionsList", account, { includeMarks: true });
  expect(positions.map((row) => [row.symbol, row.quantity])).toEqual(
    sim.account.positions.map((row) => [row.instrument.symbol, row.quantity]),
  );
  const range = {
    startAt: new Date(0).toISOString(),
    endAt: new Date().toISOString(),
    sort: "Asc",
    perPage: 2000,
    pageOffset: 0,
  };
  expect(await rest("transactions", "getAccountTransactions", account, range)).toHaveLength(sim.account.ledger.length);
  expect(await rest("instruments", "getEquityDefinitions", { symbol: ["AAPL", "BRK/B"] })).toHaveLength(2);
  expect(await rest("instruments", "getFutures", { productCode: ["ES"] })).toMatchObject([{ symbol: "/ESZ7" }]);
  expect((await rest("instruments", "getNestedOptionChain", "AAPL"))[0].expirations[0].strikes[0].call).toMatch(
    /^AAPL {2}/,
  );

  expect(await call("follow_account", account)).toBe("connect");
  expect(await rest("order", "postOrderDryRun", account, buy("100"))).toMatchObject({ warnings: [] });
  const { order } = await rest("order", "createOrder", account, buy("100"));
  const { id } = await rest("order", "replaceOrder", account, order.id, buy("101"));
  await receives("account", { type: "Order", data: { id: order.id, "replacing-order-id": id } });
  expect(await rest("order", "cancelOrder", account, id)).toMatchObject({ status: "Cancel Requested" });
  expect(await rest("order", "getOrder", account, id)).toMatchObject({ status: "Cancelled", price: "101.0" });
  const orders = [
    orderOf("Sell to Close", { price: "600", "price-effect": "Credit" }),
    orderOf("Sell to Close", { "order-type": "Stop", "stop-trigger": "90" }),
  ];
  const placed = await rest("order", "createComplexOrder", account, {
    type: "OTOCO",
    "trigger-order": buy("100"),
    orders,
  });
  sim.orders.fill(String(placed["complex-order"]["trigger-order"].id));
  const { quantity } = sim.account.positions.find(({ instrument }) => instrument.symbol === "BRK/B");
  await receives("account", { type: "CurrentPosition", data: { symbol: "BRK/B", quantity } });
  await rest("order", "cancelComplexOrder", account, placed["complex-order"].id);
  expect((await rest("order", "getLiveOrders", account)).map(({ status }) => status)).toEqual([
    ...["Cancelled", "Cancelled", "Filled", "Cancelled", "Cancelled"],
  ]);
  await receives("account", { action: "heartbeat", status: "ok" });

  const from = Date.now() - 10 * DAY;
  await call("follow_market", "AAPL", from);
  const [oldest] = sim.market.candles("AAPL", { from, to: Date.now(), step: DAY });
  await receives("feed", { eventType: "Candle", time: oldest.time, close: oldest.close });
  await receives("feed", { eventType: "Quote", eventSymbol: "AAPL", bidPrice: sim.market.quote("AAPL").bid });
  sim.market.tick("AAPL", 191.23);
  await receives("feed", { eventType: "Trade", eventSymbol: "AAPL", price: 191.23 });

  expect(compareRequests(sim.requests, await ourRequests("tastytrade", tastytrade, {}, doTheSame))).toEqual({
    ...same("headers", "GET /", "GET /realtime", "GET /api-quote-tokens", "GET /customers/me/accounts"),
    ...same("GET /accounts/*/balances", "GET /accounts/*/positions", "GET /accounts/*/transactions"),
    ...same("GET /accounts/*/orders/*", "DELETE /accounts/*/orders/*", "DELETE /accounts/*/complex-orders/*"),
    ...same("GET /instruments/equities", "GET /option-chains/AAPL/nested"),
    // We take the scopes that the grant has.
    "POST /oauth/token": { theirs: ["body.scope: string"] },
    // It reads only the first page.
    "GET /accounts/*/orders/live": { ours: ["query page-offset", "query per-page"] },
    "GET /instruments/futures": { ours: ["query page-offset"] },
    // We forbid a close to open, carry a client id to find the order by, and name ourselves.
    "POST /accounts/*/orders": { ours: added("body", STRICT, CLIENT_ID, SOURCE) },
    "PUT /accounts/*/orders/*": { ours: added("body", STRICT, CLIENT_ID, SOURCE) },
    "POST /accounts/*/orders/dry-run": { ours: added("body", STRICT, SOURCE) },
    "POST /accounts/*/complex-orders": {
      ours: [...added("body.orders[]", STRICT, SOURCE), ...added("body.trigger-order", STRICT, CLIENT_ID, SOURCE)],
    },
  });
});

test("@tastytrade/api meets the realistic scenario, the sandbox's feed and the refusals", async () => {
  const { sim, rest, call, receives } = await connect({ scenario: "realistic", environment: "demo" });
  const [balance] = await rest("balancesAndPositions", "getAccountBalanceValues", sim.accounts[1].id);
  expect(balance["cash-balance"]).toBe("-12000.0");
  expect(await rest("order", "createOrder", sim.accountId, buy("100"))).toMatchObject({
    status: 422,
    error: { errors: [{ code: "opening_against_position" }] },
  });
  await call("follow_market", "/ESZ27:XCME", Date.now());
  await receives("feed", { eventType: "Trade", price: sim.market.quote("/ESZ7").last });
});
