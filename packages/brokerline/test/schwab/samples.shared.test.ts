import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, until } from "../support/broker.js";
import { RESTING, startSchwab } from "./support.js";

const SAMPLES = join(SHARED, "brokers/schwab/samples");
const textOf = (name) => readFileSync(join(SAMPLES, `${name}.json`), "utf8");
const sample = (name) => JSON.parse(textOf(name));
const EVER = { from: new Date("2022-01-01"), to: new Date("2026-01-01") };

/** A client whose calls to each path are answered with a sample. */
async function answering(samples) {
  const started = await startSchwab();
  await started.broker.connect();
  for (const [match, name] of Object.entries(samples)) {
    started.sim.faults.inject({ kind: "status", status: 200, body: sample(name), match, times: 99 });
  }
  return started;
}

describe("Schwab's live replies", () => {
  it("maps balances and positions", async () => {
    const { broker, account } = await answering({ "/accounts/": "trader/account-with-positions" });
    const { positions, currentBalances } = sample("trader/account-with-positions").securitiesAccount;
    const read = await broker.positions(account).all();
    expect(read.map(({ quantity }) => Number(quantity))).toEqual(
      positions.map((row) => row.longQuantity - row.shortQuantity),
    );
    expect(read.every(({ unrealizedPnl, assetClass }) => unrealizedPnl && assetClass !== "other")).toBe(true);
    expect(await broker.balances(account)).toMatchObject([{ cash: String(currentBalances.cashBalance) }]);
  });

  it.each(["orders", "orders-option-spreads"])("maps %s", async (name) => {
    const { broker, account } = await answering({ "/orders": `trader/${name}` });
    const read = await broker.orders(account, EVER).all();
    expect(new Set(read.map(({ id }) => id))).toEqual(
      new Set(sample(`trader/${name}`).map(({ orderId }) => String(orderId))),
    );
    for (const { status, type, averageFillPrice, statusMessage } of read) {
      expect(status).not.toBe("unknown");
      expect(averageFillPrice !== undefined).toBe(status === "filled" && type !== "other");
      if (status === "rejected") expect(statusMessage).toBeTruthy();
    }
  });

  it.each(["transactions", "transactions-options"])("maps %s", async (name) => {
    const { broker, account } = await answering({ "/transactions": `trader/${name}` });
    const read = await broker.transactions(account, EVER).all();
    expect(read).toHaveLength(sample(`trader/${name}`).length);
    for (const trade of read.filter(({ type }) => type === "trade")) {
      expect(trade.symbol).not.toMatch(/CURRENCY/);
      expect(Math.sign(trade.quantity)).toBe(-Math.sign(trade.amount));
    }
  });

  it("tells dividends, which have a payer, from interest", async () => {
    const { broker, account } = await answering({ "/transactions": "trader/transactions" });
    const income = (await broker.transactions(account, EVER).all()).filter(
      ({ raw }) => raw.type === "DIVIDEND_OR_INTEREST",
    );
    const kinds = new Set(income.map(({ type, symbol }) => `${type} ${symbol ? "of a payer" : "of nobody"}`));
    expect([...kinds].sort()).toEqual(["dividend of a payer", "interest of nobody"]);
  });

  it("maps previews", async () => {
    const accepting = await answering({ "/previewOrder": "trader/preview-accepted" });
    expect(await accepting.broker.previewOrder(accepting.account, RESTING)).toMatchObject({
      value: "300",
      commission: "0",
    });
    const { broker, account } = await answering({ "/previewOrder": "trader/preview-rejected" });
    await expect(broker.previewOrder(account, RESTING)).rejects.toMatchObject({ code: "order_rejected" });
  });

  it.each(["quotes-mixed", "quote-equity", "quote-option", "quote-index"])("maps %s", async (name) => {
    const { broker } = await answering({ "/quotes": `marketdata/${name}` });
    const rows = Object.entries(sample(`marketdata/${name}`));
    const quotes = await broker.quotes(rows.map(([symbol]) => symbol));
    expect(quotes.map(({ last }) => Number(last))).toEqual(rows.map(([, { quote }]) => quote.lastPrice ?? quote.nAV));
  });

  it("maps history, instruments, movers and hours", async () => {
    const names = {
      "/pricehistory": "pricehistory-daily",
      "/instruments": "instruments",
      "/movers": "movers",
      "/markets": "markets-open",
    };
    const { broker } = await answering(
      Object.fromEntries(Object.entries(names).map(([path, name]) => [path, `marketdata/${name}`])),
    );
    expect(await broker.candles("AAPL", EVER).all()).toHaveLength(
      sample("marketdata/pricehistory-daily").candles.length,
    );
    const listed = new Set(sample("marketdata/instruments").instruments.map(({ symbol }) => symbol));
    expect((await broker.search("A")).map(({ id }) => id)).toEqual([...listed]);
    expect((await broker.movers("$SPX")).map(({ last }) => Number(last))).toEqual(
      sample("marketdata/movers").screeners.map((row) => row.lastPrice),
    );
    expect((await broker.marketHours(["equity"])).find(({ product }) => product === "EQ").sessions).toHaveLength(3);
  });

  it("maps a chain", async () => {
    const { sim, broker } = await answering({ "/chains": "marketdata/chains-spx" });
    const [[key, calls]] = Object.entries(sample("marketdata/chains-spx").callExpDateMap);
    const body = { expirationList: [{ expirationDate: key.slice(0, 10) }] };
    sim.faults.inject({ kind: "status", status: 200, body, match: "/expirationchain" });
    const { contracts } = await broker.optionChain("$SPX");
    expect(contracts.filter(({ right }) => right === "call")).toHaveLength(Object.values(calls).flat().length);
  });
});

