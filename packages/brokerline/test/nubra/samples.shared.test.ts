import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { protobuf } from "../../../simulator/src/kit/wire/protobuf.js";
import { collect, until } from "../support/broker.js";
import { buy, replaying } from "./support.js";

const text = (name) => readFileSync(join(SHARED, "brokers/nubra/samples/docs", `${name}.json`), "utf8");
const sample = (name) => JSON.parse(text(name));
const account = sample("funds").portFundsAndMargin.clientCode;

function serving(names) {
  const replies = Object.entries({ ...names, "/user_funds": "funds" }).map(([path, name]) => [path, text(name)]);
  return replaying(Object.fromEntries(replies));
}

test("the log-in's replies lead to a session", async () => {
  const replies = {
    "/sendphoneotp": text("sendphoneotp"),
    "/verifyphoneotp": text("verifyphoneotp"),
    "/verifypin": text("verifypin"),
  };
  const { broker } = await replaying(replies, { otp: () => "123456" });
  await broker.connect();
  expect((await broker.session.status()).state).toBe("active");
});

test("funds, holdings and positions", async () => {
  const { broker } = await serving({ "/holdings": "holdings", "/positions": "positions" });
  const [{ buyingPower, raw }] = await broker.balances(account);
  expect(Number(buyingPower)).toBe(raw.netMarginAvailable / 100);
  expect(await broker.positions(account).all()).toMatchObject([
    { symbol: "TVSMOTOR", quantity: "1", averagePrice: "2452.92", marketValue: "2466.25", unrealizedPnl: "13.33" },
    { symbol: "YESBANK", assetClass: "stock", quantity: "1", marketPrice: "18.53", unrealizedPnl: "-0.15" },
  ]);
});

test("orders, an acknowledgement and a preview", async () => {
  const { broker } = await serving({
    "/create": "order-create",
    "/funds_required": "funds-required",
    "/sentinel/orders": "orders",
  });
  expect(await broker.orders(account).all()).toMatchObject([
    {
      id: "11304",
      symbol: "ICICIBANK",
      type: "limit",
      limitPrice: "1200",
      createdAt: new Date("2026-06-22T05:00:45.054Z"),
    },
    { id: "11344", instrumentId: "1504439", type: "market", status: "filled", averageFillPrice: "118.95" },
  ]);
  expect(await broker.placeOrder(account, buy)).toMatchObject({ id: "11303", status: "pending" });
  expect(await broker.previewOrder(account, buy)).toMatchObject({
    commission: "135.6563879385",
    warnings: [expect.stringContaining("after-market")],
  });
});

test("a strategy", async () => {
  const orders = { open: sample("order-create-strategy").orders };
  const { broker, account: id } = await replaying({ "/sentinel/orders": { orders } });
  expect(await broker.orders(id).all()).toMatchObject([
    { instrumentId: "1497712*1,1497713*1", quantity: "65", limitPrice: "449.35", createdAt: new Date(1781600400000) },
  ]);
});

test("quotes and history", async () => {
  const { broker } = await serving({ "/orderbooks": "orderbook", "/price": "current-price", "/charts": "timeseries" });
  expect(await broker.quotes(["SBIN", "NIFTY"])).toMatchObject([
    { bid: "810.65", askSize: "79", previousClose: undefined, raw: { ts: 1749714670835214187n } },
    { last: "25755.55", previousClose: "25727.55" },
  ]);
  const query = { fields: ["close", "cumulative_volume"], from: new Date("2025-06-12"), to: new Date("2025-06-13") };
  expect(await broker.series("INFY", query).all()).toMatchObject([
    { values: { close: "2250.1", cumulative_volume: "1211686" } },
  ]);
});

test("the master and an option chain", async () => {
  const [row] = sample("refdata").refdata;
  const master = { refdata: [row, { ...row, ref_id: 1, stock_name: "EARLIER", expiry: 20250626 }] };
  const { broker } = await replaying({ "/refdata": master, "/optionchains": text("option-chain") });
  expect(await broker.instruments.all("NIFTY", { expiry: "week1", side: "call" })).toMatchObject([
    { placeholder: true, underlyingPreviousClose: "25549" },
    { id: "739119", strike: "29900", expiry: "2025-07-03", right: "call", lotSize: "75", tickSize: "0.05" },
  ]);
  expect((await broker.optionChain("NIFTY")).contracts).toContainEqual(
    expect.objectContaining({ id: "3069", strike: "22650", right: "call", last: undefined, openInterest: "2700" }),
  );
});

test("order-update-decoded.json, written as protobuf again", async () => {
  const { sim, broker } = await serving({});
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length === 1);
  const update = sample("order-update-decoded").intentOrderResponse;
  const number = (names, value) => names.findIndex((name) => value.endsWith(name)) + 1;
  const response = protobuf({
    1: update.intentOrderId,
    2: number(["OPEN", "EXECUTED"], update.orderStatus),
    8: number(["LIMIT", "MARKET"], update.priceType),
    9: number(["DAY", "IOC"], update.validityType),
    13: update.orderQty,
    23: update.entryPrice,
    26: update.refId,
  });
  sim.streams.send(protobuf(["", protobuf(["NubraToClientIntentUpdate", protobuf([response, 1, 1])])]));
  await until(sim, () => events.length > 0);
  expect(events[0].order).toMatchObject({
    id: "987654",
    instrumentId: "1842210",
    status: "open",
    limitPrice: "246",
    timeInForce: "day",
  });
});
