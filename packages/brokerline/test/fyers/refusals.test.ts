import { expect, test } from "vitest";
import { callsTo, DAY, failure, resting, SBIN, START, startFyers, writes } from "./support.js";

const refusal = (status, code, message) => ({ kind: "status", status, body: { s: "error", code, message } });
const overPlan = (status, pace) => refusal(status, -360, `Over the Standard plan limit of ${pace}.`);

test.each([
  [429, "5 requests/second", 1000],
  [200, "5 requests per second", 1000],
  [400, "50 requests/minute", 61_000],
  [403, "5,000 requests/day", 13.5 * 3_600_000],
])("HTTP %i for %s is a rate limit of %i ms", async (status, pace, retryAfterMs) => {
  const { sim, broker, account } = await startFyers({}, { retries: 0 });
  sim.faults.inject({ ...overPlan(status, pace), match: "/quotes" });
  expect(await failure(broker.quotes([SBIN]))).toMatchObject({
    code: "rate_limited",
    brokerCode: "-360",
    retryAfterMs,
  });
  expect([(await broker.placeOrder(account, resting())).status, sim.clock.now()]).toEqual(["open", START]);
});

test("the day's limit on account calls does not keep a cancellation in", async () => {
  const { sim, broker, account } = await startFyers();
  const { id } = await broker.placeOrder(account, resting());
  sim.faults.inject({ ...overPlan(429, "1,00,000 requests/day"), match: "/funds" });
  expect(await failure(broker.balances(account))).toMatchObject({ retryAfterMs: 13.5 * 3_600_000 });
  await broker.cancelOrder(account, id);
  expect(sim.orders.ledger[0].status).toBe("cancelled");
});

test("a limit of the plan that is no pace is not waited for", async () => {
  const { sim, broker } = await startFyers();
  sim.faults.inject({ ...refusal(400, -360, "This needs Prime"), match: "/quotes" });
  expect([(await failure(broker.quotes([SBIN]))).code, callsTo(sim, "/quotes").length]).toEqual(["forbidden", 1]);
});

test("the small daily allowance for expired contracts does not stop other data calls", async () => {
  const { sim, broker } = await startFyers();
  sim.faults.inject({ ...overPlan(429, "10 requests/day"), match: "/expired/" });
  const query = { symbol: SBIN, resolution: "1", date_format: 1, range_from: "2026-11-02", range_to: "2026-11-03" };
  await failure(broker.api.GET("/history/fno/expired/historical-data", { params: { query } }));
  expect([callsTo(sim, "/historical-data").length, (await broker.quotes([SBIN])).length]).toEqual([1, 1]);
});

test.each(["default", "realistic"])(
  "a client that claims too fast a plan slows down, in the %s scenario",
  async (scenario) => {
    const { sim, broker } = await startFyers({ scenario }, { plan: "prime" });
    for (let call = 0; call < 8; call++) await broker.quotes([SBIN]);
    expect([sim.counters.rateLimited, sim.clock.now() - START]).toEqual([1, 1000]);
  },
);

test("an address that is not whitelisted is forbidden, and the next step names the options", async () => {
  const { broker, account } = await startFyers({ whitelisted: false });
  expect(await failure(broker.placeOrder(account, resting()))).toMatchObject({
    code: "forbidden",
    brokerMessage: expect.stringContaining("127.0.0.1"),
    nextStep: expect.stringMatching(/ipFamily: 4.*localAddress/),
  });
});

test("a refused address does not cost the session, and an item of a batch has the next step too", async () => {
  const { sim, broker, account } = await startFyers();
  const { body } = refusal(401, -16, "Your IP 2001:db8::7 is not whitelisted");
  sim.faults.inject({ kind: "status", status: 401, body, effect: "write" });
  expect([(await failure(broker.placeOrder(account, resting()))).code, sim.counters.logins]).toEqual(["forbidden", 1]);
  sim.faults.inject({
    kind: "status",
    status: 200,
    body: { s: "ok", data: [{ statusCode: 400, body }] },
    effect: "write",
  });
  expect(await broker.placeOrders(account, [resting()])).toMatchObject([
    { status: "failed", error: { code: "forbidden", nextStep: expect.stringContaining("ipFamily") } },
  ]);
});

test("an after-market order is sent, and Fyers' refusal says what to do", async () => {
  const { sim, broker, account } = await startFyers();
  expect(await failure(broker.placeOrder(account, resting({ extra: { afterMarket: true } })))).toMatchObject({
    code: "order_rejected",
    brokerCode: "-50",
    nextStep: expect.stringContaining("afterMarket"),
  });
  expect([writes(sim).length, sim.orders.ledger]).toEqual([1, []]);
});

test("the reason that Fyers gives for a field is in the error", async () => {
  const { broker } = await startFyers({}, { plan: "prime" });
  const range = { from: new Date(START - 400 * DAY), to: new Date(START - 399 * DAY) };
  expect(await failure(broker.candles(SBIN, { interval: "1h", ...range }).all())).toMatchObject({
    code: "forbidden",
    brokerMessage: expect.stringMatching(/^Invalid input \(range_from: .*Standard plan/),
  });
});
