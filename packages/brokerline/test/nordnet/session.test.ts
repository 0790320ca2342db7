import { generateKeyPairSync } from "node:crypto";
import { inspect } from "node:util";
import { memoryStore } from "brokerline";
import { nordnet } from "brokerline/nordnet";
import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { BUY, editing, startNordnet, writes } from "./support.js";

const MINUTE = 60_000;
const touches = (sim) => sim.requests.filter(({ method, path }) => method === "PUT" && path === "/api/2/login");

test.each(["se", "no", "dk", "fi"])("a customer in %s is served by that country's host", async (country) => {
  const seen = [];
  const fetch = async (url, init) => {
    seen.push([url, new Headers(init.headers).get("accept-language")]);
    return Response.json({ timestamp: 1, valid_version: true, system_running: false, message: "Back at six" });
  };
  await using broker = nordnet({
    country,
    apiKey: "api-key",
    privateKey: "unread",
    language: "en",
    fetch,
    store: memoryStore(),
  });
  expect((await broker.health()).diagnosis).toMatchObject({
    code: "unavailable",
    message: expect.stringContaining("Back at six"),
  });
  expect(seen).toEqual([[`https://public.nordnet.${country}/api/2/`, "en"]]);
});

test.each([
  { country: "se.example" },
  { apiKey: " " },
  { privateKey: undefined },
  { privateKeyFile: "both" },
  { privateKey: undefined, privateKeyFile: "-----BEGIN" },
  { language: "fr" },
])("the options %j are refused at once", (options) => {
  expect(() => nordnet({ country: "se", apiKey: "api-key", privateKey: "key", ...options })).toThrow(
    expect.objectContaining({ code: "invalid_config" }),
  );
});

test("an idle session is kept alive through a failed keepalive, and a busy one is left alone", async () => {
  const { sim, broker } = await startNordnet();
  for (let call = 0; call < 10; call++) {
    await broker.accounts();
    await sim.clock.advance(4 * MINUTE);
  }
  expect(touches(sim)).toEqual([]);
  sim.faults.inject({ kind: "reset", match: "/login" });
  await sim.clock.advance(180 * MINUTE);
  await broker.accounts();
  expect([sim.counters.faults, sim.counters.logins]).toEqual([1, 1]);
});

test("keepalive stops with the session, and never logs in", async () => {
  const { sim, broker } = await startNordnet();
  await broker.accounts();
  sim.expireSession();
  await sim.clock.advance(120 * MINUTE);
  await broker.accounts();
  await broker.logout();
  await sim.clock.advance(120 * MINUTE);
  expect([touches(sim).length, sim.counters.logins]).toEqual([1, 2]);
});

test("a key that Nordnet does not know is tried once", async () => {
  const privateKey = generateKeyPairSync("ed25519").privateKey.export({ format: "pem", type: "pkcs8" });
  const { sim, broker } = await startNordnet({ client: { privateKey } });
  for (const _attempt of [1, 2]) await expect(broker.accounts()).rejects.toMatchObject({ code: "invalid_credentials" });
  expect(sim.requests).toHaveLength(2);
});

test("a challenge that ran out is not taken for a wrong key", async () => {
  const { sim, connect } = await startNordnet();
  let delay = 31_000;
  const slow = (url, init) => {
    if (url.endsWith("/verify")) sim.clock.jump(delay);
    return fetch(url, init);
  };
  const broker = connect({ fetch: slow, timeoutMs: 60_000 });
  await expect(broker.connect()).rejects.toMatchObject({ code: "timeout" });
  delay = 0;
  expect(await broker.accounts()).toHaveLength(2);
});

test("an order repeated after a new log-in reaches the same account under its new accid", async () => {
  const { sim, broker, account } = await startNordnet();
  sim.faults.inject({ kind: "expire", effect: "write" });
  expect(await broker.placeOrder(account, BUY)).toMatchObject({ accountId: account });
  expect(writes(sim).map(({ path, status }) => [path, status])).toEqual([
    ["/api/2/accounts/1/orders", 401],
    ["/api/2/accounts/2/orders", 200],
  ]);
  expect(sim.orders.ledger).toHaveLength(1);
});

test("a raw call may name an accno, and an accid only while its meaning is certain", async () => {
  const { sim, broker, account } = await startNordnet();
  const info = async (accid) =>
    (await broker.api.GET("/accounts/{accid}/info", { params: { path: { accid } } })).data.map(({ accno }) =>
      String(accno),
    );
  expect(await info([1, Number(sim.secondAccountId)])).toEqual([account, sim.secondAccountId]);
  sim.expireSession();
  await expect(info([1])).rejects.toMatchObject({ code: "invalid_argument" });
  await expect(broker.api.fetch("/accounts/1/ledgers")).rejects.toMatchObject({ code: "invalid_argument" });
  expect(await info([Number(account)])).toEqual([account]);
  await expect(broker.balances("2")).rejects.toMatchObject({ code: "not_found" });
});

test("an account that the new log-in lacks gets no order", async () => {
  const { sim, connect, account } = await startNordnet();
  const broker = connect({ fetch: editing(/accounts$/, (rows) => rows.slice(sim.counters.logins - 1)) });
  sim.faults.inject({ kind: "expire", effect: "write" });
  await expect(broker.placeOrder(account, BUY)).rejects.toMatchObject({ code: "not_found" });
  expect(writes(sim)).toHaveLength(1);
});

test("a 429 is followed by ten seconds of quiet", async () => {
  const { sim, broker } = await startNordnet();
  sim.faults.inject({ kind: "status", status: 429, body: { code: "TOO_MANY" }, match: "/accounts" });
  await broker.accounts();
  const [refused, served] = sim.requests.slice(-2);
  expect(served.time - refused.time).toBeGreaterThanOrEqual(10_000);
});

test("no secret shows in a log, an error, an event or the client", async () => {
  const { sim, connect, account } = await startNordnet();
  const seen = [];
  const note = (...values) => seen.push(inspect(values, { depth: 20, showHidden: true }));
  const passphrase = "planted-passphrase";
  const broker = connect({ passphrase, logger: { debug: note, info: note, warn: note, error: note }, onWrite: note });
  const reading = collect(broker.streamOrders(account));
  await broker.placeOrder(account, BUY);
  await until(sim, () => sim.streams.subscriptions.length > 0);
  const basic = sim.requests.at(-1).headers.authorization.slice(6);
  const [sessionKey] = atob(basic).split(":");
  const secrets = [basic, sessionKey, passphrase, sim.options.apiKey, sim.options.privateKey];
  sim.faults.inject({ kind: "status", status: 400, body: { code: "ECHO", message: secrets.join(" ") } });
  note(await broker.accounts().catch((error) => error));
  sim.streams.send(
    JSON.stringify({
      type: "err",
      data: { msg: sessionKey, cmd: { cmd: "login", args: { session_key: sessionKey } } },
    }),
  );
  await until(sim, () => reading.events.some(({ reason }) => reason === "session_expired"));
  note(broker, JSON.stringify(broker), reading, await broker.session.status());
  expect(seen.join()).toContain("[redacted]");
  for (const secret of [...secrets, sim.options.privateKey.split("\n")[3]]) expect(seen.join()).not.toContain(secret);
});
