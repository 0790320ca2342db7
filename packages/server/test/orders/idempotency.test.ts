import { describe, expect, test, vi } from "vitest";
import { ownStore } from "../../../brokerline/test/keys/stores.js";
import { heldOrders, serve, temporaryFile } from "../support.js";

const twenty = (send) => Promise.all(Array.from({ length: 20 }, send));
const writesOf = (sim) => sim.requests.filter(({ effect }) => effect === "write").length;

test.each(["ibkr", "schwab"])("%s: the same key 20 times at once makes one order", async (name) => {
  const { sim, place } = await serve(name);
  const replies = await twenty(() => place("k"));
  expect(sim.orders.ledger).toHaveLength(1);
  expect(new Set(replies.map(({ status, text }) => `${status} ${text}`))).toEqual(new Set([`201 ${replies[0].text}`]));
  expect(replies.filter(({ headers }) => headers.has("idempotent-replayed"))).toHaveLength(19);
});

describe.each(["in memory", "with history"])("%s", (where) => {
  const start = (settings = {}) =>
    serve("schwab", { ...settings, history: where === "with history" ? { file: temporaryFile("h.db") } : undefined });

  test("a change and a cancellation are each sent once", async () => {
    const { sim, call, place, base } = await start();
    const { id } = (await place()).json;
    const [changed] = await twenty(() =>
      call(`${base}/orders/${id}`, { method: "PATCH", body: { quantity: "3" }, headers: { "idempotency-key": "m" } }),
    );
    const cancelled = await twenty(() =>
      call(`${base}/orders/${changed.json.id}`, { method: "DELETE", headers: { "idempotency-key": "c" } }),
    );
    expect(cancelled.map(({ status }) => status)).toEqual(Array(20).fill(200));
    expect(writesOf(sim)).toBe(3);
  });

  test("another request under the same key is refused, but another spelling of the same one is not", async () => {
    const { sim, call, place, order, base } = await start();
    const { id } = (await place("k")).json;
    expect(await place("k", { ...order, quantity: "2" })).toMatchObject({
      status: 422,
      json: { error: { code: "idempotency_key_reused" } },
    });
    expect((await call(`${base}/orders/${id}`, { method: "DELETE", headers: { "idempotency-key": "k" } })).status).toBe(
      422,
    );
    expect(
      (await place('"k"', JSON.stringify(Object.fromEntries(Object.entries(order).reverse()), null, 2))).json.id,
    ).toBe(id);
    expect(writesOf(sim)).toBe(1);
  });

  test("an unknown outcome is replayed as unknown, and never sent again", async () => {
    const { sim, place } = await start();
    sim.faults.inject({ kind: "reset", effect: "write" });
    const first = await place("k");
    expect(first).toMatchObject({ status: 409, json: { error: { code: "order_outcome_unknown", retryable: false } } });
    expect((await place("k")).text).toBe(first.text);
    expect(writesOf(sim)).toBe(1);
  });

  test("a broker's rejection is replayed", async () => {
    const { sim, place } = await start();
    sim.orders.rejectNext("No funds");
    for (const _ of [1, 2]) expect((await place("k")).json.error.code).toBe("order_rejected");
    expect(writesOf(sim)).toBe(1);
  });

  test("a refusal before sending leaves the key free", async () => {
    const { sim, place, order } = await start();
    expect((await place("k", { ...order, quantity: "0" })).json.error.code).toBe("order_invalid");
    expect((await place("k")).status).toBe(201);
    expect(sim.orders.ledger).toHaveLength(1);
  });

  test("a key is kept for a day, and none is forgotten early to make room", async () => {
    const { sim, place, order, clock } = await start({ limits: { keys: 1 } });
    await place("k");
    clock.advance(23 * 3_600_000);
    expect((await place("other")).json.error.code).toBe("busy");
    expect((await place("k")).headers.has("idempotent-replayed")).toBe(true);
    clock.advance(2 * 3_600_000);
    expect((await place("other", { ...order, quantity: "2" })).status).toBe(201);
    expect(sim.orders.ledger).toHaveLength(2);
  });
});

