import { describe, expect, test } from "vitest";
import { BUY, failure, MARKET, UNKNOWN } from "./toy.js";
import { tradingToy } from "./trading-toy.js";

const BRACKET = { entry: BUY, takeProfit: "110", stopLoss: "90" };
const PAIR = [BUY, { ...BUY, type: "stop", limitPrice: undefined, stopPrice: "120" }];
const [SHORT, LONG] = [
  { symbol: "P95", side: "sell" },
  { symbol: "P90", side: "buy" },
];
const SPREAD = { legs: [SHORT, LONG], quantity: "2", price: { credit: "1.50" } };

function start(settings) {
  const toy = tradingToy(settings);
  return { toy, broker: toy.connect() };
}

describe.each([
  ["placeBracket", "bracket", BRACKET, 3, { ...BRACKET, stopLoss: "80" }],
  ["placeOco", "oco", PAIR, 2, [BUY, { ...PAIR[1], stopPrice: "121" }]],
  ["placeSpread", "spread", SPREAD, 1, { ...SPREAD, price: { debit: "1.50" } }],
])("%s", (verb, describer, request, count, other) => {
  test("is found after a lost reply, and is not taken for an earlier one like it", async () => {
    const { toy, broker } = start();
    toy.fates.push("lost after", "lost before");
    expect(await broker[verb]("A", request)).toMatchObject(count === 1 ? { id: "1" } : { complete: true });
    expect(await failure(broker[verb]("A", request))).toMatchObject(UNKNOWN);
    expect([toy.book.length, toy.sent.length]).toEqual([count, 2]);
  });

  test("is sent once under a key, and found by a repeat", async () => {
    const { toy, broker } = start();
    toy.lagMs = 60_000;
    toy.fates.push("lost after");
    expect(await failure(broker[verb]("A", request, { idempotencyKey: "k" }))).toMatchObject(UNKNOWN);
    toy.lagMs = 0;
    await toy.connect()[verb]("A", request, { idempotencyKey: "k" });
    expect(await failure(broker[verb]("A", other, { idempotencyKey: "k" }))).toMatchObject({
      code: "idempotency_key_reused",
    });
    expect(toy.book).toHaveLength(count);
  });

  test("is sent only as it was approved", async () => {
    const { toy, broker } = start();
    const approved = JSON.parse(JSON.stringify(await broker.describe[describer]("A", request)));
    for (const [accountId, sent] of [
      ["A", other],
      ["B", request],
    ])
      expect(await failure(broker[verb](accountId, sent, { approved }))).toMatchObject({ code: "order_blocked" });
    await broker[verb]("A", request, { approved });
    expect(toy.book).toHaveLength(count);
  });

  test.each([
    [{ trading: false }, "trading_disabled"],
    [{ guards: { maxQuantity: "1" } }, "order_blocked"],
    [{ guards: { allowedSymbols: ["P95"] } }, "order_blocked"],
  ])("under %j is %s", async (settings, code) => {
    const { toy, broker } = start(settings);
    expect([(await failure(broker[verb]("A", request))).code, toy.sent]).toEqual([code, []]);
  });
});

