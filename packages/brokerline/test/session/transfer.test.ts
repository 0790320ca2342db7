import { afterEach, expect, test, vi } from "vitest";
import { toyBroker } from "./toy-broker.js";

afterEach(() => vi.unstubAllEnvs());

async function exported(overrides) {
  const client = toyBroker().client(overrides);
  await client.access();
  return client.session.export();
}

const emptyClient = (overrides) => toyBroker().client({ seed: undefined, ...overrides });

test.each([
  ["as it is", (text) => text],
  ["quoted and wrapped", (text) => `\uFEFF"${text.replace(/.{60}/g, "$&\r\n")}"\r\n`],
  ["redirected by PowerShell", (text) => Buffer.from(`\uFEFF${text}\r\n`, "utf16le")],
])("an export moves a session to another store: %s", async (_, save) => {
  const client = emptyClient();
  await client.session.import(save(await exported()));
  expect(await client.access()).toBe("access-1");
  expect(client.events("logged_in")).toHaveLength(1);
});

test.each([
  [(text) => text.slice(0, -20), /cut short/],
  [(text) => text.replace(".1.", ".2."), /version 2/],
  [() => "some-raw-token", /does not start/],
  [() => undefined, /text or bytes/],
  [() => "x".repeat(2 ** 21), /1 MiB/],
  [() => exported({ environment: "demo", user: "ana" }), /is for "toy demo"/],
  [() => exported({ user: "bo" }), /another user/],
])("a bad import is refused and changes nothing: %#", async (spoil, message) => {
  const toy = toyBroker();
  const client = toy.client({ user: "ana" });
  await client.access();
  const before = await toy.store.read("toy/live/ana");
  await expect(client.session.import(await spoil(await exported()))).rejects.toThrow(message);
  expect(await toy.store.read("toy/live/ana")).toBe(before);
});

test("an old export does not replace the tokens that came from it, by import or by the environment", async () => {
  const toy = toyBroker();
  const client = toy.client();
  await client.access();
  const old = await client.session.export();
  await client.session.refresh();
  await client.session.import(old);
  vi.stubEnv("BROKERLINE_TOY_SESSION", old);
  expect(await toy.client({ seed: undefined }).access()).toBe("access-2");
});

test("the spent seed in a copied configuration does not undo an import", async () => {
  const toy = toyBroker();
  await toy.client({ seed: undefined }).session.import(await exported());
  expect([await toy.client().access(), toy.sent]).toEqual(["access-1", []]);
});

test("the environment seeds the session that its variable names", async () => {
  vi.stubEnv("BROKERLINE_TOY_SESSION_JOINT_2", await exported());
  expect(await emptyClient({ sessionName: "joint-2" }).access()).toBe("access-1");
  for (const other of [{}, { sessionName: "joint-2", environment: "demo" }]) {
    await expect(emptyClient(other).access()).rejects.toMatchObject({ code: "login_required" });
  }
});

test("a damaged variable is named, and not quoted", async () => {
  vi.stubEnv("BROKERLINE_TOY_SESSION", "planted-token");
  const error = await emptyClient()
    .access()
    .catch((error) => error);
  expect(error).toMatchObject({ code: "invalid_config", message: expect.stringContaining("BROKERLINE_TOY_SESSION") });
  expect(error.message).not.toContain("planted");
});

test("a session from a browser is adopted where there was none", async () => {
  const toy = toyBroker();
  const client = toy.client({ seed: undefined });
  await expect(client.session.export()).rejects.toMatchObject({ code: "login_required" });
  await client.manager.adopt(await toy.login());
  expect(await toy.client({ seed: undefined }).session.status()).toEqual({
    state: "active",
    key: "toy/live",
    saved: true,
    expiresAt: new Date("2027-01-04T00:30Z"),
    endsAt: new Date("2027-01-07T00:00Z"),
  });
});
