import { ibkr } from "brokerline/ibkr";
import { expect, test } from "vitest";
import { fromPypi } from "./support/install.js";
import { eventually, simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

const python = fromPypi("ibind", "0.2.2", "ibind[oauth]");

const api = (...routes) => same(...routes.map((route) => route.replace(" ", " /v1/api")));
const SHARED_ROUTES = {
  ...same("headers"),
  ...api(
    "POST /tickle",
    "POST /logout",
    "GET /ws",
    "GET /iserver/accounts",
    "GET /portfolio/accounts",
    "GET /portfolio/*/ledger",
    "GET /portfolio/*/positions/0",
    "GET /portfolio/*/positions/1",
    "GET /iserver/marketdata/snapshot",
    "GET /iserver/marketdata/history",
    "POST /iserver/account/*/orders/whatif",
    "POST /iserver/account/*/orders",
    "POST /iserver/reply/*",
    "GET /iserver/account/orders",
    "DELETE /iserver/account/*/order/*",
  ),
  // A change replaces the whole ticket, so we carry over what the order has.
  "POST /v1/api/iserver/account/*/order/*": { ours: ["body.outsideRTH: boolean"] },
  // We resolve symbols by the search, which is not limited to shares.
  "GET /v1/api/trsrv/stocks": "not ours",
};
const LOG_IN_ROUTES = {
  // We read the status from the tickle's reply.
  gateway: { "POST /v1/api/iserver/auth/status": "not ours" },
  oauth1: api("POST /oauth/live_session_token", "POST /iserver/auth/ssodh/init", "POST /iserver/auth/status"),
};

async function doTheSame(broker, sim) {
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "600", limitPrice: "100" };
  await broker.connect();
  await broker.accounts();
  await broker.positions(sim.accountId).all();
  await broker.balances(sim.accountId);
  await broker.quotes(["AAPL"]);
  await broker.candles("AAPL").all();
  await firstEvent(broker.streamQuotes(["AAPL"]), "quote");
  await broker.previewOrder(sim.accountId, order);
  const { id } = await broker.placeOrder(sim.accountId, order);
  await broker.modifyOrder(sim.accountId, id, { limitPrice: "101" });
  await broker.orders(sim.accountId).all();
  await broker.cancelOrder(sim.accountId, id);
  await broker.logout();
}

test.each(["gateway", "oauth1"])("ibind logs in by %s, reads, trades and streams", async (auth) => {
  // It does not pace itself.
  const sim = await simulateForPeer("ibkr", { auth, positions: 130, limits: false });
  const { call, receives } = startPeer(python, "drive_ibind");
  const rest = (method, options = {}) => call("rest", method, options);
  const { oauth1 } = sim.options;

  if (oauth1) await call("use_oauth", sim.url, sim.accountId, oauth1);
  else await call("use_gateway", sim.url, sim.accountId);
  await eventually(() => rest("authentication_status")).toMatchObject({ authenticated: true, established: true });
  expect(sim.handshakes.total).toBe(oauth1 ? 1 : 0);
  expect(await rest("check_health")).toBe(true);
  // For a moment after an init, the answer is "no bridge".
  await eventually(() => rest("receive_brokerage_accounts")).toMatchObject({ accounts: [sim.accountId] });

  expect(await rest("portfolio_accounts")).toMatchObject([{ accountId: sim.accountId }]);
  const positions = [...(await rest("positions")), ...(await rest("positions", { page: 1 }))];
  expect(positions.map((row) => [row.conid, row.position])).toEqual(
    sim.account.positions.map((row) => [row.instrument.id, row.quantity]),
  );
  expect((await rest("get_ledger")).USD.cashbalance).toBe(sim.account.balances.cash);

  const quote = sim.market.quote("AAPL");
  const conid = quote.instrument.id;
  expect(await rest("stock_conid_by_symbol", { queries: "AAPL" })).toEqual({ AAPL: conid });
  const snapshot = () => rest("live_marketdata_snapshot", { conids: String(conid), fields: ["31", "84", "86"] });
  await eventually(async () => Number((await snapshot())[0][84])).toBe(quote.bid);
  const history = await rest("marketdata_history_by_conid", { conid: String(conid), bar: "1d", period: "1m" });
  expect(history.data.length).toBeGreaterThan(15);

  await call("stream", sim.url.replace("http", "ws"), oauth1?.accessToken ?? null, String(conid));
  await receives("MarketData", { bid_price: quote.bid.toFixed(2) });
  await receives("MarketData", { last_price: sim.market.tick("AAPL").last.toFixed(2) });
  await receives("MarketHistory", { symbol: "AAPL" });
  await receives("AccountLedger", { cashbalance: sim.account.balances.cash });
  await receives("AccountSummary", { AccountCode: { value: sim.accountId } });
  await receives("Pnl", { args: { [`${sim.accountId}.Core`]: {} } });
  await eventually(() => call("received", "PriceLadder")).not.toEqual([]);

  // The size draws a question.
  const order = { conid, side: "BUY", order_type: "LMT", quantity: 600, price: 100, tif: "DAY" };
  expect(await call("preview", order)).toMatchObject({ error: null });
  const { order_id: id } = await call("place", { ...order, coid: "peer-1" });
  await call("modify", id, { ...order, price: 101 });
  expect(sim.orders.ledger).toMatchObject([{ id, quantity: 600, limitPrice: 101, clientId: "peer-1" }]);
  await eventually(async () => (await rest("live_orders")).orders).toMatchObject([{ orderId: Number(id) }]);
  sim.orders.fill(id, { quantity: 10 });
  await receives("Orders", { args: [expect.objectContaining({ orderId: Number(id), filledQuantity: 10 })] });
  await receives("Trades", { args: [expect.objectContaining({ order_ref: "peer-1", size: 10 })] });
  await rest("cancel_order", { order_id: id });
  expect(sim.orders.ledger[0].status).toBe("cancelled");
  expect(await call("received", "IbkrError")).toEqual([]);
  expect(await rest("logout")).toEqual({ status: true });

  const ours = await ourRequests(
    "ibkr",
    (options) => ibkr({ ...options, answers: { o383: true } }),
    { auth },
    doTheSame,
  );
  expect(compareRequests(sim.requests, ours)).toEqual({ ...SHARED_ROUTES, ...LOG_IN_ROUTES[auth] });
});

