import { expect, test } from "vitest";
import { compareWithOurs, DAY, untilSubscribed } from "./support/alpaca.js";
import { fromPypi } from "./support/install.js";
import { simulateForPeer, startPeer } from "./support/peer.js";
import { same } from "./support/requests.js";

const python = fromPypi("ccxt", "4.5.98");
const symbol = "BTC/USD";

test("ccxt's Alpaca client reads, trades and streams a coin", async () => {
  const sim = await simulateForPeer("alpaca", { positions: 0, transactions: 0 });
  const { call, receives } = startPeer(python, "drive_ccxt");
  const rest = (...values) => call("rest", ...values);
  // The guard sees only the sockets of Python's own loop.
  expect(await call("loop_module")).toMatch(/^asyncio\./);
  await call("point_at", sim.url, sim.options.keyId, sim.options.secretKey);

  expect(await rest("fetch_markets")).toMatchObject([
    { symbol, precision: { amount: 0.000001 } },
    { symbol: "ETH/USD" },
  ]);
  const { bid, ask } = sim.market.quote(symbol);
  expect(await rest("fetch_ticker", symbol)).toMatchObject({ bid, ask });
  expect((await rest("fetch_order_book", symbol)).bids[0][0]).toBe(bid);
  expect(await rest("fetch_ohlcv", symbol, "1d", Date.now() - 30 * DAY)).toHaveLength(30);

  await call("follow", "watch_ticker", symbol);
  await call("follow", "watch_orders");
  await untilSubscribed(sim, `quotes ${symbol}`, "trade_updates");
  await receives("watch_ticker", { symbol, bid: sim.market.tick(symbol).bid });

  const first = await rest("create_order", symbol, "limit", "buy", 0.01, 100);
  const { id } = await rest("edit_order", first.id, symbol, "limit", "buy", null, 101);
  expect(await rest("fetch_open_orders")).toMatchObject([{ id, price: 101, status: "open" }]);
  await rest("cancel_order", id);
  const filled = await rest("create_order", symbol, "market", "buy", 0.02);
  await receives("watch_orders", { id: filled.id, status: "closed", filled: 0.02 });
  expect(sim.orders.ledger).toMatchObject([
    { status: "replaced" },
    { limitPrice: 101, status: "cancelled" },
    { status: "filled" },
  ]);
  expect(await rest("fetch_my_trades")).toMatchObject([{ order: filled.id, amount: 0.02, side: "buy" }]);
  expect(await rest("fetch_balance")).toMatchObject({ BTC: { total: 0.02 } });

  expect(await compareWithOurs(sim, "coins")).toEqual({
    ...same("GET /v2/account", "GET /v2/assets", "GET /v2/positions", "POST /v2/orders", "DELETE /v2/orders/*"),
    ...same("GET /v1beta3/crypto/us/snapshots", "GET /v1beta3/crypto/us/latest/orderbooks"),
    ...same("GET /stream", "GET /v1beta3/crypto/us"),
    // It names itself.
    headers: { theirs: ["apca-partner-id"] },
    // We name the end of a range, and ask for the largest pages.
    "GET /v1beta3/crypto/us/bars": { ours: ["query end", "query limit"] },
    "GET /v2/orders": { ours: ["query after", "query limit", "query nested"] },
    // We send a time in force only where it changes, and find a replacement by its terms.
    "PATCH /v2/orders/*": { theirs: ["body.client_order_id: string", "body.time_in_force: string"] },
    // We read fills together with their fees, from the list of all activities.
    "GET /v2/account/activities/FILL": "not ours",
  });
});
