import { expect, test } from "vitest";
import { serve } from "../support.js";

test("a bracket, a close and a cancellation of all are each sent once under their keys", async () => {
  const { sim, call, base, order } = await serve("schwab");
  const twice = async (path, body) => {
    const send = () => call(`${base}/${path}`, { method: "POST", body, headers: { "idempotency-key": path } });
    const [first, second] = [await send(), await send()];
    expect([second.headers.get("idempotent-replayed"), second.json]).toEqual(["true", first.json]);
    return first.json;
  };
  expect(await twice("brackets", { entry: order, takeProfit: "300", stopLoss: "90" })).toMatchObject({
    complete: true,
  });
  expect(new Set((await twice("cancel-all-orders")).map(({ status }) => status))).toEqual(new Set(["cancelled"]));
  const [position] = (await call(`${base}/positions`)).json;
  expect(await twice("close-position", { position, quantity: "1" })).toMatchObject({ side: "sell", quantity: "1" });
  expect(sim.orders.ledger).toHaveLength(4);
});

test("a wait is bounded, and leaves the order working", async () => {
  const { sim, call, base, place } = await serve("schwab");
  const { id } = (await place()).json;
  expect((await call(`${base}/orders/${id}/outcome?timeoutMs=60001`)).status).toBe(400);
  expect(await call(`${base}/orders/${id}/outcome`)).toMatchObject({
    status: 504,
    json: { error: { code: "timeout" } },
  });
  sim.orders.fill(sim.orders.ledger[0].id);
  expect((await call(`${base}/orders/${id}/outcome`)).json).toMatchObject({ id, status: "filled" });
});

test("a quantity inside the position does not close all of it", async () => {
  const { sim, call, base } = await serve("schwab");
  const [{ symbol }] = (await call(`${base}/positions`)).json;
  const reply = await call(`${base}/close-position`, { method: "POST", body: { position: { symbol, quantity: "1" } } });
  expect([reply.json.error.code, sim.orders.ledger]).toEqual(["order_invalid", []]);
});
