import { memoryStore } from "brokerline";
import { expect, test } from "vitest";
import { json, toy } from "../support/toy.js";

const ok = (response) => json(response, {});
const times = (count, call) => Promise.all(Array.from({ length: count }, call));
const limited = (...all) => ({ rateLimits: { all }, trading: true });

test("a backlog keeps every window of its bucket, and wastes none", async () => {
  const { api, seen } = await toy(ok, limited({ limit: 5, seconds: 1 }, { limit: 12, seconds: 10 }));
  await times(36, () => api.GET("/things"));
  const closest = (apart) => Math.min(...seen.slice(apart).map((request, index) => request.at - seen[index].at));
  expect([closest(5), closest(12)]).toEqual([1001, 10_001]);
  expect(seen.at(-1).at - seen[0].at).toBeLessThan(22_100);
});

test("a slow bucket holds up no other call", async () => {
  const { api, seen } = await toy(ok);
  await Promise.all([api.GET("/slow"), api.GET("/slow"), api.GET("/things")]);
  expect(seen.at(-1)).toMatchObject({ url: "/slow", at: seen[0].at + 60_001 });
});

test("an order goes before a backlog of reads", async () => {
  const { api, seen } = await toy(ok, limited({ limit: 1, seconds: 1 }));
  await Promise.all([times(5, () => api.GET("/things")), api.POST("/orders", { body: {} })]);
  expect(seen.findIndex((request) => request.method === "POST")).toBeLessThan(2);
});

test("no more than the concurrent limit are under way", async () => {
  const waiting = [];
  const { api, clock } = await toy((response) => waiting.push(response), limited({ concurrent: 2 }));
  const calls = times(3, () => api.GET("/things"));
  await clock.settle();
  expect(waiting).toHaveLength(2);
  ok(waiting.shift());
  await clock.settle();
  expect(waiting).toHaveLength(2);
  waiting.forEach(ok);
  await calls;
});

test("a wait longer than maxWaitMs fails at once, and says how long it is", async () => {
  const { api } = await toy(ok, { maxWaitMs: 5000 });
  await api.GET("/slow");
  await expect(api.GET("/slow")).rejects.toMatchObject({ code: "rate_limited", retryAfterMs: 60_001 });
});

test("a 429 holds back the calls that share its bucket", async () => {
  const refuseFirst = (response, count) => json(response, {}, count === 1 ? 429 : 200, { "retry-after": "7" });
  const { api, seen } = await toy(refuseFirst, { retries: 0 });
  await api.GET("/things");
  await api.GET("/slow");
  expect(seen[1].at - seen[0].at).toBe(7000);
});

test("an aborted wait sends nothing and leaves no timer", async () => {
  const { api, seen, clock } = await toy(ok);
  await api.GET("/slow");
  const controller = new AbortController();
  clock.timer(1000, () => controller.abort());
  await expect(api.GET("/slow", { signal: controller.signal })).rejects.toMatchObject({ code: "aborted" });
  expect([seen.length, clock.pendingTimers]).toEqual([1, 0]);
});

test("a clock that is set back does not stop calls", async () => {
  const { api, clock, seen } = await toy(ok, limited({ limit: 1, seconds: 1 }));
  await api.GET("/things");
  clock.jump(-3_600_000);
  await api.GET("/things");
  expect(seen[1].at - seen[0].at).toBe(-3_600_000 + 1001);
});

test("a store's shared budget is asked before each call", async () => {
  const asked = [];
  const rateBudget = { take: async (windows) => (asked.push(windows) === 1 ? 400 : 0) };
  const { api, seen, clock } = await toy(ok, { store: { rateBudget } });
  const start = clock.now();
  await api.GET("/things");
  expect(asked[1]).toEqual([{ key: "toy:default:all:1", limit: 1000, spanMs: 1000 }]);
  expect(seen[0].at - start).toBe(400);
});

test("a cancellation goes before waiting orders, and a maxWaitMs of 0 does not refuse it", async () => {
  const cancel = (api) => api.DELETE("/orders/{id}", { params: { path: { id: 1 } } });
  const { api, seen } = await toy(ok, limited({ limit: 1, seconds: 1 }));
  await Promise.all([times(5, () => api.POST("/orders", { body: {} })), cancel(api)]);
  expect(seen.findIndex((request) => request.method === "DELETE")).toBeLessThan(2);
  const hasty = await toy(ok, { ...limited({ limit: 1, seconds: 3 }), maxWaitMs: 0 });
  await hasty.api.GET("/things");
  expect((await cancel(hasty.api)).data).toEqual({});
});

test("while a shared budget is silent, a cancellation waits half a second and other calls keep this client's pace", async () => {
  const budget = { isSilent: true, take: () => (budget.isSilent ? new Promise(() => {}) : Promise.resolve(999_999)) };
  const store = { ...memoryStore(), rateBudget: budget };
  const { api, clock, seen } = await toy(ok, { ...limited({ limit: 1, seconds: 1 }), store });
  const calledAt = clock.now();
  await Promise.all([
    api.DELETE("/orders/{id}", { params: { path: { id: 1 } } }),
    clock.settle().then(() => clock.advance(500)),
  ]);
  await times(2, () => api.GET("/things"));
  expect(seen.map(({ at }) => at - calledAt)).toEqual([500, 1501, 2502]);
  budget.isSilent = false;
  await clock.advance(5000);
  await api.GET("/things");
  await expect(api.GET("/things")).rejects.toMatchObject({ code: "rate_limited" });
});
