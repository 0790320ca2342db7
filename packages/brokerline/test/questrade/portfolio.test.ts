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

test("a position that is no longer listed is given without a currency", async () => {
  const delisted = ({ positions }) => ({ positions: [{ ...positions[0], symbolId: 9 }, positions[1]] });
  const { broker, account } = await begin({}, { fetch: rewriting("/positions", delisted) });
  expect((await broker.positions(account).all()).map(({ currency }) => currency)).toEqual([undefined, "USD"]);
});

test("each currency has its own cash, which a loan makes negative", async () => {
  const { broker, account } = await begin(REALISTIC);
  expect(await broker.balances(account)).toMatchObject([
    { currency: "USD", cash: "1000000" },
    { currency: "CAD", cash: "-12000" },
  ]);
});

test("a dividend that carries a back-office code has the listing's symbol", async () => {
  const { sim, broker, account } = await begin(REALISTIC);
  const read = await broker.transactions(account, { from: new Date(sim.clock.now() - 367 * DAY) }).all();
  expect(read.map(({ symbol }) => symbol)).toEqual(sim.account.transactions.map(({ instrument }) => instrument.symbol));
  expect(read.some(({ symbol, raw }) => symbol !== raw.symbol)).toBe(true);
});
