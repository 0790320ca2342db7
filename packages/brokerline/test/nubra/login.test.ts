import { inspect } from "node:util";
import { nubra } from "brokerline/nubra";
import { totp } from "brokerline/otp";
import { expect, test } from "vitest";
import { collect, until } from "../support/broker.js";
import { begin, bodies, buy, calls } from "./support.js";

const HOUR = 3_600_000;
const paths = (sim) => sim.requests.map(({ path }) => path);

test("a phone log-in asks for one SMS", async () => {
  const { sim, broker } = await begin();
  await broker.connect();
  expect(paths(sim)).toEqual(["/sendphoneotp", "/verifyphoneotp", "/verifypin"]);
});

test("the SMS is asked for a second time only after VERIFY_TOTP", async () => {
  const { sim, broker } = await begin({ login: "totp" }, { login: "phone" });
  await broker.connect();
  expect(bodies(sim, "/sendphoneotp").map((body) => body.skip_totp)).toEqual([false, true]);
  expect(sim.counters.logins).toBe(1);
});

test("with no source of codes, no SMS is asked for", async () => {
  const { sim, broker } = await begin({}, { otp: undefined });
  await expect(broker.connect()).rejects.toMatchObject({ code: "otp_unavailable" });
  expect(sim.requests).toEqual([]);
});

test.each([
  ["number", ["number"]],
  ["string", ["number", "string"]],
])("an authenticator code with a leading zero passes where it is wanted as a %s", async (leadingZero, tried) => {
  const { sim, broker } = await begin({ login: "totp", leadingZero });
  const source = await totp(sim.totpSecret).arm({ clock: sim.clock, signal: new AbortController().signal });
  while (!(await source.wait()).startsWith("0")) await sim.clock.advance(30_000);
  await broker.connect();
  expect(bodies(sim, "/totp/login").map((body) => typeof body.totp)).toEqual(tried);
  expect(sim.inbox.latest).toBeUndefined();
});

test("TOTP is enrolled, used and removed", async () => {
  const { sim, broker, connect } = await begin();
  const saved = [];
  await broker.enrolTotp({ save: ({ secret }) => void saved.push(secret) });
  const [totpSecret] = saved;
  expect(sim.totpSecret).toBe(totpSecret);
  await broker.logout();
  const unattended = connect({ totpSecret, otp: undefined });
  await unattended.removeTotp();
  expect([sim.totpSecret, calls(sim, "/totp/login").length]).toEqual([undefined, 1]);
});

test("TOTP stays off if the secret cannot be saved, or without trading", async () => {
  const { sim, broker, connect } = await begin();
  await expect(broker.enrolTotp({ save: () => Promise.reject(new Error("disk full")) })).rejects.toThrow("disk full");
  await expect(broker.enrolTotp({})).rejects.toMatchObject({ code: "invalid_argument" });
  await expect(connect({ trading: false }).enrolTotp({ save() {} })).rejects.toMatchObject({
    code: "trading_disabled",
  });
  expect([calls(sim, "/totp/").length, sim.totpSecret]).toEqual([1, undefined]);
});

test("the device id is made once, and outlives log-outs and restarts", async () => {
  const { sim, broker, connect } = await begin();
  await broker.accounts();
  await broker.logout();
  await broker.close();
  await connect().accounts();
  const devices = new Set(sim.requests.flatMap(({ headers }) => headers["x-device-id"] ?? []));
  expect([devices.size, sim.counters.logins, calls(sim, "/logout").length]).toEqual([1, 2, 1]);
});

test("HTTP 440 renews the session by PIN, and a dead auth token leads to a new log-in", async () => {
  const { sim, broker } = await begin();
  await broker.connect();
  sim.expireSession();
  await broker.accounts();
  expect(sim.counters).toMatchObject({ logins: 1, refreshes: 1 });
  sim.revokeSession();
  await broker.accounts();
  expect(sim.counters).toMatchObject({ logins: 2, refreshes: 1 });
});

test("the session is renewed before its seven hours are up", async () => {
  const { sim, broker } = await begin();
  await broker.connect();
  await sim.clock.advance(15 * HOUR);
  await broker.accounts();
  expect(sim.requests.filter(({ status }) => status === 440)).toEqual([]);
  expect(sim.counters.logins).toBe(1);
});

