import { expect, test } from "vitest";
import { BUY, editing, lastForm, startNordnet, writes } from "./support.js";

const STOP = { side: "sell", type: "stop_limit", stopPrice: "251" };

test("an order is a form with exact digits, and the client id as its reference", async () => {
  const { sim, broker, account } = await startNordnet();
  const clientOrderId = "a&volume=9";
  expect(await broker.placeOrder(account, { ...BUY, limitPrice: "0.0000001", clientOrderId })).toMatchObject({
    clientOrderId,
  });
  expect(writes(sim)[0].headers["content-type"]).toBe("application/x-www-form-urlencoded");
  expect(lastForm(sim)).toEqual({
    market_id: "11",
    identifier: "4401",
    order_type: "LIMIT",
    side: "BUY",
    volume: "10",
    price: "0.0000001",
    currency: "SEK",
    reference: clientOrderId,
  });
});

test.each([
  [
    STOP,
    { order_type: "STOP_LIMIT", activation_condition: "STOP_ACTPRICE", trigger_condition: "<=", trigger_value: "251" },
    "open",
  ],
  [{ type: "stop_limit", stopPrice: "290" }, { trigger_condition: ">=" }, "open"],
  [{ timeInForce: "ioc" }, { order_type: "FAK" }, "cancelled"],
  [{ timeInForce: "fok", limitPrice: "280" }, { order_type: "FOK" }, "filled"],
  [{ timeInForce: "gtc", extra: { validUntil: "2031-03-14" } }, { valid_until: "2031-03-14" }, "open"],
  [{ extra: { openVolume: "2", extendedHours: true } }, { open_volume: "2", extended_hours: "true" }, "open"],
])("%j is sent as %j, and reads back as it was given", async ({ extra, ...terms }, form, status) => {
  const { sim, broker, account } = await startNordnet();
  expect(await broker.placeOrder(account, { ...BUY, ...terms, extra })).toMatchObject({ ...BUY, ...terms, status });
  expect(lastForm(sim)).toMatchObject(form);
});

test("what Nordnet cannot take is refused before it is sent", async () => {
  const { sim, broker, account } = await startNordnet();
  for (const terms of [
    { type: "market", limitPrice: undefined },
    { quantity: "1.5" },
    { timeInForce: "gtc" },
    { extra: { validUntil: "2031-03-14" } },
    { timeInForce: "gtc", extra: { validUntil: "2031-02-30" } },
    { ...STOP, timeInForce: "ioc" },
    { ...STOP, extra: { parked: true } },
    { extra: { parked: "false" } },
    { extra: { openVolume: "11" } },
  ]) {
    await expect(broker.placeOrder(account, { ...BUY, ...terms })).rejects.toMatchObject({ code: "order_invalid" });
  }
  expect(writes(sim)).toEqual([]);
});

test("a change sends no volume unless that changes, and cannot move a stop", async () => {
  const { sim, broker, account } = await startNordnet();
  const { id } = await broker.placeOrder(account, { ...BUY, ...STOP });
  await broker.modifyOrder(account, id, { limitPrice: "250" });
  expect(lastForm(sim)).toEqual({ price: "250", currency: "SEK" });
  expect(await broker.modifyOrder(account, id, { quantity: "4" })).toMatchObject({ quantity: "4", stopPrice: "251" });
  await expect(broker.modifyOrder(account, id, { stopPrice: "252" })).rejects.toMatchObject({ code: "order_invalid" });
});

test("a refusal inside HTTP 200 is a refusal: for a change, a cancellation, a raw call and the audit log", async () => {
  const phases = [];
  const { sim, broker, account } = await startNordnet({ client: { onWrite: ({ phase }) => void phases.push(phase) } });
  const { id } = await broker.placeOrder(account, BUY);
  sim.orders.rejectNext();
  await expect(broker.modifyOrder(account, id, { quantity: "11" })).rejects.toMatchObject({
    code: "order_rejected",
    status: 200,
  });
  await expect(broker.cancelOrder(sim.secondAccountId, id)).rejects.toMatchObject({ code: "order_rejected" });
  const params = { path: { accid: Number(account), order_id: [Number(id)] } };
  expect((await broker.api.PUT("/accounts/{accid}/orders/{order_id}/activate", { params })).error).toMatchObject([
    { result_code: "SIMULATED_REFUSAL" },
  ]);
  expect(phases.filter((phase) => phase !== "sending")).toEqual(["succeeded", "failed", "failed", "failed"]);
});

test.each([{}, { result_code: "OK" }])("after the reply %j, the order is found by its reference", async (reply) => {
  const { sim, connect, account } = await startNordnet();
  const broker = connect({ fetch: editing(/orders$/, (body, { method }) => (method === "POST" ? reply : body)) });
  expect((await broker.placeOrder(account, BUY)).id).toBe(sim.orders.ledger[0].id);
  expect(writes(sim)).toHaveLength(1);
});

test("what the market refuses after Nordnet's OK is a rejection", async () => {
  const { sim, connect, account } = await startNordnet();
  let state = "INS_FAIL";
  const failing = (body) => (Array.isArray(body) ? body.map((row) => ({ ...row, action_state: state })) : body);
  const broker = connect({ fetch: editing(/orders$/, failing) });
  await expect(broker.placeOrder(account, BUY)).rejects.toMatchObject({ code: "order_rejected" });
  state = "MOD_FAIL";
  await expect(broker.modifyOrder(account, sim.orders.ledger[0].id, { quantity: "3" })).rejects.toMatchObject({
    code: "order_rejected",
  });
});

test("a parked order passes the guards when it is activated, once, though the reply is lost", async () => {
  const { sim, broker, connect, account } = await startNordnet();
  const { id, status } = await broker.placeOrder(account, { ...BUY, extra: { parked: true } });
  expect(status).toBe("pending");
  await expect(connect({ guards: { maxQuantity: "5" } }).activateOrder(account, id)).rejects.toMatchObject({
    code: "order_blocked",
  });
  await expect(connect({ trading: false }).activateOrder(account, id)).rejects.toMatchObject({
    code: "trading_disabled",
  });
  sim.faults.inject({ kind: "reset", when: "after", effect: "write" });
  expect(await broker.activateOrder(account, id)).toMatchObject({ id, status: "open" });
  await expect(broker.activateOrder(account, id)).rejects.toMatchObject({ code: "order_invalid" });
  expect(writes(sim)).toHaveLength(2);
});
