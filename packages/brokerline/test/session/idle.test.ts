import { expect, test } from "vitest";
import { jwtClaims, jwtExpiry } from "../../src/session/jwt.js";
import { keepAlive } from "../../src/session/keepalive.js";
import { DAY, failure, gate, HOUR, MINUTE, throws, toyBroker } from "./toy-broker.js";

test.each([10 * MINUTE, DAY])("idle clients keep a one-hour chain alive, with access for %i ms", async (accessMs) => {
  const toy = toyBroker({ accessMs, chainMs: HOUR });
  const clients = [toy.client(), toy.client()];
  for (const client of clients) await client.access();
  await toy.clock.advance(6 * HOUR);
  await clients[0].session.refresh();
  expect(new Set(toy.sent).size).toBe(toy.sent.length);
  expect(toy.sent.length).toBeLessThan(50);
  expect(clients.flatMap((client) => client.events("expiring"))).toEqual([]);
});

test("idle renewal outlives an outage of the broker, and one of the store", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  toy.onRefresh = throws(failure("network"));
  await toy.clock.advance(2 * HOUR);
  expect(toy.sent.length).toBeLessThan(60);
  toy.onRefresh = () => {};
  toy.store.failing.add("read");
  await toy.clock.advance(HOUR);
  toy.store.failing.clear();
  await toy.clock.advance(6 * MINUTE);
  expect(client.events("refreshed")).toHaveLength(2);
});

test.each([
  ["forwards", DAY, 5 * MINUTE],
  ["back", -DAY, 25 * MINUTE],
])("idle renewal outlives a jump of the clock %s", async (_, jumpMs, waitMs) => {
  const toy = toyBroker();
  await toy.client().access();
  toy.clock.jump(jumpMs);
  await toy.clock.advance(waitMs);
  expect(toy.sent).toHaveLength(2);
});

test("a chain with a fixed end is announced once, a day ahead", async () => {
  const toy = toyBroker({ accessMs: 6 * HOUR });
  const endsAt = toy.clock.now() + 7 * DAY;
  const client = toy.client({ endsAt: () => endsAt });
  await client.access();
  await toy.clock.advance(6 * DAY - MINUTE);
  expect(client.events("expiring")).toEqual([]);
  await toy.clock.advance(20 * HOUR);
  expect(client.events("expiring")).toMatchObject([{ endsAt: new Date(endsAt) }]);
});

test("an idle client never logs in", async () => {
  const toy = toyBroker();
  const client = toy.loginClient();
  await client.access();
  toy.live.clear();
  await toy.clock.advance(3 * HOUR);
  expect(toy.logins).toBe(1);
  expect(await client.access()).toBe("access-2");
  expect(client.events("login_needed")).toMatchObject([{ automatic: true }]);
});

test("listeners that throw harm nothing, and can be removed", async () => {
  const client = toyBroker().client();
  const heard = [];
  client.session.on("refreshed", throws(new Error("at once")));
  client.session.on("refreshed", () => Promise.reject(new Error("later")));
  const off = client.session.on("refreshed", (event) => heard.push(event));
  expect(await client.access()).toBe("access-1");
  off();
  await client.session.refresh();
  expect(heard).toEqual([{ expiresAt: new Date("2027-01-04T00:30Z") }]);
  expect(() => client.session.on("refresh", () => {})).toThrow(/one of refreshed/);
});

test("keepalive goes on after a failure, never overlaps, and stops at close", async () => {
  const { clock, client } = toyBroker();
  const { context, close } = client();
  const slow = gate();
  const tasks = [throws(new Error("down")), slow.wait];
  let runs = 0;
  keepAlive(context, MINUTE, () => tasks[runs++]?.());
  await clock.advance(10 * MINUTE);
  expect(runs).toBe(2);
  slow.open();
  await clock.advance(2 * MINUTE);
  expect(runs).toBe(4);
  await close();
  expect(clock.pendingTimers).toBe(0);
});

test("a JWT's claims are read, and anything else gives nothing", () => {
  const jwt = (claims) => `e30.${Buffer.from(JSON.stringify(claims)).toString("base64url")}.c2ln`;
  expect(jwtClaims(jwt({ sub: "ü" }))).toEqual({ sub: "ü" });
  expect(jwtExpiry(jwt({ exp: 1_800_000_000 }))).toBe(1_800_000_000_000);
  for (const token of ["", "opaque", "a.b.c", jwt(null), jwt({ exp: "soon" })])
    expect(jwtExpiry(token)).toBeUndefined();
});
