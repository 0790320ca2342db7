import { ibkr } from "brokerline/ibkr";
import { describe, expect, test } from "vitest";
import { start } from "../support/broker.js";

const MINUTE = 60_000;
const calls = (sim, path) => sim.requests.filter((request) => request.path.endsWith(path));

test("making a client sends nothing", async () => {
  const { sim } = await start("ibkr", ibkr);
  await sim.clock.advance(5 * MINUTE);
  expect(sim.requests).toEqual([]);
});

test("a session left idle for an hour is still alive", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  await broker.connect();
  await sim.clock.advance(60 * MINUTE);
  expect(await broker.quotes(["AAPL"])).toHaveLength(1);
  expect(calls(sim, "/ssodh/init")).toEqual([]);
});

test("keepalive goes on after calls of it fail", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  await broker.connect();
  sim.faults.inject({ kind: "reset", match: "/tickle", times: 7 });
  await sim.clock.advance(30 * MINUTE);
  expect(calls(sim, "/tickle").filter((call) => call.status === 200).length).toBeGreaterThan(20);
  expect(calls(sim, "/ssodh/init")).toEqual([]);
});

test("`no bridge` just after the session opens is waited out, with one init for all callers", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  await broker.connect();
  sim.expireSession();
  await Promise.all(["AAPL", "MSFT", "SPY"].map((symbol) => broker.quotes([symbol])));
  expect(calls(sim, "/iserver/accounts").map((call) => call.status)).toContain(400);
  expect(calls(sim, "/ssodh/init")).toHaveLength(1);
});

test("a pre-flight that IBKR forgets is made again, for a raw call too", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  await broker.connect();
  sim.forgetAccounts();
  const { data } = await broker.api.GET("/iserver/marketdata/snapshot", { params: { query: { conids: [265598] } } });
  expect(data).toMatchObject([{ conid: 265598 }]);
});

test("before anyone logs in, calls say where to, once as an event; afterwards they work", async () => {
  const { sim, broker } = await start("ibkr", ibkr, { sim: { loggedIn: false } });
  const events = [];
  for (const name of ["login_needed", "logged_in"]) broker.session.on(name, () => events.push(name));
  for (let tries = 0; tries < 5; tries++) {
    await expect(broker.accounts()).rejects.toMatchObject({
      code: "login_required",
      nextStep: expect.stringContaining(sim.url),
    });
  }
  sim.logIn();
  expect(await broker.accounts()).toMatchObject([{ id: sim.accountId }]);
  expect(events).toEqual(["login_needed", "logged_in"]);
});

test("a log-in elsewhere is reported, and evicted only when the user asked for that", async () => {
  const { sim, broker, connect, account } = await start("ibkr", ibkr);
  await broker.connect();
  sim.compete();
  await expect(broker.quotes(["AAPL"])).rejects.toMatchObject({ code: "session_competing" });
  expect(await broker.positions(account).all()).not.toEqual([]);
  await sim.clock.advance(10 * MINUTE);
  expect(sim.evictions).toBe(0);
  await connect({ compete: true }).connect();
  expect(sim.evictions).toBe(1);
});

test("after a log-out nothing keeps the session alive", async () => {
  const { sim, broker } = await start("ibkr", ibkr);
  await broker.connect();
  await broker.logout();
  expect(sim.clock.pendingTimers).toBe(0);
  await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
});

describe("the gateway's expired, self-signed certificate", () => {
  test("is accepted on loopback, without relaxing checks for the process", async () => {
    const { sim, broker } = await start("ibkr", ibkr, { sim: { https: true } });
    expect(await broker.accounts()).toHaveLength(1);
    await expect(fetch(sim.url)).rejects.toThrow();
  });

  test("can be pinned, and then no request reaches a server that shows another", async () => {
    const { sim, connect } = await start("ibkr", ibkr, { sim: { https: true } });
    await expect(connect({ tls: { pin: "00".repeat(32) } }).accounts()).rejects.toMatchObject({ code: "tls" });
    expect(sim.requests).toEqual([]);
    expect(await connect({ tls: { pin: sim.certificate.fingerprint } }).accounts()).toHaveLength(1);
  });
});

describe("health names the first step that fails", () => {
  test.each([
    ["gateway", "network", (sim) => sim.faults.inject({ kind: "reset", times: 99 })],
    ["login", "login_required", (sim) => sim.revokeSession()],
    ["brokerage session", "session_competing", (sim) => sim.compete()],
  ])("%s", async (step, code, breakIt) => {
    const { sim, broker } = await start("ibkr", ibkr);
    expect(await broker.health()).toMatchObject({ ok: true });
    breakIt(sim);
    const health = await broker.health();
    expect(health).toMatchObject({ ok: false, diagnosis: { step, code } });
    expect(health.steps.at(-1)).toEqual({ name: "accounts", status: "skipped" });
  });
});
