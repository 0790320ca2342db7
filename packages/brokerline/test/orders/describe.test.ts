import { describe, expect, test } from "vitest";
import { BrokerError } from "../../src/core/errors.js";
import { BUY, failure, keyed, MARKET, toyBroker } from "./toy.js";

const rejecting = (code) => () => Promise.reject(new BrokerError(code, "No"));
const resolvingTo = (instrument) =>
  toyBroker({
    venue: {
      prepare: async (ticket) => ({
        ticket,
        instrument: { symbol: "ACME", marketPrice: async () => "100", ...instrument },
      }),
    },
  });

describe("an order with an instrument's id", () => {
  const option = { symbol: "NSE:ACME  26C", otherSymbols: async () => [undefined, "Acme"] };

  test.each(["nse:acme 26c", " ACME 26C", "ACME 26C@NSE", "ACME", "ID"])("may have the symbol %j", async (symbol) => {
    expect(await resolvingTo(option).broker.placeOrder("A", { ...BUY, symbol, instrumentId: "id" })).toMatchObject({
      id: "1",
    });
  });

  test.each(["OTHER", "BSE:ACME 26C", "ACME 26", "ACME26C", "ACME@X@Y", "ACME@X@", "undefined"])(
    "may not have %j",
    async (symbol) => {
      const { broker, sent } = resolvingTo(option);
      await expect(broker.placeOrder("A", { ...BUY, symbol, instrumentId: "id" })).rejects.toMatchObject({
        code: "order_invalid",
      });
      expect(sent).toEqual([]);
    },
  );

  test("is told what the id is, and a change is not held to its symbol", async () => {
    const { broker, accept } = resolvingTo({});
    const order = { ...BUY, symbol: "OTHER", instrumentId: "id" };
    expect((await failure(broker.placeOrder("A", order))).toJSON()).toMatchSnapshot();
    await broker.modifyOrder("A", accept(order).id, { quantity: "1" });
    await broker.placeOrder("A", { ...BUY, symbol: "An alias" });
  });
});

describe("a description", () => {
  test("has what a person needs, and needs no trading", async () => {
    const listing = { name: "Acme Inc.", exchange: "X", currency: "USD", raw: {} };
    const { connect } = resolvingTo({ id: "7", listing, multiplier: "100" });
    expect(await connect({ trading: false }).describe.order("A", BUY)).toEqual({
      accountId: "A",
      environment: "live",
      instrument: { id: "7", symbol: "ACME", name: "Acme Inc.", exchange: "X", currency: "USD" },
      terms: { side: "buy", type: "limit", quantity: "10", limitPrice: "100.25", timeInForce: "day" },
      marketPrice: "100",
      value: "100250",
      warnings: [],
    });
  });

  test("says demo by the option or by the account", async () => {
    const { connect } = toyBroker();
    const asked = [
      [{}, "A"],
      [{}, "D"],
      [{ environment: "demo" }, "A"],
    ].map(([options, id]) => connect(options).describe.order(id, BUY));
    expect((await Promise.all(asked)).map(({ environment }) => environment)).toEqual(["live", "demo", "demo"]);
  });

  test.each([
    [MARKET, "1000", []],
    [{ ...BUY, limitPrice: "109.99" }, "1099.9", []],
    [
      { ...BUY, limitPrice: "110" },
      "1100",
      ["The limit 110 is far from the market: 10% above 100. It does not protect the price."],
    ],
    [{ ...BUY, limitPrice: "50" }, "500", ["The limit 50 is far from the market: 50% below 100."]],
    [
      { ...BUY, side: "sell", limitPrice: "1" },
      "1000",
      ["The limit 1 is far from the market: 99% below 100. It does not protect the price."],
    ],
    [{ ...BUY, side: "sell", limitPrice: "200" }, "2000", ["The limit 200 is far from the market: 100% above 100."]],
  ])("of %j has the value %s", async (order, value, warnings) => {
    expect(await toyBroker().broker.describe.order("A", order)).toMatchObject({ value, warnings });
  });

  test.each([
    [{ marketPrice: rejecting("forbidden") }, MARKET, undefined],
    [{ marketPrice: async () => "0" }, { ...BUY, side: "sell" }, "1002.5"],
    [{ isCombination: true }, { ...MARKET, type: "stop", stopPrice: "5" }, "50"],
  ])("without a market price says so", async (instrument, order, value) => {
    expect(await resolvingTo({ multiplier: "1", ...instrument }).broker.describe.order("A", order)).toMatchObject({
      marketPrice: undefined,
      value,
      warnings: [expect.stringContaining("no market price")],
    });
  });

  test.each([
    ["forbidden", undefined],
    ...["not_found", "order_invalid", "order_blocked", "aborted", "closed"].map((code) => [code, code]),
  ])("when the quote to value it fails with %s, fails with %s", async (code, thrown) => {
    const instrument = { symbol: "ACME", marketPrice: async () => "1" };
    const prepare = (ticket, { needsValue }) => (needsValue ? rejecting(code)() : { ticket, instrument });
    const described = toyBroker({ venue: { prepare } }).broker.describe.order("A", BUY, {});
    expect(
      await described.then(
        () => undefined,
        (error) => error.code,
      ),
    ).toBe(thrown);
  });

  test("of a cancellation shows the order, or says why not", async () => {
    const toy = toyBroker();
    const [{ cancellation, change }, signal] = [toy.broker.describe, AbortSignal.abort()];
    toy.accept(BUY);
    toy.accept({ ...BUY, status: "filled" });
    expect(await cancellation("A", "1")).toEqual({
      accountId: "A",
      environment: "live",
      current: toy.book[0],
      warnings: [],
    });
    await expect(cancellation("A", "1", { signal })).rejects.toMatchObject({ code: "aborted" });
    await expect(change("A", "1", { quantity: "1" }, { signal })).rejects.toMatchObject({ code: "aborted" });
    const warnings = [...(await cancellation("A", "2")).warnings, ...(await cancellation("A", "3")).warnings];
    toy.isUnreadable = true;
    expect([...warnings, ...(await cancellation("A", "1")).warnings]).toEqual([
      "The order is already filled.",
      "Account A shows no order 3.",
      "The order could not be read: down",
    ]);
  });
});

