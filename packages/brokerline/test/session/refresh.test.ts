import { expect, test } from "vitest";
import { DAY, failure, gate, HOUR, MINUTE, throws, toyBroker } from "./toy-broker.js";

test("a good session is returned without a promise", async () => {
  const { manager } = toyBroker().client();
  const session = await manager.current();
  expect(manager.current()).toBe(session);
});

test("many callers in several clients make one refresh", async () => {
  const toy = toyBroker();
  const clients = Array.from({ length: 8 }, () => toy.client());
  const tokens = await Promise.all(clients.flatMap((client) => Array.from({ length: 50 }, () => client.access())));
  expect(new Set(tokens)).toEqual(new Set(["access-1"]));
  expect(toy.sent).toEqual(["seed-token"]);
});

test.each([
  [30 * MINUTE, 25 * MINUTE],
  [5 * MINUTE, 4 * MINUTE],
  [10_000, 8_000],
])("a token that lives %i ms is refreshed after %i", async (accessMs, dueMs) => {
  const toy = toyBroker({ accessMs });
  const client = toy.client();
  await client.access();
  toy.clock.jump(dueMs - 1);
  expect(await client.access()).toBe("access-1");
  toy.clock.jump(1);
  expect(await client.access()).toBe("access-2");
});

test("callers that were refused together make one refresh, and a late one makes none", async () => {
  const toy = toyBroker();
  const [{ manager }, other] = [toy.client(), toy.client()];
  const [refused, refusedElsewhere] = [await manager.current(), await other.manager.current()];
  await Promise.all([manager.recover(refused), manager.recover(refused)]);
  await manager.recover(refused);
  await other.manager.recover(refusedElsewhere);
  expect(await other.access()).toBe("access-2");
  expect(toy.sent).toHaveLength(2);
});

test("refreshes on demand share one request", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  await Promise.all([client.session.refresh(), client.session.refresh()]);
  expect(await client.access()).toBe("access-2");
  expect(client.events("refreshed")).toHaveLength(2);
});

test("a failed early refresh fails no call, and is not repeated by every call", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  toy.onRefresh = throws(failure("unavailable"));
  toy.clock.jump(26 * MINUTE);
  for (let call = 0; call < 20; call++) expect(await client.access()).toBe("access-1");
  expect(toy.sent).toHaveLength(2);
});

test("an early refresh that hangs holds a call up for two seconds", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  const reply = gate();
  toy.onRefresh = reply.wait;
  toy.clock.jump(26 * MINUTE);
  const call = client.access();
  await toy.clock.advance(2_000);
  expect(await call).toBe("access-1");
  reply.open();
  await toy.clock.settle();
  expect(await client.access()).toBe("access-2");
});

test.each(["timeout", "invalid_reply", "unavailable"])("%s at the token endpoint keeps the token", async (code) => {
  const toy = toyBroker();
  toy.onRefresh = throws(failure(code));
  await expect(toy.client().access()).rejects.toMatchObject({ code, retryable: true });
  toy.onRefresh = () => {};
  expect(await toy.client().access()).toBe("access-1");
});

test("a dead token is reported once and never sent again, even after a restart", async () => {
  const toy = toyBroker();
  toy.live.clear();
  const client = toy.client({ loginHelp: "Make a new token." });
  for (const each of [client, client, toy.client({ loginHelp: "Make a new token." })]) {
    await expect(each.access()).rejects.toMatchObject({ code: "login_required", nextStep: "Make a new token." });
  }
  await toy.clock.advance(HOUR);
  expect(toy.sent).toHaveLength(1);
  expect(client.events("login_needed")).toMatchObject([{ automatic: false, error: { status: 400 } }]);
});

test("an access token is used to its end after its chain has died", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  toy.live.clear();
  await toy.clock.advance(29 * MINUTE);
  expect(client.events("login_needed")).toHaveLength(1);
  expect(await client.access()).toBe("access-1");
  await toy.clock.advance(MINUTE);
  await expect(client.access()).rejects.toMatchObject({ code: "login_required" });
});

test("a chain is tried past its expected end, since only the broker knows", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  toy.live.set("refresh-1", Infinity);
  toy.clock.jump(5 * DAY);
  expect(await client.access()).toBe("access-2");
});

test("a reply that was lost ends in a request to log in that says why", async () => {
  const toy = toyBroker();
  toy.onRefresh = () => {
    toy.live.clear();
    throw failure("timeout");
  };
  await expect(toy.client().access()).rejects.toMatchObject({ code: "timeout" });
  toy.onRefresh = () => {};
  await expect(toy.client().access()).rejects.toThrow(/may have spent the token/);
});

test("neither an abort nor close abandons a refresh", async () => {
  const toy = toyBroker();
  const client = toy.client();
  const [reply, caller] = [gate(), new AbortController()];
  toy.onRefresh = reply.wait;
  const call = client.access(caller.signal);
  await toy.clock.settle();
  caller.abort();
  await expect(call).rejects.toMatchObject({ code: "aborted" });
  let isClosed = false;
  const closing = client.close().then(() => {
    isClosed = true;
  });
  await toy.clock.settle();
  expect(isClosed).toBe(false);
  reply.open();
  await closing;
  expect(toy.clock.pendingTimers).toBe(0);
  expect(await toy.client().access()).toBe("access-1");
});

test("a clock that is ahead of the broker's does not make every call refresh", async () => {
  const toy = toyBroker({ accessMs: -HOUR });
  const client = toy.client();
  for (let call = 0; call < 5; call++) await client.access();
  expect(toy.sent).toHaveLength(1);
});

test("a holder that lost its lock does not bury the token that another has stored", async () => {
  const toy = toyBroker();
  toy.store.withLock = (_key, work) => work();
  const [slow, reply] = [toy.client(), gate()];
  toy.onRefresh = reply.wait;
  const call = slow.access();
  await toy.clock.settle();
  toy.onRefresh = () => {};
  await toy.client().access();
  reply.open();
  expect(await call).toBe("access-1");
  expect((await toy.client().session.status()).state).toBe("active");
});