describe("a bracket", () => {
  test("has exits that close, and that outlast an entry's last day", async () => {
    const { toy, broker } = start();
    const { legs } = await broker.placeBracket("A", { ...BRACKET, entry: { ...BUY, goodTill: "2026-07-01" } });
    expect(legs).toMatchObject([
      { role: "entry", id: "1" },
      { exit: "takeProfit", id: "2" },
      { exit: "stopLoss", id: "3" },
    ]);
    const exit = { side: "sell", quantity: "10", intent: "close", timeInForce: "gtc" };
    expect(toy.book.slice(1)).toMatchObject([
      { ...exit, limitPrice: "110" },
      { ...exit, stopPrice: "90" },
    ]);
    expect(toy.book[1].goodTill).toBeUndefined();
  });

  test.each([undefined, "lost after"])("whose stop-loss is refused says so, with the fate %s", async (fate) => {
    const { toy, broker } = start();
    Object.assign(toy, { refusedLegs: [2], fates: [fate] });
    const { complete, legs } = await broker.placeBracket("A", BRACKET);
    expect([complete, legs[2]]).toMatchObject([false, { exit: "stopLoss", status: "rejected", message: "Too near" }]);
    expect(toy.logged.at(-1).message).toMatch(/only part of a group/);
  });

  test("whose exits never show after a lost reply is not complete", async () => {
    const { toy, broker } = start();
    Object.assign(toy, { shown: () => toy.book.slice(0, 1), fates: ["lost after"] });
    expect(await broker.placeBracket("A", BRACKET)).toMatchObject({
      complete: false,
      legs: [{ id: "1" }, { status: "unknown" }, { status: "unknown" }],
    });
  });

  test("of which nothing is taken is a rejection", async () => {
    const { toy, broker } = start();
    toy.refusedLegs = [0, 1, 2];
    expect(await failure(broker.placeBracket("A", BRACKET))).toMatchObject({
      code: "order_rejected",
      brokerMessage: "Too near",
    });
  });
});

test("a spread's legs have their ratios, and the intents that the positions imply", async () => {
  const { toy, broker } = start({ venue: { takesIntent: () => true } });
  toy.rows = [{ symbol: "P90", quantity: "-6" }];
  expect(await broker.placeSpread("A", { ...SPREAD, legs: [SHORT, { ...LONG, ratio: 3 }] })).toMatchObject({
    quantity: "2",
    netPrice: { credit: "1.5" },
    legs: [
      { ...SHORT, quantity: "2", intent: "open" },
      { ...LONG, quantity: "6", intent: "close" },
    ],
  });
});

test("a spread's own price is guarded too", async () => {
  const { broker } = start({ guards: { maxValue: "500" } });
  expect(await failure(broker.placeSpread("A", { ...SPREAD, price: { debit: "251" } }))).toMatchObject({
    code: "order_blocked",
  });
});

test.each([
  ["placeBracket", { entry: BUY }, "needs takeProfit, stopLoss or both"],
  ["placeBracket", { entry: BUY, takeProfit: "110", stoploss: "90" }, 'no field "stoploss"'],
  ["placeBracket", { ...BRACKET, takeProfit: "90", stopLoss: "110" }, "after a buy, takeProfit must be above stopLoss"],
  ["placeBracket", { ...BRACKET, entry: { ...BUY, side: "sell" } }, "after a sell, takeProfit must be below stopLoss"],
  ["placeBracket", { ...BRACKET, entry: { ...MARKET, quantity: undefined, amount: "5" } }, "needs a quantity"],
  ["placeBracket", { takeProfit: "1" }, "must be an object"],
  ["placeOco", [BUY], "two orders"],
  ["placeOco", [BUY, MARKET], "cannot have a market order"],
  ["placeSpread", { ...SPREAD, price: "1.5" }, "{ debit }, { credit }"],
  ["placeSpread", { ...SPREAD, price: { debit: "1", credit: "1" } }, "{ debit }, { credit }"],
  ["placeSpread", { ...SPREAD, price: { debit: "-1.5" } }, "cannot be negative"],
  ["placeSpread", { ...SPREAD, legs: [SHORT] }, "2 to 4 legs"],
  ["placeSpread", { ...SPREAD, legs: [SHORT, { ...SHORT, side: "buy" }] }, "the same contract"],
  ["placeSpread", { ...SPREAD, legs: [SHORT, { ...LONG, ratio: 0.5 }] }, "whole number"],
  ["placeSpread", { ...SPREAD, legs: [SHORT, LONG].map((leg) => ({ ...leg, ratio: 2 })) }, "common factor"],
  ["placeSpread", { ...SPREAD, legs: [SHORT, { ...LONG, quantity: "4" }] }, 'no field "quantity"'],
])("%s refuses %j", async (verb, request, cause) => {
  const { toy, broker } = start();
  const { code, message } = await failure(broker[verb]("A", request));
  expect([code, message, toy.sent]).toEqual(["order_invalid", expect.stringContaining(cause), []]);
});
