import { describe, expect, test } from "vitest";
import { begin, calls, replaying } from "./support.js";

let lastId = 0;
const row = (asset, derivative_type, stock_name, more = {}) => ({
  ref_id: ++lastId,
  asset,
  derivative_type,
  stock_name,
  ...more,
});
const option = (asset, expiry, strike, side, close = 10_000) =>
  row(asset, "OPT", `${expiry % 10_000} ${strike}${side}`, {
    expiry,
    strike_price: strike * 100,
    option_type: side,
    underlying_prev_close: close,
  });
const pairs = (asset, expiry, strikes, close?) =>
  strikes.flatMap((strike) => ["PE", "CE"].map((side) => option(asset, expiry, strike, side, close)));

const EXPIRIES = [20261222, 20261229, 20270105, 20270112, 20270128, 20271228];
// Out of order, as the real master is.
const MASTER = [
  row("ACME", "STOCK", "ACME-BE", { series: "BE" }),
  row("ACME  ", "STOCK ", "ACME  ", { series: "EQ ", lot_size: 1, tick_size: 5, expiry: 0 }),
  row("ACME", "FUT", "DEC", { expiry: 20261221 }),
  row("ACME", "FUT", "JAN", { expiry: 20270128 }),
  row("ACMEX", "FUT", "OTHER", { expiry: 20261229 }),
  ...EXPIRIES.flatMap((expiry) => pairs("ACME", expiry, [90, 95, 105, 110, 1000])),
  option("ACME", 20261222, 100, "CE"),
  option("ACME", 20261222, 101, "PE "),
  row("INDEXY", "FUT", "IFUT", { expiry: 20261229 }),
  ...pairs("INDEXY", 20261229, [200, 300], 26_000),
  ...pairs("NOCLOSE", 20261229, [5, 10], 0),
  ...pairs("OIL", 20261229, [50, 60], 5000),
  ...pairs("OIL", 20270128, [50, 60], 6000),
  row("PLAIN", "STOCK", "PLAIN"),
  row("TWIN", "STOCK", "TWIN"),
  row("TWIN", "STOCK", "TWIN"),
].reverse();

const start = async () => (await replaying({ "exchange=NSE": { refdata: MASTER } })).broker;
const names = (rows) => rows.map(({ symbol }) => symbol);
const days = (rows) => [...new Set(rows.map(({ expiry }) => expiry))];

