import { portfolio } from "brokerline/portfolio";
import { expect, test } from "vitest";
import { holding, valuesOf } from "./support.js";

test("sums are exact, and shorts and loans count against them", async () => {
  const { totals, partial } = await portfolio([
    holding("a", { cash: { USD: "0.1", EUR: "-5" }, positions: [{ marketValue: "9007199254740993.01" }] }),
    holding("b", { cash: { USD: "0.2" }, positions: [{ quantity: "-3", marketValue: "-30.02" }] }),
  ]);
  expect(totals).toEqual([
    { currency: "EUR", cash: "-5", positions: "0", value: "-5" },
    { currency: "USD", cash: "0.3", positions: "9007199254740962.99", value: "9007199254740963.29" },
  ]);
  expect(partial).toBe(false);
});

test.each([
  ["GBX", "GBP"],
  ["GBp", "GBP"],
  ["ZAc", "ZAR"],
  ["ILA", "ILS"],
])("%s is a hundredth of %s", async (minor, major) => {
  const positions = [{ currency: minor, quantity: "10", marketPrice: "250.5", marketValue: "2505" }];
  const result = await portfolio([holding("a", { cash: { [major]: "1", [minor]: "50" }, positions })]);
  expect(valuesOf(result)).toEqual({ [major]: "26.55" });
  expect(result.positions).toMatchObject([{ currency: major, quantity: "10", marketPrice: "2.505", value: "25.05" }]);
});

test.each(["future", "cfd", "forex"])("a %s is worth its open profit, and not its notional", async (assetClass) => {
  const result = await portfolio([
    holding("a", { cash: { USD: "100" }, positions: [{ assetClass, marketValue: "270000", unrealizedPnl: "-12.5" }] }),
  ]);
  expect(valuesOf(result)).toEqual({ USD: "87.5" });
  expect(result.positions).toMatchObject([{ marketValue: "270000", value: "-12.5", valuedAt: "open_profit" }]);
});

test("what the cash already holds is not counted again", async () => {
  const positions = [
    { assetClass: "future", marketValue: "270000", unrealizedPnl: "40" },
    { assetClass: "forex", marketValue: "5000", unrealizedPnl: "3", inCash: true },
    { assetClass: "cfd", unrealizedPnl: "7" },
  ];
  const cash = [{ currency: "USD", cash: "100", futuresInCash: true }];
  expect(valuesOf(await portfolio([holding("a", { cash, positions })]))).toEqual({ USD: "107" });
});

test("a row that sums up the others, and an equity that takes them in, are not added", async () => {
  const cash = [
    { currency: "SEK", cash: "100", equity: "1100" },
    { currency: "USD", cash: "100" },
    { currency: "BASE", cash: "1100", equity: "1100" },
  ];
  expect(valuesOf(await portfolio([holding("a", { cash })]))).toEqual({ SEK: "100", USD: "100" });
});

test("what has no currency or no value is named with its reason, and no price is multiplied out", async () => {
  const positions = [
    { symbol: "A", currency: undefined, marketValue: "5" },
    { symbol: "B", assetClass: "bond", quantity: "1000", marketPrice: "98" },
    { symbol: "C", assetClass: "future", marketValue: "9" },
    { symbol: "D", marketValue: "0" },
  ];
  const result = await portfolio([holding("a", { cash: { USD: "1", EUR: undefined }, positions })]);
  expect(result.unvalued.map(({ symbol, reason }) => `${symbol}: ${reason}`)).toEqual([
    expect.stringMatching(/^undefined: .*cash in EUR/),
    expect.stringMatching(/^A: .*no currency/),
    expect.stringMatching(/^B: .*no market value/),
    expect.stringMatching(/^C: .*margined/),
  ]);
  expect([result.partial, valuesOf(result), result.positions.length]).toEqual([true, { USD: "1" }, 4]);
});

test("a broker that lists no positions is counted by its equity, or said to be incomplete", async () => {
  const wallet = (row) => ({ ...holding("a", { cash: [{ currency: "SOL", ...row }] }), positions: undefined });
  expect((await portfolio([wallet({ cash: "2", equity: "5" })])).totals).toEqual([
    { currency: "SOL", cash: "2", positions: "3", value: "5" },
  ]);
  expect(await portfolio([wallet({ cash: "2" })])).toMatchObject({ partial: true, unvalued: [{ accountId: "a-1" }] });
});

