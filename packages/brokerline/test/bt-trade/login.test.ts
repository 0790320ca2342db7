import { inspect } from "node:util";
import { btTrade } from "brokerline/bt-trade";
import { ntfy } from "brokerline/otp";
import { describe, expect, test } from "vitest";
import { callsTo, startBt, startNtfy } from "./support.js";

const tokenCalls = (sim) => callsTo(sim, "/RefreshToken");

describe("BT Trade's log-in", () => {
  test("sends the password percent-encoded and the username without white space, twice alike", async () => {
    const { sim, connect } = await startBt();
    await connect({ username: " SIM USER\n" }).connect();
    const [first, second] = tokenCalls(sim);
    expect(JSON.parse(first.body)).toMatchObject({
      username: "SIMUSER",
      password: encodeURIComponent(sim.options.password),
    });
    expect([first.headers.authorization, second.body]).toEqual([undefined, first.body]);
    expect(second.query.get("code")).toBe(sim.inbox.latest.code);
  });

  test.each([
    ["alone", ({ code }) => code],
    ["joined to its prefix", ({ code }, prefix) => prefix + code],
    ["after its prefix and a dash", ({ code }, prefix) => `${prefix}-${code}`],
    ["in the whole SMS", ({ text }) => text],
  ])("keeps whole a code that begins with the prefix's digits, given %s", async (_form, spell) => {
    const { sim, connect } = await startBt({ sim: { codes: "like-prefix" } });
    await connect({ otp: ({ prefix }) => spell(sim.inbox.latest, prefix) }).connect();
    expect(sim.counters.logins).toBe(1);
  });

  test.each(["00-12345", "0012345", "123", "no code"])("does not spend an attempt on %j", async (given) => {
    const { sim, broker } = await startBt({ client: { otp: () => given } });
    await expect(broker.connect()).rejects.toMatchObject({ code: "otp_unavailable" });
    expect(tokenCalls(sim)).toHaveLength(1);
  });

  test.each([
    ["as it is", ({ text }) => text],
    ["as seven digits", ({ text }) => JSON.stringify({ code: text.replace(/\D/g, "") })],
  ])("takes the SMS from ntfy %s, past the code of another log-in", async (_form, forward) => {
    const phone = await startNtfy();
    const { sim, broker } = await startBt({ sim: { codes: "like-prefix" }, client: { otp: ntfy(phone.options) } });
    sim.inbox.watch((message) => {
      phone.post(`Cod de autentificare: ${message.code.startsWith("11") ? 22 : 11}-90817`);
      phone.post(forward(message));
    });
    expect(await broker.accounts()).toHaveLength(1);
  });

  test("many calls from several clients of one store cause one SMS", async () => {
    const { sim, connect } = await startBt();
    await Promise.all([connect(), connect(), connect()].flatMap((client) => [client.accounts(), client.accounts()]));
    expect(tokenCalls(sim)).toHaveLength(2);
  });

  test("a 401 at the code step starts no refresh and no second log-in", async () => {
    const { sim, connect } = await startBt();
    const broker = connect({ otp: () => (sim.inbox.latest.code === "11111" ? "22222" : "11111") });
    await expect(broker.accounts()).rejects.toMatchObject({ code: "rejected", status: 401 });
    expect(sim.requests.map(({ status }) => status)).toEqual([200, 401]);
  });

  test("waits for a code no longer than it lives", async () => {
    const { sim, broker } = await startBt({ client: { otp: () => new Promise(() => {}) } });
    const outcome = broker.connect().catch((error) => error);
    await sim.clock.settle();
    await sim.clock.advance(181_000);
    expect(await outcome).toMatchObject({ code: "otp_timeout" });
  });

  test("needs a source of codes only when a code is asked for", async () => {
    const client = { otp: undefined };
    expect(await (await startBt({ sim: { codes: "none" }, client })).broker.accounts()).toHaveLength(1);
    await expect((await startBt({ client })).broker.connect()).rejects.toMatchObject({ code: "otp_unavailable" });
  });

  test("a wrong password is sent once", async () => {
    const { sim, broker } = await startBt({ client: { password: "mistyped" } });
    for (const _try of [1, 2]) await expect(broker.accounts()).rejects.toMatchObject({ code: "invalid_credentials" });
    expect(sim.requests).toHaveLength(1);
  });

  test("a demand for a recaptcha is reported once, and a browser's token takes over", async () => {
    const { sim, broker, connect } = await startBt();
    sim.demandRecaptcha();
    for (const _try of [1, 2]) await expect(broker.accounts()).rejects.toMatchObject({ code: "human_check_required" });
    expect(sim.requests).toHaveLength(1);
    expect(await connect({ refreshToken: sim.browserToken() }).accounts()).toHaveLength(1);
  });

  test("a demand for a recaptcha inside HTTP 200 is one too", async () => {
    const { sim, broker } = await startBt();
    sim.faults.inject({ kind: "status", status: 200, body: { details: "Completati reCAPTCHA" } });
    await expect(broker.connect()).rejects.toMatchObject({ code: "human_check_required" });
  });

  test("no password, code or token shows in a log or an error, even when the broker echoes them", async () => {
    const lines = [];
    const note = (...line) => lines.push(line);
    const { sim, broker } = await startBt({ client: { logger: { debug: note, info: note, warn: note, error: note } } });
    await broker.connect();
    await broker.session.refresh();
    await broker.accounts();
    const [, second, refresh, read] = sim.requests;
    const secrets = [
      ...[sim.options.password, JSON.parse(second.body).password, sim.inbox.latest.code],
      ...[second, read].map(({ headers }) => headers.authorization.slice("Bearer ".length)),
      new URLSearchParams(refresh.body).get("refresh_token"),
    ];
    sim.faults.inject({ kind: "status", status: 400, body: { message: secrets.join(" ") } });
    const error = await broker.logout().catch((thrown) => thrown);
    expect(error.message).toContain("[redacted]");
    const shown = inspect([lines, error, broker], { depth: null }) + JSON.stringify([error, broker]);
    expect(secrets.filter((secret) => shown.includes(secret))).toEqual([]);
  });

  test.each([
    undefined,
    { username: " " },
    { username: "ana", password: 1234 },
    { username: "ana", password: "\ud800" },
    { username: "ana", environment: "real" },
    { username: "ana", preferredExchanges: "BVB" },
  ])("refuses the options %j at once", (options) => {
    expect(() => btTrade(options)).toThrow(expect.objectContaining({ code: "invalid_config" }));
  });
});

test("a code source that never gets ready does not count towards the log-in cap", async () => {
  const { sim, broker, connect } = await startBt();
  const stuck = connect({ otp: { arm: () => new Promise(() => {}) } });
  for (let attempt = 0; attempt < 3; attempt++) {
    const failed = expect(stuck.connect()).rejects.toMatchObject({ code: "otp_timeout" });
    await sim.clock.advance(300_000);
    await failed;
  }
  await broker.connect();
  expect(await broker.session.status()).toMatchObject({ state: "active" });
});
