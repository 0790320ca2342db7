import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { start } from "../support/broker.js";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "1", limitPrice: "100.25" };

describe("questions", () => {
  test("ten orders at once, each drawing several: each round ends before the next starts", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, {
      sim: { questions: "all" },
      client: { answers: { o163: true, o354: true } },
    });
    await Promise.all(Array.from({ length: 10 }, () => broker.placeOrder(account, BUY)));
    const writes = sim.requests
      .filter(({ effect }) => effect === "write")
      .map(({ path }) => (path.includes("/reply/") ? "r" : "o"));
    expect(writes.join("")).toBe("orr".repeat(10));
    expect(sim.orders.ledger).toHaveLength(10);
  });

  test("an unknown one, with HTML in it, is handed over by its id and never confirmed unasked", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { client: { answers: { o163: true } } });
    const text = "<h4>New</h4>Sure?\nReally?";
    sim.askNext({ id: "o163", text: "Far off" }, { id: "o99999", text });
    await expect(broker.placeOrder(account, BUY)).rejects.toMatchObject({
      code: "order_not_confirmed",
      details: { question: { messageIds: ["o99999"], text } },
    });
    expect(sim.orders.ledger).toEqual([]);
  });

  test.each([() => "yes", () => Promise.reject(new Error("no terminal")), { o1: 1 }])(
    "only true confirms",
    async (answers) => {
      const { sim, broker, account } = await start("ibkr", ibkr);
      sim.askNext({ id: "o1", text: "Sure?" });
      await expect(broker.placeOrder(account, { ...BUY, extra: { answers } })).rejects.toMatchObject({
        code: "order_not_confirmed",
      });
      expect(sim.orders.ledger).toEqual([]);
    },
  );

  test("a 503 after the yes, with the order live all the same, returns that order", async () => {
    const { sim, broker, account } = await start("ibkr", ibkr, { client: { answers: () => true } });
    sim.askNext({ id: "o1", text: "Sure?" });
    sim.voidNextQuestion("live");
    const order = await broker.placeOrder(account, BUY);
    expect(sim.orders.ledger).toMatchObject([{ id: order.id }]);
  });
});

test.each([
  ["an error", (sim) => sim.orders.rejectNext("No funds")],
  ["a prompt", (sim) => sim.promptNext("No funds")],
])("%s inside HTTP 200 is a rejection", async (_form, arrange) => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  arrange(sim);
  await expect(broker.placeOrder(account, BUY)).rejects.toMatchObject({
    code: "order_rejected",
    brokerMessage: "No funds",
  });
});

test("sending a client id again returns the order that has it", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const first = await broker.placeOrder(account, { ...BUY, clientOrderId: "mine-1" });
  expect(await broker.placeOrder(account, { ...BUY, clientOrderId: "mine-1" })).toMatchObject({ id: first.id });
  expect(sim.orders.ledger).toHaveLength(1);
});

test("stops carry their prices in the fields that IBKR wants, and read back the same", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const orders = [
    { type: "stop", stopPrice: "50", limitPrice: undefined },
    { type: "stop_limit", stopPrice: "50", limitPrice: "49.5" },
  ];
  for (const order of orders) await broker.placeOrder(account, { ...BUY, side: "sell", ...order });
  expect(sim.orders.ledger.map((order) => [order.stopPrice, order.limitPrice])).toEqual([
    [50, undefined],
    [50, 49.5],
  ]);
  expect(await broker.orders(account).all()).toMatchObject(orders);
});

test("a change keeps what it does not name", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  const { id } = await broker.placeOrder(account, { ...BUY, timeInForce: "gtc", extra: { outsideRTH: true } });
  await broker.modifyOrder(account, id, { quantity: "3" });
  expect(JSON.parse(sim.requests.at(-1).body)).toMatchObject({
    quantity: 3,
    price: 100.25,
    tif: "GTC",
    outsideRTH: true,
  });
});

test("the id -1, which cancels everything, is never sent", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr);
  await expect(broker.cancelOrder(account, "-1")).rejects.toMatchObject({ code: "invalid_argument" });
  expect(sim.requests).toEqual([]);
});

test("what-if needs no trading, and places nothing", async () => {
  const { sim, broker, account } = await start("ibkr", ibkr, { client: { trading: false } });
  expect(await broker.previewOrder(account, { ...BUY, quantity: "20" })).toMatchObject({
    value: "2005",
    currency: "USD",
  });
  expect(sim.orders.ledger).toEqual([]);
});

describe("brackets", () => {
  const bracket = { entry: BUY, takeProfit: "900", stopLoss: "90" };

  test.each([undefined, { kind: "reset", when: "after", effect: "write" }])(
    "all legs are placed once (fault: %j)",
    async (fault) => {
      const { sim, broker, account } = await start("ibkr", ibkr);
      if (fault) sim.faults.inject(fault);
      const { complete, legs } = await broker.placeBracket(account, bracket);
      expect([complete, ...legs.map((leg) => leg.role)]).toEqual([true, "entry", "exit", "exit"]);
      expect(sim.orders.ledger.map((order) => order.parentId)).toEqual([undefined, legs[0].id, legs[0].id]);
    },
  );

  test("a leg that fails beside a live entry is reported row by row", async () => {
    const { broker, account } = await start("ibkr", ibkr, { sim: { questions: "none" } });
    const { complete, legs } = await broker.placeBracket(account, { ...bracket, takeProfit: "999999999999" });
    expect(complete).toBe(false);
    expect(legs[0]).toMatchObject({ role: "entry", id: expect.any(String) });
    expect(legs).toContainEqual(expect.objectContaining({ role: "exit", id: undefined, status: "rejected" }));
  });
});
