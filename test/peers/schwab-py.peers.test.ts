import { schwab } from "brokerline/schwab";
import { expect, test } from "vitest";
import { fromPypi } from "./support/install.js";
import { simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

const python = fromPypi("schwab-py", "1.5.1");
const DAY = 86_400_000;

async function doTheSame(broker, sim) {
  const pending = broker.beginAuthorization();
  await pending.complete(sim.approve(pending.url));
  sim.expireSession();
  const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "5", limitPrice: "100" };
  await broker.positions(sim.accountId).all();
  await broker.transactions(sim.accountId).all();
  await broker.quotes(["AAPL"]);
  await broker.candles("AAPL").all();
  await broker.optionChain("AAPL");
  await broker.search("AAPL");
  await firstEvent(broker.streamQuotes(["AAPL"]), "quote");
  await broker.previewOrder(sim.accountId, order);
  const { id } = await broker.placeOrder(sim.accountId, order);
  const replacement = await broker.modifyOrder(sim.accountId, id, { limitPrice: "101" });
  await broker.orders(sim.accountId).all();
  await broker.cancelOrder(sim.accountId, replacement.id);
}

async function logIn() {
  const sim = await simulateForPeer("schwab");
  const peer = startPeer(python, "drive_schwab");
  const { clientId, clientSecret, redirectUri } = sim.options;
  await peer.call("point_at", sim.url);
  const landing = sim.approve(await peer.call("begin_login", clientId, redirectUri));
  await peer.call("complete_login", clientId, clientSecret, landing);
  await peer.call("restart_with_expired_token", clientId, clientSecret);
  const rest = (method, values = [], options = {}) => peer.call("rest", method, values, options);
  const [{ accountNumber, hashValue: hash }] = await rest("get_account_numbers");
  expect(accountNumber).toBe(sim.accountId);
  return { sim, rest, hash, ...peer };
}

test("schwab-py logs in, refreshes, reads, trades and streams", async () => {
  const { sim, rest, hash, call, receives } = await logIn();
  expect(sim.counters).toMatchObject({ logins: 1, refreshes: 1 });

  const { securitiesAccount } = await rest("get_account", [hash], { fields: ["positions"] });
  expect(
    securitiesAccount.positions.map((row) => [row.instrument.symbol, row.longQuantity - row.shortQuantity]),
  ).toEqual(sim.account.positions.map((row) => [row.instrument.symbol, row.quantity]));
  // By default it asks for 60 days.
  const recent = sim.account.transactions.filter(({ time }) => time > Date.now() - 60 * DAY);
  expect(await rest("get_transactions", [hash])).toHaveLength(recent.length);

  const quote = sim.market.quote("AAPL");
  expect((await rest("get_quotes", [["AAPL"]])).AAPL.quote).toMatchObject({ bidPrice: quote.bid, askPrice: quote.ask });
  const month = { start_datetime: Date.now() - 30 * DAY, end_datetime: Date.now() };
  expect((await rest("get_price_history_every_day", ["AAPL"], month)).candles.length).toBeGreaterThan(15);
  expect(await rest("get_option_chain", ["AAPL"])).toMatchObject({ underlyingPrice: quote.last });
  expect((await rest("get_instruments", [["AAPL"], "symbol-search"])).instruments).toMatchObject([{ symbol: "AAPL" }]);

  // The names are the client's, for the simulator's numbers.
  await call("stream", "AAPL");
  await receives("level_one_equity", {
    BID_PRICE: quote.bid,
    ASK_PRICE: quote.ask,
    BID_SIZE: quote.bidSize,
    ASK_SIZE: quote.askSize,
    TOTAL_VOLUME: quote.volume,
    CLOSE_PRICE: quote.previousClose,
    OPEN_PRICE: quote.open,
  });
  await receives("nasdaq_book", { BIDS: expect.arrayContaining([expect.objectContaining({ BID_PRICE: quote.bid })]) });
  await receives("level_one_equity", { LAST_PRICE: sim.market.tick("AAPL").last });

  expect((await call("preview", hash, "AAPL", 5, "100.00")).orderStrategy).toMatchObject({ price: 100 });
  const first = await call("place", hash, "AAPL", 5, "100.00");
  const second = await call("replace", hash, first, "AAPL", 5, "101.00");
  await receives("account_activity", { ACCOUNT: sim.accountId, MESSAGE_TYPE: "OrderAccepted" });
  expect(await rest("get_order", [second, hash])).toMatchObject({ price: 101, status: "WORKING" });
  await rest("cancel_order", [second, hash]);
  expect(sim.orders.ledger).toMatchObject([
    { id: String(first), limitPrice: 100, status: "replaced" },
    { id: String(second), limitPrice: 101, status: "cancelled" },
  ]);
  expect(await rest("get_orders_for_account", [hash], { to_entered_datetime: Date.now() + 1000 })).toHaveLength(2);

  expect(compareRequests(sim.requests, await ourRequests("schwab", schwab, {}, doTheSame))).toEqual({
    ...same(
      "headers",
      "GET /marketdata/v1/instruments",
      "GET /marketdata/v1/quotes",
      "GET /trader/v1/accounts/accountNumbers",
      "GET /trader/v1/accounts/*",
      "GET /trader/v1/accounts/*/transactions",
      "POST /trader/v1/accounts/*/previewOrder",
      "POST /trader/v1/accounts/*/orders",
      "GET /trader/v1/accounts/*/orders/*",
      "PUT /trader/v1/accounts/*/orders/*",
      "DELETE /trader/v1/accounts/*/orders/*",
      "GET /trader/v1/userPreference",
      "GET /ws",
    ),
    // It repeats the key of the Basic header.
    "POST /v1/oauth/token": { theirs: ["form client_id"] },
    // We ask for one expiry, since a whole chain can be too large for Schwab to send.
    "GET /marketdata/v1/chains": { ours: ["query fromDate", "query toDate"] },
    // The dates, which both send, make a period needless.
    "GET /marketdata/v1/pricehistory": { theirs: ["query period"] },
    // We name the limit, so as to know a full page.
    "GET /trader/v1/accounts/*/orders": { ours: ["query maxResults"] },
  });
});

test("schwab-py's nested order is held until its entry fills", async () => {
  const { sim, hash, call } = await logIn();
  expect(await call("place_with_exits", hash, "AAPL", 5, "100.00", "900.00", "950.00")).toBe(201);
  expect(sim.orders.ledger).toMatchObject([
    { side: "buy", limitPrice: 100, status: "open" },
    { side: "sell", limitPrice: 900, status: "held" },
    { side: "sell", limitPrice: 950, status: "held" },
  ]);
});