describe("helpers over the master", () => {
  test("the underlying is the ordinary share, whatever the padding and the case", async () => {
    const { instruments } = await start();
    expect(await instruments.underlying("acme")).toMatchObject({ symbol: "ACME", tickSize: "0.05", expiry: undefined });
    expect(await instruments.underlying("INDEXY")).toBeUndefined();
  });

  test("futures are the asset's own, earliest first", async () => {
    const { instruments } = await start();
    expect(names(await instruments.futures("ACME"))).toEqual(["DEC", "JAN"]);
    expect(await instruments.futures("PLAIN")).toEqual([]);
  });

  test("week0 to week4 are the first five expiries of options, and month is the first that ends a month", async () => {
    const { instruments } = await start();
    const expiring = async (expiry) => days(await instruments.options("ACME", { expiry }));
    const weeks = await Promise.all([0, 1, 2, 3, 4].map((week) => expiring(`week${week}`)));
    expect(weeks.flat()).toEqual(["2026-12-22", "2026-12-29", "2027-01-05", "2027-01-12", "2027-01-28"]);
    expect(await expiring("month")).toEqual(["2026-12-29"]);
    expect(await expiring("2027-12-28")).toEqual(["2027-12-28"]);
    expect(await expiring(["month", "week1", "week0"])).toEqual(["2026-12-22", "2026-12-29"]);
    expect(await expiring(undefined)).toEqual(await instruments.expiries("ACME"));
    expect(days(await instruments.options("OIL", { expiry: "month" }))).toEqual(["2026-12-29"]);
  });

  test("an expiry beyond the last is an error that lists those there are", async () => {
    const { instruments } = await start();
    const missing = { code: "not_found", details: { expiries: ["2026-12-29"] } };
    await expect(instruments.options("INDEXY", { expiry: "week1" })).rejects.toMatchObject(missing);
  });

  test.each([
    [{ side: "call", strikes: 1 }, ["100CE"]],
    [{ side: "put", strikes: 1 }, ["101PE"]],
    [{ side: "call", strikes: 2 }, ["95CE", "100CE"]],
    [{ side: "both", strikes: 1 }, ["95CE", "95PE"]],
    [{ strikes: 2 }, ["95CE", "95PE", "105CE", "105PE"]],
    [{ side: "put", strikes: 99 }, ["90PE", "95PE", "101PE", "105PE", "110PE", "1000PE"]],
  ])("%j around a close of 100 keeps %j", async (filter, kept) => {
    const { instruments } = await start();
    expect(names(await instruments.options("ACME", { expiry: "week0", ...filter }))).toEqual(
      kept.map((name) => `1222 ${name}`),
    );
  });

  test("strikes are counted in each expiry, around that expiry's own close", async () => {
    const { instruments } = await start();
    expect(names(await instruments.options("OIL", { strikes: 1, side: "call" }))).toEqual(["1229 50CE", "128 60CE"]);
  });

  test("with no previous close, the nearest strikes are not guessed", async () => {
    const { instruments } = await start();
    await expect(instruments.options("NOCLOSE", { strikes: 1 })).rejects.toThrow("no previous close");
    expect(await instruments.options("NOCLOSE")).toHaveLength(4);
  });

  test("all is the underlying, the futures and the options, with a placeholder for a missing underlying", async () => {
    const { instruments } = await start();
    const filter = { expiry: "month", strikes: 1 };
    expect(names(await instruments.all("ACME", filter))).toEqual(["ACME", "DEC", "JAN", "1229 95CE", "1229 95PE"]);
    expect(names(await instruments.all("PLAIN", filter))).toEqual(["PLAIN"]);
    const [placeholder, ...rest] = await instruments.all("INDEXY", filter);
    expect(placeholder).toEqual({
      placeholder: true,
      symbol: "INDEXY",
      asset: "INDEXY",
      exchange: "NSE",
      underlyingPreviousClose: "260",
    });
    expect(names(rest)).toEqual(["IFUT", "1229 300CE", "1229 300PE"]);
    expect(await instruments.all("NOTHING", filter)).toMatchObject([{ placeholder: true, symbol: "NOTHING" }]);
  });

  test("a bad filter is refused even where there are no options", async () => {
    const { instruments } = await start();
    const filters = [
      { expiry: "week5" },
      { expiry: 0 },
      { strikes: 0 },
      { strikes: 1.5 },
      { side: "CE" },
      { exchange: "NFO" },
    ];
    for (const filter of filters) {
      await expect(instruments.options("PLAIN", filter)).rejects.toMatchObject({ code: "invalid_argument" });
    }
  });
});

test("two rows of one name are not guessed between", async () => {
  await expect((await start()).quotes(["TWIN"])).rejects.toMatchObject({ code: "ambiguous_symbol" });
});

test("symbols are found on the home exchange first, and an index's placeholder can be quoted", async () => {
  const { broker } = await begin();
  const [index] = await broker.instruments.all("NIFTY");
  const [oil] = await broker.instruments.futures("CRUDEOIL");
  const quotes = await broker.quotes([
    "ITC",
    "itc@BSE",
    index,
    "Nifty 50",
    { id: "BSE:SENSEX" },
    oil.symbol,
    { id: oil.id },
  ]);
  expect(names(quotes)).toEqual(["ITC", "ITC", "NIFTY", "NIFTY", "SENSEX", oil.symbol, oil.symbol]);
  expect(quotes[0].instrumentId).not.toBe(quotes[1].instrumentId);
  expect((await broker.search("nifty")).slice(0, 2)).toMatchObject([{ assetClass: "index" }, { assetClass: "future" }]);
});

test("the master is read once on each Indian day, and a failed read is not remembered", async () => {
  const { sim, broker } = await begin({ start: new Date("2027-03-01T18:00:00Z") }, { retries: 0 });
  sim.faults.inject({ kind: "status", status: 200, match: "/refdata", body: { refdata: [] } });
  await expect(broker.quotes(["TCS"])).rejects.toMatchObject({ code: "unavailable" });
  await Promise.all([broker.quotes(["TCS", "INFY"]), broker.instruments.all("NIFTY"), broker.search("SBI")]);
  await sim.clock.advance(31 * 60_000);
  await broker.instruments.futures("TCS");
  expect(calls(sim, "/refdata").map(({ path }) => path.slice(-5))).toEqual(["03-01", "03-01", "03-02"]);
});

test("an exchange that is closed to the account does not turn a misspelling into another error", async () => {
  const { sim, broker } = await begin();
  sim.faults.inject({ kind: "status", status: 403, match: ({ query }) => query.get("exchange") === "MCX", times: 2 });
  await expect(broker.quotes(["INFFY"])).rejects.toMatchObject({ code: "not_found" });
  await expect(broker.quotes(["INFFY@MCX"])).rejects.toMatchObject({ code: "forbidden" });
});
