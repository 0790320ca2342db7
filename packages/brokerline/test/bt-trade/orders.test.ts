import { describe, expect, test } from "vitest";
import { callsTo, RESTING, rewriting, startBt } from "./support.js";

describe("BT Trade's orders", () => {
  test("confirms, saves, and returns the book's order with no warning", async () => {
    const warnings = [];
    const logger = { debug() {}, info() {}, error() {}, warn: (line) => warnings.push(line) };
    const { sim, broker, account } = await startBt({ client: { logger } });
    const placed = await broker.placeOrder(account, { ...RESTING, timeInForce: "gtc" });
    expect(placed).toMatchObject({ id: sim.orders.ledger[0].id, status: "open", timeInForce: "gtc" });
    const [confirmed, saved] = sim.requests.slice(-3, -1).map(({ body }) => JSON.parse(body).order);
    expect(confirmed).toMatchObject({
      signed: false,
      quantity: 3,
      price: 150.25,
      symbol: { code: "TLV", marketId: 1 },
    });
    expect([saved, warnings]).toEqual([{ ...confirmed, signed: true }, []]);
  });

  test("like orders placed at once each get their own id", async () => {
    const { sim, broker, account } = await startBt();
    const placed = await Promise.all([1, 2, 3, 4].map(() => broker.placeOrder(account, RESTING)));
    expect(placed.map(({ id }) => id).sort()).toEqual(sim.orders.ledger.map(({ id }) => id));
  });

  test.each([
    ["network", { kind: "reset", when: "after", match: "/GetConfirmation" }],
    ["unavailable", { kind: "status", match: "/GetConfirmation" }],
    ["unavailable", { kind: "status", match: "/Search", times: 4 }],
  ])("fails with %s, and saves nothing, after %j", async (code, fault) => {
    const { sim, broker, account } = await startBt();
    sim.faults.inject(fault);
    await expect(broker.placeOrder(account, RESTING)).rejects.toMatchObject({ code, retryable: true });
    expect(callsTo(sim, "/SaveOrder")).toEqual([]);
  });

  test("finds an order that the book shows late", async () => {
    let reads = 0;
    const lagging = (page) => (++reads < 4 ? { Items: [], TotalItemCount: 0 } : page);
    const { broker, account } = await startBt({ client: { fetch: rewriting({ "/Search": lagging }) } });
    expect(await broker.placeOrder(account, RESTING)).toMatchObject({ status: "open" });
  });

  test.each([
    [200, {}, { code: "order_outcome_unknown", details: { acknowledged: true, order: RESTING } }],
    [200, { error: "Fonduri insuficiente" }, { code: "order_rejected", brokerMessage: "Fonduri insuficiente" }],
    [400, { ModelState: { price: ["Pas gresit"] } }, { code: "order_rejected", brokerMessage: "price: Pas gresit" }],
    [400, { message: "Recaptcha invalid" }, { code: "human_check_required" }],
    [500, { message: "Recaptcha service failed" }, { code: "order_outcome_unknown" }],
  ])("a save that gets %i %j and makes no order is not sent again", async (status, body, expected) => {
    const { sim, broker, account } = await startBt();
    sim.faults.inject({ kind: "status", status, body, match: "/SaveOrder" });
    await expect(broker.placeOrder(account, RESTING)).rejects.toMatchObject(expected);
    expect(callsTo(sim, "/SaveOrder")).toHaveLength(1);
  });

  test("previews a market order as a limit order at the ask, and says so", async () => {
    const { sim, broker, account } = await startBt();
    const { ask } = sim.market.quote("TLV");
    const preview = await broker.previewOrder(account, { symbol: "TLV", side: "buy", type: "market", quantity: "1" });
    expect(preview).toMatchObject({
      value: String(ask),
      commission: "1",
      currency: "RON",
      warnings: [expect.any(String)],
    });
    expect(JSON.parse(sim.requests.at(-1).body)).toMatchObject({ type: "limit", price: ask });
    expect(callsTo(sim, "/GetConfirmation")).toEqual([]);
  });

  test.each([{ type: "stop_limit", stopPrice: "150" }, { timeInForce: "ioc" }, { clientOrderId: "mine" }])(
    "refuses %j before any request",
    async (fields) => {
      const { sim, broker, account } = await startBt();
      await expect(broker.placeOrder(account, { ...RESTING, ...fields })).rejects.toMatchObject({
        code: "order_invalid",
      });
      expect(sim.requests).toEqual([]);
    },
  );

  test("has no cancel or modify, and the raw action is behind the trading switch", async () => {
    const { sim, broker, connect } = await startBt();
    expect(["cancelOrder", "modifyOrder"].filter((verb) => verb in broker)).toEqual([]);
    const act = (client) => client.api.POST("/Orders/PerformAction", { body: { action: "x", orderNumbers: ["1"] } });
    await expect(act(connect({ trading: false }))).rejects.toMatchObject({ code: "trading_disabled" });
    expect((await act(broker)).response.status).toBe(400);
    expect(callsTo(sim, "/PerformAction")).toHaveLength(1);
  });
});
