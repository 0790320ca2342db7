import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseFyersWebhook } from "brokerline/fyers";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { feedFrame, snapshotRecord } from "../../../simulator/src/brokers/fyers/stream/frames.js";
import { Feed } from "../../src/brokers/fyers/stream/data/feed.js";
import { Cursor } from "../../src/brokers/fyers/stream/data/frames.js";
import { readLayout } from "../../src/brokers/fyers/stream/data/layout.js";
import { collect, until } from "../support/broker.js";
import { resting, SBIN, startFyers } from "./support.js";

const text = (name) => readFileSync(join(SHARED, "brokers/fyers", `${name}.json`), "utf8");
const sample = (name) => JSON.parse(text(`samples/${name}`));

/** A client whose calls to these paths are answered, once each, with Fyers' samples. */
async function serving(replies, settings = {}) {
  const started = await startFyers(settings);
  for (const [match, name] of Object.entries(replies)) {
    started.sim.faults.inject({
      kind: "status",
      status: 200,
      match,
      body: sample(name.includes("/") ? name : `docs-rest/${name}`),
    });
  }
  return started;
}

test("maps the account's samples", async () => {
  const { broker, account } = await serving({
    "/profile": "profile",
    "/funds": "funds",
    "/positions": "positions",
    "/holdings": "holdings",
    "/price-alert": "alert-list",
  });
  expect(await broker.accounts()).toMatchObject([{ id: "XX0000", currency: "INR" }]);
  const available = sample("docs-rest/funds").fund_limit.find(({ id }) => id === 10).equityAmount;
  expect(await broker.balances(account)).toMatchObject([{ buyingPower: String(available) }]);
  expect(await broker.tradingPositions(account).all()).toMatchObject([
    { assetClass: "future", quantity: "1", averagePrice: "71856", marketValue: "72717" },
  ]);
  expect(await broker.holdings(account).all()).toMatchObject([{ averagePrice: "1.55" }, { unrealizedPnl: "-42.9" }]);
  expect(await broker.alerts()).toMatchObject([{ id: "3870982", value: "90" }]);
});

test("maps the order books", async () => {
  const { broker, account } = await serving({
    "/v3/orders": "orders",
    "/gtt/": "gtt-orders",
    "/smart-order": "smart-order-book",
  });
  expect(await broker.orders(account).all()).toMatchObject([
    { side: "sell", status: "filled", clientOrderId: "Ordertag", createdAt: new Date("2023-03-09T04:04:38Z") },
  ]);
  expect(await broker.gttOrders(account).all()).toMatchObject([
    { status: "cancelled", stopPrice: "1020" },
    { side: "sell" },
  ]);
  expect(await broker.smartOrders(account).all()).toMatchObject([{ type: "limit", status: "open", limitPrice: "760" }]);
  expect(parseFyersWebhook(text("samples/docs-rest/webhook-order"))).toMatchObject({
    accountId: "XX0000",
    type: "market",
    limitPrice: undefined,
    averageFillPrice: "2.15",
  });
});

test("maps the histories", async () => {
  const { broker, account } = await serving(
    { "/order-history": "order-history", "/trade-history": "trade-history" },
    { transactions: 0 },
  );
  const range = { from: new Date("2025-06-01"), to: new Date("2026-03-01") };
  expect(await broker.orders(account, range).all()).toMatchObject([
    { id: "26020100012037", side: "sell", type: "limit", status: "filled" },
  ]);
  expect(await broker.transactions(account, range).all()).toMatchObject([
    { price: "10007", amount: "0", time: new Date("2025-06-13T14:35:38Z") },
  ]);
  const today = await serving({ "/tradebook": "tradebook" });
  const trades = await today.broker
    .transactions(account, { from: new Date("2020-08-07"), to: new Date("2020-08-08") })
    .all();
  expect(trades).toHaveLength(sample("docs-rest/tradebook").tradeBook.length);
});

