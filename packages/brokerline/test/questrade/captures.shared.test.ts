import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, until } from "../support/broker.js";
import { begin } from "./support.js";

const text = (name) => readFileSync(join(SHARED, "brokers/questrade/samples", `${name}.json`), "utf8");
const sample = (name) => JSON.parse(text(name));
const OCTOBER = { from: new Date("2019-10-01"), to: new Date("2019-10-16") };
const REPLIES = [
  [/^POST .*\/orders$/, "order-placed"],
  [/\/quotes\/options$/, "option-quotes"],
  [/\/strategies$/, "strategy-quotes"],
  [/\/options$/, "option-chain"],
  [/\/search$/, "symbols-search"],
  [/\/candles\//, "candles"],
  [/\/orders\/\d+$/, "orders"],
];

/** A client, in the month of the captures, that gets a capture in reply to every call. */
async function replaying() {
  const fetch = async (input, init) => {
    const { method, url } = new Request(input, init);
    const path = new URL(url).pathname;
    return new Response(
      text(REPLIES.find(([pattern]) => pattern.test(`${method} ${path}`))?.[1] ?? path.split("/").at(-1)),
    );
  };
  const { broker } = await begin({ start: new Date("2019-10-15T01:00Z") }, { fetch, apiUrl: "https://api.example" });
  return broker;
}

test("accounts, balances and positions", async () => {
  const broker = await replaying();
  expect((await broker.accounts()).map(({ id }) => id)).toEqual(
    sample("accounts").accounts.map(({ number }) => number),
  );
  expect((await broker.balances("1"))[0]).toMatchObject({ currency: "CAD", cash: "100.15" });
  const positions = await broker.positions("1").all();
  expect(positions).toHaveLength(6);
  expect(positions[0]).toMatchObject({ quantity: "1", averagePrice: "0.57", unrealizedPnl: "-7" });
});

test("activities and executions", async () => {
  const broker = await replaying();
  const rows = await broker.transactions("1", OCTOBER).all();
  expect(rows).toHaveLength(sample("activities").activities.length);
  expect(rows[0]).toMatchObject({
    type: "trade",
    quantity: "-2",
    amount: "29.54",
    time: new Date("2019-10-04T04:00Z"),
  });
  expect(rows[1]).toMatchObject({
    type: "fee",
    symbol: undefined,
    quantity: undefined,
    price: undefined,
    amount: "-4.5",
  });
  const fills = await broker.executions("1", OCTOBER).all();
  expect(fills).toHaveLength(sample("executions").executions.length);
  for (const { quantity, raw } of fills) expect(quantity).toBe(`${raw.side.startsWith("S") ? "-" : ""}${raw.quantity}`);
});

test("orders, in the live spelling and the documented one", async () => {
  const broker = await replaying();
  expect(await broker.orders("1").all()).toMatchObject([
    { status: "pending", limitPrice: "27.85", timeInForce: "gtc", stopPrice: undefined, averageFillPrice: undefined },
  ]);
  const placed = await broker.placeOrder("1", { symbol: "AAPL", side: "buy", type: "market", quantity: "10" });
  expect(placed).toMatchObject({ id: String(sample("order-placed").orderId), status: "pending" });
});

test("instruments, quotes, candles, chains and strategies", async () => {
  const broker = await replaying();
  expect((await broker.search("AAPL"))[0]).toMatchObject({ id: "8049", assetClass: "stock", exchange: "NASDAQ" });
  expect(await broker.quotes(["AAPL"])).toMatchObject([
    { bid: "236.45", high: "238.1342", currency: "USD", delayed: false },
  ]);
  const candles = await broker.candles("AAPL", { from: new Date("2019-10-05T00:29:25Z") }).all();
  expect(candles.map(({ raw }) => raw)).toEqual(sample("candles").candles.slice(1));
  const chain = await broker.optionChain("AAPL", { strikes: 1 });
  expect(chain.expiries).toHaveLength(sample("option-chain").optionChain.length);
  expect(chain.contracts).toMatchObject(
    ["call", "put"].map((right) => ({ right, strike: "237.5", expiry: "2019-10-18" })),
  );
  const legs = [{ symbol: "AAPL", side: "buy", ratio: 1 }];
  expect(await broker.strategyQuotes([{ strategy: "Custom", legs }])).toMatchObject([{ bid: "27.2", ask: "27.23" }]);
});

test("an option's quote, and a frame of the quote stream", async () => {
  const [[option], [stock]] = [sample("option-quotes").optionQuotes, sample("stream-quotes").quotes];
  const { sim, broker } = await begin();
  const answer = (match, body) => sim.faults.inject({ kind: "status", status: 200, match, body });
  answer("/symbols", { symbols: [option] });
  answer("/options", sample("option-quotes"));
  expect(await broker.optionQuotes([option.symbol])).toMatchObject([{ bid: "4.9", open: undefined, low: undefined }]);

  const { data } = await broker.api.GET("/notifications", { params: { query: { mode: "WebSocket" } } });
  answer("/symbols", { symbols: [stock] });
  answer("/markets/quotes", data);
  const reading = collect(broker.streamQuotes([stock.symbol]));
  await until(sim, () => sim.streams.subscriptions.length > 0);
  sim.streams.send(text("stream-quotes"));
  await until(sim, () => reading.events.length > 0);
  expect(reading.events[0].quote).toMatchObject({
    symbol: "MSFT",
    ask: "57.98",
    time: new Date("2016-08-11T16:06:41.659Z"),
  });
});
