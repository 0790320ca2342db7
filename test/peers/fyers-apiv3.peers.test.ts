import { fyers } from "brokerline/fyers";
import { expect, test } from "vitest";
import { fromPypi } from "./support/install.js";
import { eventually, simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

// Its depth socket imports protobuf, which it does not declare.
const python = fromPypi("fyers-apiv3", "3.2.0", "protobuf==6.31.1");
const [symbol, index] = ["NSE:M&M-EQ", "NSE:NIFTYIT-INDEX"];

async function logIn(settings = {}) {
  const sim = await simulateForPeer("fyers", { plan: "prime", ...settings });
  const peer = startPeer(python, "drive_fyers");
  await peer.call("point_at", sim.url);
  await peer.call("log_in", sim.options.clientId, sim.options.clientSecret, sim.options.redirectUri);
  return { sim, ...peer, rest: (...values) => peer.call("rest", ...values) };
}

async function doTheSame(broker, { accountId, clock }) {
  const order = { symbol, side: "buy", type: "limit", quantity: "5", limitPrice: "2800" };
  await broker.accounts();
  await broker.balances(accountId);
  await broker.positions(accountId).all();
  await broker.quotes([symbol]);
  await broker.candles(symbol).all();
  await broker.optionChain("NSE:NIFTY50-INDEX");
  await firstEvent(broker.streamQuotes([index]), "quote");
  const { id } = await broker.placeOrder(accountId, order);
  const update = firstEvent(broker.streamOrders(accountId), "order");
  await clock.settle();
  await broker.modifyOrder(accountId, id, { limitPrice: "2801" });
  await update;
  await broker.cancelOrder(accountId, id);
  await broker.orders(accountId).all();
  await broker.logout();
}

test("fyers-apiv3 logs in, reads, trades and follows its order", async () => {
  // It does not pace itself.
  const { sim, rest, call, receives } = await logIn({ limits: false });
  expect((await rest("get_profile")).data.fy_id).toBe(sim.accountId);
  const available = (await rest("funds")).fund_limit.find(({ id }) => id === 10);
  expect(available.equityAmount).toBe(sim.account.balances.cash);
  const holdings = (await rest("holdings")).holdings.map((row) => [row.symbol, row.quantity]);
  const positions = (await rest("positions")).netPositions.map((row) => [row.symbol, row.netQty]);
  expect([...holdings, ...positions].sort()).toEqual(
    sim.account.positions.map((row) => [row.instrument.symbol, row.quantity]).sort(),
  );

  const { bid, ask, last } = sim.market.quote(symbol);
  expect((await rest("quotes", { symbols: symbol })).d).toMatchObject([{ n: symbol, v: { bid, ask, lp: last } }]);
  expect((await rest("quotes_v2", { symbols: [symbol] })).d).toMatchObject([{ n: symbol, v: { lp: last } }]);
  const now = Math.floor(Date.now() / 1000);
  const month = { symbol, resolution: "D", date_format: 0, range_from: now - 30 * 86_400, range_to: now };
  expect((await rest("history", month)).candles.length).toBeGreaterThan(15);
  const { optionsChain } = (await rest("optionchain", { symbol: "NSE:NIFTY50-INDEX", strikecount: 2 })).data;
  expect(optionsChain[0].ltp).toBe(sim.market.quote("NSE:NIFTY50-INDEX").last);

  await call("stream_orders");
  await eventually(() => sim.streams.subscriptions).toContain("orders");
  const terms = { symbol, qty: 5, type: 1, side: 1, productType: "CNC", limitPrice: 2800, orderTag: "peer1" };
  const unused = { stopPrice: 0, disclosedQty: 0, validity: "DAY", offlineOrder: false };
  const { id } = await rest("place_order", { ...terms, ...unused });
  await rest("modify_order", { id, type: 1, limitPrice: 2801 });
  sim.orders.fill(id, { quantity: 2 });
  // The names are the client's, for the socket's own.
  await receives("orders", { id, limitPrice: 2801, filledQty: 2, remainingQuantity: 3, side: 1, type: 1, status: 6 });
  await receives("trades", { orderNumber: id, tradedQty: 2, tradePrice: 2801 });
  await receives("positions", { symbol, productType: "CNC", buyQty: expect.any(Number) });
  await rest("cancel_order", { id });
  expect((await rest("orderbook")).orderBook).toMatchObject([{ id, status: 1 }]);
  expect(sim.orders.ledger).toMatchObject([{ id, limitPrice: 2801, filledQuantity: 2, status: "cancelled" }]);

  await call("open_data", false);
  await call("subscribe", [index]);
  await receives("if", { symbol: index, ltp: sim.market.quote(index).last });
  expect(await call("received", "error")).toEqual([]);
  await rest("logout");

  expect(compareRequests(sim.requests, await ourRequests("fyers", fyers, { plan: "prime" }, doTheSame))).toEqual({
    ...same(
      "POST /api/v3/validate-authcode",
      "GET /api/v3/profile",
      "GET /api/v3/funds",
      "GET /api/v3/holdings",
      "GET /api/v3/positions",
      "GET /data/quotes",
      "GET /data/history",
      "POST /api/v3/orders/sync",
      "DELETE /api/v3/orders/sync",
      "POST /data/symbol-token",
      "GET /sym_details/index_hsm_mapping.json",
      "GET /hsm/v1-5/prod",
      "GET /trade/v3",
    ),
    // Fyers' SDKs add it, but its documentation does not.
    headers: { theirs: ["version"] },
    // The driver plays the browser.
    "GET /api/v3/generate-authcode": "not ours",
    // We POST only when there are more symbols than a GET takes.
    "POST /data/quotes": "not ours",
    // It encodes the absence of a body.
    "POST /api/v3/logout": { theirs: ["body: null", "type application/json"] },
    // We look up one order before changing it, repeat its other price and what it discloses, and ask for greeks.
    "GET /api/v3/orders": { ours: ["query id"] },
    "PATCH /api/v3/orders/sync": { ours: ["body.disclosedQty: number", "body.stopPrice: number"] },
    "GET /data/options-chain-v3": { ours: ["query greeks"] },
  });
});

test("fyers-apiv3 sends a bracket and a pair, and reads the ledger, as we do", async () => {
  const { sim, rest } = await logIn({ limits: false });
  const known = sim.requests.length;
  const terms = { symbol, qty: 5, type: 1, side: 1, productType: "CNC", limitPrice: 2800, orderTag: "peer1" };
  const unused = { stopPrice: 0, disclosedQty: 0, validity: "DAY", offlineOrder: false };
  await rest("place_order", { ...terms, ...unused, takeProfit: 300, stopLoss: 50 });
  const orderInfo = {
    leg1: { price: 3500, triggerPrice: 3500, qty: 5 },
    leg2: { price: 2390, triggerPrice: 2400, qty: 5 },
  };
  await rest("place_gtt_order", { symbol, side: -1, productType: "CNC", orderInfo });
  await rest("ledger_history", { from_date: "2025-11-03", to_date: "2025-11-07", page_no: 1, page_size: 100 });
  await rest("market_status");

  const ours = await ourRequests("fyers", fyers, { plan: "prime" }, async (broker, { accountId }) => {
    const entry = { symbol, side: "buy", type: "limit", quantity: "5", limitPrice: "2800", clientOrderId: "peer1" };
    await broker.placeBracket(accountId, { entry, takeProfit: "3100", stopLoss: "2750" });
    const sale = { symbol, side: "sell", quantity: "5", timeInForce: "gtc" };
    await broker.placeOco(accountId, [
      { ...sale, type: "stop_limit", stopPrice: "2400", limitPrice: "2390" },
      { ...sale, type: "limit", limitPrice: "3500" },
    ]);
    await broker.transactions(accountId, { from: new Date("2025-11-03"), to: new Date("2025-11-07T10:00Z") }).all();
    await broker.marketClock();
  });
  const whole = ({ method, path, query, body }) => [method, path, Object.fromEntries(query), body && JSON.parse(body)];
  const theirs = sim.requests.slice(known).map(whole);
  expect(theirs).toHaveLength(4);
  for (const request of theirs) expect(ours.map(whole)).toContainEqual(request);
});

test("fyers-apiv3 decodes snapshots and updates of quotes, indices and depth", async () => {
  const { sim, call, receives } = await logIn();
  await call("open_data", false);
  await call("subscribe", [symbol, index]);
  await call("subscribe", [symbol], "DepthUpdate");
  await call("stream_depth", symbol);

  for (const next of ["quote", "tick", "tick"]) {
    const [share, level] = [sim.market[next](symbol), sim.market[next](index)];
    const day = ({ last, open, high, low, previousClose }) => {
      return { ltp: last, open_price: open, high_price: high, low_price: low, prev_close_price: previousClose };
    };
    const top = { bid_price: share.bid, ask_price: share.ask, bid_size: share.bidSize, ask_size: share.askSize };
    await receives("sf", { symbol, ...day(share), ...top, vol_traded_today: share.volume });
    await receives("if", { symbol: index, ...day(level) });
    await receives("dp", { symbol, bid_price1: share.bid, ask_price1: share.ask, bid_size1: share.bidSize });
    const best = async () => (await call("received", "depth50")).map((book) => [book.bidprice[0], book.askprice[0]]);
    await eventually(best).toContainEqual([share.bid, share.ask]);
  }
  expect(await call("received", "error")).toEqual([]);
});

test("fyers-apiv3 decodes lite records, and the refusal of too many symbols", async () => {
  const { sim, call, receives } = await logIn({ plan: "standard", positions: 120 });
  await call("open_data", true);
  await call("subscribe", [symbol]);
  await receives("sf", { symbol, ltp: sim.market.quote(symbol).last });
  await receives("sf", { symbol, ltp: sim.market.tick(symbol).last });
  const tooMany = sim.account.positions.map(({ instrument }) => instrument.symbol);
  await call("subscribe", tooMany);
  await receives("error", { type: "sub", code: 51001 });
});
