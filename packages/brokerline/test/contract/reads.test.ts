import { inspect } from "node:util";
import { BrokerError } from "brokerline";
import { describe, expect, test } from "vitest";
import { brokersWith, holdingsOf, startAny } from "./brokers.js";

const DAY = 86_400_000;
const decimal = expect.stringMatching(/^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
const isAscending = (items) => items.every((item, index) => index === 0 || item.time >= items[index - 1].time);

describe.each(brokersWith())("%s", (name) => {
  test("does no I/O until it is called, then connects, is healthy, and leaves nothing behind", async () => {
    const { sim, broker } = await startAny(name);
    await sim.clock.advance(60_000);
    expect([broker.name, sim.counters.requests, sim.counters.connections]).toEqual([name, 0, 0]);
    await broker.connect();
    expect(await broker.health()).toMatchObject({ ok: true });
    expect(await broker.session.status()).toMatchObject({ state: "active" });
    await broker.close();
    await sim.clock.settle();
    expect([sim.clock.pendingTimers, sim.streams.open]).toEqual([0, 0]);
    await expect(broker.accounts()).rejects.toMatchObject({ code: "closed" });
  });

  test("lists its account, and refuses another's id", async () => {
    const { broker, account } = await startAny(name);
    expect(await broker.accounts()).toContainEqual(expect.objectContaining({ id: account, raw: expect.anything() }));
    const error = await holdingsOf(broker, "99999999").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(BrokerError);
    expect(error.code).toMatch(/^(not_found|invalid_argument)$/);
  });

  test("health reports a broker that is down, and does not throw", async () => {
    const { sim, broker } = await startAny(name);
    sim.faults.inject({ kind: "reset", times: 999 });
    expect(await broker.health()).toMatchObject({ ok: false, diagnosis: { nextStep: expect.any(String) } });
  });

  test("an aborted call sends nothing", async () => {
    const { sim, broker, account } = await startAny(name);
    await broker.accounts();
    const before = sim.counters.requests;
    await expect(holdingsOf(broker, account, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: "aborted",
    });
    expect(sim.counters.requests).toBe(before);
  });

  test("logs out", async () => {
    const { broker } = await startAny(name);
    await broker.connect();
    await broker.logout();
    expect(await broker.session.status()).toMatchObject({ state: "logged_out" });
  });

  test("shows none of its credentials when inspected", async () => {
    const { sim, broker } = await startAny(name);
    await broker.connect();
    const shown = inspect(broker, { depth: 12, showHidden: true }) + JSON.stringify(broker);
    const secrets = Object.entries(sim.options).filter(([key]) => /secret|password|token|pin$|key$/i.test(key));
    expect(secrets.filter(([, value]) => typeof value === "string" && shown.includes(value))).toEqual([]);
  });
});

describe.each(brokersWith("positions"))("%s positions", (name) => {
  const quantities = (positions) => positions.map(({ quantity }) => Number(quantity)).sort((a, b) => a - b);

  test("an account with 250 gives 250, exactly", async () => {
    const { sim, broker, account } = await startAny(name, { sim: { positions: 250 } });
    const positions = await broker.positions(account).all();
    expect(quantities(positions)).toEqual(quantities(sim.account.positions));
    expect(positions).toHaveLength(250);
    for (const position of positions)
      expect(position).toMatchObject({ accountId: account, symbol: expect.any(String), quantity: decimal });
  });

  test.each(["expire", "revoke"])(
    "a session that is made to %s at any request of the read never shortens the list",
    async (kind) => {
      for (let skip = 0; ; skip++) {
        const { sim, broker, account } = await startAny(name, {
          sim: { positions: 250, check: false },
          client: { validate: "off" },
        });
        await broker.accounts();
        sim.faults.inject({ kind, effect: "read", skip });
        const outcome = await broker
          .positions(account)
          .all()
          .then(
            (all) => all.length,
            (error) => error.code,
          );
        expect(kind === "expire" ? [250] : [250, "login_required"]).toContain(outcome);
        if (sim.counters.faults === 0) return expect(skip).toBeGreaterThan(0);
      }
    },
  );
});

test.each(brokersWith("balances"))("%s gives balances as exact decimals", async (name) => {
  const { broker, account } = await startAny(name);
  const balances = await broker.balances(account);
  expect(balances[0]).toMatchObject({
    accountId: account,
    currency: expect.stringMatching(/^[A-Z]{3}$/),
    cash: decimal,
  });
});

test.each(brokersWith("transactions"))(
  "%s gives a range's transactions in order, the same in one read as in two",
  async (name) => {
    const { sim, broker, account } = await startAny(name, { sim: { transactions: 230, historyDays: 5 } });
    const [from, middle, to] = [5.5, 2, 0].map((days) => new Date(sim.clock.now() - days * DAY));
    const read = (range) => broker.transactions(account, range).all();
    const whole = await read({ from, to });
    sim.faults.inject({ kind: "expire", effect: "read" });
    const halves = [...(await read({ from, to: middle })), ...(await read({ from: middle, to }))];
    expect(whole.length).toBeGreaterThan(50);
    expect(halves.map(({ time, amount, id }) => [time, amount, id])).toEqual(
      whole.map(({ time, amount, id }) => [time, amount, id]),
    );
    expect(
      isAscending(whole) && whole.every(({ time, accountId }) => time >= from && time < to && accountId === account),
    ).toBe(true);
  },
);

test.each(brokersWith("search"))("%s finds a symbol, and nothing for nonsense", async (name) => {
  const { sim, broker } = await startAny(name);
  const [symbol] = sim.symbols;
  expect(await broker.search(symbol)).toContainEqual(
    expect.objectContaining({ id: expect.any(String), symbol: expect.any(String) }),
  );
  expect(await broker.search("ZZQXJW")).toEqual([]);
});

describe.each(brokersWith("quotes"))("%s quotes", (name) => {
  test("come in the order asked, at the market's prices", async () => {
    const { sim, broker } = await startAny(name);
    const symbols = sim.symbols.slice(0, 3).reverse();
    const quotes = await broker.quotes(symbols);
    expect(quotes.map(({ symbol }) => symbol)).toEqual(symbols);
    for (const [index, { last, bid }] of quotes.entries()) {
      const truth = sim.market.quote(symbols[index]);
      expect(Number(last ?? bid)).toBe(last === undefined ? truth.bid : truth.last);
    }
    expect(await broker.quotes([])).toEqual([]);
  });

  test("an unknown symbol is an error, not a shorter list", async () => {
    const { sim, broker } = await startAny(name);
    const error = await broker.quotes([sim.symbols[0], "ZZQXJW"]).catch((thrown) => thrown);
    expect(error.code).toMatch(/^(not_found|invalid_argument)$/);
  });
});

test.each(brokersWith("candles"))("%s gives daily candles over three years, once each and in order", async (name) => {
  const { sim, broker } = await startAny(name);
  const from = new Date(sim.clock.now() - 1100 * DAY);
  sim.faults.inject({ kind: "expire", effect: "read", skip: 1 });
  const candles = await broker.candles(sim.symbols[0], { interval: "1d", from }).all();
  const steps = candles.slice(1).map(({ time }, index) => Math.round((time - candles[index].time) / DAY));
  expect(new Set(steps)).toEqual(new Set([1]));
  expect(Math.abs(candles.length - 1100)).toBeLessThanOrEqual(1);
  expect(candles[0]).toMatchObject({ open: decimal, high: decimal, low: decimal, close: decimal });
});

test.each(brokersWith("optionChain"))("%s gives the chain of the nearest expiry, around the price", async (name) => {
  const { sim, broker } = await startAny(name);
  const { contracts, expiries } = await broker.optionChain(sim.symbols[0], { strikes: 2 });
  const rights = ["call", "put", "call", "put"];
  expect(contracts).toMatchObject(
    rights.map((right) => ({ right, expiry: expiries[0], strike: decimal, id: expect.any(String) })),
  );
  expect(Math.abs(contracts[0].strike / sim.market.quote(sim.symbols[0]).last - 1)).toBeLessThan(0.1);
});
