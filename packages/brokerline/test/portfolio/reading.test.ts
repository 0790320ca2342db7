import { BrokerError } from "brokerline";
import { portfolioSchema, toJson } from "brokerline/model";
import { portfolio } from "brokerline/portfolio";
import { expect, test } from "vitest";
import { scenariosWith, startAny } from "../contract/brokers.js";
import { holding, valuesOf } from "./support.js";

const good = holding("good", { cash: { USD: "5" } });
const never = () => new Promise(() => {});
const fail = () => Promise.reject(new BrokerError("unavailable", "Down"));

/** The time is up as soon as nothing else is left to do. */
function untilTimeIsUp(clients) {
  const timer = (_ms, callback) => {
    const turn = setImmediate(callback);
    return () => clearImmediate(turn);
  };
  return portfolio(clients, { clock: { now: () => 0, timer }, timeoutMs: 2000 });
}

test.each(scenariosWith("accounts"))(
  "%s: all has a value, and it adds up to the simulator's equity",
  async (_, start) => {
    const { name, sim, broker } = await start({ sim: { time: "frozen", limits: false } });
    const result = await portfolio([broker]);
    expect([result.missing, result.unvalued, result.partial]).toEqual([[], [], false]);
    expect(toJson(result)).toMatchObject(portfolioSchema.parse(toJson(result)));
    expect(result.accounts.map(({ id }) => id)).toEqual(expect.arrayContaining(sim.accounts.map(({ id }) => id)));
    const [{ totals }] = result.accounts.filter(({ id }) => id === sim.accountId);
    const worth = totals.reduce((sum, { currency, value }) => sum + value * sim.market.rate(currency), 0);
    // XTB values a position at the price that would close it, and the simulator's equity is at the last one.
    expect(Math.abs(worth - sim.account.balances.equity)).toBeLessThan(name === "xtb" ? 200 : 0.5);
  },
);

test.each(["ibkr", "nordnet"])("%s gives the rates that make its account's own equity", async (name) => {
  const { sim, broker } = await startAny(name, { sim: { scenario: "realistic", time: "frozen", limits: false } });
  const accounts = async () => (await broker.accounts()).filter(({ id }) => id === sim.accountId);
  const { grandTotal } = await portfolio([{ ...broker, accounts }], { currency: sim.account.currency });
  expect(grandTotal.rates.map(({ profile }) => profile)).toEqual([name, name]);
  expect(Number(grandTotal.value)).toBeCloseTo(sim.account.balances.equity, 0);
});

test("at IBKR, a future and a currency position add nothing to a ledger that already holds them", async () => {
  const { sim, broker } = await startAny("ibkr");
  const held = { acctId: sim.accountId, position: 1, currency: "USD", mktValue: 50_000, unrealizedPnl: 70 };
  const rows = ["FUT", "CASH"].map((assetClass, index) => ({
    ...held,
    assetClass,
    conid: index + 1,
    contractDesc: "X",
  }));
  const ledger = { USD: { currency: "USD", cashbalance: 1070, netliquidationvalue: 1070, futuresonlypnl: 70 } };
  sim.faults.inject({ kind: "status", status: 200, match: "/ledger", body: ledger });
  sim.faults.inject({ kind: "status", status: 200, match: "/positions/0", body: rows, times: Infinity });
  expect(await portfolio([broker])).toMatchObject({
    totals: [{ value: "1070" }],
    positions: [{ valuedAt: "in_cash" }, { valuedAt: "in_cash" }],
  });
});

test("at Nordnet, a future whose market value is its notional is not counted at that", async () => {
  const { sim, broker } = await startAny("nordnet", { sim: { scenario: "realistic" } });
  const future = (await broker.positions(sim.accountId).all()).find(({ assetClass }) => assetClass === "future");
  const notional = { currency: "SEK", value: future.quantity * future.multiplier * future.marketPrice };
  sim.faults.inject({
    kind: "status",
    status: 200,
    match: "/positions",
    body: [{ ...future.raw, market_value: notional }],
  });
  const accounts = async () => [{ id: sim.accountId }];
  expect((await portfolio([{ ...broker, accounts }])).unvalued).toMatchObject([{ symbol: future.symbol }]);
});

