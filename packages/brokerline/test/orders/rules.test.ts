import { describe, expect, test } from "vitest";
import { checkGuards } from "../../src/orders/guards.js";
import { RecentKeys } from "../../src/orders/recent-keys.js";
import { isOpen, refuseRange, statusFilter } from "../../src/orders/status.js";
import { BUY, failure, MARKET, toyBroker, WITH_IDS } from "./toy.js";

const told = ({ code, message, nextStep, broker }) => [code, message, nextStep, broker].filter(Boolean).join(" | ");
const thrownBy = (action) => failure((async () => action())()).then(told);

test("an order that is not valid is refused with its cause, and is not sent", async () => {
  const { broker, sent } = toyBroker();
  const faults = [
    ...[{ quantity: "0" }, { quantity: 10 }, { limitPrice: "-1" }, { limitPrice: undefined }, { type: "market" }],
    ...[{ type: "stop" }, { type: "stop", limitPrice: undefined }, { type: "stop_limit" }, { stopPrice: "1" }],
    ...[{ type: "trail" }, { side: "BUY" }, { timeInForce: "fok" }, { clientOrderId: "mine" }, { stopLoss: "90" }],
    ...[
      { symbol: " " },
      { symbol: undefined },
      { symbol: 7 },
      { symbol: "A\nB" },
      { symbol: "\nA" },
      { symbol: "A".repeat(201) },
    ],
    ...[{ exchange: "" }, { instrumentId: "" }, { extra: { hidden: true } }, { extra: null }, { extra: "x" }],
  ];
  const orders = [undefined, null, ...faults.map((fault) => ({ ...BUY, ...fault }))];
  expect(await Promise.all(orders.map((order) => thrownBy(() => broker.placeOrder("A", order))))).toMatchSnapshot();
  await expect(broker.placeOrder("", BUY)).rejects.toMatchObject({ code: "invalid_argument" });
  const withIds = toyBroker({ venue: { ...WITH_IDS.venue, extraFields: undefined } }).broker;
  const others = [{ clientOrderId: "a b" }, { clientOrderId: 7 }, { extra: { note: "" } }].map((fault) => ({
    ...BUY,
    ...fault,
  }));
  expect(
    await Promise.all([null, ...others].map((order) => thrownBy(() => withIds.placeOrder("A", order)))),
  ).toMatchSnapshot();
  expect(sent).toEqual([]);
});

test("an order is sent in canonical form, and returned as acknowledged", async () => {
  const { broker, book } = toyBroker({ venue: { allowsAnyPrice: ({ symbol }) => symbol === " a b" } });
  const order = { ...BUY, symbol: " a b", exchange: "X", quantity: "10.0", limitPrice: "-1.50", stray: undefined };
  const terms = { side: "buy", type: "limit", quantity: "10", limitPrice: "-1.5", timeInForce: "day" };
  expect(await broker.placeOrder("A", order)).toEqual({
    ...terms,
    id: "1",
    accountId: "A",
    symbol: " A B",
    status: "pending",
    raw: { id: "1" },
  });
  expect(book).toMatchObject([terms]);
});

test.each(["", " 1", "0", "1,2", "1\n", undefined, 1])("%j is not the id of one order", async (id) => {
  const { broker } = toyBroker({ venue: { orderId: /^\s*[1-9]?\s*$/ } });
  for (const call of [broker.cancelOrder, broker.modifyOrder, broker.describe.change, broker.describe.cancellation]) {
    expect(await thrownBy(() => call("A", id))).toContain(
      `invalid_argument | ${JSON.stringify(String(id))} is not the id of one order`,
    );
    await expect(call("", "1")).rejects.toMatchObject({ code: "invalid_argument" });
  }
});

test("without trading, or without the verb, nothing is sent", async () => {
  const verbs = ({ broker }) => [broker.modifyOrder("A", "1", { quantity: "1" }), broker.cancelOrder("A", "1")];
  const off = toyBroker({ trading: false });
  const calls = [
    off.broker.placeOrder("A", BUY),
    ...verbs(off),
    ...verbs(toyBroker({ venue: { modify: undefined, cancel: undefined } })),
  ];
  expect((await Promise.all(calls.map(failure))).map(told)).toMatchSnapshot();
});

