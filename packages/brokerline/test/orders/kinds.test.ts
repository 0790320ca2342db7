import { describe, expect, test } from "vitest";
import { listOf } from "../../src/paging/list.js";
import { BUY, failure, MARKET, toyBroker } from "./toy.js";
import { tradingToy } from "./trading-toy.js";

const TRAILING = { ...MARKET, type: "trailing_stop", trail: { percent: "5" } };
const CASH = { ...MARKET, quantity: undefined, amount: "500" };
const EXAMPLES = Object.entries({
  trailing_stop: TRAILING,
  on_open: { ...BUY, auction: "open" },
  on_close: { ...MARKET, auction: "close" },
  good_till_date: { ...BUY, goodTill: "2026-07-01" },
  extended_hours: { ...BUY, extendedHours: true },
  fractional: { ...BUY, quantity: "0.5" },
  cash_amount: CASH,
});

describe.each(EXAMPLES)("%s", (kind, order) => {
  test("is refused, with what to do instead, where the broker lacks it", async () => {
    const toy = toyBroker();
    const { code, details, nextStep } = await failure(toy.connect().placeOrder("A", order));
    expect([code, details.kind, nextStep, toy.sent]).toEqual([
      "order_invalid",
      kind,
      expect.stringMatching(/^\w.+\. Nothing/),
      [],
    ]);
  });

  test("is found after a lost reply", async () => {
    const toy = tradingToy();
    toy.fates.push("lost after");
    expect(await toy.connect().placeOrder("A", order)).toMatchObject(JSON.parse(JSON.stringify(order)));
  });
});

test.each([
  [{ ...TRAILING, trail: undefined }, "needs a trail"],
  [{ ...TRAILING, trail: { amount: "1", percent: "1" } }, "either an amount or a percent"],
  [{ ...TRAILING, trail: { percent: "100" } }, "below 100"],
  [{ ...TRAILING, trail: { amount: "0" } }, "above zero"],
  [{ ...TRAILING, stopPrice: "90" }, "takes no stopPrice"],
  [{ ...BUY, trail: { amount: "1" } }, "only a trailing_stop"],
  [{ ...CASH, quantity: "1" }, "either quantity or amount"],
  [{ ...BUY, goodTill: "2026-02-30" }, "YYYY-MM-DD"],
  [{ ...BUY, goodTill: "2026-07-01", timeInForce: "day" }, "does not go with"],
  [{ ...BUY, auction: "noon" }, "open, close"],
  [{ ...BUY, auction: "open", timeInForce: "gtc" }, "for the day"],
  [{ ...BUY, extendedHours: "yes" }, "true or false"],
  [{ ...BUY, intent: "both" }, "open, close"],
  [{ ...BUY, instrumentId: "ACME", expiry: "2030-01" }, "either by instrumentId"],
])("%j is not valid", async (order, cause) => {
  const toy = tradingToy();
  const { code, message } = await failure(toy.connect().placeOrder("A", order));
  expect([code, message, toy.sent]).toEqual(["order_invalid", expect.stringContaining(cause), []]);
});

test.each([
  [{ maxValue: "499" }, false],
  [{ maxValue: "500", maxQuantity: "5" }, true],
  [{ maxQuantity: "4" }, false],
])("an amount of 500 at a price of 100, under %j", async (guards, isSent) => {
  const toy = tradingToy({ guards });
  await toy
    .connect()
    .placeOrder("A", CASH)
    .catch((error) => expect(error.code).toBe("order_blocked"));
  expect(toy.sent.length > 0).toBe(isSent);
});

test.each([
  [TRAILING, { quantity: "3" }, { trail: { percent: "5" } }],
  [TRAILING, { trail: { amount: "2" } }, { trail: { amount: "2" } }],
  [
    { ...BUY, goodTill: "2026-07-01", extendedHours: true },
    { quantity: "3" },
    { goodTill: "2026-07-01", extendedHours: true },
  ],
  [{ ...BUY, goodTill: "2026-07-01" }, { timeInForce: "day" }, { goodTill: undefined, timeInForce: "day" }],
  [{ ...BUY, auction: "open" }, { quantity: "3" }, { auction: "open" }],
  [{ ...BUY, auction: "open" }, { goodTill: "2026-07-01" }, { auction: undefined, timeInForce: "gtc" }],
])("of %j, a change of %j gives %j", async (order, changes, expected) => {
  const toy = tradingToy({ replaces: true });
  const broker = toy.connect();
  await broker.modifyOrder("A", (await broker.placeOrder("A", order)).id, changes);
  for (const [name, value] of Object.entries(expected)) expect(toy.book[1][name], name).toEqual(value);
});

