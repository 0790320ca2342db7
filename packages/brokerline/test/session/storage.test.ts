import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/paths.js";
import { MINUTE, seedOf, toyBroker } from "./toy-broker.js";

afterEach(() => vi.unstubAllEnvs());

/** The store goes down between the broker's receipt of a refresh and its reply. */
function failDuringRefresh(toy, ...methods) {
  toy.onRefresh = () => {
    for (const method of methods) toy.store.failing.add(method);
  };
}

function mend(toy) {
  toy.onRefresh = () => {};
  toy.store.failing.clear();
}

test("a rotated token is in the store before anyone hears of it", async () => {
  const toy = toyBroker();
  const { write } = toy.store;
  toy.store.write = (...args) => toy.clock.sleep(100).then(() => write(...args));
  await toy.client().access();
  expect(await toy.store.read("toy/live")).toContain("refresh-1");
});

test("a token is not spent while the store cannot be written", async () => {
  const toy = toyBroker();
  await toy.client().access();
  toy.clock.jump(60 * MINUTE);
  toy.store.failing.add("write");
  await expect(toy.client().access()).rejects.toMatchObject({ code: "store_unavailable" });
  expect(toy.sent).toHaveLength(1);
});

test("a token that the store refuses is used, renewed through the outage, and stored afterwards", async () => {
  const toy = toyBroker();
  const client = toy.client();
  failDuringRefresh(toy, "read", "write", "withLock");
  expect(await client.access()).toBe("access-1");
  await toy.clock.advance(40 * MINUTE);
  expect(await client.access()).toBe("access-2");
  expect((await client.session.status()).saved).toBe(false);
  mend(toy);
  await toy.clock.advance(MINUTE);
  expect(await toy.client().access()).toBe("access-2");
});

test("close stores a token that was refused, over another client's verdict that the chain is dead", async () => {
  const toy = toyBroker();
  const [first, second] = [toy.client(), toy.client()];
  failDuringRefresh(toy, "write");
  await first.access();
  mend(toy);
  await expect(second.access()).rejects.toMatchObject({ code: "login_required" });
  await first.close();
  expect(await second.access()).toBe("access-1");
});

test("the stored token wins over a spent seed, and a new seed wins over both", async () => {
  const toy = toyBroker();
  await toy.client().access();
  await toy.client().session.refresh();
  toy.live.set("new-seed", Infinity);
  expect(await toy.client({ seed: seedOf("new-seed") }).access()).toBe("access-3");
  expect(await toy.client({ seed: undefined }).access()).toBe("access-3");
  expect(toy.sent).toEqual(["seed-token", "refresh-1", "new-seed"]);
});

test("a mistyped seed does not cost the session that it replaced", async () => {
  const toy = toyBroker();
  await toy.client().access();
  for (const typo of ["one typo", "one typo", "another"]) {
    await expect(toy.client({ seed: seedOf(typo) }).access()).rejects.toMatchObject({ code: "login_required" });
  }
  expect(await toy.client().access()).toBe("access-1");
  expect(toy.sent).toEqual(["seed-token", "one typo", "another"]);
});

test("a spent seed does not come back after a log-out", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  await client.manager.logout();
  await expect(toy.client().access()).rejects.toMatchObject({ code: "login_required" });
  expect(toy.sent).toHaveLength(1);
});

test("environments, users and names have separate sessions", async () => {
  const toy = toyBroker();
  const variants = [{}, { environment: "demo" }, { user: "a" }, { sessionName: "a" }, { user: "a#b" }];
  const clients = [...variants, { user: "a", sessionName: "b" }].map((variant) => toy.loginClient(variant));
  expect(new Set(await Promise.all(clients.map((client) => client.access()))).size).toBe(6);
});

test.each([
  ["{ not json refresh-1", /damaged/],
  ['{"version":2}', /version 2/],
  ['{"version":1,"link":{"value":7},"seeds":[],"failures":[],"codeLogins":[],"remembered":{}}', /damaged/],
])("the record %s is refused and kept", async (text, message) => {
  const toy = toyBroker();
  await toy.store.write("toy/live", text);
  const client = toy.loginClient();
  for (const call of [client.access, client.session.login, () => client.manager.logout()]) {
    await expect(call()).rejects.toMatchObject({ code: "store_unreadable", message: expect.stringMatching(message) });
  }
  expect([await toy.store.read("toy/live"), toy.logins]).toEqual([text, 0]);
});

test("no secret shows in logs, errors or inspected objects, even when the store quotes it", async () => {
  const toy = toyBroker();
  const client = toy.client({ credentials: ["planted password"] });
  toy.store.failing.add("write");
  const error = await client.access().catch((error) => error);
  mend(toy);
  failDuringRefresh(toy, "write");
  await client.access();
  const visible = [error, client.logs, client.manager, client.session, await client.session.status()];
  expect(client.logs.length).toBeGreaterThan(0);
  expect(inspect(visible, { depth: null, showHidden: true }) + JSON.stringify(visible)).not.toMatch(
    /seed-token|access-1|refresh-1|planted/,
  );
});

test("without a store, the session goes to an encrypted file in the config folder", async () => {
  const folder = scratchFolder();
  vi.stubEnv("BROKERLINE_CONFIG_DIR", folder);
  const toy = toyBroker({ store: null });
  const client = toy.client();
  expect(readdirSync(folder)).toEqual([]);
  await client.access();
  expect(await toy.client().access()).toBe("access-1");
  const files = readdirSync(join(folder, "sessions")).map((name) => readFileSync(join(folder, "sessions", name)));
  expect(files).toHaveLength(2);
  expect(files.join()).not.toMatch(/seed-token|access-1|refresh-1/);
});