test("a caller that hangs up does not abort its order, and can ask again for the result", async () => {
  const held = heldOrders();
  const logged = [];
  const { sim, place, order } = await serve("schwab", {
    wrap: held.wrap,
    logger: { info: (_message, { route }) => logged.push(route) },
  });
  const caller = new AbortController();
  const placing = place("k", order, { signal: caller.signal });
  await vi.waitUntil(() => held.arrived, 20_000);
  caller.abort();
  await expect(placing).rejects.toThrow();
  await vi.waitUntil(() => logged.includes("placeOrder"), 20_000);
  held.release();
  const again = await place("k");
  expect([again.status, again.headers.get("idempotent-replayed"), sim.orders.ledger.length]).toEqual([201, "true", 1]);
});

test("a failure that nobody foresaw counts as unknown, and its text stays in the log", async () => {
  const placeOrder = vi.fn().mockRejectedValue(new TypeError("private"));
  const { place } = await serve("schwab", { wrap: (broker) => ({ ...broker, placeOrder }) });
  for (const { json, text } of [await place("k"), await place("k")]) {
    expect(json.error.code).toBe("order_outcome_unknown");
    expect(text).not.toContain("private");
  }
  expect(placeOrder).toHaveBeenCalledTimes(1);
});

test("the keys are the facade's: one that a program used is replayed, and one that was lost is found", async () => {
  const { sim, broker, account, order, place, again } = await serve("schwab", { client: { retries: 0 } });
  const { id } = await broker.placeOrder(account, order, { idempotencyKey: "program" });
  const replayed = await place("program");
  expect([replayed.json.id, replayed.headers.get("idempotent-replayed")]).toEqual([id, "true"]);

  const other = { ...order, quantity: "7" };
  sim.faults.inject({ kind: "reset", effect: "write", when: "after" });
  const mend = sim.faults.inject({
    kind: "reset",
    effect: "read",
    match: () => sim.orders.ledger.length > 1,
    times: 99,
  });
  expect((await place("lost", other)).status).toBe(409);
  expect(await broker.writes.unknown()).toMatchObject([{ key: "lost" }]);
  mend();
  for (const repeat of [place, (await again()).place])
    expect(await repeat("lost", other)).toMatchObject({ status: 201, json: { id: sim.orders.ledger[1].id } });
  expect(writesOf(sim)).toBe(2);
});

test("a key that is settled as failed sends its order", async () => {
  const { sim, broker, place } = await serve();
  sim.faults.inject({ kind: "reset", effect: "write" });
  expect((await place("k")).status).toBe(409);
  await broker.writes.settle("k", { as: "failed" });
  const { status, headers } = await place("k");
  expect([status, headers.has("idempotent-replayed"), sim.orders.ledger.length]).toEqual([201, false, 1]);
});

test("the history keeps keys when the session store does not", async () => {
  const store = ownStore();
  const { sim, sidecar, place, again } = await serve("ibkr", {
    client: { store },
    history: { file: temporaryFile("h.db") },
  });
  const first = await place("k");
  await sidecar.close();
  store.values.clear();
  expect((await (await again()).place("k")).text).toBe(first.text);
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a keyed cancellation goes out when there is no room for its key and the store has failed", async () => {
  const store = ownStore();
  const { sim, call, place, base } = await serve("ibkr", { client: { store }, limits: { keys: 1 } });
  const { id } = (await place("k")).json;
  const second = (await place()).json.id;
  store.read = () => Promise.reject(new Error("down"));
  const { status } = await call(`${base}/orders/${id}`, { method: "DELETE", headers: { "idempotency-key": "c" } });
  const raw = await call(`/v1/raw/iserver/account/${sim.accountId}/order/${second}`, {
    method: "DELETE",
    headers: { "idempotency-key": "r" },
  });
  await sim.clock.advance(5000);
  expect([status, raw.status, ...sim.orders.ledger.map((order) => order.status)]).toEqual([
    200,
    200,
    "cancelled",
    "cancelled",
  ]);
});

test.each([
  ["nubra", "POST", "/sentinel/orders/cancel", 1],
  ["fyers", "DELETE", "/positions", 0],
])("%s: a raw %s to %s counts as a cancellation by its operation, not its method", async (name, method, path, sent) => {
  const { sim, call, place } = await serve(name, { limits: { keys: 1 } });
  await place("k");
  const [before, body] = [writesOf(sim), { exit_all: 1 }];
  const { status } = await call(`/v1/raw${path}`, { method, body, headers: { "idempotency-key": "r" } });
  expect([writesOf(sim) - before, status === 503]).toEqual([sent, sent === 0]);
});
