import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { done, failure, scripted } from "./support.js";

const text = (file) => readFileSync(join(SHARED, "brokers/xtb/samples", file), "utf8");
const live = (name) => JSON.parse(text(`live/${name}.json`));
const documented = (name) => JSON.parse(text(`broker-docs/request-reply/${name}.json`)).response;
const replies = (...names) => Object.fromEntries(names.map((name) => [name, JSON.stringify(documented(name))]));
const EVER = { from: new Date(Date.UTC(2010, 0)), to: new Date(Date.UTC(2014, 5)) };

test("the documented replies map to the model", async () => {
  const { broker, account } = await scripted(
    replies(
      "login",
      "getCurrentUserData",
      "getMarginLevel",
      "getTrades",
      "getTradesHistory",
      "getAllSymbols",
      "getChartRangeRequest",
    ),
  );
  expect(await broker.accounts()).toMatchObject([{ id: account, currency: "PLN" }]);
  expect(await broker.balances(account)).toMatchObject([{ cash: "995800269.43", buyingPower: "995227635" }]);
  expect(await broker.positions(account).all()).toMatchObject([
    { id: "1234567", quantity: "0.1", averagePrice: "1.4" },
  ]);
  expect(await broker.transactions(account, EVER).all()).toMatchObject([{ quantity: "-0.1", amount: "-2200.9" }]);
  expect(await broker.search("usd/")).toMatchObject([{ symbol: "USDPLN", assetClass: "forex" }]);
  expect(await broker.candles("X", EVER).all()).toMatchObject([{ open: "4.1848", high: "4.1854", close: "4.1849" }]);
});

test("live trades split into a position and three stop orders", async () => {
  const { broker, account } = await scripted({
    getTrades: done(live("open-trades.partial-records")),
    getTradesHistory: done([]),
  });
  expect(await broker.positions(account).all()).toMatchObject([
    { id: "900000004", symbol: "ETHEREUM", unrealizedPnl: undefined },
  ]);
  const stop = { side: "sell", type: "stop", stopPrice: "60300", status: "open", timeInForce: undefined };
  expect(await broker.orders(account).all()).toMatchObject([stop, stop, { ...stop, clientOrderId: undefined }]);
});

test("live symbols, ticks and an empty account map to the model", async () => {
  const { broker, account } = await scripted({
    getAllSymbols: done([live("symbol-GOLD.record"), live("getSymbol-BITCOIN.response").returnData]),
    getTickPrices: done(live("getTickPrices.returnData")),
    getMarginLevel: text("live/getMarginLevel.response.json"),
  });
  expect((await broker.search("o")).map(({ assetClass }) => assetClass)).toEqual(["cfd", "crypto"]);
  expect(await broker.quotes(["GOLD"])).toMatchObject([{ bid: "1817.81", ask: "1818.6", bidSize: undefined }]);
  expect(await broker.balances(account)).toMatchObject([{ currency: "PLN", cash: "0" }]);
});

test("a live take-profit frame is a filled sale", async () => {
  const frame = JSON.stringify({ command: "trade", data: live("stream-trade-take-profit.record") });
  const { broker, account } = await scripted({}, { getTrades: [frame] });
  const { value } = await broker.streamOrders(account).next();
  expect(value.order).toMatchObject({
    side: "sell",
    status: "filled",
    averageFillPrice: "219.162",
    statusMessage: "[T/P]",
  });
});

test("live errors get their codes", async () => {
  const codes = {};
  for (const line of text("live/errors.ndjson").trim().split("\n")) {
    const { broker } = await scripted({ getCurrentUserData: line });
    const { brokerCode, code } = await failure(broker.accounts());
    codes[brokerCode] = code;
  }
  expect(codes).toEqual({
    BE103: "session_expired",
    SE199: "unavailable",
    EX017: "forbidden",
    EX000: "rejected",
    BE11: "not_found",
  });
});
