import { describe, expect, test } from "vitest";
import { done, failure, LIMIT, MARKET, scripted, sent, startXtb, tickets } from "./support.js";

const empty = (sim = {}, client = {}) =>
  startXtb({ sim: { positions: 0, start: Date.UTC(2026, 6, 7, 9), ...sim }, client });

describe("placing", () => {
  test("a market order returns its position's number, not its request's, and carries the client id", async () => {
    const { sim, broker, account } = await empty();
    const order = await broker.placeOrder(account, { ...MARKET, clientOrderId: "mine" });
    const averageFillPrice = String(sim.market.quote("AAPL.US").ask);
    expect(order).toMatchObject({ status: "filled", clientOrderId: "mine", averageFillPrice });
    expect(tickets(sim)).toMatchObject([{ cmd: 0, type: 0, order: 0, customComment: "mine" }]);
    expect(String(sent(sim, "tradeTransactionStatus")[0].order)).not.toBe(order.id);
    expect(await broker.positions(account).all()).toMatchObject([{ id: order.id, quantity: "2" }]);
  });

  test("a rejection that comes seconds after status: true is thrown", async () => {
    const { sim, broker, account } = await empty({ pendingMs: 6000 });
    sim.orders.rejectNext("No margin");
    expect(await failure(broker.placeOrder(account, MARKET))).toMatchObject({
      code: "order_rejected",
      brokerMessage: "No margin",
    });
  });

  test("the wait for a verdict is bounded, and leaves the order pending", async () => {
    const { sim, broker, account } = await empty({ pendingMs: 600_000 });
    sim.orders.rejectNext();
    const before = sim.clock.now();
    expect(await broker.placeOrder(account, MARKET)).toMatchObject({ status: "pending" });
    expect([sim.clock.now() - before < 30_000, tickets(sim).length]).toEqual([true, 1]);
  });

  test("a status that cannot be read does not fail an order that is live", async () => {
    const { sim, broker, account } = await empty();
    sim.faults.inject({ kind: "reset", match: "tradeTransactionStatus", times: 99 });
    expect(await broker.placeOrder(account, MARKET)).toMatchObject({ status: "filled" });
  });

  test.each([
    ["BE009", "order_rejected"],
    ["BE019", "order_outcome_unknown"],
    ["SE199", "order_outcome_unknown"],
    ["ZZ123", "order_outcome_unknown"],
  ])("the code %s means %s", async (errorCode, code) => {
    const { sim, broker, account } = await empty();
    sim.faults.inject({ kind: "status", effect: "write", body: { errorCode } });
    expect(await failure(broker.placeOrder(account, MARKET))).toMatchObject({ code, brokerCode: errorCode });
    expect(tickets(sim)).toHaveLength(1);
  });

  test("an order whose socket closed before it was sent goes out once, on the next", async () => {
    const onWrite = async ({ phase }) => {
      if (phase !== "sending") return;
      sim.streams.drop();
      await sim.clock.settle();
    };
    const { sim, broker, account } = await empty({}, { onWrite });
    expect(await broker.placeOrder(account, MARKET)).toMatchObject({ status: "filled" });
    expect([tickets(sim).length, sim.counters.logins]).toEqual([1, 2]);
  });

  test("a day order lapses at the server's midnight, and a gtc order does not", async () => {
    const { sim, broker, account } = await empty();
    await broker.placeOrder(account, LIMIT);
    await broker.placeOrder(account, { ...LIMIT, timeInForce: "gtc" });
    expect(tickets(sim).map(({ expiration }) => expiration)).toEqual([Date.UTC(2026, 6, 7, 22), 0]);
    await broker.logout();
    await sim.clock.advance(14 * 3_600_000);
    expect(await broker.orders(account).all()).toMatchObject([
      { timeInForce: "gtc", status: "open" },
      { timeInForce: "day", status: "expired" },
    ]);
  });

  test.each([
    { type: "stop_limit", stopPrice: "1" },
    { timeInForce: "ioc" },
    { extra: { stopLoss: 90 } },
    { extra: { trailingOffset: 0.5 } },
    { extra: { expiresAt: new Date(0) } },
  ])("%j is refused unsent", async (fault) => {
    const { sim, broker, account } = await empty();
    expect(await failure(broker.placeOrder(account, { ...LIMIT, ...fault }))).toMatchObject({ code: "order_invalid" });
    expect(tickets(sim)).toEqual([]);
  });
});

