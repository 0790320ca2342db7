import { expect, test } from "vitest";
import { failure, INFY, lastBody, resting, SBIN, startFyers, writes } from "./support.js";

const statuses = (items) => items.map(({ status }) => status);
const optionsOf = async (broker) => (await broker.optionChain(SBIN, { strikes: 1 })).contracts;

test("sends Fyers' own fields, and reads the tag back as the client id", async () => {
  const { sim, broker, account } = await startFyers();
  const extra = { product: "INTRADAY", disclosedQuantity: "2" };
  const order = await broker.placeOrder(
    account,
    resting({ symbol: "m&m-eq", exchange: "NSE", clientOrderId: "mine1", extra }),
  );
  expect(lastBody(sim)).toEqual({
    symbol: "NSE:M&M-EQ",
    qty: 5,
    type: 1,
    side: 1,
    productType: "INTRADAY",
    limitPrice: 700.05,
    stopPrice: 0,
    disclosedQty: 2,
    validity: "DAY",
    offlineOrder: false,
    orderTag: "mine1",
  });
  expect(order).toMatchObject({ clientOrderId: "mine1", status: "open", createdAt: new Date(sim.clock.now()) });
  sim.orders.fill(order.id, { quantity: 2 });
  expect(await broker.orders(account).all()).toMatchObject([{ status: "partially_filled", filledQuantity: "2" }]);
});

test.each([
  { quantity: "1.5" },
  { timeInForce: "gtc" },
  { clientOrderId: "has-dash" },
  { clientOrderId: "Untagged" },
  { clientOrderId: "XS0417" },
  { extra: { product: "BO" } },
  { extra: { afterMarket: "false" } },
])("refuses %j before sending", async (change) => {
  const { sim, broker, account } = await startFyers();
  await expect(broker.placeOrder(account, resting(change))).rejects.toMatchObject({ code: "order_invalid" });
  expect(writes(sim)).toEqual([]);
});

test("code 201 is looked up, and never sent again", async () => {
  const { sim, broker, account } = await startFyers();
  sim.unacknowledgeNext();
  expect((await broker.placeOrder(account, resting())).id).toBe(sim.orders.ledger[0].id);
  sim.unacknowledgeNext({ lost: true });
  await expect(broker.placeOrder(account, resting())).rejects.toMatchObject({
    code: "order_outcome_unknown",
    details: { clientOrderId: expect.any(String) },
  });
  expect(writes(sim)).toHaveLength(2);
});

test("a session code inside a server error does not make an order go out twice", async () => {
  const { sim, broker, account } = await startFyers();
  sim.faults.inject({ kind: "status", status: 500, when: "after", effect: "write", body: { s: "error", code: -16 } });
  await broker.placeOrder(account, resting());
  expect(sim.orders.ledger).toHaveLength(1);
});

test("an app that may not trade is told why", async () => {
  const { broker, account } = await startFyers({ tradingApp: false });
  await expect(broker.placeOrder(account, resting())).rejects.toMatchObject({
    code: "forbidden",
    nextStep: expect.stringContaining("trading app"),
  });
});

test("a change cannot alter what Fyers would ignore", async () => {
  const { broker, account } = await startFyers();
  const { id } = await broker.placeOrder(account, resting());
  for (const change of [{ timeInForce: "ioc" }, { extra: { product: "MTF" } }]) {
    await expect(broker.modifyOrder(account, id, change)).rejects.toMatchObject({ code: "order_invalid" });
  }
});

test("a batch is judged item by item", async () => {
  const { sim, broker, account } = await startFyers();
  sim.unacknowledgeNext();
  sim.unacknowledgeNext({ lost: true });
  const orders = [{}, {}, { quantity: "99999" }, { symbol: "NSE:NOSUCH-EQ" }, { symbol: INFY }].map(resting);
  const items = await broker.placeOrders(account, orders);
  expect(items.map((item) => item.error?.code ?? item.orderId)).toEqual([
    sim.orders.ledger[0].id,
    "order_outcome_unknown",
    "order_rejected",
    "not_found",
    sim.orders.ledger[1].id,
  ]);
  expect([statuses(items), writes(sim).length]).toEqual([["accepted", "unknown", "failed", "failed", "accepted"], 1]);
});