test("shares that two simulated brokers both hold are one instrument", async () => {
  const clients = [(await startAny("fyers")).broker, (await startAny("nubra")).broker];
  const { instruments } = await portfolio(clients);
  expect(instruments.find(({ symbols }) => symbols.includes("INFY"))).toMatchObject({
    symbols: ["NSE:INFY-EQ", "INFY"],
    profiles: ["fyers", "nubra"],
  });
});

test("a log-in that has ended is missing, with what to do", async () => {
  const { sim, broker } = await startAny("schwab");
  await broker.connect();
  sim.revokeSession();
  expect(await portfolio({ joint: broker, good })).toMatchObject({
    partial: true,
    totals: [{ value: "5" }],
    missing: [{ profile: "joint", broker: "schwab", what: "profile", nextStep: expect.any(String) }],
    logins: [{ profile: "joint", state: "logged_out" }],
  });
});

test("clients come as one, an array, a record or a map", async () => {
  const profiles = async (clients) => (await portfolio(clients)).accounts.map(({ profile }) => profile);
  const other = holding("good", { id: "2" });
  expect(await profiles(good)).toEqual(["good"]);
  expect(await profiles([good, other])).toEqual(["good", "good 2"]);
  expect(await profiles({ name: good, accounts: Promise.resolve(other) })).toEqual(["name", "accounts"]);
  expect(await profiles(new Map([["x", good]]))).toEqual(["x"]);
  for (const clients of [undefined, [], {}, ["ibkr"], { a: null }]) {
    await expect(portfolio(clients)).rejects.toMatchObject({ code: "invalid_argument" });
  }
});

test("an account is whole or missing, and failed orders leave the totals whole", async () => {
  const cash = { USD: "1" };
  const noPositions = { ...holding("a", { cash }), positions: () => ({ all: fail }) };
  const noOrders = holding("b", { cash, orders: () => ({ all: fail }) });
  const result = await portfolio({ noPositions, noOrders, unmade: Promise.reject(new TypeError("No")) });
  expect(result.missing.map(({ profile, what, code }) => [profile, what, code])).toEqual([
    ["unmade", "profile", "unexpected"],
    ["noPositions", "account", "unavailable"],
    ["noOrders", "orders", "unavailable"],
  ]);
  expect(valuesOf(result)).toEqual({ USD: "1" });
  expect((await portfolio([noOrders])).partial).toBe(false);
  expect((await portfolio([noOrders], { orders: false })).missing).toEqual([]);
  expect(await portfolio([noPositions, holding("a", { cash })])).toMatchObject({ partial: false, missing: [] });
});

test("with nothing read there is no total, rather than a total of nothing", async () => {
  const result = await portfolio([holding("a", { accounts: fail })], { currency: "USD" });
  expect([result.partial, result.totals, result.grandTotal]).toEqual([true, [], undefined]);
});

test("clients are read side by side, and those that hang are missing when the time is up", async () => {
  const reading = untilTimeIsUp([holding("a", { accounts: never }), holding("b", { balances: never }), good]);
  expect(await reading).toMatchObject({
    totals: [{ value: "5" }],
    missing: [
      { profile: "a", code: "timeout", message: "There was no answer within 2 s" },
      { profile: "b", code: "timeout", accountId: "b-1" },
    ],
  });
});

test("orders that hang keep no account's holdings from being read", async () => {
  const accounts = async () => Array.from({ length: 9 }, (_, index) => ({ id: `${index}` }));
  const client = holding("a", { cash: { USD: "1" }, accounts, orders: () => ({ all: never }) });
  const result = await untilTimeIsUp([client]);
  expect([result.partial, valuesOf(result), result.missing.length]).toEqual([false, { USD: "9" }, 9]);
});

test("the caller's signal ends the call, and gives no partial result", async () => {
  const stop = new AbortController();
  const reading = portfolio([holding("a", { accounts: never }), good], { signal: stop.signal });
  stop.abort();
  await expect(reading).rejects.toMatchObject({ code: "aborted" });
});
