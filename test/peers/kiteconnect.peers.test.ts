import { zerodha } from "brokerline/zerodha";
import { expect, test } from "vitest";
import { fromNpm } from "./support/install.js";
import { simulateForPeer, startNodePeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

const folder = fromNpm("kiteconnect", "5.3.0");
const symbol = "NSE:M&M";
const named = { exchange: "NSE", tradingsymbol: "M&M" };
const buy = { ...named, transaction_type: "BUY", product: "CNC", quantity: 5 };
const SETTINGS = { scenario: "realistic", approvedPlatform: false, limits: false };

async function logIn() {
  const sim = await simulateForPeer("zerodha", SETTINGS);
  const peer = startNodePeer(folder, "drive_kiteconnect");
  const kite = (...values) => peer.call("rest", ...values);
  await peer.call("point_at", { baseUrl: sim.url, apiKey: sim.options.apiKey });
  // The page's address is only read: nothing opens it.
  const redirect = new URL(sim.approve(await kite("getLoginURL")));
  const session = await kite("generateSession", redirect.searchParams.get("request_token"), sim.options.apiSecret);
  const openTicker = () =>
    peer.call("open_ticker", { baseUrl: sim.url, apiKey: sim.options.apiKey }, session.access_token);
  return { sim, kite, openTicker, ...peer };
}

const doOurs = async (broker, sim) => {
  const { accountId } = sim;
  const pending = broker.beginAuthorization();
  await pending.complete(sim.approve(pending.url));
  await broker.accounts();
  await broker.balances(accountId);
  await broker.positions(accountId).all();
  await broker.quotes([symbol]);
  await broker.candles(symbol).all();
  await firstEvent(broker.streamQuotes([symbol]), "quote");
  const shares = { symbol, side: "buy", quantity: "5" };
  const resting = { ...shares, type: "limit", limitPrice: "2500" };
  await broker.previewOrder(accountId, resting);
  const { id } = await broker.placeOrder(accountId, resting);
  await broker.modifyOrder(accountId, id, { limitPrice: "2490" });
  await broker.cancelOrder(accountId, id);
  await broker.placeOrder(accountId, { ...shares, type: "market", extra: { product: "MIS" } });
  await broker.convertPosition(accountId, `${symbol}/MIS`, { to: "CNC" });
  await broker.fills(accountId).all();
  const exit = { ...shares, side: "sell", timeInForce: "gtc", extra: { lastPrice: "2900" } };
  const { legs } = await broker.placeOco(accountId, [
    { ...exit, type: "limit", limitPrice: "3300" },
    { ...exit, type: "stop_limit", stopPrice: "2600", limitPrice: "2590" },
  ]);
  await broker.modifyGtt(accountId, legs[0].id, { stopPrice: "2650" });
  await broker.cancelOrder(accountId, legs[0].id);
  await broker.logout();
};

test("kiteconnect logs in, reads and trades, and its requests are ours but for the listed differences", async () => {
  const { sim, kite, openTicker, receives } = await logIn();
  await openTicker();
  expect(await kite("getProfile")).toMatchObject({ user_id: sim.accountId });
  expect((await kite("getMargins")).equity.available.cash).toBe(sim.account.balances.cash);
  const [holdings, { net }] = [await kite("getHoldings"), await kite("getPositions")];
  expect(holdings.length + net.filter(({ quantity }) => quantity !== 0).length).toBe(sim.account.positions.length);

  const { instrument_token } = (await kite("getInstruments", "NSE")).find(
    ({ tradingsymbol }) => tradingsymbol === "M&M",
  );
  const { last, bid } = sim.market.quote(symbol);
  expect((await kite("getQuote", [symbol]))[symbol]).toMatchObject({
    last_price: last,
    depth: { buy: [{ price: bid }, {}, {}, {}, {}] },
  });
  const candles = await kite(
    "getHistoricalData",
    instrument_token,
    "day",
    "2026-03-02 00:00:00",
    "2026-03-06 23:59:59",
  );
  const days = sim.market.candles(symbol, {
    from: Date.UTC(2026, 2, 2),
    to: Date.UTC(2026, 2, 6, 18),
    step: 86_400_000,
  });
  expect([candles.length, candles.map(({ close }) => close)]).toEqual([5, days.map(({ close }) => close)]);

  const resting = { ...buy, order_type: "LIMIT", price: 2500 };
  expect(await kite("orderMargins", [{ ...resting, variety: "regular", trigger_price: 0 }])).toMatchObject([
    { total: 12_500 },
  ]);
  const { order_id } = await kite("placeOrder", "regular", { ...resting, validity: "DAY", tag: "peer1" });
  await kite("modifyOrder", "regular", order_id, { price: 2490 });
  await kite("cancelOrder", "regular", order_id);
  expect((await kite("getOrderHistory", order_id)).at(-1)).toMatchObject({
    status: "CANCELLED",
    price: 2490,
    tag: "peer1",
  });
  await receives("order_update", { order_id, status: "CANCELLED" });

  const market = { ...buy, product: "MIS", order_type: "MARKET" };
  expect(await kite("placeOrder", "regular", market)).toMatchObject({ error_type: "InputException" });
  const filled = await kite("placeOrder", "regular", { ...market, market_protection: -1 });
  const { product: old_product, ...moved } = { ...buy, product: "MIS" };
  expect(await kite("convertPosition", { ...moved, position_type: "day", old_product, new_product: "CNC" })).toBe(true);
  expect((await kite("getTrades")).reduce((sum, { quantity }) => sum + quantity, 0)).toBe(5);
  const { average_price } = (await kite("getOrders")).find((order) => order.order_id === filled.order_id);
  const [{ charges }] = await kite("getvirtualContractNote", [
    { ...market, ...filled, variety: "regular", average_price },
  ]);
  expect(charges.total).toBe(sim.orders.ledger[1].executions.reduce((sum, { commission }) => sum + commission, 0));

  const orders = [2590, 3300].map((price) => ({ ...buy, transaction_type: "SELL", order_type: "LIMIT", price }));
  const pair = { ...named, trigger_type: "two-leg", trigger_values: [2600, 3300], last_price: 2900, orders };
  const { trigger_id } = await kite("placeGTT", pair);
  await kite("modifyGTT", trigger_id, { ...pair, trigger_values: [2650, 3300] });
  await kite("deleteGTT", trigger_id);
  expect(await kite("getGTTs")).toMatchObject([{ status: "deleted", condition: { trigger_values: [2650, 3300] } }]);
  await kite("invalidateAccessToken");
  expect(await kite("getProfile")).toMatchObject({ error_type: "TokenException" });

  const ours = await ourRequests("zerodha", zerodha, SETTINGS, doOurs);
  const pairIn = (requests) => {
    const form = new URLSearchParams(
      requests.find(({ method, path }) => `${method} ${path}` === "POST /gtt/triggers").body,
    );
    return [form.get("type"), JSON.parse(form.get("condition")), JSON.parse(form.get("orders"))];
  };
  expect(pairIn(ours)).toEqual(pairIn(sim.requests));
  expect(compareRequests(sim.requests, ours)).toEqual({
    ...same("headers", "POST /session/token", "GET /user/profile", "GET /user/margins", "GET /quote"),
    ...same("GET /portfolio/holdings", "GET /portfolio/positions", "PUT /portfolio/positions"),
    ...same("GET /orders", "GET /trades", "POST /charges/orders", "GET /gtt/triggers", "POST /gtt/triggers"),
    // It repeats the parameters of the path.
    "GET /instruments/NSE": { theirs: ["query exchange"] },
    "GET /orders/*": { theirs: ["query order_id"] },
    "POST /orders/regular": { theirs: ["form variety"] },
    "DELETE /orders/regular/*": { theirs: ["query order_id", "query variety"] },
    "PUT /gtt/triggers/*": { theirs: ["form trigger_id"] },
    "DELETE /gtt/triggers/*": { theirs: ["query trigger_id"] },
    // We restate the terms, since a change may be of the type.
    "PUT /orders/regular/*": { theirs: ["form order_id", "form variety"], ours: ["form order_type", "form validity"] },
    // It also spells out defaults.
    "GET /instruments/historical/*/day": {
      theirs: ["query continuous", "query instrument_token", "query interval", "query oi"],
    },
    "POST /margins/orders": { theirs: ["query mode"] },
    // The token is in the query already.
    "DELETE /session/token": { theirs: ["authorization token *:*"] },
    // The time, which keeps a cache from answering.
    "GET /": { theirs: ["query uid"] },
  });
});

test("its ticker decodes each mode, an index and a currency", async () => {
  const { sim, kite, call, openTicker, receives } = await logIn();
  await openTicker();
  const currency = sim.market.instruments.find(({ exchange }) => exchange === "CDS").symbol;
  for (const each of [symbol, "NSE:NIFTY 50", currency]) {
    const { instrument_token } = (await kite("getLTP", [each]))[each];
    for (const mode of ["ltp", "quote", "full"]) {
      await call("subscribe", mode, [instrument_token]);
      await receives("ticks", { instrument_token, mode });
      const { last, open, high, low, previousClose: close, volume, instrument } = sim.market.tick(each);
      const isIndex = instrument.kind === "index";
      const level = ({ price, quantity, orders }) => ({ price, quantity, orders });
      const { bids, asks } = sim.market.depth(each);
      await receives("ticks", {
        ...{ instrument_token, mode, last_price: last, tradable: !isIndex },
        ...(mode !== "ltp" && { ohlc: { open, high, low, close }, ...(!isIndex && { volume_traded: volume }) }),
        ...(mode === "full" && !isIndex && { depth: { buy: bids.map(level), sell: asks.map(level) } }),
      });
    }
  }
  expect(await call("received", "error")).toEqual([]);
});