test("an outage during a renewal does not cost an SMS", async () => {
  const { sim, broker } = await begin();
  await broker.connect();
  sim.expireSession();
  sim.faults.inject({ kind: "html", match: "/verifypin" });
  await expect(broker.accounts()).rejects.toMatchObject({ retryable: true });
  await sim.clock.advance(60_000);
  await broker.accounts();
  expect(calls(sim, "/sendphoneotp")).toHaveLength(1);
});

test("a wrong MPIN is tried once, and a wrong code does not blame the credentials", async () => {
  const { sim, broker, connect } = await begin({}, { mpin: "0000" });
  await expect(broker.connect()).rejects.toMatchObject({ code: "invalid_credentials" });
  await expect(broker.connect()).rejects.toThrow();
  expect(calls(sim, "/verifypin")).toHaveLength(1);
  const mistyped = connect({ sessionName: "other", otp: () => "12" });
  await expect(mistyped.connect()).rejects.toMatchObject({ code: "rejected", brokerMessage: "Incorrect OTP" });
});

test("a missing bhavcopy starts no log-in, and a dead session does not pass for one", async () => {
  const { sim, broker } = await begin();
  await expect(broker.bhavcopy("2099-01-05", "BhavcopyCM")).rejects.toMatchObject({ code: "not_found", status: 440 });
  expect([calls(sim, "/verifypin").length, calls(sim, "/bhavcopy").length]).toEqual([1, 1]);
  sim.expireSession();
  expect(await broker.bhavcopy("2020-01-06", "PR")).toContain("INFY,1500");
});

test("UAT has its own host and its own stored session", async () => {
  const origins = [];
  const { sim, connect } = await begin();
  const reroute = (url, init) => {
    origins.push(new URL(url).origin);
    return fetch(sim.url + new URL(url).pathname, init);
  };
  for (const environment of ["live", "demo"])
    await connect({ baseUrl: undefined, fetch: reroute, environment }).connect();
  expect([...new Set(origins)]).toEqual(["https://api.nubra.io", "https://uatapi.nubra.io"]);
});

test("health tells an unregistered address", async () => {
  const { sim, broker } = await begin();
  expect((await broker.health()).ok).toBe(true);
  sim.faults.inject({ kind: "status", status: 400, match: "/ipaddress", body: { error: "None registered" } });
  expect((await broker.health()).diagnosis).toMatchObject({ step: "IP address", code: "forbidden" });
});

test.each([
  [{ phone: "12345" }, "phone"],
  [{ mpin: 1234 }, "mpin"],
  [{ environment: "sandbox" }, "environment"],
  [{ deviceId: "a\r\nb" }, "deviceId"],
  [{ feed: { depth: 21 } }, "feed.depth"],
  [{ feed: { intervals: { index: "2s" } } }, "feed.intervals.index"],
])("%j is refused at once", (options, name) => {
  expect(() => nubra({ phone: "+91 90000-12345", mpin: "7391", ...options })).toThrow(`option ${name} must`);
});

test("no secret shows in a log, an audit record, an error or the client", async () => {
  const seen = [];
  const note = (...values) => void seen.push(values);
  const logger = { debug: note, info: note, warn: note, error: note };
  const { sim, broker, account } = await begin({}, { logger, onWrite: note });
  await broker.enrolTotp({ save() {} });
  const reading = collect(broker.streamQuotes(["INFY"]));
  await until(sim, () => reading.events.length > 0);
  const tokens = sim.requests.flatMap(({ headers }) => [headers.authorization?.slice(7), headers["x-temp-token"]]);
  const secrets = [...new Set(tokens.filter(Boolean)), sim.totpSecret, sim.inbox.latest.code];
  const echo = [...secrets, `pin=${sim.options.mpin}`].join(" ");
  sim.streams.send(`error ${echo}`);
  sim.faults.inject({ kind: "status", status: 400, effect: "write", body: { error: echo } });
  note(await broker.placeOrder(account, buy).catch((error) => error), broker, JSON.stringify(broker));
  const text = inspect(seen, { depth: 12, maxStringLength: null, maxArrayLength: null });
  expect(text).toContain("pin=[redacted]");
  for (const secret of [...secrets, `"${sim.options.mpin}"`]) expect(text).not.toContain(secret);
});
