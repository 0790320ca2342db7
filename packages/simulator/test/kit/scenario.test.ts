import { expect, onTestFinished, test } from "vitest";
import { simulate } from "../../src/index.js";
import { DAY, HOUR, MINUTE, NEW_YORK_HOURS } from "../../src/kit/index.js";
import { launch } from "../../src/kit/launch.js";

/** A Wednesday, in summer time. */
const START = Date.UTC(2026, 5, 17, 14, 20);

const realistic = {
  hours: NEW_YORK_HOURS,
  rates: { EUR: 1.25 },
  listings: (now) => [
    { symbol: "AAPL", exchange: "MEXI", currency: "MXN" },
    { symbol: "SAP", exchange: "IBIS", currency: "EUR", price: 200 },
    { symbol: "NEW", listedAt: now - 9 * DAY },
    { symbol: "ESU6", kind: "future", price: 5000, multiplier: 50, isMargined: true, hours: "always" },
  ],
  accounts: (market) => [
    {
      id: "A",
      cash: { USD: -1000, EUR: 400 },
      holdings: [{ instrument: market.require("SAP"), quantity: -2.5 }],
      closedToday: [{ instrument: market.require("NEW"), quantity: 3 }],
    },
    { id: "B", type: "cash" },
  ],
};

async function open(settings = {}) {
  const simulator = { realistic, start: () => ({ accountId: "A", options: {} }) };
  const launched = await launch(simulator, { scenario: "realistic", time: "frozen", start: START, ...settings });
  onTestFinished(() => launched.simulation.close());
  const order = (symbol, terms = {}) =>
    launched.kit.orders.accept({
      instrument: launched.kit.market.require(symbol),
      side: "buy",
      type: "market",
      ...terms,
    });
  return { sim: launched.simulation, kit: launched.kit, order };
}

test("an unknown scenario is refused by name", async () => {
  await expect(simulate("ibkr", { scenario: "Realistic" })).rejects.toThrow('not "Realistic"');
});

test("the well-known symbols stay, and the size of the first account is what was asked for", async () => {
  const { sim, kit } = await open({ positions: 30, transactions: 50 });
  expect(sim.symbols).toEqual(["AAPL", "MSFT", "AMZN", "TSLA", "SPY"]);
  expect([sim.account.positions.length, sim.account.transactions.length]).toEqual([30, 50]);
  expect(kit.account.closedToday(START)).toMatchObject([{ instrument: { symbol: "NEW" }, quantity: 0 }]);
  const ids = sim.accounts.flatMap(({ transactions }) => transactions.map(({ id }) => id));
  expect(new Set(ids).size).toBe(60);
});

test("cash is kept by currency, and totals are converted", async () => {
  const { sim, kit, order } = await open({ positions: 1 });
  sim.market.tick("SAP", 200);
  expect(sim.account.balances).toMatchObject({ cash: -500, marketValue: -625, equity: -1125 });
  order("SAP", { quantity: 1 });
  expect(sim.account.cash).toEqual({ USD: -1000, EUR: 198.99 });
  expect(kit.account.balancesIn("EUR")).toMatchObject({ cash: 198.99, marketValue: -300 });
});

test("a future moves cash only by its commission and its realized profit, in its own account", async () => {
  const { sim, order } = await open();
  sim.market.tick("ESU6", 4999.99);
  order("ESU6", { quantity: 1, accountId: "B" });
  sim.market.tick("ESU6", 5010.01);
  expect(sim.accounts[1].balances).toMatchObject({ cash: 999_999, marketValue: 500.5 });
  order("ESU6", { quantity: 1, accountId: "B", side: "sell" });
  expect([sim.accounts[1].cash, sim.account.cash.USD]).toEqual([{ USD: 1_000_498 }, -1000]);
});

test("the market fills in parts, and the history has each state", async () => {
  const { sim, kit, order } = await open();
  const resting = order("MSFT", { quantity: 5, type: "limit", limitPrice: 300 });
  await sim.clock.advance(1000);
  sim.market.tick("MSFT", 290);
  expect(resting.executions.map(({ quantity }) => quantity)).toEqual([2, 3]);
  expect([-1, 0, 1000].map((ms) => kit.orders.history.at(resting.id, START + ms)?.status)).toEqual([
    undefined,
    "open",
    "filled",
  ]);
});

test("an order from elsewhere is not in the ledger, and can be rejected late", async () => {
  const { sim, kit } = await open();
  const ticket = { instrument: kit.market.require("MSFT"), side: "buy", type: "limit", quantity: 1, limitPrice: 9 };
  const { id } = kit.orders.enterElsewhere(ticket);
  expect([sim.orders.ledger, kit.orders.history.allAt(START - MINUTE).length]).toEqual([[], 1]);
  expect(sim.orders.rejectLate(id, "Too low")).toBe(true);
  expect(sim.orders.elsewhere).toMatchObject([{ status: "rejected", reason: "Too low" }]);
});

test("candles leave out weekends, holidays, closed hours and the time before a listing", async () => {
  const { sim } = await open();
  const times = (symbol, from, to, step) =>
    sim.market.candles(symbol, { from, to, step }).map(({ time }) => new Date(time).toISOString().slice(5, 16));
  expect(times("AAPL", Date.UTC(2025, 11, 24), Date.UTC(2025, 11, 29), DAY).join()).toBe(
    "12-24T00:00,12-26T00:00,12-29T00:00",
  );
  const [summer, winter] = [Date.UTC(2026, 5, 16), Date.UTC(2026, 0, 13)].map((day) =>
    times("AAPL", day, day + DAY - 1, 30 * MINUTE),
  );
  expect([summer[0], summer.at(-1), winter[0], winter.length]).toEqual([
    "06-16T13:30",
    "06-16T19:30",
    "01-13T14:30",
    13,
  ]);
  expect(times("NEW", 0, START, DAY)).toHaveLength(8);
  expect(times("ESU6", START - 7 * DAY, START, HOUR)).toHaveLength(168);
});
