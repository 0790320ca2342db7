import { memoryStore } from "brokerline";
import { xtb } from "brokerline/xtb";
import { expect, test } from "vitest";
import { fromPypi } from "./support/install.js";
import { eventually, simulateForPeer, startPeer } from "./support/peer.js";
import { compareRequests, firstEvent, ourRequests, same } from "./support/requests.js";

const python = fromPypi("xapi-python", "0.2.1");
const [DAY, ACCEPTED, symbol] = [86_400_000, 3, "AAPL.US"];
const COMMANDS = [
  "login",
  "getMarginLevel",
  "getSymbol",
  "getTickPrices",
  "getTrades",
  "getTradesHistory",
  "tradeTransaction",
  "tradeTransactionStatus",
  "logout",
];
/** We match a reply to its command by a tag. It takes the next frame for the reply. */
const TAGGED = { ours: ["body.customTag: string"] };

async function doTheSame(broker, { accountId }) {
  const order = { symbol, side: "buy", type: "limit", quantity: "5", limitPrice: "100" };
  await broker.balances(accountId);
  await broker.positions(accountId).all();
  await broker.transactions(accountId).all();
  await broker.quotes([symbol]);
  await broker.candles(symbol).all();
  await firstEvent(broker.streamQuotes([symbol]), "quote");
  await broker.previewOrder(accountId, order);
  await broker.cancelOrder(accountId, (await broker.placeOrder(accountId, order)).id);
  await broker.logout();
}

test("xapi-python logs in, reads, trades and streams", async () => {
  const sim = await simulateForPeer("xtb");
  const { call, receives } = startPeer(python, "drive_xapi");
  const command = (name, values = {}) => call("command", name, values);
  await call("log_in", sim.url.replace("http", "ws"), sim.options.userId, sim.options.password);
  await call("stream", symbol);

  expect((await command("getMarginLevel")).balance).toBe(sim.account.balances.cash);
  const trades = await command("getTrades");
  expect(trades.map((row) => [row.symbol, row.cmd === 0 ? row.volume : -row.volume])).toEqual(
    sim.account.positions.map((row) => [row.instrument.symbol, row.quantity]),
  );
  const year = { start: Date.now() - 366 * DAY, end: Date.now() };
  expect(await command("getTradesHistory", year)).toHaveLength(sim.account.transactions.length);
  const { bid, ask } = sim.market.quote(symbol);
  expect(await command("getSymbol", { symbol })).toMatchObject({ bid, ask });
  expect((await command("getTickPrices", { symbols: [symbol], timestamp: 0 })).quotations).toMatchObject([
    { bid, ask },
  ]);
  const chart = await command("getChartRangeRequest", { symbol, ...year, period: "PERIOD_D1", ticks: 0 });
  expect(chart.rateInfos.length).toBeGreaterThan(200);
  await receives("tickPrices", { symbol, bid: sim.market.tick(symbol).bid });

  const terms = { symbol, cmd: "BUY_LIMIT", price: 100, volume: 5, customComment: "peer-1" };
  const { order } = await command("tradeTransaction", { ...terms, type: "OPEN" });
  await eventually(() => command("tradeTransactionStatus", { order })).toMatchObject({ requestStatus: ACCEPTED });
  await receives("tradeStatus", { order, requestStatus: ACCEPTED });
  await receives("trade", { symbol, open_price: 100, customComment: "peer-1" });
  await command("tradeTransaction", { ...terms, type: "DELETE", order });
  await receives("trade", { order, state: "Deleted" });
  expect(sim.orders.ledger).toMatchObject([{ quantity: 5, limitPrice: 100, status: "cancelled" }]);
  await command("logout");

  expect(compareRequests(sim.requests, await ourRequests("xtb", xtb, {}, doTheSame))).toEqual({
    ...same("headers", "GET /demo", "GET /demoStream"),
    ...Object.fromEntries(COMMANDS.map((name) => [`SEND ${name}`, TAGGED])),
    // Zero ticks is the default.
    "SEND getChartRangeRequest": { ...TAGGED, theirs: ["body.arguments.info.ticks: number"] },
  });
});

test("its tickets for a bracket and for a close are ours", async () => {
  const sim = await simulateForPeer("xtb");
  const { call } = startPeer(python, "drive_xapi");
  await call("log_in", sim.url.replace("http", "ws"), sim.options.userId, sim.options.password);
  await using broker = xtb({ ...sim.options, store: memoryStore(), trading: true });
  const lastTicket = () =>
    JSON.parse(sim.requests.findLast(({ path }) => path === "tradeTransaction").body).arguments.tradeTransInfo;
  async function theirs(terms) {
    await call("command", "tradeTransaction", { symbol, ...terms });
    return lastTicket();
  }

  const entry = { symbol, side: "buy", type: "limit", quantity: "5", limitPrice: "100", timeInForce: "gtc" };
  await broker.placeBracket(sim.accountId, {
    entry: { ...entry, clientOrderId: "b" },
    stopLoss: "90",
    takeProfit: "120",
  });
  expect(lastTicket()).toEqual(
    await theirs({ cmd: "BUY_LIMIT", type: "OPEN", price: 100, volume: 5, sl: 90, tp: 120, customComment: "b" }),
  );

  const [position] = await broker.positions(sim.accountId).all();
  await broker.closePosition(sim.accountId, position, { quantity: "0.5" });
  const ours = lastTicket();
  // It fills in the fields that a close does not use.
  expect({ ...ours, sl: 0, tp: 0, offset: 0, expiration: 0, customComment: "" }).toEqual(
    await theirs({ cmd: "BUY", type: "CLOSE", price: ours.price, volume: 0.5, order: Number(position.id) }),
  );
});