test("ibind's OrderRequest builds the same request for each kind of order and each group", async () => {
  const sim = await simulateForPeer("ibkr", { limits: false, questions: "none" });
  const { call } = startPeer(python, "drive_ibind");
  await call("use_gateway", sim.url, sim.accountId);
  await eventually(() => call("rest", "receive_brokerage_accounts")).toMatchObject({ accounts: [sim.accountId] });

  const { instrument } = sim.market.quote("AAPL");
  await using reader = ibkr(sim.options);
  const { contracts } = await reader.optionChain("AAPL", { strikes: 2 });
  const [lower, higher] = contracts.filter(({ right }) => right === "put");
  const sale = { symbol: "AAPL", side: "sell", quantity: "2" };
  const [gain, loss] = [
    { ...sale, type: "limit", limitPrice: "300" },
    { ...sale, type: "stop", stopPrice: "90" },
  ];
  const ticket = { conid: instrument.id, side: "SELL", quantity: 2, tif: "DAY" };
  const [limit, stop] = [
    { ...ticket, order_type: "LMT", price: 300 },
    { ...ticket, order_type: "STP", price: 90 },
  ];
  const trailing = { ...ticket, order_type: "TRAIL", trailing_amt: 5 };
  const singles = [
    [
      { ...sale, type: "trailing_stop", trail: { amount: "5" } },
      { ...trailing, trailing_type: "amt" },
    ],
    [
      { ...sale, type: "trailing_stop", trail: { percent: "5" } },
      { ...trailing, trailing_type: "%" },
    ],
    [
      { ...gain, auction: "open" },
      { ...limit, tif: "OPG" },
    ],
    [
      { ...gain, auction: "close" },
      { ...limit, order_type: "LOC" },
    ],
    [
      { ...sale, type: "market", auction: "close" },
      { ...ticket, order_type: "MOC" },
    ],
    [
      { ...gain, extendedHours: true },
      { ...limit, outside_rth: true },
    ],
    [
      { ...gain, quantity: undefined, amount: "900" },
      { ...limit, quantity: null, cash_qty: 900 },
    ],
  ];
  for (const [index, [, theirs]] of singles.entries()) await call("place", { ...theirs, coid: `single-${index}` });
  await call("place_together", [
    { ...limit, side: "BUY", price: 100, coid: "entry" },
    ...[limit, stop].map((exit) => ({ ...exit, parent_id: "entry" })),
  ]);
  await call(
    "place_together",
    [limit, stop].map((each, index) => ({ ...each, is_single_group: true, coid: `pair-${index}` })),
  );
  const conidex = `28812380;;;${higher.id}/-1,${lower.id}/1`;
  await call("place", { ...limit, conid: null, conidex, side: "BUY", price: -4.5, coid: "spread" });

  const ours = await ourRequests(
    "ibkr",
    ibkr,
    { questions: "none", start: sim.clock.now() },
    async (broker, { accountId }) => {
      // Options get their ids when they are first listed.
      expect((await broker.optionChain("AAPL", { strikes: 2 })).contracts).toMatchObject(
        contracts.map(({ id }) => ({ id })),
      );
      for (const [index, [order]] of singles.entries())
        await broker.placeOrder(accountId, { ...order, clientOrderId: `single-${index}` });
      const entry = { ...gain, side: "buy", limitPrice: "100", clientOrderId: "entry" };
      await broker.placeBracket(accountId, { entry, takeProfit: "300", stopLoss: "90" });
      await broker.placeOco(
        accountId,
        [gain, loss].map((each, index) => ({ ...each, clientOrderId: `pair-${index}` })),
      );
      const legOf = ({ expiry, strike, right }, side) => ({ symbol: "AAPL", expiry, strike, right, side });
      const legs = [legOf(higher, "sell"), legOf(lower, "buy")];
      await broker.placeSpread(accountId, { legs, quantity: "2", price: { credit: "4.5" }, clientOrderId: "spread" });
    },
  );
  const sent = (requests) => requests.filter(({ effect }) => effect === "write").map(({ body }) => JSON.parse(body));
  expect(sent(ours)).toHaveLength(singles.length + 3);
  expect(sent(ours)).toEqual(sent(sim.requests));
});
