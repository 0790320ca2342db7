import { expect, test } from "vitest";
import { begin, callsTo, DAY, rewriting } from "./support.js";

const REALISTIC = { scenario: "realistic" };

test("positions have the currency and the kind of their listings, for one more call", async () => {
  const { sim, broker, account } = await begin(REALISTIC);
  const read = await broker.positions(account).all();
  expect(read.map(({ symbol, currency, assetClass }) => [symbol, currency, assetClass])).toEqual(
    sim.account.positions.map(({ instrument }) => [instrument.symbol, instrument.currency, instrument.kind]),
  );
  await broker.positions(account).all();
  expect(callsTo(sim, "/symbols")).toHaveLength(1);
});

test("a position without a listing has the currency and the terms that its symbol spells", async () => {
  const symbols = ["GONE", "GONE.B.TO", "GONE.U.TO", "GONE4Oct30P11.50", "GONE18Oct30C9.00.MX", "GON1234"];
  const row = { symbolId: 9, openQuantity: 2, currentPrice: 0.35, currentMarketValue: 70 };
  const fetch = rewriting("/positions", () => ({ positions: symbols.map((symbol) => ({ ...row, symbol })) }));
  const { broker, account } = await begin({}, { fetch });
  const read = await broker.positions(account).all();
  expect(read.map(({ currency }) => currency)).toEqual(["USD", "CAD", "USD", "USD", "CAD", undefined]);
  expect(read[3]).toMatchObject({
    underlying: "GONE",
    expiry: "2030-10-04",
    strike: "11.5",
    right: "put",
    multiplier: "100",
  });
});

test("listings that cannot be read fail no list", async () => {
  const failing = (url, init) =>
    String(url).includes("/symbols") ? new Response("", { status: 500 }) : fetch(url, init);
  const { sim, broker, account } = await begin(REALISTIC, { fetch: failing, retries: 0 });
  const read = await broker.positions(account).all();
  expect(read).toHaveLength(sim.account.positions.length);
  const currencyOf = (wanted) => read.find(({ symbol }) => symbol === wanted).currency;
  expect(["SHOP.TO", "DLR.U.TO", "BRK.B"].map(currencyOf)).toEqual(["CAD", "USD", "USD"]);
  for (const verb of ["orders", "fills", "transactions"]) expect(await broker[verb](account).all()).not.toEqual([]);
});

test("each currency has its own cash, which a loan makes negative", async () => {
  const { broker, account } = await begin(REALISTIC);
  expect(await broker.balances(account)).toMatchObject([
    { currency: "USD", cash: "1000000" },
    { currency: "CAD", cash: "-12000" },
  ]);
});

test("each activity has its kind, charges and listing's symbol, and the same id in any range", async () => {
  const { sim, broker, account } = await begin(REALISTIC);
  const since = (days) => broker.transactions(account, { from: new Date(sim.clock.now() - days * DAY) }).all();
  const read = await since(1200);
  expect(read.map(({ kind, symbol, fee = 0, tax = 0 }) => [kind, symbol, Number(fee), Number(tax)])).toEqual(
    sim.account.ledger.map(({ kind, instrument, fee, tax }) => [kind, instrument?.symbol, fee, tax]),
  );
  expect(read.some(({ symbol, raw }) => symbol && symbol !== raw.symbol)).toBe(true);
  const recent = (await since(45)).map(({ id }) => id);
  expect(recent).toEqual(read.slice(-recent.length).map(({ id }) => id));
});
