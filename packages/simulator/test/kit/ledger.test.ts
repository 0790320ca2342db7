import { DAY } from "@brokerline/simulator/kit";
import { expect, test } from "vitest";
import { bare, WEDNESDAY } from "./bare.js";
import { call } from "./support.js";

const KINDS =
  "trade currency_trade dividend withholding interest fee tax deposit withdrawal transfer split corporate_action exercise assignment expiry other".split(
    " ",
  );

const realistic = (transactionKinds) =>
  bare(
    { scenario: "realistic", start: WEDNESDAY },
    { realistic: { transactionKinds, rates: { CAD: 0.8 }, accounts: () => [{ id: "1" }] } },
  );
const kindsIn = (entries) => new Set(entries.map(({ kind }) => kind));

test("a history has the kinds that the profile lists, lately and years ago", async () => {
  const { ledger, transactions } = (await realistic(KINDS)).sim.account;
  expect(kindsIn(ledger.filter(({ time }) => time > WEDNESDAY - 3 * DAY))).toEqual(new Set(KINDS));
  expect(kindsIn(ledger.filter(({ time }) => time < WEDNESDAY - 730 * DAY))).toEqual(new Set(KINDS));
  expect(new Set(ledger.map(({ id }) => id)).size).toBe(ledger.length);
  expect(ledger.map(({ time }) => time)).toEqual(ledger.map(({ time }) => time).sort((a, b) => a - b));
  expect(transactions.map(({ id }) => id)).toEqual(
    ledger.filter(({ kind }) => /^(trade|dividend)$/.test(kind)).map(({ id }) => id),
  );
  const [paid, received] = ledger.filter(({ kind }) => kind === "currency_trade");
  expect(received).toMatchObject({
    currency: "CAD",
    rate: 0.8,
    relatedId: paid.id,
    amount: expect.closeTo(-paid.amount / 0.8, 1),
  });
  expect(kindsIn((await realistic(undefined)).sim.account.ledger)).toEqual(new Set(["trade", "dividend"]));
});

test("what a test posts changes the cash and the position", async () => {
  const { sim, kit } = await bare({ start: WEDNESDAY + 2 * DAY, positions: 0 });
  const [instrument, from] = [kit.market.require("AAPL"), sim.clock.now()];
  const trade = sim.account.post({
    kind: "trade",
    instrument,
    quantity: 10,
    price: 100,
    fee: 1,
    tax: 5,
    amount: -1006,
  });
  sim.account.post({ kind: "split", instrument, quantity: 10 });
  expect(sim.account.post({ kind: "withholding", amount: -3, currency: "CAD" })).toMatchObject({ tax: 3, fee: 0 });
  expect(trade.settlementDay).toBe("2026-06-22");
  expect(sim.account.positions).toMatchObject([{ quantity: 20, averagePrice: 50 }]);
  expect(sim.account.cash).toEqual({ USD: 1_000_000 - 1006, CAD: -3 });
  expect([sim.account.cashChange({ from }), sim.account.cashChange({ from, to: from })]).toEqual([
    { USD: -1006, CAD: -3 },
    {},
  ]);
});

test("positions can lag for a client's reads, and for nothing else", async () => {
  const { sim, kit, place } = await bare({ positions: 0 });
  const held = () => kit.account.positions.map(({ quantity }) => quantity);
  kit.routes.read("GET /held", held);
  kit.routes.write("POST /held", held);
  const seen = async (method) => (await call(`${sim.url}/held`, { method })).body;
  place();
  sim.faults.lagPositions(5000);
  place({ side: "sell" });
  expect([await seen("GET"), await seen("POST"), held()]).toEqual([[10], [], []]);
  await sim.clock.advance(5000);
  expect(await seen("GET")).toEqual([]);
});
