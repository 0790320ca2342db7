import { describe, expect, test } from "vitest";
import { ACCOUNT, bareGateway } from "./bare-gateway.js";
import { answering, DAY, expectWholeCandles, HOUR, startRealistic } from "./realistic.js";

const UNAVAILABLE = () => Response.json({ error: "Chart data unavailable" }, { status: 500 });

describe("candles", () => {
  test.each([
    ["1m", 5],
    ["5m", 12],
    ["15m", 30],
    ["1h", 70],
    ["4h", 320],
    ["1d", 1500],
    ["1w", 6000],
    ["1mo", 6000],
  ])("%s bars of %i days lose none at a page's edge, a weekend or the end", async (interval, days) => {
    const started = await startRealistic();
    const now = started.sim.clock.now();
    expect(await expectWholeCandles(started, "MSFT", interval, now - days * DAY, now)).toBeGreaterThan(0);
    expect(
      await expectWholeCandles(started, "MSFT", interval, now - days * DAY, now - (days / 8) * DAY),
    ).toBeGreaterThan(0);
  });

  test.each([
    ["1m", 47, 43],
    ["15m", 400, 0],
    ["1h", 46, 0],
    ["1d", 20, 0],
    ["1d", 45, 0],
    ["1d", 3000, 0],
    ["1w", 1400, 0],
    ["1mo", 6000, 0],
  ])("%s bars of a listing 45 days old are whole from %i days ago to %i", async (interval, from, to) => {
    const started = await startRealistic();
    const now = started.sim.clock.now();
    expect(await expectWholeCandles(started, "NEWCO", interval, now - from * DAY, now - to * DAY)).toBeGreaterThan(0);
    expect(started.sim.requests.length).toBeLessThan(45);
  });

  test("a range before the listing is empty", async () => {
    const { sim, broker } = await startRealistic();
    const to = new Date(sim.clock.now() - 100 * DAY);
    expect(await broker.candles("NEWCO", { interval: "1d", to }).all()).toEqual([]);
  });

  test.each([
    ["every page", () => true],
    ["a later page", (count) => count === 2],
  ])("a refusal of %s is an error, and is not taken for the start of history", async (_, isRefused) => {
    let count = 0;
    const fetch = answering((path) => (path.endsWith("/history") && isRefused(++count) ? UNAVAILABLE() : undefined));
    const { sim, broker } = await startRealistic({}, { fetch });
    const reading = broker.candles("MSFT", { interval: "1h", from: new Date(sim.clock.now() - 70 * DAY) }).all();
    await expect(reading).rejects.toMatchObject({ code: "not_found", brokerMessage: "Chart data unavailable" });
  });

  test("a first page that is refused once, as a cold one can be, loses nothing", async () => {
    let count = 0;
    const fetch = answering((path) => (path.endsWith("/history") && ++count === 1 ? UNAVAILABLE() : undefined));
    const started = await startRealistic({}, { fetch });
    expect(
      await expectWholeCandles(started, "MSFT", "1h", started.sim.clock.now() - 70 * DAY, started.sim.clock.now()),
    ).toBeGreaterThan(0);
  });

  test("a market without a subscription is served as far as its delay allows", async () => {
    const { sim, broker } = await startRealistic();
    const candles = await broker.candles("SAP", { interval: "1m", from: new Date(sim.clock.now() - HOUR) }).all();
    expect(candles).toHaveLength(45);
    expect(await broker.quotes(["SAP"])).toMatchObject([{ delayed: true, currency: "EUR" }]);
  });
});

describe("symbols", () => {
  test("AAPL has four listings: the error says how to choose, and the simulator's options do", async () => {
    const { broker, connect, account } = await startRealistic({ limits: false });
    const error = await connect({ preferredExchanges: undefined })
      .quotes(["AAPL"])
      .catch((thrown) => thrown);
    expect(error.details.candidates.map(({ currency }) => currency)).toEqual(["USD", "CAD", "MXN", "CHF"]);
    expect(error.nextStep).toMatch(/"AAPL@NASDAQ".*preferredExchanges: \["NASDAQ"\]/);
    expect(await broker.quotes(["AAPL"])).toMatchObject([{ instrumentId: "265598", currency: "USD" }]);
    const order = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" };
    expect(await broker.placeOrder(account, order)).toMatchObject({ instrumentId: "265598", status: "open" });
  });

  test("a symbol with one listing has its currency too, and look-ups at once share a call for it", async () => {
    const { sim, broker } = await startRealistic({ positions: 40 });
    const made = sim.account.positions.map(({ instrument }) => instrument.symbol).filter((each) => /^SIM/.test(each));
    const quotes = await broker.quotes([{ symbol: "IBM", currency: "USD" }, ...made]);
    expect(new Set(quotes.map(({ currency }) => currency))).toEqual(new Set(["USD"]));
    expect(sim.requests.filter(({ path }) => path.endsWith("/trsrv/secdef")).length).toBeLessThan(made.length / 4);
  });

  test("a search finds a class of shares under its usual spelling", async () => {
    const { broker } = await startRealistic();
    expect(await broker.search("BRK.B")).toMatchObject([{ symbol: "BRK B" }]);
  });

  test("every position can be quoted by its id, and no derivative goes by its underlying's symbol", async () => {
    const { broker, account } = await startRealistic();
    const positions = await broker.positions(account).all();
    const quotes = await broker.quotes(positions.map(({ instrumentId: id }) => ({ id })));
    expect(quotes.map(({ last }) => Number(last))).toEqual(positions.map(({ marketPrice }) => Number(marketPrice)));
    expect(new Set(quotes.map(({ symbol }) => symbol)).size).toBe(quotes.length);
  });

  test.each([
    ["412 3/4", "412.75"],
    ["1,012 1/8", "1012.125"],
    ["-1 1/4", "-1.25"],
    ["7/64", "0.109375"],
    ["1 1/3", undefined],
    ["N/A", undefined],
  ])("a price of %s reads as %s", async (price, limitPrice) => {
    const orders = [{ orderId: 7, orderType: "Limit", price }];
    const { connect } = await bareGateway({ "GET /iserver/account/orders": { orders, snapshot: true } });
    expect(await connect().orders(ACCOUNT).all()).toMatchObject([{ limitPrice }]);
  });
});

describe("option chains", () => {
  test("a listing outside the United States has its options on its own exchange", async () => {
    const { broker } = await startRealistic();
    const { contracts } = await broker.optionChain("AAPL@TSE", { strikes: 1 });
    expect(contracts.map(({ raw }) => raw.currency)).toEqual(["CAD", "CAD"]);
  });

  test("a month whose last expiry has passed is stepped over", async () => {
    const fetch = answering(async (path, _query, real) =>
      path.endsWith("/search")
        ? new Response((await (await real()).text()).replace('"months":"', "$&DEC26;"), {
            headers: { "content-type": "application/json" },
          })
        : undefined,
    );
    const { broker } = await startRealistic({}, { fetch });
    expect((await broker.optionChain("MSFT", { strikes: 1 })).contracts).toHaveLength(2);
  });
});