describe("Schwab's live frames", () => {
  async function replay(names, topicOf) {
    const { sim, broker } = await startSchwab();
    const reading = collect(broker.stream(topicOf(broker.topics)));
    await until(sim, () => sim.streams.subscriptions.length > 0);
    reading.events.length = 0;
    for (const name of names) sim.streams.send(textOf(`stream/${name}`));
    await sim.clock.settle();
    expect(reading.error).toBeUndefined();
    return reading.events.map(({ data }) => data);
  }
  const screenOf = (key) => {
    const [, index, sort, frequency] = /^(.+?)_(VOLUME|TRADES|PERCENT\w+|AVERAGE\w+)_(\d+)$/.exec(key);
    return { index, sort, frequency };
  };

  it.each([
    ["levelone_equities", "equities", "ask", 2],
    ["levelone_options", "options", "ask", 3],
    ["levelone_futures", "futures", "ask", 2],
    ["levelone_futures_options", "futuresOptions", "ask", 2],
    ["levelone_forex", "forex", "ask", 2],
    ["nyse_book", "nyseBook", "time", 1],
    ["nasdaq_book", "nasdaqBook", "time", 1],
    ["options_book", "optionsBook", "time", 1],
    ["chart_equity", "equityChart", "time", 7],
    ["chart_futures", "futuresChart", "time", 1],
    ["screener_equity", "equityScreener", "items", 4],
    ["screener_option", "optionScreener", "items", 4],
  ])("names the fields of %s", async (name, topic, field, number) => {
    const [item] = sample(`stream/${name}`).data[0].content;
    const key = topic.endsWith("Screener") ? screenOf(item.key) : item.key;
    const [data] = await replay([name], (topics) => topics[topic]([key], { fields: [field] }));
    expect(item[number]).toBeDefined();
    expect(data).toEqual({ symbol: item.key, [field]: item[number] });
  });

  it("reads account activity and its decimals", async () => {
    const names = readdirSync(join(SAMPLES, "stream")).filter((file) => file.startsWith("acct_"));
    const messages = await replay(
      names.map((file) => file.slice(0, -5)),
      (topics) => topics.activity(),
    );
    expect(messages.filter(({ orderId }) => orderId)).toHaveLength(11);
    expect(messages.find(({ fill }) => fill).fill).toMatchObject({
      quantity: "1",
      price: "213.4091",
      remainingQuantity: "0",
    });
  });
});
