import { BrokerError } from "brokerline";
import { describe, expect, test, vi } from "vitest";
import { until } from "../../../brokerline/test/support/broker.js";
import { serve, temporaryFile } from "../support.js";
import { idsOf, serveScripted } from "./scripted.js";

test("a reconnect is a gap with a new epoch", async () => {
  const { sim, call, base } = await serve();
  const first = (await call(`${base}/events/orders`)).json;
  sim.streams.drop();
  await until(sim, () => sim.counters.connections === 2);
  const { json, headers } = await call(`${base}/events/orders?cursor=${first.cursor}&wait=60`);
  expect(json.events).toMatchObject([{ type: "gap", reason: "disconnected", epoch: json.epoch }]);
  expect(json.epoch).not.toBe(first.epoch);
  expect(headers.get("brokerline-epoch")).toBe(json.epoch);
});

test("an unknown account or symbol is an error, and takes no feed's place", async () => {
  const { sim, call } = await serve("ibkr", { limits: { feeds: 1 } });
  expect((await call("/v1/accounts/nobody/events/orders")).status).toBe(404);
  expect((await call("/v1/events/quotes?symbol=NOSUCH")).status).toBe(404);
  expect((await call(`/v1/events/quotes?symbol=${sim.symbols[0]}`)).status).toBe(200);
  expect((await call(`/v1/events/quotes?symbol=${sim.symbols[1]}`)).json.error.code).toBe("busy");
});

test("a quote feed that nobody reads is unsubscribed, and its cursor expires", async () => {
  const { sim, call, clock } = await serve();
  const path = `/v1/events/quotes?symbol=${sim.symbols[0]}`;
  const { cursor } = (await call(path)).json;
  expect(sim.streams.open).toBe(1);
  clock.advance(5 * 60_000);
  await until(sim, () => sim.streams.open === 0);
  expect((await call(`${path}&cursor=${cursor}`)).status).toBe(412);
});

describe.each(["in memory", "with history"])("%s", (where) => {
  const start = (settings = {}) =>
    serveScripted({ ...settings, history: where === "with history" ? { file: temporaryFile("h.db") } : undefined });

  test("200 with the next cursor, then 204", async () => {
    const { call, emit, path } = await start();
    const first = await call(path);
    await emit(1, 2, 3);
    const second = await call(`${path}?cursor=${first.json.cursor}&limit=2`);
    const third = await call(`${path}?cursor=${second.json.cursor}&raw=true`);
    expect([first, second, third].map(idsOf)).toEqual([[], ["1", "2"], ["3"]]);
    expect([second.json.events[0].order, third.json.events[0].order]).toEqual([
      { id: "1" },
      { id: "3", raw: { id: 3 } },
    ]);
    expect(await call(`${path}?cursor=${third.json.cursor}`)).toMatchObject({ status: 204, text: "" });
  });

  test("412 exactly when an event after the cursor is gone, by count or by age", async () => {
    const { call, emit, path, clock } = await start({ limits: { events: 2 } });
    const { cursor } = (await call(path)).json;
    await emit(1, 2);
    const [one, two] = (await call(`${path}?cursor=${cursor}`)).json.events;
    await emit(3);
    expect(await call(`${path}?cursor=${cursor}`)).toMatchObject({
      status: 412,
      json: { error: { code: "cursor_expired" } },
    });
    const kept = await call(`${path}?cursor=${one.cursor}`);
    expect([idsOf(kept), idsOf(await call(path))]).toEqual([
      ["2", "3"],
      ["2", "3"],
    ]);
    clock.advance(8 * 86_400_000);
    expect((await call(`${path}?cursor=${two.cursor}`)).status).toBe(412);
    expect((await call(`${path}?cursor=${kept.json.cursor}`)).status).toBe(204);
    expect((await call(`${path}?cursor=${kept.json.cursor}0`)).status).toBe(412);
  });
});

test("a cursor from before a restart without history has expired", async () => {
  const { call, emit, path, again } = await serveScripted();
  const { cursor } = (await call(path)).json;
  const next = await again();
  await next.call(path);
  await emit(1);
  expect((await next.call(`${path}?cursor=${cursor}`)).status).toBe(412);
});

test("a long poll ends with the first event, or with 204 when its time is up", async () => {
  const { call, emit, path, clock } = await serveScripted();
  const { cursor } = (await call(path)).json;
  const [brief, patient] = [5, 30].map((wait) => call(`${path}?cursor=${cursor}&wait=${wait}`));
  await vi.waitUntil(() => clock.hasTimer(5000) && clock.hasTimer(30_000), 20_000);
  clock.advance(5000);
  expect((await brief).status).toBe(204);
  await emit(1);
  expect(idsOf(await patient)).toEqual(["1"]);
});

test("a broken feed is an error and not 204, and comes back with a gap", async () => {
  const { call, emit, source, path, clock } = await serveScripted();
  await call(path);
  await emit(1);
  source.emit("error", new BrokerError("login_required", "The session has ended"));
  const before = await call(path);
  expect(idsOf(before)).toEqual(["1"]);
  expect((await call(`${path}?cursor=${before.json.cursor}`)).json.error.code).toBe("login_required");
  clock.advance(5000);
  expect(idsOf(await call(`${path}?cursor=${before.json.cursor}`))).toEqual(["disconnected"]);
});
