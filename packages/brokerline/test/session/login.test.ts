import { expect, test } from "vitest";
import { DAY, failure, gate, MINUTE, throws, toyBroker } from "./toy-broker.js";

const codeOf = (call) =>
  call.then(
    () => "ok",
    (error) => error.code,
  );

async function restarts(toy, times, overrides) {
  const codes = [];
  for (let run = 0; run < times; run++) codes.push(await codeOf(toy.loginClient(overrides).access()));
  return codes;
}

test("clients that start together log in once, however long it takes", async () => {
  const toy = toyBroker();
  toy.onLogin = () => toy.clock.sleep(4 * MINUTE);
  const clients = [toy.loginClient(), toy.loginClient()];
  const tokens = await Promise.all([...clients, ...clients].map((client) => client.access()));
  expect(new Set(tokens)).toEqual(new Set(["access-1"]));
  expect(clients.flatMap((client) => client.events("logged_in"))).toHaveLength(1);
});

test.each(["invalid_credentials", "human_check_required"])("%s is never retried unasked", async (code) => {
  const toy = toyBroker();
  toy.onLogin = throws(failure(code));
  expect(await restarts(toy, 2)).toEqual([code, code]);
  toy.clock.jump(90 * DAY);
  const client = toy.loginClient();
  expect([await codeOf(client.access()), await codeOf(client.session.refresh())]).toEqual([code, code]);
  expect(toy.logins).toBe(1);
  expect((await client.session.status()).hold.code).toBe(code);
  expect(client.events("login_needed")).toMatchObject([{ automatic: false }]);
});

test("changed credentials lift the hold, and changing back does not", async () => {
  const toy = toyBroker();
  toy.onLogin = throws(failure("invalid_credentials"));
  for (const password of ["typo one", "typo two", "typo one"]) await restarts(toy, 1, { credentials: [password] });
  expect(toy.logins).toBe(2);
  toy.onLogin = () => {};
  expect(await restarts(toy, 1)).toEqual(["ok"]);
});

test("an explicit log-in lifts the hold but not the cap, unless it is forced", async () => {
  const toy = toyBroker();
  toy.onLogin = throws(failure("invalid_credentials"));
  const { session } = toy.loginClient();
  for (let run = 0; run < 3; run++) expect(await codeOf(session.login())).toBe("invalid_credentials");
  toy.onLogin = () => {};
  await expect(session.login()).rejects.toMatchObject({ code: "login_capped", retryAfterMs: 15 * MINUTE });
  await session.login({ force: true });
  expect(await session.status()).toMatchObject({ state: "active", hold: undefined });
});

test("a day of failing log-ins makes nine attempts", async () => {
  const toy = toyBroker();
  toy.onLogin = throws(failure("otp_timeout"));
  const client = toy.loginClient();
  for (let minute = 0; minute < 24 * 60; minute += 5, toy.clock.jump(5 * MINUTE)) await codeOf(client.access());
  expect(toy.logins).toBe(9);
});

test("a process that dies in its log-in uses up an attempt", async () => {
  const toy = toyBroker();
  // The holders never return, as if killed, so the lock is left out.
  toy.store.withLock = (_key, work) => work();
  const never = gate();
  toy.onLogin = never.wait;
  const calls = [];
  for (let run = 0; run < 3; run++) {
    calls.push(toy.loginClient().access());
    while (toy.logins <= run) await toy.clock.settle();
  }
  expect(await restarts(toy, 1)).toEqual(["login_capped"]);
  never.open();
  await Promise.all(calls);
});

test.each([
  failure("network", { details: { sent: false } }),
  failure("unavailable", { status: 503 }),
  failure("otp_unavailable"),
])("an outage in which nothing reached the broker does not count: $code", async (error) => {
  const toy = toyBroker();
  toy.onLogin = throws(error);
  expect(new Set(await restarts(toy, 10))).toEqual(new Set([error.code]));
  toy.onLogin = () => {};
  expect(await restarts(toy, 1)).toEqual(["ok"]);
});

test("once a code has been sent, any failure counts", async () => {
  const toy = toyBroker();
  toy.onLogin = (attempt) => {
    attempt.codeRequested();
    throw failure("otp_unavailable");
  };
  const client = toy.loginClient();
  for (let call = 0; call < 5; call++) await codeOf(client.access());
  expect(toy.logins).toBe(3);
});

test("daily log-ins never reach the cap, and sessions that are refused at once do", async () => {
  const toy = toyBroker();
  toy.onLogin = (attempt) => attempt.codeRequested();
  const { manager } = toy.loginClient({ refresh: undefined });
  for (let day = 0; day < 40; day++, toy.clock.jump(DAY)) await manager.current();
  expect(toy.logins).toBe(40);
  const refuseAll = async () => {
    for (let call = 0; call < 100; call++) await manager.recover(await manager.current());
  };
  await expect(refuseAll()).rejects.toMatchObject({ code: "login_capped" });
  expect(toy.logins).toBe(50);
});

test("a PIN that a refresh is refused for is not sent again until it changes", async () => {
  const toy = toyBroker();
  toy.onRefresh = throws(failure("invalid_credentials"));
  for (let run = 0; run < 2; run++) await codeOf(toy.client({ credentials: ["1111"] }).access());
  expect(toy.sent).toHaveLength(1);
  toy.onRefresh = () => {};
  expect(await toy.client({ credentials: ["2222"] }).access()).toBe("access-1");
});

test("a log-in that needs a person runs only when asked, and other clients pick it up", async () => {
  const toy = toyBroker();
  const [waiting, person] = [toy.loginClient({ unattended: false }), toy.loginClient({ unattended: false })];
  expect(await codeOf(waiting.access())).toBe("login_required");
  await person.session.login();
  expect(await waiting.access()).toBe("access-1");
});

test("close cancels a log-in that waits for its code", async () => {
  const toy = toyBroker();
  toy.onLogin = ({ signal }) =>
    new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  const client = toy.loginClient();
  const call = codeOf(client.access());
  await toy.clock.settle();
  await client.close();
  expect(await call).toBe("closed");
});

test("a device id outlives a failed log-in and a log-out", async () => {
  const toy = toyBroker();
  const [ids, revoked] = [[], []];
  toy.onLogin = async (attempt) => {
    ids.push(await attempt.remember("device", () => `device-${toy.logins}`));
    if (toy.logins === 1) throw failure("rejected");
  };
  await restarts(toy, 2);
  const { manager, session } = toy.loginClient({ logout: async ({ access }) => revoked.push(access) });
  await manager.logout();
  expect([revoked, (await session.status()).state]).toEqual([["access-1"], "logged_out"]);
  await restarts(toy, 1);
  expect([...ids, await manager.remember("device", () => "another")]).toEqual(Array(4).fill("device-1"));
});

test("a session that belongs to one connection is not stored or shared", async () => {
  const toy = toyBroker();
  const [first, second] = [1, 2].map(() => toy.loginClient({ shared: false, refresh: undefined }));
  expect([await first.access(), await second.access(), await first.access()]).toEqual([
    "access-1",
    "access-2",
    "access-1",
  ]);
  first.manager.invalidate(first.manager.current());
  expect(await first.access()).toBe("access-3");
  expect(await toy.store.read("toy/live")).not.toContain("access");
});