describe("a change", () => {
  const STOP_LIMIT = {
    ...BUY,
    type: "stop_limit",
    stopPrice: "99",
    timeInForce: "gtc",
    clientOrderId: "mine",
    instrumentId: "ACME",
  };

  test.each([
    [{ quantity: "5", limitPrice: undefined }, { quantity: "5" }],
    [
      { type: "limit", symbol: "acme", side: "buy" },
      { type: "limit", stopPrice: undefined },
    ],
    [
      { type: "stop", timeInForce: "day" },
      { type: "stop", limitPrice: undefined, timeInForce: "day" },
    ],
    [
      { type: "market", instrumentId: "OTHER" },
      { type: "market", limitPrice: undefined, stopPrice: undefined },
    ],
  ])("of %j keeps the other terms", async (changes, changed) => {
    const seen = [];
    const prepare = async (ticket, call, replacing) =>
      seen.push(ticket, call.setsTimeInForce, replacing.id) && { ticket, instrument: { symbol: "ACME" } };
    const { broker, accept } = toyBroker({ venue: { prepare } });
    accept(STOP_LIMIT);
    expect(await broker.modifyOrder("A", "1", changes)).toMatchObject({ id: "1", clientOrderId: "mine", ...changed });
    expect(seen).toEqual([{ ...STOP_LIMIT, clientOrderId: undefined, ...changed }, "timeInForce" in changes, "1"]);
  });

  test("that cannot be made is refused with its cause", async () => {
    const { broker, accept, sent, fates } = toyBroker();
    for (const terms of [{}, { status: "filled" }, { type: "other" }, { timeInForce: undefined }])
      accept({ ...BUY, ...terms });
    const attempts = [["1"], ["1", { quantity: undefined }], ["1", { symbol: "OTHER" }], ["1", { side: "sell" }]];
    for (const id of ["2", "3", "4", "5"]) attempts.push([id, { quantity: "1" }]);
    expect(
      await Promise.all(attempts.map(([id, changes]) => thrownBy(() => broker.modifyOrder("A", id, changes)))),
    ).toMatchSnapshot();
    expect(sent).toEqual([]);
    await broker.modifyOrder("A", "4", { timeInForce: "gtc" });
    fates.push({ id: "1", status: "rejected", reason: "Too late" });
    expect(await thrownBy(() => broker.modifyOrder("A", "1", { quantity: "1" }))).toContain(
      "toy rejected the order: Too late",
    );
  });

  test("keeps a time in force that only the broker has a word for", async () => {
    const { broker, accept } = toyBroker({ venue: { keepsTimeInForce: () => true } });
    accept({ ...BUY, timeInForce: undefined });
    await broker.modifyOrder("A", "1", { quantity: "1" });
    expect(await broker.orders("A").all()).toMatchObject([{ quantity: "1" }]);
  });
});

describe("guards", () => {
  const unvalued = (instrument) => ({
    prepare: async (ticket) => ({ ticket, instrument: { symbol: "ACME", ...instrument } }),
  });

  test("stop an order with the cause", async () => {
    const cases = [
      [{ maxQuantity: "9.5" }, BUY],
      [{ maxValue: "1002.49" }, BUY],
      [{ maxValue: "999" }, MARKET],
      [{ maxValue: "999" }, { ...BUY, side: "sell", limitPrice: "0.01" }],
      [{ maxValue: "1001" }, { ...BUY, side: "sell" }],
      [{ maxValue: "1001" }, { ...MARKET, type: "stop", stopPrice: "900" }],
      [{ allowedSymbols: ["OTHER"] }, BUY],
      [{ allowedSymbols: [] }, BUY],
      [{ maxValue: "9999" }, BUY, unvalued({})],
      [{ maxValue: "9999" }, BUY, unvalued({ multiplier: "100" })],
      [{ maxValue: "9999" }, MARKET, unvalued({ multiplier: "1", marketPrice: async () => undefined })],
      [{ maxValue: "9999" }, MARKET, unvalued({ multiplier: "1", marketPrice: async () => "0" })],
    ];
    const attempt = ([guards, order, venue]) =>
      thrownBy(() => toyBroker({ guards, venue }).broker.placeOrder("A", order));
    expect(await Promise.all(cases.map(attempt))).toMatchSnapshot();
  });

  test("pass an order at the limits, and not a change past them", async () => {
    const { broker } = toyBroker({ guards: { maxQuantity: "10", maxValue: "1002.5", allowedSymbols: ["x", "acme"] } });
    await broker.placeOrder("A", BUY);
    await expect(broker.modifyOrder("A", "1", { quantity: "11" })).rejects.toMatchObject({ code: "order_blocked" });
  });

  test("that are misspelt or mistyped are refused", async () => {
    checkGuards("toy", { maxValue: undefined, allowRawWrites: false, other: undefined });
    const unsound = [
      "5",
      { maxvalue: "5" },
      { toString: 1 },
      { maxValue: 5 },
      { allowedSymbols: "A" },
      { allowedSymbols: ["A", 1] },
      { allowRawWrites: "no" },
    ];
    expect(await Promise.all(unsound.map((guards) => thrownBy(() => checkGuards("toy", guards))))).toMatchSnapshot();
  });
});

test("an order is open until it can no longer fill, and a list of orders takes only what it can serve", async () => {
  const orders = ["filled", "cancelled", "replaced", "rejected", "expired", "unknown", "cancelling"].map((status) => ({
    status,
  }));
  expect(orders.filter(isOpen)).toEqual(orders.slice(-2));
  expect([undefined, {}, { status: "open" }].map((options) => orders.filter(statusFilter(options)).length)).toEqual([
    7, 7, 2,
  ]);
  for (const options of [undefined, {}]) refuseRange("toy", options);
  const refusals = [
    () => statusFilter({ status: "x" }),
    ...["from", "to"].map((end) => () => refuseRange("toy", { [end]: new Date() })),
  ];
  expect(await Promise.all(refusals.map(thrownBy))).toMatchSnapshot();
});

test("a recent key lasts its lifetime from when it was last added", () => {
  const { clock } = toyBroker();
  const keys = new RecentKeys(clock, 10);
  for (const key of ["a", "b", "a"]) {
    keys.add(key);
    clock.advance(5);
  }
  expect(["a", "b", "c"].map((key) => keys.has(key))).toEqual([true, false, false]);
});
