import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, until } from "../support/broker.js";
import { RESTING, startAlpaca } from "./support.js";

const textOf = (name) => readFileSync(join(SHARED, "brokers/alpaca/samples", `${name}.json`), "utf8");
const sample = (name) => JSON.parse(textOf(name));
const EVER = { from: new Date("2019-01-01"), to: new Date("2027-01-01") };

/** A client whose next call to each path is answered with a sample. */
async function answering(samples, status = 200) {
  const started = await startAlpaca({ transactions: 0, check: false });
  await started.broker.connect();
  for (const [match, name] of Object.entries(samples))
    started.sim.faults.inject({ kind: "status", status, body: sample(name), match });
  return started;
}

test("recorded balances and positions keep their signs and terms", async () => {
  const { broker } = await answering({ "/v2/account": "trading/account" });
  const { account_number, cash } = sample("trading/account");
  expect(await broker.balances(account_number)).toMatchObject([{ cash }]);
  for (const name of ["trading/positions-options", "trading/positions-stock-2019"]) {
    const { broker, account } = await answering({ "/v2/positions": name });
    const positions = await broker.positions(account).all();
    expect(positions.map(({ quantity }) => quantity)).toEqual(sample(name).map(({ qty }) => qty));
    for (const { quantity, marketPrice, multiplier, marketValue } of positions)
      expect(quantity * marketPrice * multiplier).toBeCloseTo(Number(marketValue));
  }
});

test.each(["orders-2019", "orders-nested"])("%s are all understood", async (name) => {
  const { broker, account } = await answering({ "/v2/orders": `trading/${name}` });
  const orders = await broker.orders(account, EVER).all();
  expect(orders).toHaveLength(sample(`trading/${name}`).length);
  for (const { status, type, symbol, legs, raw } of orders) {
    expect([status === "unknown", type === "other", symbol === ""]).toEqual([false, false, false]);
    expect(legs?.length).toBe(raw.legs?.length);
  }
});

test("a recorded bracket is complete", async () => {
  const { broker, account } = await answering({ "/v2/orders": "trading/order-bracket" });
  const { complete, legs } = await broker.placeBracket(account, { entry: RESTING, takeProfit: "335", stopLoss: "90" });
  expect([complete, legs.map(({ raw }) => raw.type.split("_")[0])]).toEqual([true, ["limit", "limit", "stop"]]);
});

test("recorded activities give cash, and a fee finds its fill", async () => {
  const start = () => answering({ "/activities": "trading/activities-mixed" });
  const [first, second] = [await start(), await start()];
  const rows = await first.broker.transactions(first.account, EVER).all();
  expect(rows).toHaveLength(sample("trading/activities-mixed").length);
  expect(rows).toContainEqual(expect.objectContaining({ kind: "trade", quantity: "-1", amount: "941", right: "put" }));
  expect(rows.filter(({ kind }) => kind === "other")).toEqual([]);
  expect((await second.broker.fills(second.account, EVER).all()).flatMap(({ fee }) => fee ?? [])).toEqual(["0.03"]);
});

test.each([
  ["error-403-buying-power", 403],
  ["error-422-prices", 422],
  ["error-422-sub-penny", 422],
])("%s is a rejection", async (name, status) => {
  const { broker, account } = await answering({ "/v2/orders": `trading/${name}` }, status);
  const { message: brokerMessage } = sample(`trading/${name}`);
  await expect(broker.placeOrder(account, RESTING)).rejects.toMatchObject({ code: "order_rejected", brokerMessage });
});

test("a recorded snapshot is a quote, and a documented fill an order", async () => {
  const { sim, broker, account } = await answering({ "/snapshots": "marketdata/snapshots-stock" });
  const { latestTrade, prevDailyBar } = sample("marketdata/snapshots-stock").NVDA;
  expect(await broker.quotes(["NVDA"])).toMatchObject([
    { last: String(latestTrade.p), previousClose: String(prevDailyBar.c) },
  ]);
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length > 0);
  sim.streams.send(textOf("stream/trading-fill"), { binary: true });
  await until(sim, () => events.length > 0);
  expect(events).toMatchObject([{ order: { symbol: "SOL/USD", status: "filled", side: "sell" } }]);
});
