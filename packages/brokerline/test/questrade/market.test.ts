import { expect, test } from "vitest";
import { begin, callsTo } from "./support.js";

test("250 symbols are looked up and quoted in six requests", async () => {
  const { sim, broker } = await begin({ positions: 250 });
  const symbols = sim.account.positions.map(({ instrument }) => instrument.symbol);
  expect((await broker.quotes(symbols)).map(({ symbol }) => symbol)).toEqual(symbols);
  expect(callsTo(sim, "GET /v1/")).toHaveLength(6);
});

test("an unknown id fails only its own call, and a comma does not make two symbols", async () => {
  const { sim, broker } = await begin();
  const id = String(sim.account.positions[0].instrument.id);
  const results = await Promise.allSettled(
    [{ id }, { id: "12" }, { id: "1,2" }, "AAPL,MSFT"].map((ref) => broker.quotes([ref])),
  );
  expect(results.map(({ value, reason }) => value?.[0].symbol ?? reason.code)).toEqual([
    "AAPL",
    ...Array(3).fill("not_found"),
  ]);
});

test("quotes say when they have turned delayed", async () => {
  const { sim, broker } = await begin();
  expect(await broker.quotes(["AAPL"])).toMatchObject([{ delayed: false }]);
  sim.delayQuotes();
  expect(await broker.quotes(["AAPL"])).toMatchObject([{ delayed: true }]);
});

test("search goes on from an offset", async () => {
  const { broker } = await begin({ positions: 30 });
  const first = await broker.search("SIM");
  const rest = await broker.search("SIM", { offset: first.length });
  expect(new Set([...first, ...rest].map(({ id }) => id)).size).toBe(25);
});

test("a chain's contracts are priced, and more than 100 options are quoted in batches", async () => {
  const { sim, broker } = await begin();
  const { contracts, expiries } = await broker.optionChain("AAPL", { strikes: 1 });
  expect(contracts).toMatchObject([
    { right: "call", strike: "190", symbol: expect.stringMatching(/^AAPL\d+[A-Z][a-z]{2}\d\dC190\.00$/) },
    { right: "put", strike: "190", bid: String(sim.market.quote(contracts[1].symbol).bid) },
  ]);
  const all = (await Promise.all(expiries.map((expiry) => broker.optionChain("AAPL", { expiry })))).flatMap(
    (chain) => chain.contracts,
  );
  const quotes = await broker.optionQuotes(all);
  expect(quotes).toHaveLength(108);
  expect(quotes.map(({ raw }) => (raw.delta > 0 ? "call" : "put"))).toEqual(all.map(({ right }) => right));
  await expect(broker.optionQuotes(["AAPL"])).rejects.toMatchObject({ code: "not_found" });
});

test("without the market-data scope, a chain comes without prices", async () => {
  const { sim, broker } = await begin();
  sim.faults.inject({ kind: "status", status: 403, body: { code: 1016 }, match: "/markets/", times: 2 });
  const { contracts } = await broker.optionChain("AAPL", { strikes: 1 });
  expect(contracts.map(({ strike, bid }) => [strike, bid])).toEqual(Array(2).fill(["190", undefined]));
});

test("strategies are quoted net, in the order asked", async () => {
  const { broker } = await begin();
  const [low, , high] = (await broker.optionChain("AAPL", { strikes: 2 })).contracts;
  const spread = (long, short) => ({
    strategy: "VerticalCallSpread",
    legs: [
      { symbol: long, side: "buy", ratio: 1 },
      { symbol: short, side: "sell", ratio: 1 },
    ],
  });
  const [debit, credit] = await broker.strategyQuotes([spread(low, high), spread(high, low)]);
  expect(Number(debit.ask)).toBeCloseTo(low.ask - high.bid);
  expect(credit.bid).toBe(`-${debit.ask}`);
  await expect(broker.strategyQuotes([{ strategy: "Custom", legs: [] }])).rejects.toMatchObject({
    code: "invalid_argument",
  });
});
