import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { DAY, startTastytrade } from "./support.js";

const dataOf = (events) => events.flatMap(({ data }) => data ?? []);

test("each kind of symbol is quoted, and streamed under tastytrade's name and not DXLink's", async () => {
  const { sim, broker } = await startTastytrade({ sim: { scenario: "realistic" } });
  const options = [await broker.optionChain("AAPL", { strikes: 1 }), await broker.optionChain("/ESZ7", { strikes: 1 })];
  const symbols = ["BRK/B", "SPX", "/ESZ7", "BTC/USD", ...options.map(({ contracts }) => contracts[0].id)];
  const prices = symbols.map((symbol) => String(sim.market.quote(symbol).last));
  expect((await broker.quotes(symbols)).map(({ last }) => last)).toEqual(prices);
  const { events } = collect(broker.streamQuotes(symbols));
  const latest = () => symbols.map((symbol) => events.findLast(({ quote }) => quote.symbol === symbol)?.quote);
  await until(sim, () => latest().every((quote) => quote?.previousClose));
  expect(latest().map(({ last }) => last)).toEqual(prices);
  expect(latest()[1]).toMatchObject({ bid: undefined, delayed: false });
  expect(sim.streams.subscriptions).toContain("Quote /ESZ27:XCME on 1");
});

test("the sandbox's quotes come from DXLink, and say that they are late", async () => {
  const { sim, broker } = await startTastytrade({ sim: { environment: "demo" } });
  const { last, bid } = sim.market.quote("AAPL");
  expect(await broker.quotes(["AAPL", "SPX"])).toMatchObject([{ last: `${last}`, bid: `${bid}`, delayed: true }, {}]);
  expect((await broker.optionChain("AAPL", { strikes: 1 })).contracts[0].ask).toBeDefined();
  expect(sim.requests.filter(({ path }) => path.includes("equity-options"))).toEqual([]);
  await expect(broker.quotes(["ZZQXJW"])).rejects.toHaveProperty("code", "not_found");
  expect(await broker.accounts()).toMatchObject([{ environment: "demo" }]);
});

test("shares that are streamed together are looked up together", async () => {
  const { sim, broker } = await startTastytrade({ sim: { positions: 450, check: false } });
  const symbols = sim.account.positions.map(({ instrument }) => instrument.symbol);
  const { events } = collect(broker.streamQuotes(symbols));
  await until(sim, () => new Set(events.map(({ quote }) => quote.symbol)).size === symbols.length);
  expect(sim.requests.filter(({ path }) => path.startsWith("/instruments"))).toHaveLength(5);
});

test("histories of one symbol do not disturb each other, however many, and leave nothing subscribed", async () => {
  const { sim, broker } = await startTastytrade({ sim: { check: false } });
  const days = Array.from({ length: 120 }, (_, index) => index + 1);
  const read = days.map((count) => broker.candles("AAPL", { from: new Date(sim.clock.now() - count * DAY) }).all());
  const truth = days.map((count) =>
    sim.market.candles("AAPL", { from: sim.clock.now() - count * DAY, to: sim.clock.now(), step: DAY }),
  );
  expect((await Promise.all(read)).map(({ length }) => length)).toEqual(truth.map(({ length }) => length));
  await until(sim, () => sim.streams.subscriptions.length === 0);
});

test("a history that DXLink cuts short is an error that says where it starts", async () => {
  const { sim, broker } = await startTastytrade({ sim: { check: false } });
  const read = (from) => broker.candles("AAPL", { interval: "1m", from }).all();
  const error = await read(new Date(sim.clock.now() - 30 * DAY)).catch((thrown) => thrown);
  expect(error.code).toBe("incomplete_list");
  expect(await read(error.details.earliest)).toHaveLength(8000);
});

