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