test("batches whose replies are lost are placed, changed and cancelled once", async () => {
  const { sim, broker, account } = await startFyers();
  sim.faults.inject({ kind: "reset", when: "after", effect: "write", times: 3 });
  const ids = (await broker.placeOrders(account, [resting(), resting()])).map(({ orderId }) => orderId);
  expect(ids).toEqual(sim.orders.ledger.map(({ id }) => id));
  const changed = await broker.modifyOrders(
    account,
    ids.map((orderId) => ({ orderId, limitPrice: "690" })),
  );
  const cancelled = await broker.cancelOrders(account, ids);
  expect(new Set(statuses([...changed, ...cancelled]))).toEqual(new Set(["accepted"]));
  expect([sim.orders.ledger.map(({ status, limitPrice }) => [status, limitPrice]), writes(sim).length]).toEqual([
    ids.map(() => ["cancelled", 690]),
    3,
  ]);
});

test("an older order with the caller's tag is not taken for a lost one", async () => {
  const { sim, broker, account } = await startFyers();
  const order = resting({ clientOrderId: "daily" });
  await broker.placeOrder(account, { ...order, quantity: "6" });
  sim.faults.inject({ kind: "reset", effect: "write" });
  expect(statuses(await broker.placeOrders(account, [order]))).toEqual(["unknown"]);
});

test("one bad item keeps the whole batch from being sent", async () => {
  const { sim, broker, account } = await startFyers({}, { guards: { maxQuantity: "10" } });
  const tagged = resting({ clientOrderId: "a" });
  const batches = [[], Array(11).fill(resting()), [tagged, tagged], [resting(), resting({ quantity: "11" })]];
  const errors = await Promise.all(batches.map((batch) => failure(broker.placeOrders(account, batch))));
  expect(errors.map(({ code }) => code)).toEqual(["order_invalid", "order_invalid", "order_invalid", "order_blocked"]);
  await expect(broker.cancelOrders(account, ["26000000000001", ""])).rejects.toMatchObject({
    code: "invalid_argument",
  });
  expect(writes(sim)).toEqual([]);
});

test.each([0, 1])("a sliced order gives each slice, with %i replies lost", async (lost) => {
  const { sim, broker, account } = await startFyers();
  const [{ symbol }] = await optionsOf(broker);
  if (lost) sim.faults.inject({ kind: "truncate", when: "after", effect: "write" });
  sim.orders.rejectNext();
  const slices = await broker.placeSlicedOrder(account, resting({ symbol, quantity: "1200", limitPrice: "1" }));
  expect(statuses(slices)).toEqual(["failed", "accepted", "accepted"]);
  expect([sim.orders.ledger.map(({ quantity }) => quantity), lastBody(sim).productType]).toEqual([
    [500, 200],
    "MARGIN",
  ]);
});

test("the live slices are returned when another's fate is unknown", async () => {
  const { sim, broker, account } = await startFyers();
  const [{ symbol }] = await optionsOf(broker);
  sim.unacknowledgeNext({ lost: true });
  const slices = await broker.placeSlicedOrder(account, resting({ symbol, quantity: "600", limitPrice: "1" }));
  expect(statuses(slices)).toEqual(["unknown", "accepted"]);
});

test.each([0, 1])("a multi-leg order goes out once, with %i replies lost", async (lost) => {
  const { sim, broker, account } = await startFyers();
  const legs = (await optionsOf(broker)).map(({ symbol, ask }) => ({
    symbol,
    side: "buy",
    quantity: "25",
    limitPrice: ask,
  }));
  await expect(broker.placeMultiLeg(account, { legs: legs.slice(1) })).rejects.toMatchObject({ code: "order_invalid" });
  if (lost) sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  const { id, clientOrderId } = await broker.placeMultiLeg(account, { legs });
  expect(sim.orders.ledger).toMatchObject([
    { id, clientId: clientOrderId, status: "filled" },
    { clientId: clientOrderId, status: "filled" },
  ]);
});

test("previews the margin of a basket without trading", async () => {
  const { broker, account } = await startFyers({}, { trading: false });
  expect(await broker.previewOrder(account, resting())).toMatchObject({
    value: "3500.25",
    margin: "3500.25",
    warnings: [],
  });
  const basket = await broker.previewOrders(account, [resting({ quantity: "1000" }), resting({ quantity: "1000" })]);
  expect(basket).toMatchObject({ margin: "1400100", warnings: [expect.stringContaining("available")] });
});

test("maxValue prices a market order, and blocks one whose quantity counts lots", async () => {
  const { broker, account } = await startFyers({}, { guards: { maxValue: "20000" } });
  const buy = (symbol, quantity) => broker.placeOrder(account, { symbol, side: "buy", type: "market", quantity });
  await expect(buy(SBIN, "20")).resolves.toMatchObject({ status: "filled" });
  await expect(buy(SBIN, "30")).rejects.toMatchObject({ code: "order_blocked" });
  await expect(buy("MCX:GOLDM27DECFUT", "1")).rejects.toMatchObject({ code: "order_blocked" });
});