test("cash that a broker does not tell is not taken for none", async () => {
  const onlySummary = holding("a", { cash: { TOTAL: "5" } });
  const { unvalued } = await portfolio([onlySummary, { ...holding("b"), balances: undefined }, holding("empty")]);
  expect(unvalued.map(({ profile }) => profile)).toEqual(["a", "b"]);
});

test("an account counts once through two profiles, and apart from its namesakes", async () => {
  const at = (name, account = {}) => holding(name, { id: "7", cash: { USD: "1" }, account });
  const result = await portfolio({ x: at("a"), y: at("a"), paper: at("a", { environment: "demo" }), z: at("b") });
  expect(valuesOf(result)).toEqual({ USD: "3" });
  expect(result.accounts.map(({ profile, alsoIn }) => [profile, ...alsoIn])).toEqual([["x", "y"], ["paper"], ["z"]]);
});

const SPREAD = [holding("a", { cash: { USD: "100", EUR: "10", INR: "1000", JPY: "0" } })];

test("there is no grand total without a rate for every currency that holds something", async () => {
  expect(await portfolio(SPREAD)).toMatchObject({ missingRates: [] });
  expect((await portfolio(SPREAD)).grandTotal).toBeUndefined();
  const result = await portfolio(SPREAD, { currency: "USD", rates: { EUR: "1.1" } });
  expect([result.grandTotal, result.missingRates]).toEqual([undefined, ["INR"]]);
});

test("a grand total shows its rates, which work both ways and in a chain, and rounds each currency once", async () => {
  const rates = { eur: 1.1, "EUR/INR": "90", CHF: "1.2" };
  const { grandTotal, allocation } = await portfolio(SPREAD, { currency: "usd", rates });
  expect(grandTotal).toEqual({
    currency: "USD",
    value: "123.22",
    parts: [
      { from: "EUR", value: "11" },
      { from: "INR", value: "12.22" },
      { from: "USD", value: "100" },
    ],
    rates: [
      { from: "EUR", to: "USD", rate: "1.1" },
      { from: "EUR", to: "INR", rate: "90" },
    ],
  });
  expect(allocation.filter(({ by }) => by === "currency").map(({ name, percent }) => `${name} ${percent}`)).toEqual([
    "USD 81.2",
    "INR 9.9",
    "EUR 8.9",
  ]);
});

test.each([
  ["USD", "-0.125", "-0.13"],
  ["JPY", "2.5", "3"],
  ["KWD", "1.23449", "1.234"],
])("a sum in %s is rounded to its smallest coin", async (currency, cash, value) => {
  const { grandTotal } = await portfolio([holding("a", { cash: { EUR: cash } })], { currency, rates: { EUR: "1" } });
  expect(grandTotal.value).toBe(value);
});

test("a broker's rate is used and credited, and the user's wins over it", async () => {
  const cash = [{ currency: "EUR", cash: "10", exchangeRate: { from: "EUR", to: "USD", rate: "2" } }];
  const total = async (rates) =>
    (await portfolio({ mine: holding("a", { cash }) }, { currency: "USD", rates })).grandTotal;
  expect(await total({})).toMatchObject({ value: "20", rates: [{ rate: "2", profile: "mine" }] });
  expect(await total({ "USD/EUR": "0.25" })).toMatchObject({ value: "40", rates: [{ rate: "0.25" }] });
});

test.each([
  [{ rates: { EUR: "1.1" } }, /no currency to convert to/],
  [{ currency: "dollars" }, /not the code/],
  [{ currency: "GBp" }, /hundredth/],
  [{ currency: "USD", rates: { EUR: "1,1" } }, /EUR must be a decimal/],
  [{ currency: "USD", rates: { EUR: 0 } }, /above zero/],
  [{ currency: "USD", rates: { EUR: Number.NaN } }, /above zero/],
  [{ currency: "USD", rates: { USD: "2" } }, /itself/],
  [{ currency: "USD", rates: { EUR: "1.1", "USD/EUR": "0.9" } }, /two rates/],
  [{ currency: "USD", rates: new Map() }, /record/],
  [{ timeoutMs: 0 }, /time limit/],
])("%j is refused", async (options, message) => {
  await expect(portfolio(SPREAD, options)).rejects.toMatchObject({
    code: "invalid_argument",
    message: expect.stringMatching(message),
  });
});
