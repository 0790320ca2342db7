import { describe, expect, it } from "vitest";
import { callsTo, DAY, RESTING, startSchwab } from "./support.js";

describe("Schwab's lists", () => {
  it("reads orders over years, and halves a window that is full", async () => {
    const settings = { sim: { pastOrders: 3300, historyDays: 380, check: false }, client: { validate: "off" } };
    const { sim, broker, account } = await startSchwab(settings);
    const ids = (await broker.orders(account, { from: new Date(sim.clock.now() - 719 * DAY) }).all()).map(
      ({ id }) => id,
    );
    expect(ids).toEqual(Array.from({ length: 3300 }, (_, index) => String(1_000_000_000_001 + index)));
    expect(callsTo(sim, "/orders").length).toBeGreaterThan(2);
  });

  it("reads more transactions than a reply holds", async () => {
    const settings = { sim: { transactions: 3200, historyDays: 2, check: false }, client: { validate: "off" } };
    const { sim, broker, account } = await startSchwab(settings);
    const read = await broker.transactions(account).all();
    expect(read.map(({ id }) => id)).toEqual(sim.account.transactions.map(({ id }) => id));
  });

  it("counts a months-old working order in the current book, and no old finished one", async () => {
    const { sim, broker, account, connect } = await startSchwab({ sim: { pastOrders: 5 } });
    const { id } = await broker.placeOrder(account, { ...RESTING, timeInForce: "gtc" });
    await broker.close();
    sim.clock.jump(170 * DAY);
    await sim.logIn();
    expect((await connect().orders(account).all()).map((order) => order.id)).toEqual([id]);
  });
});

describe("Schwab's market data", () => {
  it("asks for quotes 500 at a time, and keeps their order", async () => {
    const { sim, broker } = await startSchwab({ sim: { positions: 520, check: false } });
    const symbols = sim.account.positions.map(({ instrument }) => instrument.symbol).reverse();
    expect((await broker.quotes(symbols)).map(({ symbol }) => symbol)).toEqual(symbols);
    expect(callsTo(sim, "/quotes")).toHaveLength(2);
  });

  it("quotes every spelling of a symbol, and names those that are unknown", async () => {
    const { broker } = await startSchwab();
    const quotes = await broker.quotes(["brk/b", "$SPX", "/ESZ27", "./ESZ27C5500", "USD/JPY"]);
    expect(quotes.map(({ raw }) => raw.assetMainType)).toEqual(["EQUITY", "INDEX", "FUTURE", "FUTURE_OPTION", "FOREX"]);
    expect(quotes[1].bid).toBeUndefined();
    await expect(broker.quotes(["AAPL", "NOPE"])).rejects.toMatchObject({
      code: "not_found",
      details: { symbols: ["NOPE"] },
    });
    await expect(broker.quotes(["AAPL,MSFT"])).rejects.toMatchObject({ code: "invalid_argument" });
  });

  it("trims whole days of candles to the range, and refuses one beyond what is kept", async () => {
    const { sim, broker } = await startSchwab();
    const ago = (ms) => new Date(sim.clock.now() - ms);
    expect(await broker.candles("AAPL", { interval: "30m", from: ago(2 * DAY), to: ago(DAY) }).all()).toHaveLength(48);
    await expect(broker.candles("AAPL", { interval: "1m", from: ago(60 * DAY) }).all()).rejects.toThrow(/48 days/);
    await expect(broker.candles("NOPE").all()).rejects.toMatchObject({ code: "not_found" });
  });

  it("returns a chain that has no underlying, and one too large to ask for whole", async () => {
    const { broker } = await startSchwab();
    const whole = await broker.api
      .GET("/chains", { params: { query: { symbol: "$SPX" } } })
      .catch((error) => ({ error }));
    expect(whole.error).toBeDefined();
    const { contracts } = await broker.optionChain("$SPX", { strikes: 1 });
    expect(contracts.map(({ right }) => right)).toEqual(["call", "put"]);
  });

  it("gets a wide chain, in part or whole, where Schwab insists on a count of strikes", async () => {
    const { sim, broker } = await startSchwab({ sim: { scenario: "realistic" } });
    const [whole, narrow] = [await broker.optionChain("SPY"), await broker.optionChain("AAPL")];
    expect(whole.contracts.map(({ right }) => right)).toEqual(narrow.contracts.map(({ right }) => right));
    expect((await broker.optionChain("SPY", { strikes: 2 })).contracts).toHaveLength(4);
    expect(callsTo(sim, "/chains").map(({ status }) => status)).toEqual([502, 200, 200, 200, 200]);
  });

  it("shows Schwab's spelling of a share class", async () => {
    const { broker } = await startSchwab();
    await expect(broker.quotes(["BRK.B"])).rejects.toMatchObject({ nextStep: expect.stringContaining('"BRK/B"') });
  });

  it("reads movers, fundamentals and hours", async () => {
    const { broker } = await startSchwab();
    const volumes = (await broker.movers("$SPX", { sort: "VOLUME" })).map(({ volume }) => Number(volume));
    expect(volumes.length).toBeGreaterThan(1);
    expect(volumes).toEqual(volumes.toSorted((a, b) => b - a));
    expect(await broker.fundamentals("aapl")).toMatchObject({ symbol: "AAPL" });
    const [monday] = await broker.marketHours(["equity"], { date: "2027-07-12" });
    expect(monday.sessions[1]).toMatchObject({ name: "regularMarket", start: new Date("2027-07-12T13:30Z") });
    const sunday = await broker.marketHours(["equity"], { date: "2027-07-11" });
    expect(sunday).toMatchObject([{ market: "equity", product: undefined, isOpen: false, sessions: [] }]);
  });
});
