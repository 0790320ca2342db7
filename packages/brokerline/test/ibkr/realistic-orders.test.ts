import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { collect, start, until } from "../support/broker.js";
import { ACCOUNT, bareGateway, ROW, STATUS } from "./bare-gateway.js";
import { answering, heldId, startRealistic } from "./realistic.js";

const BUY = { symbol: "AAPL", side: "buy", type: "limit", quantity: "2", limitPrice: "20" };
const AUTOMATED = { manualIndicator: false };

describe("a change to an order from elsewhere", () => {
  const elsewhere = (sim, symbol) =>
    sim.orders.elsewhere.find(({ instrument }) => instrument.symbol.startsWith(symbol));

  test("keeps all-or-none and outside hours", async () => {
    const { sim, broker, account } = await startRealistic();
    const order = elsewhere(sim, "IBM");
    await broker.modifyOrder(account, order.id, { limitPrice: "99" });
    expect(order).toMatchObject({ limitPrice: 99, timeInForce: "GTC", details: { allOrNone: true, outsideRTH: true } });
  });

  test("keeps a price that is shown as a fraction", async () => {
    const { sim, broker, account } = await startRealistic();
    const order = elsewhere(sim, "ZC");
    await broker.modifyOrder(account, order.id, { quantity: "2" });
    expect(order).toMatchObject({ limitPrice: 212.75, quantity: 2 });
  });

  test("keeps a trail, and the stop that it has reached", async () => {
    const { sim, broker, account } = await startRealistic();
    const order = elsewhere(sim, "BRK B");
    for (const last of [500, 480]) sim.market.tick("BRK B", last);
    await broker.modifyOrder(account, order.id, { quantity: "1" });
    expect(order).toMatchObject({ quantity: 1, trail: { percent: 50 }, stopPrice: 250 });
    await broker.modifyOrder(account, order.id, { trail: { amount: "300" } });
    expect(order).toMatchObject({ quantity: 1, trail: { amount: 300 }, stopPrice: 180 });
    await broker.modifyOrder(account, order.id, { type: "stop", stopPrice: "200" });
    expect(JSON.parse(sim.requests.at(-1).body)).not.toHaveProperty("trailingAmt");
  });

  test("is refused where it would drop an algorithm", async () => {
    const { sim, broker, account } = await startRealistic();
    const changing = broker.modifyOrder(account, elsewhere(sim, "JNJ").id, { quantity: "1" });
    await expect(changing).rejects.toMatchObject({ code: "order_invalid" });
    expect(sim.requests.filter(({ effect }) => effect === "write")).toEqual([]);
  });

  test("goes through when the algorithm is given again", async () => {
    const { sim, broker, account } = await startRealistic();
    const order = elsewhere(sim, "JNJ");
    await broker.modifyOrder(account, order.id, { quantity: "1", extra: { strategy: "Adaptive" } });
    expect(order).toMatchObject({ quantity: 1, details: { strategy: "Adaptive" } });
  });

  test("keeps a bracket exit's link to its entry", async () => {
    const { sim, broker, connect, account } = await startRealistic({ limits: false });
    const { legs } = await broker.placeBracket(account, { entry: { ...BUY, clientOrderId: "in" }, stopLoss: "10" });
    await connect().modifyOrder(account, legs[1].id, { stopPrice: "11" });
    expect(JSON.parse(sim.requests.at(-1).body)).toMatchObject({ price: 11, parentId: "in" });
  });

  test.each([
    [{ conidex: "11@ARCA" }, { conidex: "11@ARCA" }],
    [{ symbol: "AON", order_description: "Buy 1 Limit 10.00, GTC" }, { conid: 11 }],
    [{ order_description: "Buy 1 Limit 10.00 AON, GTC" }, { conid: 11, allOrNone: true }],
    [{ order_description: "Buy 1 Limit 10.00 Hidden, GTC" }, undefined],
    [{ conidex: "28812380;;;11/1,12/-1" }, undefined],
    [{ child_order_type: "A" }, undefined],
    [{ use_price_mgmt_algo: true }, undefined],
  ])("shown as %j sends %j", async (shown, expected) => {
    const { connect, sent } = await bareGateway({ "GET /iserver/account/order/status/7": { ...STATUS, ...shown } });
    const { code } = await connect()
      .modifyOrder(ACCOUNT, "7", { quantity: "2" })
      .catch((error) => error);
    const terms = sent("POST /iserver/account/U42/order/7").map(({ conid, conidex, allOrNone }) => ({
      conid,
      conidex,
      allOrNone,
    }));
    expect([code, terms]).toEqual(expected ? [undefined, [expected]] : ["order_invalid", []]);
  });
});