describe("intent", () => {
  test.each([
    [0, "sell", "open"],
    [10, "sell", "close"],
    [10, "buy", "open"],
    [-10, "buy", "close"],
  ])("with %d held, a %s is to %s, and no other intent is sent", async (held, side, intent) => {
    const asking = Object.assign(tradingToy({ venue: { takesIntent: () => true } }), { held });
    expect(await asking.connect().placeOrder("A", { ...BUY, side })).toMatchObject({ intent });

    const broker = Object.assign(tradingToy(), { held }).connect();
    await broker.placeOrder("A", { ...BUY, side, intent });
    const wrong = { ...BUY, side, intent: intent === "open" ? "close" : "open" };
    expect(await failure(broker.placeOrder("A", wrong))).toMatchObject({ code: "order_invalid" });
  });

  test("an order that would pass zero is refused where the broker asks for one", async () => {
    const broker = Object.assign(tradingToy({ venue: { takesIntent: () => true } }), { held: -4 }).connect();
    expect((await failure(broker.placeOrder("A", BUY))).message).toMatch(/close the 4 of ACME.*two orders/);
  });
});

describe("a contract named by its terms", () => {
  const CHAIN = [
    ["C1", "2030-01-18", "190", "call"],
    ["P1", "2030-01-18", "190", "put"],
    ["C2", "2030-02-15", "190", "call"],
    ["C3", "2030-02-22", "190", "call"],
  ].map(([id, expiry, strike, right]) => ({ id, expiry, strike, right }));
  const CALL = { symbol: "ACME", expiry: "2030-01-18", strike: "190.0", right: "call" };
  const more = () => ({
    optionChain: async (_symbol, { expiry }) => ({
      contracts: CHAIN.filter((each) => each.expiry === expiry),
      expiries: [...new Set(CHAIN.map((each) => each.expiry))],
    }),
    quotes: async (refs) => refs,
    candles: (ref) => listOf(async () => [ref]),
    async *streamQuotes(refs) {
      yield* refs;
    },
  });
  const found = { id: "C1", symbol: "C1" };

  test.each([
    CALL,
    { ...CALL, expiry: "2030-01" },
    { ...CALL, symbol: undefined, underlying: "ACME" },
    "ACME 2030-01-18 190 CALL",
    " ACME  2030-01-18  190 call ",
  ])("%j reaches the broker's code as an id", async (ref) => {
    const broker = toyBroker({ more }).connect();
    expect(await broker.quotes(["OTHER", ref])).toEqual(["OTHER", found]);
    expect(await broker.candles(ref).all()).toEqual([found]);
    expect((await broker.streamQuotes([ref]).next()).value).toEqual(found);
  });

  test("is traded, and guarded as the contract that it is", async () => {
    const toy = toyBroker({ more });
    for (const terms of [CALL, { symbol: "ACME 2030-01-18 190 call" }])
      expect(await toy.connect().placeOrder("A", { ...BUY, ...terms })).toMatchObject({ symbol: "C1" });
    const guarded = toy.connect({ guards: { allowedSymbols: ["ACME"] } });
    expect(await failure(guarded.placeOrder("A", { ...BUY, ...CALL }))).toMatchObject({ code: "order_blocked" });
  });

  test("a position that is passed back goes by its own symbol", async () => {
    const position = { ...CALL, symbol: "ACME 300118C190", underlying: "ACME" };
    expect(await toyBroker({ more }).connect().quotes([position])).toEqual([position]);
  });

  test.each([
    [
      { ...CALL, strike: "191" },
      { code: "not_found", details: { strikes: ["190"] } },
    ],
    [{ ...CALL, expiry: "2030-03" }, { code: "not_found" }],
    [{ ...CALL, expiry: "2030-02" }, { code: "ambiguous_symbol" }],
    [{ ...CALL, right: undefined }, { code: "invalid_argument" }],
    [{ ...CALL, strike: 190 }, { code: "invalid_argument" }],
    [{ ...CALL, expiry: undefined }, { code: "invalid_argument" }],
    ["ACME 2030-01", { code: "invalid_argument" }],
  ])("%j is never taken for its underlying", async (ref, error) => {
    const toy = toyBroker({ more });
    const broker = toy.connect();
    expect(await failure(broker.quotes([ref]))).toMatchObject(error);
    expect(
      await failure(broker.placeOrder("A", { ...BUY, ...(typeof ref === "string" ? { symbol: ref } : ref) })),
    ).toMatchObject(error);
  });
});
