import { inspect } from "node:util";
import { fyers } from "brokerline/fyers";
import { totp } from "brokerline/otp";
import { expect, test } from "vitest";
import { callsTo, DAY, failure, START, startFyers } from "./support.js";

const attended = { userId: undefined, pin: undefined, totpSecret: undefined };
const approve = async (url) => (await fetch(url, { redirect: "manual" })).headers.get("location");

test("logs in unattended, reads the 308 without following it, and shares the session", async () => {
  const { sim, broker, connect } = await startFyers();
  await Promise.all([broker.connect(), broker.accounts()]);
  await connect().connect();
  expect(sim.requests.filter(({ effect }) => effect === "session").map(({ status }) => status)).toEqual([
    200, 200, 200, 308, 200,
  ]);
});

test("takes the code from any source", async () => {
  const { sim, connect } = await startFyers();
  await connect({ totpSecret: undefined, otp: totp(sim.options.totpSecret) }).connect();
  expect(sim.counters.logins).toBe(1);
});

test("logs in again after 06:30 in India, without first sending the dead token", async () => {
  const { sim, broker } = await startFyers();
  await broker.connect();
  expect((await broker.session.status()).expiresAt).toEqual(new Date("2026-11-05T06:30:00+05:30"));
  await sim.clock.advance(DAY);
  await broker.accounts();
  expect([sim.counters.logins, sim.requests.some(({ status }) => status === 401)]).toEqual([2, false]);
});

test("a wrong PIN is sent once", async () => {
  const { sim, broker } = await startFyers({}, { pin: "0001" });
  for (const _ of [1, 2, 3]) await expect(broker.connect()).rejects.toMatchObject({ code: "invalid_credentials" });
  expect(callsTo(sim, "/verify_pin_v2")).toHaveLength(1);
});

test("a wrong code never gets as far as the PIN", async () => {
  const { sim, broker } = await startFyers({}, { totpSecret: "AAAABBBBCCCCDDDD" });
  await expect(broker.connect()).rejects.toMatchObject({ code: "rejected" });
  expect(callsTo(sim, "/verify_pin_v2")).toEqual([]);
});

test("a firewall's challenge asks for a person, and an outage does not", async () => {
  const { sim, broker, connect } = await startFyers();
  sim.faults.inject({ kind: "html", status: 502, match: "/verify_pin_v2" });
  await expect(connect({ sessionName: "other" }).connect()).rejects.toMatchObject({
    code: "unavailable",
    retryable: true,
  });
  sim.faults.inject({ kind: "html", status: 403, effect: "session" });
  await expect(broker.connect()).rejects.toMatchObject({ code: "human_check_required" });
});

test("an app that was never approved is sent to the browser", async () => {
  const { sim, broker } = await startFyers();
  sim.faults.inject({ kind: "status", status: 200, match: "/v3/token", body: { s: "ok", data: {} } });
  await expect(broker.connect()).rejects.toMatchObject({
    code: "login_required",
    nextStep: expect.stringContaining("authorize()"),
  });
});

test("logs in through the browser, with the state checked, and needs a person the next day", async () => {
  const { sim, broker, account } = await startFyers({}, attended);
  await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
  const [first, second] = [broker.beginAuthorization(), broker.beginAuthorization()];
  await expect(first.complete(await approve(second.url))).rejects.toThrow(/state/);
  expect(callsTo(sim, "/validate-authcode")).toEqual([]);
  await first.complete(await approve(first.url));
  expect(await broker.accounts()).toMatchObject([{ id: account }]);
  await sim.clock.advance(DAY);
  await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
});

test("takes a token from elsewhere, with or without the app's id, and revokes it on log-out", async () => {
  const { sim, connect } = await startFyers({}, attended);
  const token = sim.issueAccessToken();
  const [bare, prefixed] = [`${token}\r\n`, `${sim.options.clientId}:${token}`].map((accessToken, index) =>
    connect({ accessToken, sessionName: `${index}` }),
  );
  await Promise.all([bare.connect(), prefixed.connect()]);
  await bare.logout();
  await expect(prefixed.connect()).rejects.toMatchObject({ code: "login_required" });
});

test.each([
  [undefined, /clientId/],
  [{ clientId: "NOSUFFIX" }, /suffix/],
  [{ clientId: "A-200", plan: "free" }, /plan/],
  [{ clientId: "A-200", pin: 1234 }, /pin/],
  [{ clientId: "A-200", accessToken: "a b" }, /accessToken/],
  [
    { clientId: "A-200", clientSecret: "s", redirectUri: "https://a.example", userId: "U", pin: "1234" },
    /totpSecret or otp/,
  ],
  [{ clientId: "A-200", baseUrl: "http://proxy.example" }, /encrypted/],
])("refuses the options %j at once", (options, message) => {
  expect(() => fyers(options)).toThrow(message);
});

test("no secret shows, even when Fyers echoes it", async () => {
  const lines = [];
  const log = (...parts) => lines.push(parts);
  const { sim, broker } = await startFyers(
    { start: START },
    { logger: { debug: log, info: log, warn: log, error: log } },
  );
  await broker.connect();
  const token = sim.requests.at(-1).headers.authorization.split(":")[1];
  const { appIdHash, code } = JSON.parse(callsTo(sim, "/validate-authcode")[0].body);
  const secrets = [
    token,
    appIdHash,
    code,
    sim.options.clientSecret,
    sim.options.pin,
    btoa(sim.options.pin),
    sim.options.totpSecret,
  ];
  sim.faults.inject({ kind: "status", status: 400, body: { s: "error", code: -50, message: secrets.join(" ") } });
  const error = await failure(broker.accounts());
  const shown =
    inspect([error, lines, broker], { depth: 12, showHidden: true }).replace(/:\d+:\d+/g, "") +
    JSON.stringify([error, broker]);
  expect(error.message).toContain("[redacted]");
  expect(secrets.filter((secret) => shown.includes(secret))).toEqual([]);
});

test("a refusal that quotes the encoded PIN does not show it", async () => {
  const { sim, broker } = await startFyers({ check: false }, { validate: "off" });
  const encoded = btoa(sim.options.pin);
  const body = { s: "error", code: -1, message: `Bad identifier ${encoded}` };
  sim.faults.inject({ kind: "status", status: 400, body, match: "verify_pin" });
  const { message } = await broker.connect().catch((error) => error);
  expect(message).toContain("Bad identifier");
  expect(message).not.toContain(encoded);
});
