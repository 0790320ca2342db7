import { describe, expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { DAY, optionsOf, startAlpaca } from "./support.js";

const MINUTE = 60_000;
const namesFreePlan = { nextStep: expect.stringMatching(/free (data )?plan/) };
const lastOf = ({ events }, symbol) => events.findLast(({ quote }) => quote?.symbol === symbol)?.quote;

describe("the data plan", () => {
  test("each result names its feed", async () => {
    const { broker, connect } = await startAlpaca();
    const [option] = await optionsOf(broker);
    expect(await broker.quotes(["AAPL", option, "BTC/USD"])).toMatchObject([
      { feed: "iex", delayed: false },
      { feed: "indicative", delayed: true },
      { feed: "us", delayed: false },
    ]);
    expect(await connect({ stockFeed: "delayed_sip" }).quotes(["AAPL"])).toMatchObject([
      { feed: "delayed_sip", delayed: true },
    ]);
    expect([(await broker.candles("AAPL").all())[0].feed, (await broker.optionChain("AAPL")).feed]).toEqual([
      "iex",
      "indicative",
    ]);
  });

  test("delayed candles end 15 minutes ago, and a later end is an error", async () => {
    const { sim, broker } = await startAlpaca(
      { start: Date.UTC(2026, 5, 17, 15, 0, 40) },
      { stockFeed: "delayed_sip" },
    );
    for (const symbol of ["AAPL", (await optionsOf(broker))[0]]) {
      const age = sim.clock.now() - (await broker.candles(symbol, { interval: "1m" }).all()).at(-1).time;
      expect(Math.round(age / MINUTE)).toBe(16);
      const recent = broker.candles(symbol, { interval: "1m", to: new Date(sim.clock.now()) }).all();
      await expect(recent).rejects.toMatchObject({ code: "forbidden", ...namesFreePlan });
    }
  });

  test.each(["free", "paid"])("the full feeds on the %s plan", async (dataPlan) => {
    const { sim, broker } = await startAlpaca({ dataPlan }, { stockFeed: "sip", optionFeed: "opra" });
    const results = await Promise.all(
      [broker.quotes(["AAPL"]).then(([quote]) => quote), broker.optionChain("AAPL")].map((call) =>
        call.catch((error) => error),
      ),
    );
    const trades = collect(broker.stream(broker.topics.trades(["AAPL"])));
    await until(sim, () => trades.ended || sim.streams.subscriptions.length > 0);
    const refused = { code: "forbidden", ...namesFreePlan };
    expect([...results, trades.error]).toMatchObject(
      dataPlan === "free" ? [refused, refused, refused] : [{ feed: "sip" }, { feed: "opra" }, undefined],
    );
  });

  test("a 31st symbol is refused, and the others go on", async () => {
    const { sim, broker } = await startAlpaca({ positions: 31 });
    const [extra, ...symbols] = sim.account.positions.map(({ instrument }) => instrument.symbol);
    const first = collect(broker.streamQuotes(symbols));
    await until(sim, () => first.events.length >= 30);
    const second = collect(broker.streamQuotes([extra]));
    await until(sim, () => second.ended);
    expect(second.error).toMatchObject({ code: "stream_refused", brokerCode: "405", ...namesFreePlan });
    const { last } = sim.market.tick(symbols[0]);
    await until(sim, () => lastOf(first, symbols[0]).last === String(last));
  });

  test("a second connection is refused, and the first keeps the feed", async () => {
    const { sim, broker, connect } = await startAlpaca();
    const first = collect(broker.streamQuotes(["AAPL"]));
    await until(sim, () => first.events.length > 0);
    const second = collect(connect().streamQuotes(["AAPL"]));
    await until(sim, () => second.ended);
    expect([first.ended, second.error]).toMatchObject([false, { code: "stream_refused", brokerCode: "406" }]);
  });

  test("a refusal just after a lost connection is tried again", async () => {
    const { sim, broker, connect } = await startAlpaca();
    const [ours, leave] = [collect(broker.streamQuotes(["AAPL"])), new AbortController()];
    await until(sim, () => ours.events.length > 0);
    const refuse = sim.faults.inject({ kind: "status", status: 503, effect: "stream", times: 1 });
    sim.streams.drop();
    await until(sim, () => sim.counters.faults === 1);
    refuse();
    const other = collect(connect().streamQuotes(["MSFT"], { signal: leave.signal }));
    await sim.clock.advance(20_000);
    expect([sim.streams.subscriptions.includes("quotes MSFT"), other.error]).toEqual([true, undefined]);
    leave.abort();
    await until(sim, () => ours.ended || sim.streams.subscriptions.includes("quotes AAPL"));
    expect(ours.error).toBeUndefined();
  });
});

describe.each([false, true])("streams with messagePack: %s", (messagePack) => {
  test("one stream has a share, an option and a coin, each from a snapshot and then from its socket", async () => {
    const { sim, broker } = await startAlpaca({}, { messagePack });
    const [symbols, leave] = [["AAPL", (await optionsOf(broker))[0], "BTC/USD"], new AbortController()];
    let lives = 0;
    const reading = collect(broker.streamQuotes(symbols, { signal: leave.signal, onLive: () => lives++ }));
    await until(sim, () => symbols.every((symbol) => lastOf(reading, symbol)));
    const ticks = symbols.map((symbol) => sim.market.tick(symbol));
    await sim.clock.settle();
    expect(symbols.map((symbol) => lastOf(reading, symbol))).toMatchObject(
      ticks.map(({ last, bid, previousClose, time }) => ({
        last: String(last),
        bid: String(bid),
        previousClose: String(previousClose),
        time: new Date(time),
      })),
    );
    const packed = sim.requests.filter(({ headers }) => headers["content-type"] === "application/msgpack");
    expect([packed.length, lives, typeof lastOf(reading, "BTC/USD").raw.latestTrade.i]).toEqual([
      messagePack ? 3 : 1,
      1,
      "bigint",
    ]);
    leave.abort();
    await until(sim, () => reading.ended && sim.streams.subscriptions.length === 0);
  });

  test("trades outlast the quotes that shared their channel, and candles come each minute", async () => {
    const { sim, broker } = await startAlpaca({}, { messagePack });
    const leave = new AbortController();
    const quotes = collect(broker.streamQuotes(["AAPL"], { signal: leave.signal }));
    const [trades, candles] = [broker.topics.trades(["AAPL"]), broker.topics.candles(["AAPL"])].map((topic) =>
      collect(broker.stream(topic)),
    );
    await until(sim, () => quotes.events.length > 0 && candles.events.length > 0);
    leave.abort();
    await until(sim, () => !sim.streams.subscriptions.includes("quotes AAPL"));
    const { last } = sim.market.tick("AAPL");
    await sim.clock.settle();
    expect([trades.events, candles.events[0]]).toMatchObject([
      [{ data: { p: last } }],
      { data: { symbol: "AAPL", feed: "iex" } },
    ]);
  });
});

test("a stream that outlasts a day has that day's close as the previous one", async () => {
  const { sim, broker } = await startAlpaca({ start: Date.parse("2027-03-02T23:57:00Z") });
  const reading = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => reading.events.length > 0);
  sim.market.tick("AAPL", 201);
  await sim.clock.advance(2 * MINUTE);
  sim.streams.send(
    JSON.stringify([{ T: "d", S: "AAPL", o: 205, h: 205, l: 205, c: 205, v: 1, t: "2027-03-03T05:00:00Z" }]),
  );
  await sim.clock.settle();
  expect(lastOf(reading, "AAPL")).toMatchObject({ open: "205", previousClose: "201" });
});

