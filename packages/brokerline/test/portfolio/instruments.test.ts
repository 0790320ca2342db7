import { simulate } from "@brokerline/simulator";
import { fyers } from "brokerline/fyers";
import { portfolio } from "brokerline/portfolio";
import { schwab } from "brokerline/schwab";
import { expect, test } from "vitest";
import { holding } from "./support.js";

const SHARE = { symbol: "AAPL", isin: "US0378331005", marketValue: "10" };
const TERMS = { underlying: "AAPL", expiry: "2030-01-18", multiplier: "100" };
const CALL = { ...SHARE, ...TERMS, assetClass: "option", strike: "190", right: "call" };
const FUTURE = { ...TERMS, assetClass: "future", unrealizedPnl: "1" };

const instrumentsOf = async (first, second) =>
  (await portfolio([holding("a", { positions: [first] }), holding("b", { positions: [second] })])).instruments;

test("one ISIN is one instrument, whatever its symbols and currencies", async () => {
  expect(await instrumentsOf(SHARE, { ...SHARE, symbol: "APC", currency: "EUR", quantity: "-0.25" })).toMatchObject([
    {
      matchedBy: "isin",
      symbols: ["AAPL", "APC"],
      quantity: "0.75",
      values: [
        { currency: "USD", value: "10" },
        { currency: "EUR", value: "10" },
      ],
      profiles: ["a", "b"],
    },
  ]);
});

test.each([
  ["an option", CALL, { ...CALL, symbol: "AAPL18Jan30C190.00", strike: "190.00", isin: undefined }],
  ["an option whose underlying is spelt otherwise", CALL, { ...CALL, underlying: "X:AAPL-EQ", root: "AAPL" }],
  ["a future", FUTURE, { ...FUTURE, symbol: "other" }],
])("%s is matched by its terms", async (_, first, second) => {
  expect(await instrumentsOf(first, second)).toMatchObject([{ matchedBy: "terms", quantity: "2" }]);
});

test.each([
  ["a symbol and an id alone", { instrumentId: "1" }, { instrumentId: "1" }],
  ["a placeholder for an ISIN", { isin: "N/A" }, { isin: "N/A" }],
  ["a placeholder for a CUSIP", { cusip: "000000000" }, { cusip: "000000000" }],
  ["a CUSIP and the same digits in a German ISIN", { cusip: "037833100" }, { isin: "DE0378331005" }],
  ["a share and a CFD on it", SHARE, { ...SHARE, assetClass: "cfd" }],
  ["a share and an option on it", SHARE, CALL],
  ["a share and an option of unknown class", SHARE, { ...CALL, assetClass: undefined }],
  ["a call and a put", CALL, { ...CALL, right: "put" }],
  ["two sizes of a contract", CALL, { ...CALL, multiplier: "10" }],
  ["options in two currencies", CALL, { ...CALL, currency: "CAD" }],
  ["options whose expiry is not told", { ...CALL, expiry: undefined }, { ...CALL, expiry: undefined }],
])("%s make no match", async (_, first, second) => {
  expect(await instrumentsOf(first, second)).toHaveLength(2);
});

test("a bond that two brokers count differently has a value and no quantity", async () => {
  const bond = { ...SHARE, assetClass: "bond" };
  expect(await instrumentsOf({ ...bond, multiplier: "10" }, { ...bond, multiplier: "0.01" })).toMatchObject([
    { quantity: undefined, values: [{ value: "20" }], partial: false },
  ]);
});

test("a CUSIP joins the American ISIN that holds it, or else the same CUSIP", async () => {
  const share = { cusip: "037833100" };
  expect(await instrumentsOf(share, SHARE)).toMatchObject([{ matchedBy: "isin", isin: SHARE.isin, quantity: "2" }]);
  expect(await instrumentsOf(share, share)).toMatchObject([{ matchedBy: "cusip", isin: undefined, quantity: "2" }]);
});

test("terms that fit two contracts of one broker match nothing", async () => {
  const positions = ["SPX", "SPXW"].map((instrumentId) => ({ ...CALL, instrumentId }));
  const { instruments } = await portfolio([holding("a", { positions }), holding("b", { positions: [CALL] })]);
  expect(instruments.map(({ matchedBy }) => matchedBy)).toEqual(["broker", "broker", "broker"]);
});

test.each([
  ["schwab", schwab, { symbol: "AAPL", instrument: `cusip:${SHARE.isin.slice(2, 11)}` }],
  ["fyers", fyers, { underlying: "NSE:NIFTY50-INDEX", instrument: expect.stringMatching(/^terms:option:NIFTY:/) }],
])("%s names a position as other brokers do", async (name, create, position) => {
  await using sim = await simulate(name, { scenario: "realistic" });
  await using broker = create(sim.options);
  expect((await portfolio([broker], { orders: false })).positions).toContainEqual(expect.objectContaining(position));
});
