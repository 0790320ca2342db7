import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SHARED } from "../../../../test/support/paths.js";
import { collect, until } from "../support/broker.js";
import { RESTING, startTastytrade } from "./support.js";

const textOf = (name) => readFileSync(join(SHARED, `brokers/tastytrade/samples/${name}.json`), "utf8");
const sample = (name) => JSON.parse(textOf(name));
const EVER = { from: new Date("2022-01-01"), to: new Date("2027-01-01") };

/** A client whose calls to each path are answered with a sample. */
async function answering(samples, status = 200) {
  const started = await startTastytrade();
  await started.broker.connect();
  for (const [match, name] of Object.entries(samples))
    started.sim.faults.inject({ kind: "status", status, body: sample(`rest/${name}`), match, times: 99 });
  return started;
}

test("accounts, balances and positions", async () => {
  const { broker, account } = await answering({
    "/me/": "accounts",
    "/balances": "balance",
    "/positions": "positions",
  });
  expect(await broker.accounts()).toMatchObject([
    { id: sample("rest/accounts").data.items[0].account["account-number"] },
  ]);
  expect(await broker.balances(account)).toMatchObject([{ cash: "0", currency: "USD" }]);
  expect(await broker.positions(account).all()).toMatchObject(
    sample("rest/positions").data.items.map(({ symbol, quantity }) => ({
      symbol,
      quantity: `${quantity}`,
      multiplier: "1",
    })),
  );
});

test("a replaced order, its replacement, and a pair", async () => {
  const { broker, account } = await answering({ "/orders/live": "orders-live" });
  const [replacement, stop, limit, replaced] = await broker.orders(account).all();
  expect([replaced.status, replaced.replacedBy, replacement.status]).toEqual(["replaced", replacement.id, "cancelled"]);
  expect(stop).toMatchObject({ type: "stop", intent: "close", filledQuantity: "0", groupId: limit.groupId ?? "one" });
});

test("a trade has its fees and its terms", async () => {
  const { broker, account } = await answering({ "/transactions": "transactions" });
  expect(await broker.transactions(account, EVER).all()).toMatchObject([
    { kind: "trade", amount: "-76.12", fee: "1.12", strike: "45", right: "call" },
    { kind: "deposit", amount: "100000", fee: undefined },
  ]);
});

test("a page that is short of its total is an error", async () => {
  const { broker, account } = await answering({ "/transactions": "transactions-dividends" });
  await expect(broker.transactions(account, EVER).all()).rejects.toHaveProperty("code", "incomplete_list");
});

test("quotes, instruments, a chain and the clock", async () => {
  const { broker } = await answering({
    ...{ "/market-data": "market-data", "/futures/": "future", "/search": "instrument-search" },
    ...{ "/nested": "option-chain-nested", "/market-time": "market-session" },
  });
  expect(await broker.quotes(["VIX", "AAPL"])).toMatchObject([{ bid: undefined, last: "15.8" }, { bid: "312.01" }]);
  expect(await broker.instrument("/RBM5")).toMatchObject({ underlying: "RB", multiplier: "42000", tickSize: "0.0001" });
  expect(
    (await broker.search("oil")).filter(({ assetClass, underlying }) => assetClass === "future" && !underlying),
  ).toEqual([]);
  expect((await broker.optionChain("SPY")).contracts).toHaveLength(6);
  expect(await broker.marketClock()).toMatchObject({ isOpen: false });
});

test("a dry run, an acceptance and a refusal", async () => {
  const { broker, account } = await answering({ "/dry-run": "order-dry-run", "/orders": "order-placed" }, 201);
  expect(await broker.previewOrder(account, RESTING)).toMatchObject({ commission: "2.302", margin: "102.302" });
  expect(await broker.placeOrder(account, RESTING)).toMatchObject({ id: "270561", status: "pending" });
  const refusing = await answering({ "/orders": "error-422-preflight" }, 422);
  await expect(refusing.broker.placeOrder(account, RESTING)).rejects.toMatchObject({
    code: "order_rejected",
    brokerCode: "gtc_market_orders_not_supported",
  });
});

test("a fill on the account socket", async () => {
  const { sim, broker, account } = await startTastytrade();
  const { events } = collect(broker.streamOrders(account));
  await until(sim, () => sim.streams.subscriptions.length > 0);
  const frame = sample("stream/account-order-filled");
  sim.streams.send(JSON.stringify({ results: [{ ...frame, data: { ...frame.data, "account-number": account } }] }));
  await until(sim, () => events.length > 0);
  expect(events[0].order).toMatchObject({ status: "filled", filledQuantity: "1", averageFillPrice: "1" });
});

test("DXLink's rows are cut by the columns that the server names", async () => {
  const { sim, broker } = await startTastytrade();
  const { events } = collect(broker.streamQuotes(["TSLA"]));
  await until(sim, () => events.length > 0);
  const eventFields = { Trade: ["eventSymbol", "price", "size", "time"] };
  sim.streams.send(JSON.stringify({ type: "FEED_CONFIG", channel: 1, eventFields }));
  sim.streams.send(textOf("stream/dxlink-data-trade"));
  await until(sim, () => events.at(-1).quote.last === "340.89");
  expect(events.at(-1).quote).toMatchObject({ lastSize: "100", volume: undefined });
});