test("an unknown symbol ends a mixed stream, and leaves no socket", async () => {
  const { sim, broker } = await startAlpaca();
  const reading = collect(broker.streamQuotes(["AAPL", "NOPE/USD"]));
  await until(sim, () => reading.ended && sim.streams.open === 0);
  expect(reading.error).toMatchObject({ code: "not_found" });
});

test("a chain has every expiry and no adjusted contract", async () => {
  const { broker } = await startAlpaca({ scenario: "realistic" });
  const { contracts, expiries } = await broker.optionChain("BRK.B");
  expect([expiries.length, contracts.length]).toEqual([6, 18]);
  expect(await broker.instrument(contracts[0].id)).toMatchObject({ underlying: "BRK.B", multiplier: "100" });
});

test("only a coin has an order book, and a search finds coins by name", async () => {
  const { sim, broker } = await startAlpaca();
  const [coin] = await broker.search("bitcoin");
  expect(coin).toMatchObject({ id: "BTC/USD", lotSize: "0.000001" });
  expect((await broker.orderBook(coin)).bids[0].price).toBe(String(sim.market.quote("BTC/USD").bid));
  await expect(broker.orderBook("AAPL")).rejects.toMatchObject({ code: "invalid_argument" });
});

test("activities are Alpaca's own rows, of the types asked for", async () => {
  const { sim, broker, account } = await startAlpaca({ scenario: "realistic" });
  const from = new Date(sim.clock.now() - 400 * DAY);
  const rows = await broker.activities(account, { from, types: ["CSD", "CSW"] }).all();
  const truth = sim.account.ledger.filter(
    ({ kind, time }) => time >= +from && ["deposit", "withdrawal"].includes(kind),
  );
  expect([truth.length > 2, rows.map((row) => Number(row.net_amount))]).toEqual([
    true,
    truth.map(({ amount }) => amount),
  ]);
});