test("a history outlasts a stalled socket, and an abort is an error and not an empty list", async () => {
  const { sim, broker } = await startTastytrade();
  const { events } = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => events.length > 0);
  sim.streams.stall();
  const leave = new AbortController();
  sim.clock.timer(1000, () => leave.abort());
  const aborted = broker
    .candles("AAPL", { signal: leave.signal })
    .all()
    .catch((error) => error.code);
  const reading = broker.candles("AAPL").all();
  await sim.clock.advance(100_000);
  expect((await reading).length).toBeGreaterThan(100);
  expect(await aborted).toBe("aborted");
});

test("greeks and the forming candle follow the price", async () => {
  const { sim, broker } = await startTastytrade();
  const [{ id }] = (await broker.optionChain("AAPL", { strikes: 1 })).contracts;
  const [greeks, candles] = [
    collect(broker.stream(broker.topics.greeks([id]))),
    collect(broker.stream(broker.topics.candles("AAPL"))),
  ];
  await until(sim, () => greeks.events.length > 0 && candles.events.length > 0);
  expect(dataOf(greeks.events)[0]).toMatchObject({ symbol: id, delta: String(sim.market.greeks(id).delta) });
  sim.market.tick("AAPL", 222.22);
  await until(sim, () => dataOf(candles.events).at(-1).close === "222.22");
  expect(dataOf(candles.events).at(-1)).toMatchObject({ symbol: "AAPL", high: "222.22" });
});

test("the account socket outlives its token, keeps accounts apart, and has no average before the last fill", async () => {
  const { sim, broker, account } = await startTastytrade({ sim: { scenario: "realistic" } });
  const { topics } = broker;
  const [orders, positions, balances, others] = [
    topics.orders(account),
    topics.positions(account),
    topics.balances(account),
    topics.orders(sim.accounts[1].id),
  ].map((topic) => collect(broker.stream(topic)).events);
  await sim.clock.advance(40 * 60_000);
  await broker.placeOrder(account, { symbol: "BRK/B", side: "buy", type: "market", quantity: "15" });
  await until(sim, () => dataOf(positions).at(-1)?.quantity === "0" && balances.length === 2);
  const filled = orders.map(({ order }) => order).filter(({ status }) => status === "filled");
  expect(filled).toMatchObject([
    { filledQuantity: "15", averageFillPrice: undefined },
    { averageFillPrice: expect.any(String) },
  ]);
  expect([Number(dataOf(balances).at(-1).cash), others]).toEqual([sim.account.balances.cash, []]);
  await expect(broker.streamOrders("5WX00000").next()).rejects.toHaveProperty("code", "not_found");
});

test("a debit is tax beside a dividend, and else what a short position owes", async () => {
  const { sim, broker, account } = await startTastytrade({ sim: { transactions: 0, positions: 0 } });
  const post = (symbol, amount) =>
    sim.account.post({ kind: "dividend", amount, instrument: sim.market.quote(symbol).instrument });
  for (const [symbol, amount] of [
    ["AAPL", 20],
    ["AAPL", -3],
    ["MSFT", -7],
  ])
    post(symbol, amount);
  expect(await broker.transactions(account).all()).toMatchObject([
    { kind: "dividend", amount: "20" },
    { kind: "withholding", amount: "-3", tax: "3" },
    { kind: "dividend", amount: "-7" },
  ]);
});

test.each([
  { type: "AUTH_STATE", channel: 0, state: "UNAUTHORIZED" },
  { type: "ERROR", channel: 0, error: "UNAUTHORIZED", message: "Expired" },
  { type: "ERROR", channel: 3, error: "UNAUTHORIZED", message: "Expired" },
])("when DXLink's token ends with %j, a stream has a gap and goes on with a new one", async (frame) => {
  const { sim, broker } = await startTastytrade();
  const { events } = collect(broker.stream(broker.topics.candles("AAPL")));
  await until(sim, () => events.length > 0);
  sim.streams.send(JSON.stringify(frame));
  await sim.clock.advance(30_000);
  sim.market.tick("AAPL", 222.22);
  await until(sim, () => dataOf(events).at(-1).close === "222.22");
  expect(events.filter(({ type }) => type === "gap")).toHaveLength(1);
  expect(sim.requests.filter(({ path }) => path === "/api-quote-tokens")).toHaveLength(2);
});