describe.each([{}, keyed()])("what was approved, under the options %j", (options) => {
  test.each([{ symbol: "OTHER" }, { side: "sell" }, { quantity: "11" }, { limitPrice: "101" }, { timeInForce: "gtc" }])(
    "does not send an order with %j",
    async (difference) => {
      const { broker, sent } = toyBroker();
      const approved = await broker.describe.order("A", BUY);
      const attempts = [
        ["A", { ...BUY, ...difference }, approved],
        ["B", BUY, approved],
        ["A", BUY, null],
      ];
      for (const [account, order, given] of attempts)
        await expect(broker.placeOrder(account, order, { ...options, approved: given })).rejects.toMatchObject({
          code: "order_blocked",
        });
      await broker.placeOrder("A", BUY, { ...options, approved });
      expect(sent).toEqual(["place"]);
    },
  );

  test("holds an order to the broker's own fields, also after a journey as JSON", async () => {
    const { broker, sent } = toyBroker();
    const noted = (note) => ({ ...BUY, extra: { note } });
    const order = noted({ until: new Date(1), legs: ["a"] });
    const approved = JSON.parse(JSON.stringify(await broker.describe.order("A", order)));
    const plain = await broker.describe.order("A", BUY);
    const attempts = [
      [BUY, approved],
      [noted({ until: new Date(2), legs: ["a"] }), approved],
      [order, plain],
    ];
    for (const [other, given] of attempts)
      await expect(broker.placeOrder("A", other, { ...options, approved: given })).rejects.toThrow("its extra differs");
    await broker.placeOrder("A", noted({ legs: ["a"], until: new Date(1) }), { ...options, approved });
    expect(sent).toEqual(["place"]);
  });

  test("does not change another order with the same terms, or place a new one", async () => {
    const { broker, accept, sent } = toyBroker();
    for (const _ of [1, 2]) accept(BUY);
    const changes = { limitPrice: "101" };
    const control = { ...options, approved: await broker.describe.change("A", "1", changes) };
    await expect(broker.modifyOrder("A", "2", changes, control)).rejects.toThrow("its orderId differs");
    await expect(broker.placeOrder("A", { ...BUY, ...changes }, control)).rejects.toThrow("its orderId differs");
    await broker.modifyOrder("A", "1", changes, control);
    expect(sent).toEqual(["modify"]);
  });

  test("does not send a change of an order that has changed since", async () => {
    const { broker, accept, book } = toyBroker();
    accept(BUY);
    const approved = await broker.describe.change("A", "1", { limitPrice: "101" });
    expect(approved).toMatchObject({ current: BUY, terms: { quantity: "10", limitPrice: "101" }, value: "1010" });
    book[0].quantity = "99";
    expect(
      (await failure(broker.modifyOrder("A", "1", { limitPrice: "101" }, { ...options, approved }))).toJSON(),
    ).toMatchSnapshot();
  });
});
