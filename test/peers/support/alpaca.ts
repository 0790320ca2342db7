import { alpaca } from "brokerline/alpaca";
import { expect } from "vitest";
import { eventually } from "./peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./requests.js";

export const DAY = 86_400_000;

const COIN = { symbol: "BTC/USD", side: "buy", type: "limit", quantity: "0.01", limitPrice: "100", timeInForce: "gtc" };

export const untilSubscribed = (sim, ...names) =>
  eventually(() => sim.streams.subscriptions).toEqual(expect.arrayContaining(names));

/** For each data socket: the kind, its path and a symbol. */
export const feedsOf = (option) => [
  ["stock", "/v2/iex", "AAPL"],
  ["option", "/v1beta1/indicative", option],
  ["crypto", "/v1beta3/crypto/us", "BTC/USD"],
];

/** What every client does with a resting order. */
async function trade(broker, account, order) {
  await broker.positions(account).all();
  const { id } = await broker.placeOrder(account, order);
  const changed = await broker.modifyOrder(account, id, { limitPrice: "101" });
  await broker.orders(account).all();
  await broker.cancelOrder(account, changed.id);
}

async function withShares(broker, { accountId: account }) {
  const [lower, , higher] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts.map(({ id }) => id);
  await broker.candles("AAPL").all();
  await broker.marketClock();
  for (const [, , symbol] of feedsOf(lower)) await firstEvent(broker.streamQuotes([symbol]), "quote");
  await trade(broker, account, { quantity: "5", symbol: "AAPL", side: "buy", type: "limit", limitPrice: "100" });
  await broker.placeOrder(account, { symbol: "SPY", side: "buy", type: "market", amount: "500" });
  const entry = { quantity: "5", symbol: "TSLA", side: "buy", type: "limit", limitPrice: "100" };
  await broker.placeBracket(account, { entry, takeProfit: "900", stopLoss: "90" });
  const legs = [
    { symbol: lower, side: "sell" },
    { symbol: higher, side: "buy" },
  ];
  await broker.placeSpread(account, { legs, quantity: "1", price: { credit: "9.9" } });
  await broker.transactions(account).all();
}

async function withCoins(broker, { accountId: account }) {
  await broker.search("BTC");
  await broker.orderBook("BTC/USD");
  await broker.candles("BTC/USD").all();
  await broker.marketClock();
  await firstEvent(broker.streamQuotes(["BTC/USD"]), "quote");
  await trade(broker, account, COIN);
}

/** Compares a peer's requests with ours for the same work. */
export async function compareWithOurs(sim, what: "shares" | "coins") {
  const work = async (broker, ours) => {
    await (what === "shares" ? withShares : withCoins)(broker, ours);
    await broker.waitForOrder(ours.accountId, ours.orders.ledger[1].id);
    const leave = new AbortController();
    await firstEvent(
      broker.streamOrders(ours.accountId, { signal: leave.signal, onLive: () => leave.abort() }),
      "order",
    );
  };
  return compareRequests(sim.requests, await ourRequests("alpaca", alpaca, { positions: 0 }, work));
}

/** The simulator's record of the orders that both official SDKs are made to send. */
export const LEDGER = [
  { limitPrice: 100, status: "replaced" },
  { limitPrice: 101, status: "cancelled" },
  { amount: 500, status: "filled" },
  { side: "buy", limitPrice: 100, status: "open" },
  { side: "sell", limitPrice: 900, status: "held" },
  { side: "sell", stopPrice: 90, status: "held" },
  { netPrice: -9.9, legs: [{ side: "sell" }, { side: "buy" }], status: "open" },
];

/** The rows of `compareRequests` that both official SDKs have. */
export const SHARED_ROWS = {
  ...same("headers", "GET /v2/account", "GET /v2/positions", "GET /v2/stocks/snapshots", "DELETE /v2/orders/*"),
  ...same("GET /stream", "GET /v2/iex", "GET /v1beta1/indicative", "GET /v1beta3/crypto/us"),
  // The defaults give 50 open orders, with no held stop-loss.
  "GET /v2/orders": { ours: ["query after", "query limit", "query nested", "query status"] },
  // We adjust for splits, and name the end so that a range cannot be cut short in silence.
  "GET /v2/stocks/bars": { ours: ["query adjustment", "query end"] },
  // We ask for one expiry.
  "GET /v1beta1/options/snapshots/AAPL": { ours: ["query expiration_date"] },
};
