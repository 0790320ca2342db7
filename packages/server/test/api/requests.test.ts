import { expect, test, vi } from "vitest";
import { heldOrders, sendAsSpelled, serve } from "../support.js";

test("a paged list comes whole, with the broker's records when asked", async () => {
  const { call, base } = await serve("ibkr", { sim: { positions: 250 } });
  const { json } = await call(`${base}/positions?raw=true`);
  expect(json).toHaveLength(250);
  expect(json[0].raw.conid).toBe(Number(json[0].instrumentId));
});

test("a list that fails half-way is an error, not a short reply", async () => {
  const { sim, call, base } = await serve("ibkr", { sim: { positions: 250 } });
  sim.faults.inject({ kind: "status", match: "/positions", skip: 1, times: 99 });
  expect(await call(`${base}/positions`)).toMatchObject({ status: 502, json: { error: { retryable: true } } });
});

test("a broker that refuses the sidecar's session does not look like a bad token", async () => {
  const { sim, call, base } = await serve();
  await call("/v1/accounts");
  sim.revokeSession();
  const reply = await call(`${base}/positions`);
  expect(reply).toMatchObject({
    status: 503,
    json: { error: { code: "login_required", nextStep: expect.stringContaining("brokerline login") } },
  });
  expect(reply.headers.has("www-authenticate")).toBe(false);
});

test("it logs in with no request, and again after a failure", async () => {
  const warnings = [];
  const logger = { info() {}, warn: (message) => warnings.push(message) };
  let connects = 0;
  const wrap = (broker) => ({
    ...broker,
    connect: () => (++connects === 1 ? Promise.reject(new Error("down")) : broker.connect()),
  });
  const { broker, clock } = await serve("nordnet", { logger, wrap });
  expect(warnings).toEqual(["The broker's session is not open"]);
  clock.advance(60_000);
  await vi.waitUntil(async () => (await broker.session.status()).state === "active", 20_000);
});

test("bad input is refused with its cause, and nothing is sent", async () => {
  const { sim, call, place, base, order } = await serve();
  const nested = JSON.parse(`${'{"a":'.repeat(40)}1${"}".repeat(40)}`);
  const cases = [
    [call(`${base}/orders?form=2030-01-01T00:00:00Z`), /"form"/],
    [call(`${base}/orders?from=2030-01-01T00:00:00`), /from: .*with a zone/],
    [call(`${base}/orders?status=open&status=all`), /status/],
    [call("/v1/quotes"), /needs a symbol/],
    [place(undefined, { ...order, quantity: 1 }), /quantity: .*"100.25"/],
    [place(undefined, { ...order, limitprice: "1" }), /"limitprice"/],
    [place(undefined, { ...order, limitPrice: undefined }), /limitPrice/],
    [place(undefined, { ...order, extra: nested }), /nested/],
    [place(undefined, "{"), /not JSON/],
    [place(undefined, "[".repeat(200_000)), /not JSON/],
    [place("two words"), /Idempotency-Key/],
  ];
  for (const [reply, cause] of cases)
    expect(await reply).toMatchObject({ status: 400, json: { error: { message: expect.stringMatching(cause) } } });
  expect(sim.orders.ledger).toEqual([]);
});

test("IBKR's question discards an order, and the advice places it under the same key", async () => {
  const { sim, place, order } = await serve("ibkr");
  sim.askNext({ id: "o163", text: "Sure?" });
  const { nextStep } = (await place("k")).json.error;
  sim.askNext({ id: "o163", text: "Sure?" });
  const advised = JSON.parse(`{${/`(.*)`/.exec(nextStep)[1]}}`);
  expect([(await place("k", { ...order, ...advised })).status, sim.orders.ledger.length]).toEqual([201, 1]);
});

test.each(["utf8", "utf16le"])("a body saved as %s with a byte order mark is read", async (encoding) => {
  const { place, order } = await serve();
  expect((await place(undefined, Buffer.from(`\ufeff${JSON.stringify(order)}\r\n`, encoding))).status).toBe(201);
});

test("a body past the limit is refused, with a length or without", async () => {
  const { sidecar, place, base } = await serve("schwab", { limits: { bodyBytes: 64 } });
  expect((await place(undefined, "x".repeat(65))).json.error.code).toBe("body_too_large");
  const chunked = { "content-length": undefined, "transfer-encoding": "chunked" };
  expect(
    (await sendAsSpelled(sidecar.url, `POST ${base}/orders`, chunked, `41\r\n${"x".repeat(65)}\r\n0\r\n\r\n`)).status,
  ).toBe(413);
});

test("orders past the limit are refused, while reads, events and /health go on", async () => {
  const held = heldOrders();
  const { call, place, base } = await serve("schwab", { wrap: held.wrap, limits: { requests: 1 } });
  const placing = place();
  await vi.waitUntil(() => held.arrived, 20_000);
  const refused = await place();
  const others = [await call("/health"), await call(`${base}/events/orders`), await call("/v1/accounts")];
  held.release();
  expect([refused.status, refused.json.error.code, refused.headers.get("retry-after")]).toEqual([503, "busy", "1"]);
  expect(others.map(({ status }) => status)).toEqual([200, 200, 200]);
  await placing;
  expect((await place()).status).toBe(201);
});

test("a cancellation gets in while reads and orders have taken all their places", async () => {
  const held = heldOrders();
  const balances = (broker) => (account) => held.wrap({ placeOrder: broker.balances }).placeOrder(account);
  const wrap = (broker) => ({ ...held.wrap(broker), balances: balances(broker) });
  const { broker, account, order, call, place, base } = await serve("schwab", { wrap, limits: { requests: 1 } });
  const { id } = await broker.placeOrder(account, order);
  const stalled = [call(`${base}/balances`), place()];
  await vi.waitUntil(() => held.arrived === 2, 20_000);
  const replies = [await call("/v1/accounts"), await place(), await call(`${base}/orders/${id}`, { method: "DELETE" })];
  held.release();
  expect(replies.map(({ status }) => status)).toEqual([503, 503, 200]);
  await Promise.all(stalled);
});

test("each reply has a request id: the caller's, if it is plain", async () => {
  const { call } = await serve();
  const idOf = async (path, id) => (await call(path, { headers: { "x-request-id": id } })).headers.get("x-request-id");
  expect(await idOf("/health", "job-7")).toBe("job-7");
  expect(await idOf("/nowhere", "<b>")).toMatch(/^[0-9a-f-]{36}$/);
});

test("a wrong method is 405 and a wrong path 404", async () => {
  const { call, base } = await serve();
  const reply = await call(`${base}/orders`, { method: "PUT" });
  expect([reply.status, reply.headers.get("allow")]).toEqual([405, "GET, POST"]);
  expect((await call(`${base}/events/orders/stream`, { method: "HEAD" })).status).toBe(405);
  expect((await call("/v2/accounts")).json.error.code).toBe("no_such_route");
});

test("closing ends the streams, and lets an order under way have its reply", async () => {
  const held = heldOrders();
  const { sidecar, open, call, place, base, clock } = await serve("schwab", { wrap: held.wrap });
  const stream = await open(`${base}/events/orders/stream`);
  const placing = place();
  await vi.waitUntil(() => held.arrived, 20_000);
  const closing = sidecar.close();
  await stream.text();
  clock.advance(3_600_000);
  held.release();
  expect((await placing).status).toBe(201);
  await closing;
  await expect(call("/health")).rejects.toThrow();
});
