import { schwab } from "brokerline/schwab";
import { expect, test } from "vitest";
import { fromPypi } from "./support/install.js";
import { simulateForPeer, startPeer } from "./support/peer.js";

const python = fromPypi("schwab-py", "1.5.1");

async function begin(settings = {}) {
  const sim = await simulateForPeer("schwab", settings);
  const broker = schwab({ ...sim.options, trading: true });
  const sent = async (verb, request) => {
    await broker[verb](sim.accountId, request);
    return JSON.parse(sim.requests.findLast(({ effect }) => effect === "write").body);
  };
  return { sim, broker, sent, call: startPeer(python, "drive_schwab").call, [Symbol.asyncDispose]: broker.close };
}

test("each kind of order, a pair and a bracket equal what schwab-py's builder makes", async () => {
  await using started = await begin();
  const { sent, call } = started;
  const theirs = await call("sales", "AAPL", 1, "100", "900", "90");
  // We add a stop's type, without which thinkorswim cannot move it.
  for (const pair of [theirs.pair, theirs.bracket.childOrderStrategies[0]])
    pair.childOrderStrategies[1].stopType = "STANDARD";

  const sale = { symbol: "AAPL", side: "sell", quantity: "1" };
  const limit = { ...sale, type: "limit", limitPrice: "900" };
  const trailing = { ...sale, type: "trailing_stop" };
  const entry = { ...limit, side: "buy", limitPrice: "100" };
  expect({
    amount: await sent("placeOrder", { ...trailing, trail: { amount: "2.5" } }),
    percent: await sent("placeOrder", { ...trailing, trail: { percent: "2.5" }, timeInForce: "gtc" }),
    marketOnClose: await sent("placeOrder", { ...sale, type: "market", auction: "close" }),
    limitOnClose: await sent("placeOrder", { ...limit, auction: "close" }),
    extended: await sent("placeOrder", { ...limit, extendedHours: true }),
    pair: await sent("placeOco", [limit, { ...sale, type: "stop", stopPrice: "90" }]),
    bracket: await sent("placeBracket", { entry, takeProfit: "900", stopLoss: "90" }),
  }).toEqual(theirs);
});

test("given no intent, we send what its templates for opening and closing do", async () => {
  await using started = await begin({ positions: 0 });
  const { sim, broker, sent, call } = started;
  const [, { id: low }, , { id: high }] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts;
  for (const [symbol, side, name] of [
    ["AAPL", "sell", "equity_sell_short_market"],
    ["AAPL", "buy", "equity_buy_to_cover_market"],
    ["AAPL", "buy", "equity_buy_market"],
    ["AAPL", "sell", "equity_sell_market"],
    [low, "sell", "option_sell_to_open_market"],
    [low, "buy", "option_buy_to_close_market"],
    [low, "buy", "option_buy_to_open_market"],
    [low, "sell", "option_sell_to_close_market"],
  ]) {
    const ours = await sent("placeOrder", { symbol, side, type: "market", quantity: "2" });
    expect(ours, name).toEqual(await call("template", name, symbol, 2));
  }

  for (const [sides, price, name] of [
    [["buy", "sell"], { credit: "0.05" }, "bull_put_vertical_open"],
    [["sell", "buy"], { debit: "0.05" }, "bull_put_vertical_close"],
  ]) {
    const legs = [low, high].map((symbol, index) => ({ symbol, side: sides[index] }));
    const ours = await sent("placeSpread", { legs, quantity: "2", price });
    expect(ours, name).toEqual(await call("template", name, low, high, 2, "0.05"));
    const { id, status } = sim.orders.ledger.at(-1);
    if (status === "open") sim.orders.fill(id);
  }
});
