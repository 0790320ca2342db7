import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { nubra } from "brokerline/nubra";
import { expect, test } from "vitest";
import { totpAt } from "../../packages/simulator/src/kit/auth/totp.js";
import { scratchFolder } from "../support/paths.js";
import { fromPypi } from "./support/install.js";
import { eventually, simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

const python = fromPypi("nubra-sdk", "0.5.4");
const symbol = "SBIN";
const paise = (price) => Math.round(price * 100);
const nulls = (names) => names.split(" ").map((name) => `body.orders[].${name}: null`);
const UNUSED_IN_ORDER = [
  ...nulls("algoId echoFields entryConfig exitConfig goodTillDate icebergInfo orderId"),
  "body.orders[].legs: empty",
].sort();

async function logIn(login, settings = {}) {
  // The description admits a field or its absence, but not the `null` that the SDK sends for one that it does not use.
  const sim = await simulateForPeer("nubra", { login, bookLagMs: 0, check: login === "totp", ...settings });
  const peer = startPeer(python, "drive_nubra");
  const codeFile = join(scratchFolder(), "code");
  sim.inbox.watch(({ code }) => writeFileSync(codeFile, code));
  if (login === "totp") {
    // A code is made once the client has loaded, and with time to spare.
    await peer.call("received", "error");
    await eventually(() => Date.now() % 30_000).toBeLessThan(20_000);
    writeFileSync(codeFile, totpAt(sim.totpSecret, sim.clock.now()));
  }
  expect(await peer.call("log_in", sim.url, sim.options.phone, sim.options.mpin, codeFile, login === "totp")).toBe(
    true,
  );
  return { sim, ...peer, rest: (...values) => peer.call("rest", ...values) };
}

async function doTheSame(broker, { accountId, clock }) {
  const order = { symbol, side: "buy", type: "limit", quantity: "5", limitPrice: "700" };
  await broker.balances(accountId);
  await broker.positions(accountId).all();
  await broker.quotes([symbol, "NIFTY"]);
  await broker.candles(symbol).all();
  await broker.optionChain("NIFTY");
  await firstEvent(broker.streamQuotes([symbol]), "quote");
  await broker.previewOrder(accountId, order);
  const { id } = await broker.placeOrder(accountId, order);
  const update = firstEvent(broker.streamOrders(accountId), "order");
  await clock.settle();
  await broker.modifyOrder(accountId, id, { limitPrice: "701" });
  await update;
  await broker.cancelOrder(accountId, id);
  await broker.logout();
}

test("nubra-sdk logs in by SMS, reads, trades and follows its order", async () => {
  const { sim, rest, call, receives } = await logIn("phone");
  const { bid, ask, last, instrument } = sim.market.quote(symbol);
  const refId = instrument.id;
  expect(await rest("instruments", "get_instrument_by_symbol", symbol)).toMatchObject({ ref_id: refId });

  const funds = await rest("portfolio", "funds");
  expect(funds.portFundsAndMargin.netMarginAvailable).toBe(paise(sim.account.balances.cash));
  const holdings = (await rest("portfolio", "holdings")).portfolio.holdings.map((row) => [row.symbol, row.quantity]);
  const positions = (await rest("portfolio", "positions")).portfolio.positions.map((row) => [
    row.symbol,
    row.netQuantity,
  ]);
  expect([...holdings, ...positions].sort()).toEqual(
    sim.account.positions.map((row) => [row.instrument.symbol, row.quantity]).sort(),
  );

  expect((await rest("market", "quote", refId, 1)).orderBook).toMatchObject({
    bid: [{ price: paise(bid) }],
    ask: [{ price: paise(ask) }],
    last_traded_price: paise(last),
  });
  const level = paise(sim.market.quote("NIFTY").last);
  expect((await rest("market", "current_price", "NIFTY")).price).toBe(level);
  expect((await rest("market", "option_chain", "NIFTY")).chain.current_price).toBe(level);
  const [startDate, endDate] = [Date.now() - 30 * 86_400_000, Date.now()].map((time) => new Date(time).toISOString());
  const series = { exchange: "NSE", type: "STOCK", values: [symbol], fields: ["close"], interval: "1d" };
  const chart = await rest("market", "historical_data", {
    ...series,
    startDate,
    endDate,
    intraDay: false,
    realTime: false,
  });
  expect(chart.result[0].values[0][symbol].close.length).toBeGreaterThan(15);

  await call("stream_orders");
  await eventually(() => sim.streams.open).toBe(1);
  const kinds = { deliveryType: "CNC", priceType: "LIMIT", validityType: "DAY", executionMode: "ENTRY" };
  const order = { refId, qty: 5, side: "BUY", entryPrice: 70_000, stratTags: ["peer-1"], ...kinds };
  const margin = await rest("trader", "get_margin", { requestType: "NEW", orders: [order] });
  expect(margin.marginInfo.totalMargin).toBe(350_000);
  const [{ intentOrderId: orderId }] = (await rest("trader", "create_order", order)).orders;
  await receives("order", { intent_order_response: { intent_order_id: orderId, order_qty: 5, order_price: 70_000 } });
  await rest("trader", "modify_orders_sentinel", { orderId, entryPrice: 70_100, ...kinds });
  sim.orders.fill(String(orderId), { quantity: 2 });
  await receives("trade", { intent_order_response: { trade_fill: { trade_qty: 2, trade_price: 70_100 } } });
  await rest("trader", "cancel_orders_sentinel", [{ orderId }]);
  expect(await rest("trader", "get_order", orderId)).toMatchObject([{ status: "CANCELLED", filledQty: 2 }]);
  expect(sim.orders.ledger).toMatchObject([{ quantity: 5, limitPrice: 701, clientId: "peer-1", status: "cancelled" }]);
  expect(await call("received", "error")).toEqual([]);
  await call("log_out");

  const ours = await ourRequests("nubra", (options) => nubra({ ...options, orderSocket: "sdk" }), {}, doTheSame);
  expect(compareRequests(sim.requests, ours)).toEqual({
    ...same(
      "POST /verifyphoneotp",
      "POST /verifypin",
      "POST /logout",
      "GET /userinfo",
      "GET /refdata/refdata/*",
      "GET /orderbooks/*",
      "POST /charts/timeseries",
      "GET /sentinel/portfolio/holdings",
      "GET /sentinel/portfolio/positions",
      "GET /sentinel/portfolio/user_funds_and_margin",
      "GET /sentinel/orders",
      "POST /sentinel/orders/cancel",
    ),
    // It names itself and its version, and repeats the device id in a cookie.
    headers: { theirs: ["cookie", "x-app-version", "x-device-os"] },
    // Both have the token in the URL. Clients that run live send the headers too.
    "GET /oms-socket-latest/ws": { ours: ["authorization Bearer *"] },
    // An empty text that Nubra does not document.
    "POST /sendphoneotp": { theirs: ["body.flow: string"] },
    // We spell out what it leaves to the defaults.
    "GET /optionchains/NIFTY": { ours: ["query exchange", "query expiry"] },
    "GET /optionchains/NIFTY/price": { ours: ["query exchange"] },
    // It writes each field that it does not use. We leave them out, as the documentation does.
    "POST /sentinel/orders/create": { theirs: UNUSED_IN_ORDER },
    "POST /sentinel/orders/funds_required": { theirs: [...UNUSED_IN_ORDER, "body.orders[].stratTags[]: string"] },
    "POST /sentinel/orders/modify": {
      theirs: nulls("echoFields entryConfig exitConfig goodTillDate icebergInfo qty refId"),
    },
  });
});

/** The last request to a path, without the fields that the SDK leaves `null` or empty, and without our random tag. */
function lastSent(sim, path) {
  const isUnused = (name, value) => name === "stratTags" || value === null || value?.length === 0;
  const { body } = sim.requests.findLast((request) => request.path.endsWith(path));
  return JSON.parse(body, (name, value) => (isUnused(name, value) ? undefined : value));
}

test("nubra-sdk builds the same bracket, spread, close and trade report", async () => {
  const { sim, rest } = await logIn("phone", { positions: 0 });
  const account = sim.accountId;
  const [put, lower] = (await rest("market", "option_chain", symbol)).chain.pe.slice(0, 2).reverse();
  const common = { side: "BUY", deliveryType: "CNC", priceType: "LIMIT", validityType: "DAY" };
  const refId = sim.market.quote(symbol).instrument.id;
  const theirs = [];
  const send = async (path, ...call) => theirs.push(await rest(...call).then(() => lastSent(sim, path)));
  await send("/create", "trader", "create_order", {
    ...{ ...common, refId, qty: 5, entryPrice: 70_000, executionMode: "ENTRY_AND_EXIT" },
    exitConfig: {
      stoplossParams: { stoplossTriggerPrice: { value: 65_000 } },
      targetParams: { targetProfitTriggerPrice: { value: 90_000 }, targetProfitLimitPrice: { value: 90_000 } },
    },
  });
  await send("/create", "trader", "create_order", {
    ...{ ...common, isMultiLeg: true, qty: 25, entryPrice: -50_000, executionMode: "ENTRY" },
    legs: [
      { refId: put.ref_id, unitQty: -1 },
      { refId: lower.ref_id, unitQty: 1 },
    ],
  });
  const intraday = { ...common, refId, qty: 7, deliveryType: "IDAY", entryPrice: 90_000, executionMode: "ENTRY" };
  await rest("trader", "create_order", intraday);
  await send("/create", "trader", "exit_all_positions", true);
  await send("/tradebook-report", "reports", "tradebook", "2025-11-03", "2025-11-07", "VIEW");

  const ours = [];
  await ourRequests("nubra", nubra, { positions: 0 }, async (broker, own) => {
    const note = async (path, call) => ours.push(await call.then(() => lastSent(own, path)));
    const entry = { symbol, side: "buy", type: "limit", quantity: "5", limitPrice: "700" };
    await note("/create", broker.placeBracket(account, { entry, takeProfit: "900", stopLoss: "650" }));
    const leg = ({ ref_id }, side) => ({ symbol, instrumentId: String(ref_id), side });
    const legs = [leg(put, "sell"), leg(lower, "buy")];
    await note("/create", broker.placeSpread(account, { legs, quantity: "25", price: { credit: "500" } }));
    await broker.placeOrder(account, { ...entry, quantity: "7", limitPrice: "900", extra: { deliveryType: "IDAY" } });
    await note("/create", broker.closePosition(account, { symbol }));
    const range = { from: new Date("2025-11-03T04:00Z"), to: new Date("2025-11-07T10:00Z") };
    await note("/tradebook-report", broker.fills(account, range).all());
  });
  expect(ours).toEqual(theirs);
});

test("nubra-sdk logs in by TOTP, and decodes each market channel", async () => {
  const { sim, rest, call, receives } = await logIn("totp");
  const { chain } = await rest("market", "option_chain", "NIFTY");
  const [option] = chain.ce;
  const refId = sim.market.quote(symbol).instrument.id;
  await call("stream_market", [
    { symbols: [symbol], data_type: "index" },
    { symbols: [symbol], data_type: "ohlcv", interval: "5m" },
    { symbols: [refId], data_type: "orderbook" },
    { symbols: [option.ref_id], data_type: "greeks" },
    { symbols: [`NIFTY:${chain.expiry}`], data_type: "option" },
  ]);
  await eventually(() => sim.streams.subscriptions).toHaveLength(5);

  const quote = sim.market.tick(symbol);
  const last = paise(quote.last);
  await receives("index", { indexname: symbol, index_value: last, prev_close: paise(quote.previousClose) });
  await receives("ohlcv", { indexname: symbol, interval: "5m", close: last, cumulative_volume: quote.volume });
  const best = expect.objectContaining({ price: paise(quote.bid), quantity: quote.bidSize });
  await receives("orderbook", { ref_id: refId, last_traded_price: last, bids: expect.arrayContaining([best]) });
  await receives("greeks", { ref_id: option.ref_id, strike_price: option.strike_price, lot_size: option.lot_size });
  await receives("option", { asset: "NIFTY", at_the_money_strike: chain.at_the_money_strike });
  expect(await call("received", "error")).toEqual([]);
});