describe("futures and their options", () => {
  const orderFor = (sim, kind) => ({
    ...BUY,
    symbol: "MES",
    instrumentId: heldId(sim, (instrument) => instrument.kind === kind && instrument.exchange === "CME"),
  });

  test.each(["future", "option"])(
    "an order for a %s says who made it, when changed and cancelled too",
    async (kind) => {
      const { sim, broker, connect, account } = await startRealistic({ limits: false }, { futures: undefined });
      await expect(broker.placeOrder(account, orderFor(sim, kind))).rejects.toMatchObject({
        code: "order_rejected",
        nextStep: expect.stringContaining("futures: { manualIndicator"),
      });
      await connect({ futures: AUTOMATED }).placeOrder(account, orderFor(sim, kind));
      const { id } = await broker.placeOrder(account, { ...orderFor(sim, kind), extra: AUTOMATED });
      await broker.modifyOrder(account, id, { quantity: "3" });
      await broker.cancelOrder(account, id);
      expect(sim.orders.ledger).toMatchObject([{ status: "open" }, { status: "cancelled", quantity: 3 }]);
    },
  );

  test("one from elsewhere is cancelled by a client that has no `futures` option", async () => {
    const { sim, broker, account } = await startRealistic({}, { futures: undefined });
    const order = sim.orders.elsewhere.find(({ instrument }) => instrument.kind === "future");
    await broker.cancelOrder(account, order.id);
    expect(order.status).toBe("cancelled");
  });

  test("an option can be ordered under its name in positions or in orders, and not under another's", async () => {
    const { broker, account } = await startRealistic();
    const [call, put] = (await broker.positions(account).all()).filter(({ assetClass }) => assetClass === "option");
    const order = { ...BUY, limitPrice: "0.01", instrumentId: call.instrumentId };
    const { id } = await broker.placeOrder(account, { ...order, symbol: call.symbol });
    await broker.modifyOrder(account, id, { quantity: "3" });
    const { symbol } = (await broker.orders(account).all()).at(-1);
    expect(symbol).not.toBe(call.symbol);
    await broker.placeOrder(account, { ...order, symbol });
    for (const wrong of [put.symbol, symbol.replace("Call", "Put")])
      await expect(broker.placeOrder(account, { ...order, symbol: wrong })).rejects.toMatchObject({
        code: "order_invalid",
      });
  });

  test("an account that refuses an operator is told to leave it out", async () => {
    const { sim, broker, account } = await startRealistic({}, { futures: { ...AUTOMATED, extOperator: "me" } });
    await expect(broker.placeOrder(account, orderFor(sim, "future"))).rejects.toMatchObject({
      code: "order_rejected",
      nextStep: expect.stringContaining("Leave `extOperator` out"),
    });
  });
});

test("an order for crypto names its exchange, when changed too", async () => {
  const { sim, broker, account } = await startRealistic();
  const { id } = await broker.placeOrder(account, { ...BUY, symbol: "ETH" });
  await broker.modifyOrder(account, id, { quantity: "0.5" });
  expect(sim.orders.ledger).toMatchObject([{ quantity: 0.5 }]);
});

