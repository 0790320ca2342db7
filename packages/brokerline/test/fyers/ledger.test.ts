import { expect, test } from "vitest";
import { callsTo, DAY, SBIN, START, startFyers } from "./support.js";

const cents = (rows) => Math.round(100 * rows.reduce((sum, { amount }) => sum + Number(amount), 0));

test("a day's bill is taken apart into trades, charges, taxes and the settlement of a future", async () => {
  const { sim, broker, account } = await startFyers({ scenario: "realistic", transactions: 0 });
  await broker.placeOrder(account, { symbol: SBIN, side: "buy", type: "market", quantity: "4" });
  sim.market.tick("MCX:GOLDM27DECFUT", 9500);
  await broker.closePosition(account, { symbol: "MCX:GOLDM27DECFUT" });
  for (const amount of [500, 500]) sim.account.post({ kind: "deposit", amount });
  const kinds = (rows) => [...new Set(rows.map(({ kind }) => kind))];
  expect(kinds(await broker.transactions(account).all())).toEqual(["trade"]);

  await sim.clock.advance(DAY);
  const rows = await broker.transactions(account).all();
  expect(kinds(rows)).toEqual(["deposit", "fee", "tax", "other", "trade"]);
  expect(cents(rows)).toBe(Math.round(100 * sim.account.cashChange().INR));
  expect(rows[0].raw).toMatchObject({ symbol: "", traded_qty: 0, ledger: [{ credit_amount: 500 }] });
  expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
  expect(rows.find(({ symbol }) => symbol === SBIN).isin).toBe(sim.market.quote(SBIN).instrument.isin);

  const before = await broker.transactions(account, { to: new Date(START) }).all();
  expect([...before, ...(await broker.transactions(account, { from: new Date(START) }).all())]).toEqual(rows);
});

test("positions are listed without ISINs where the master cannot be read, and it is read only once", async () => {
  const { sim, broker, account } = await startFyers({ positions: 1 });
  sim.faults.inject({ kind: "status", status: 404, match: "sym_master" });
  expect(await broker.positions(account).all()).toMatchObject([{ symbol: SBIN, isin: undefined }]);
  for (const _ of [1, 2]) expect(await broker.positions(account).all()).toMatchObject([{ isin: expect.any(String) }]);
  expect(callsTo(sim, "_sym_master.json")).toHaveLength(2);
});

test.each([
  ["NSE:NIFTY26O0825000CE", 11, undefined, ["NSE:NIFTY50-INDEX", "2026-10-08", "25000", "call"]],
  ["NSE:M&M26DEC2912.5PE", 11, "101126122941234", ["NSE:M&M-EQ", "2026-12-29", "2912.5", "put"]],
  ["NSE:NIFTYNXT5027JANFUT", 11, "101127012541235", ["NSE:NIFTYNXT50-INDEX", "2027-01-25"]],
  ["NSE:360ONE26DECFUT", 11, undefined, ["NSE:360ONE-EQ"]],
  ["NSE:USDINR26DEC84.25CE", 12, "10122612281236", ["NSE:USDINR", "2026-12-28", "84.25", "call"]],
])("the terms of %s come from its symbol and its token", async (symbol, segment, fyToken, terms) => {
  const { sim, broker, account } = await startFyers({}, { validate: "off" });
  const orderBook = [{ id: "7", symbol, segment, fyToken, qty: 1 }];
  sim.faults.inject({ kind: "status", status: 200, match: "/orders", body: { s: "ok", orderBook } });
  const { underlying, expiry, strike, right } = await broker.order(account, "7");
  expect([underlying, expiry, strike, right].filter(Boolean)).toEqual(terms);
});