test("maps market data", async () => {
  const { sim, broker } = await serving(
    { "/quotes": "quotes", "/depth": "depth", "/history": "history", "/options": "option-chain" },
    { start: Date.UTC(2021, 5) },
  );
  expect(await broker.quotes([SBIN])).toMatchObject([{ last: "426.9", previousClose: "425.2", volume: "38977242" }]);
  expect((await broker.depth(SBIN)).asks[0]).toEqual({ price: "427.4", quantity: "2193", orders: 4 });
  expect((await broker.candles(SBIN).all())[0]).toMatchObject({ time: new Date("2021-05-24"), open: "417" });
  const chain = await broker.optionChain("NSE:NIFTY50-INDEX", { strikes: 1 });
  expect(chain.contracts).toMatchObject(
    ["call", "put"].map((right) => ({ right, strike: "23100", expiry: "2026-03-24" })),
  );
  sim.faults.inject({ kind: "status", status: 200, body: sample("user-reported/history-no-data") });
  expect(await broker.candles(SBIN).all()).toEqual([]);
});

test("reads the answers to orders", async () => {
  const { sim, broker, account } = await serving({
    "/multi-order": "place-multi-order",
    "/orders/sync": "place-order-sliced",
  });
  const idsIn = (name) =>
    sample(`docs-rest/${name}`).data.map(({ body }) => ({ status: "accepted", orderId: body.id }));
  expect(
    await broker.placeOrders(
      account,
      idsIn("place-multi-order").map(() => resting()),
    ),
  ).toMatchObject(idsIn("place-multi-order"));
  expect(await broker.placeSlicedOrder(account, resting())).toMatchObject(idsIn("place-order-sliced"));
  sim.faults.inject({ kind: "status", status: 400, body: sample("user-reported/error-order-app-not-allowed") });
  await expect(broker.placeOrder(account, resting())).rejects.toMatchObject({ code: "forbidden" });
});

test("maps the order socket's frame", async () => {
  const { sim, broker, account } = await serving({});
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  sim.streams.send(text("samples/docs-stream-wire/order-socket-order"));
  await until(sim, () => events.length === 1);
  expect(events[0].order).toMatchObject({
    id: "23121800292158",
    status: "pending",
    type: "market",
    clientOrderId: undefined,
  });
});

test("the layout captured live names every field, in the order that we assume without it", () => {
  const captured = sample("live/data-socket-auth-schema");
  const layout = readLayout(JSON.stringify(captured));
  expect(layout).toEqual(readLayout(""));
  const isPrice = (fid) => captured.fields.find((field) => field.fid === fid).dataType === "ConvNumber";
  expect([layout.sf, layout.if, layout.dp].map((fields) => fields.map((field) => field.isPrice))).toEqual(
    [captured.scrip, captured.index, captured.depth].map((fids) => fids.map(isPrice)),
  );
  expect(readLayout(JSON.stringify({ ...captured, depth: captured.depth.toReversed() })).dp).toEqual(
    layout.dp.toReversed(),
  );
});

test.each([
  ["symbol-update", "data_val"],
  ["index-update", "index_val"],
  ["depth-update", "depthvalue"],
])("a record packed in the official SDK's order decodes to its %s", (name, order) => {
  const { type, symbol, ch: _ch, chp: _chp, ...printed } = sample(`docs-stream-sdk-output/${name}`);
  const names = JSON.parse(text("spec/socket-map"))[order].slice(0, -2);
  const packed = names.map((field) =>
    field in printed ? Math.round(printed[field] * (/ltp|price/.test(field) ? 100 : 1)) : -(2 ** 31),
  );
  const [feed, records] = [
    Object.assign(new Feed(), { layout: readLayout(text("samples/live/data-socket-auth-schema")) }),
    [],
  ];
  feed.read(new Cursor(feedFrame(1, [snapshotRecord(1, `${type}|nse_cm|1`, packed, symbol)]).subarray(7)), records);
  expect(records[0].values).toEqual(
    Object.fromEntries(Object.entries(printed).map(([field, value]) => [field, Number(value)])),
  );
});