test("an order that is rejected late does not stay pending", async () => {
  const { sim, broker, account } = await startRealistic();
  const { id } = await broker.placeOrder(account, BUY);
  sim.orders.rejectLate(id, "Not at this price");
  expect((await broker.orders(account).all()).at(-1)).toMatchObject({
    status: "rejected",
    statusMessage: "Not at this price",
  });
  await expect(broker.modifyOrder(account, id, { quantity: "3" })).rejects.toThrow(/is rejected/);
});

test("a preview that IBKR refuses with HTTP 500 is a rejection, and an outage is not", async () => {
  const { sim, broker, account } = await startRealistic();
  sim.orders.rejectNext("No funds");
  await expect(broker.previewOrder(account, BUY)).rejects.toMatchObject({
    code: "order_rejected",
    brokerMessage: "No funds",
  });
  const body = { error: "Internal Server Error" };
  sim.faults.inject({ kind: "status", status: 500, body, match: "/whatif", times: 99 });
  await expect(broker.previewOrder(account, BUY)).rejects.toMatchObject({ code: "unavailable" });
});

describe("a read with filters, which mutes the order stream,", () => {
  const filter = (client) => client.api.GET("/iserver/account/orders", { params: { query: { filters: "filled" } } });
  const hasFilled = (events) => events.some(({ order }) => order?.status === "filled");

  test.each([
    ["by another program before the stream starts", true, false, 0],
    ["by this client", false, true, 0],
    ["by another program", false, false, 45_000],
  ])("%s loses no event", async (_, isBefore, isOwn, withinMs) => {
    const { sim, broker, connect, account } = await start("ibkr", ibkr, { sim: { limits: false } });
    const reader = isOwn ? broker : connect();
    if (isBefore) await filter(reader);
    const { events } = collect(broker.streamOrders(account));
    await sim.clock.advance(6000);
    if (!isBefore) await filter(reader);
    await sim.clock.advance(6000);
    await broker.placeOrder(account, { ...BUY, type: "market", limitPrice: undefined });
    await until(sim, () => hasFilled(events), withinMs);

    await sim.clock.advance(6000);
    const { id } = await broker.placeOrder(account, BUY);
    await until(sim, () => events.at(-1).order.id === id, 0);
    const count = events.length;
    await sim.clock.advance(120_000);
    expect(events).toHaveLength(count);
  });
});

test("an order that never had a frame, and is cancelled while the stream is muted, is reported", async () => {
  let status = "Submitted";
  const book = () => Response.json({ orders: [{ ...ROW, acct: undefined, status }], snapshot: true });
  const fetch = answering((path) => (path === "/iserver/account/orders" ? book() : undefined));
  const { sim, broker, account } = await start("ibkr", ibkr, { client: { fetch } });
  const { events } = collect(broker.streamOrders(account));
  await sim.clock.advance(40_000);
  expect(events).toEqual([]);
  status = "Cancelled";
  await until(sim, () => events.some(({ order }) => order?.status === "cancelled"), 40_000);
});

test("a subscription waits for the session's status, before which IBKR would lose it", async () => {
  const { sim, broker } = await startRealistic();
  const { events } = collect(broker.streamQuotes(["AAPL"]));
  await until(sim, () => events.length > 0, 3000);
  expect(events).toMatchObject([{ type: "quote" }]);
});

test("a session that IBKR opens only by taking it over is not taken unasked", async () => {
  const { sim, broker, connect } = await start("ibkr", ibkr, { sim: { auth: "oauth1", needsCompete: true } });
  sim.compete();
  const startedAt = sim.clock.now();
  await expect(broker.connect()).rejects.toMatchObject({
    code: "session_competing",
    brokerMessage: expect.stringContaining("compete"),
    nextStep: expect.stringContaining("`compete: true`"),
  });
  expect([sim.evictions, sim.clock.now() - startedAt < 2000]).toEqual([0, true]);
  await connect({ compete: true }).connect();
  expect(sim.evictions).toBe(1);
});
