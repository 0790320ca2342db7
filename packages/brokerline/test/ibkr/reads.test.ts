import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { start } from "../support/broker.js";

const DAY = 86_400_000;

describe("positions", () => {
  test.each([0, 100, 250])("an account with %i gives them all", async (positions) => {
    const { sim, broker, account } = await start("ibkr", ibkr, { sim: { positions } });
    const read = await broker.positions(account).all();
    expect(read.map((each) => [each.symbol, each.quantity])).toEqual(
      sim.account.positions.map((each) => [each.instrument.symbol, String(each.quantity)]),
    );
    expect(read).toHaveLength(positions);
  });

  test("a log-in that ends during the read is an error, never a short list", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { sim: { positions: 250 } });
    sim.faults.inject({ kind: "revoke", match: "/positions/1" });
    await expect(broker.positions(account).all()).rejects.toMatchObject({ code: "login_required" });
  });

  test("a new log-in during the read, after which IBKR answers with empty pages, loses nothing", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { sim: { positions: 250 } });
    let count = 0;
    for await (const _position of broker.positions(account)) {
      if (++count !== 100) continue;
      sim.revokeSession();
      sim.logIn();
    }
    expect(count).toBe(250);
  });

  test("an unknown account is not taken for a lost session", async () => {
    const { broker } = await start("ibkr", ibkr);
    await expect(broker.positions("U0").all()).rejects.toMatchObject({ code: "not_found" });
  });
});

test("the first, cold reads of orders and executions are not taken for empty", async () => {
  const { sim, broker, connect, account } = await start("ibkr", ibkr, { sim: { transactions: 0 } });
  const { id } = await broker.placeOrder(account, { symbol: "AAPL", side: "buy", type: "market", quantity: "2" });
  await sim.clock.advance(1000);
  sim.expireSession();
  const fresh = connect();
  expect(await fresh.orders(account).all()).toMatchObject([{ id, status: "filled", filledQuantity: "2" }]);
  expect(await fresh.transactions(account).all()).toMatchObject([{ orderId: id, type: "trade", quantity: "2" }]);
});

test("transactions older than IBKR keeps are an error, unless an instrument is named", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const from = new Date(sim.clock.now() - 400 * DAY);
  await expect(broker.transactions(account, { from }).all()).rejects.toMatchObject({ code: "incomplete_list" });
  const { id } = sim.account.transactions[0].instrument;
  const expected = sim.account.transactions.filter((each) => each.instrument.id === id);
  const read = await broker.transactions(account, { from, instrument: { id: String(id) } }).all();
  expect(read.map((each) => each.amount).sort()).toEqual(expected.map((each) => String(each.amount)).sort());
});

describe("symbols", () => {
  test("one with several listings is refused, with the candidates", async () => {
    const { broker } = await start("ibkr", ibkr);
    const error = await broker.quotes(["SHOP"]).catch((thrown) => thrown);
    expect(error).toMatchObject({
      code: "ambiguous_symbol",
      details: { candidates: [{ currency: "USD" }, { exchange: "TSE" }] },
    });
  });

  test("the caller can choose in four ways, and the search is made once", async () => {
    const { sim, broker, connect } = await start("ibkr", ibkr);
    const chosen = await broker.quotes([
      "SHOP@TSE",
      { symbol: "SHOP", exchange: "TSE" },
      { symbol: "shop", currency: "CAD" },
    ]);
    expect(sim.requests.filter(({ path }) => path.endsWith("/search"))).toHaveLength(1);
    await sim.clock.advance(5000);
    chosen.push(...(await connect({ preferredExchanges: ["LSE", "TSE"] }).quotes(["SHOP"])));
    expect(chosen.map((quote) => quote.currency)).toEqual(["CAD", "CAD", "CAD", "CAD"]);
  });
});

test("more quotes than there are data lines all come back", async () => {
  const { sim, broker } = await start("ibkr", ibkr, { sim: { positions: 130 } });
  const symbols = sim.account.positions.map((each) => each.instrument.symbol).filter((symbol) => symbol !== "SHOP");
  const quotes = await broker.quotes(symbols);
  expect(quotes.map((quote) => quote.last)).toEqual(symbols.map((symbol) => String(sim.market.quote(symbol).last)));
  expect(sim.counters.rateLimited).toBe(0);
});

test.each([
  ["1m", 2 * DAY, 60_000],
  ["1h", 70 * DAY, 3_600_000],
  ["1d", 1500 * DAY, DAY],
])("%s candles over more than a reply holds have no gap and no double", async (interval, spanMs, stepMs) => {
  const { sim, broker } = await start("ibkr", ibkr);
  const to = Math.floor(sim.clock.now() / DAY) * DAY;
  const candles = await broker.candles("AAPL", { interval, from: new Date(to - spanMs), to: new Date(to) }).all();
  expect(candles.map(({ time }) => time.getTime())).toEqual(
    Array.from({ length: spanMs / stepMs }, (_, n) => to - spanMs + n * stepMs),
  );
});

test("an option chain's contracts can be quoted, though their fields come late", async () => {
  const { broker } = await start("ibkr", ibkr);
  const { contracts, expiries } = await broker.optionChain("AAPL", { strikes: 2 });
  expect(contracts.map(({ right, expiry }) => [right, expiry])).toEqual(
    ["call", "put", "call", "put"].map((right) => [right, expiries[0]]),
  );
  const [quote] = await broker.quotes([{ id: contracts[0].id }]);
  expect(Number(quote.ask)).toBeGreaterThan(0);
  await expect(broker.optionChain("AAPL", { expiry: "2001-01-19" })).rejects.toMatchObject({ code: "not_found" });
});