describe("changing", () => {
  test("a new price keeps the stops, the expiry and the client id", async () => {
    const { sim, broker, account } = await empty();
    const extra = { stopLoss: "90", takeProfit: "120.5", expiresAt: new Date(Date.UTC(2026, 7, 1)) };
    const { id } = await broker.placeOrder(account, { ...LIMIT, extra });
    await broker.modifyOrder(account, id, { limitPrice: "101" });
    const [first, second] = tickets(sim);
    expect(second).toEqual({ ...first, sl: 90, tp: 120.5, type: 3, order: Number(id), price: 101 });
  });

  test("a cancellation whose reply is lost is found, and a filled order is not cancelled", async () => {
    const { sim, broker, account } = await empty();
    const [resting, filled] = [await broker.placeOrder(account, LIMIT), await broker.placeOrder(account, MARKET)];
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    expect(await broker.cancelOrder(account, resting.id)).toMatchObject({ orderId: resting.id });
    expect((await failure(broker.cancelOrder(account, filled.id))).nextStep).toContain("closePosition");
    expect(tickets(sim).map(({ type }) => type)).toEqual([0, 0, 4]);
  });

  test("numbers beyond 2^53 stay exact, both ways", async () => {
    const [id, request] = ["9007199254740993", "9223372036854775001"];
    const { broker, heard, account } = await scripted({
      getTrades: done(`[{"order":${id},"position":${id},"cmd":2,"volume":1,"symbol":"X","open_price":5}]`),
      tradeTransaction: done(`{"order":${request}}`),
      tradeTransactionStatus: done(`{"order":${request},"requestStatus":3}`),
    });
    await broker.cancelOrder(account, id);
    expect(heard.slice(-2)).toEqual([
      expect.stringContaining(`"order":${id}`),
      expect.stringContaining(`"order":${request}`),
    ]);
  });
});

describe("positions", () => {
  async function holding(client = {}) {
    const started = await empty();
    const { id } = await started.broker.placeOrder(started.account, {
      ...MARKET,
      side: "sell",
      extra: { stopLoss: "300" },
    });
    return { ...started, id, broker: started.connect(client) };
  }

  test("one is closed in parts, and the book shows each order", async () => {
    const { broker, account, id } = await holding();
    expect(await broker.closePosition(account, id, { quantity: "0.5" })).toMatchObject({
      side: "buy",
      quantity: "0.5",
      status: "filled",
    });
    expect(await broker.positions(account).all()).toMatchObject([{ id, quantity: "-1.5" }]);
    await broker.closePosition(account, id);
    expect(await broker.positions(account).all()).toEqual([]);
    const orders = await broker.orders(account).all();
    expect(orders.map(({ side, quantity }) => `${side} ${quantity}`)).toEqual(["sell 2", "buy 1.5", "buy 0.5"]);
    expect(orders[0].id).toBe(id);
  });

  test("a close whose reply is lost is found, and one that never arrived is not taken for the one before", async () => {
    const { sim, broker, account, id } = await holding();
    const close = () => broker.closePosition(account, id, { quantity: "0.5" });
    sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
    expect(await close()).toMatchObject({ status: "filled" });
    sim.faults.inject({ kind: "reset", effect: "write" });
    expect(await failure(close())).toMatchObject({ code: "order_outcome_unknown", details: { action: "close" } });
    expect(await broker.positions(account).all()).toMatchObject([{ quantity: "-1.5" }]);
  });

  test.each([
    ["trading_disabled", { trading: false }, undefined, {}],
    ["order_blocked", { guards: { maxQuantity: "1" } }, undefined, {}],
    ["invalid_argument", {}, "0", {}],
    ["not_found", {}, "77", {}],
    ["order_invalid", {}, undefined, { quantity: "3" }],
    ["order_invalid", {}, undefined, { volume: "1" }],
  ])("%s stops a close under %j, of %s, with %j", async (code, client, other, options) => {
    const { sim, broker, account, id } = await holding(client);
    expect(await failure(broker.closePosition(account, other ?? id, options))).toMatchObject({ code });
    expect(tickets(sim)).toHaveLength(1);
  });

  test("a new target keeps the stop loss, and closes the position when it is reached", async () => {
    const { sim, broker, account, id } = await holding();
    expect((await broker.modifyPosition(account, id, { takeProfit: "150" })).raw).toMatchObject({ sl: 300, tp: 150 });
    sim.market.tick("AAPL.US", 149);
    expect((await broker.orders(account).all()).at(-1)).toMatchObject({ side: "buy", statusMessage: "[T/P]" });
  });

  test("the guards also cover a change of stops", async () => {
    const { broker, account, id } = await holding({ guards: { allowedSymbols: ["MSFT.US"] } });
    expect(await failure(broker.modifyPosition(account, id, { stopLoss: "0" }))).toMatchObject({
      code: "order_blocked",
    });
  });

  test("one that closes between the book's two commands is counted once", async () => {
    const { sim, broker, account } = await holding();
    const stopOut = ({ path }) => path === "getTradesHistory" && Boolean(sim.market.tick("AAPL.US", 301));
    sim.faults.inject({ kind: "delay", ms: 1, match: stopOut });
    expect((await broker.orders(account).all()).map(({ quantity }) => quantity)).toEqual(["2", "2"]);
  });
});

test("a change to a day order ends a later expiry, which any other change keeps", async () => {
  const { sim, broker, account } = await startXtb();
  const expiresAt = new Date(sim.clock.now() + 9 * 86_400_000);
  const { id } = await broker.placeOrder(account, { ...LIMIT, extra: { expiresAt } });
  expect((await broker.modifyOrder(account, id, { limitPrice: "99" })).raw.expiration).toBe(expiresAt.getTime());
  expect(await broker.modifyOrder(account, id, { timeInForce: "day" })).toMatchObject({ timeInForce: "day" });
});
