import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { parseList } from "../../src/brokers/zerodha/market/list.js";
import { readFrame, readPacket } from "../../src/brokers/zerodha/stream/packets.js";
import { answer, INFY, startZerodha } from "./support.js";

const textOf = (name) => readFileSync(join(SHARED, "brokers/zerodha/samples", name), "utf8");
const sample = (name) => JSON.parse(textOf(name));
const bytesOf = (name) => Buffer.from(sample(`stream/${name}.json`).hex, "hex");

test("a full packet reads as Zerodha's own SDK reads it", () => {
  const {
    mode: _mode,
    tradable: _tradable,
    change: _change,
    timestamp,
    last_trade_time,
    ...figures
  } = sample("stream/packet-full.decoded.json");
  const local = (time) => time.slice(0, 19).replace("T", " ");
  expect(readPacket(bytesOf("packet-full"))).toEqual({
    ...figures,
    timestamp: local(timestamp),
    last_trade_time: local(last_trade_time),
  });
});

test("recorded frames of two modes agree", () => {
  const [[least], [full]] = ["frame-ltp", "frame-full"].map((name) => readFrame(bytesOf(name)));
  expect(least).toEqual({ instrument_token: 884_737, last_price: 392.95 });
  expect(full).toMatchObject({ ...least, ohlc: { open: 420, high: 420.9, low: 390.1, close: 414.1 } });
});

test("every row of the list is an instrument, and a derivative without a name has its underlying", () => {
  const text = textOf("market/instruments.csv");
  const list = parseList(text);
  expect(list.size).toBe(text.trim().split("\n").length - 1);
  expect(list.get("NFO:BANKNIFTY18JAN23400PE")).toMatchObject({
    underlying: "NSE:NIFTY BANK",
    expiry: "2018-01-25",
    strike: "23400",
    right: "put",
    lotSize: "40",
  });
  expect(["NSE:HUDCO-N8", "NSE:CENTRALBK-BE"].map((symbol) => list.get(symbol).assetClass)).toEqual(["bond", "stock"]);
});

test("the portfolio's replies give positions by product, and cash without noise", async () => {
  const { sim, broker, account } = await startZerodha({ check: false });
  answer(sim, "/portfolio/holdings", sample("portfolio/holdings.json").data);
  answer(sim, "/portfolio/positions", sample("portfolio/positions.json").data);
  answer(sim, "/user/margins", sample("user/margins.json").data);
  const rows = (await broker.positions(account).all()).map(({ id, quantity, marketValue }) => [
    id,
    quantity,
    marketValue,
  ]);
  expect(rows).toEqual([
    ["NSE:AARON/CNC/holding", "1", "352.95"],
    ["NSE:AARON/MTF/holding", "1000", "352950"],
    ["BSE:SBIN/CNC/holding", "16", "12199.2"],
    ["MCX:LEADMINI17DECFUT/NRML", "1", "161050"],
  ]);
  expect(await broker.balances(account)).toMatchObject([{ buyingPower: "200386.75", cash: "341357" }]);
});

test("every order and trigger has a known state, and a quote without bids has no bid", async () => {
  const { sim, broker, account } = await startZerodha({ check: false });
  answer(sim, "/orders", sample("orders/orders.json").data);
  answer(sim, "/gtt/triggers", sample("gtt/list.json").data);
  answer(sim, "/quote", sample("market/quote.json").data);
  const orders = await broker.orders(account).all();
  expect(
    orders.filter(({ status, type, createdAt }) => status === "unknown" || type === "other" || !createdAt),
  ).toEqual([]);
  expect(orders[0]).toMatchObject({ status: "cancelled", createdAt: new Date("2021-05-31T03:48:57Z") });
  expect(await broker.gttOrders(account).all()).toMatchObject([
    { status: "open", stopPrice: "702", limitPrice: "702.5" },
    { status: "rejected", statusMessage: expect.stringContaining("circuit") },
  ]);
  expect(await broker.quotes([INFY])).toMatchObject([{ bid: undefined, ask: "1412.95", previousClose: "1389.65" }]);
});
