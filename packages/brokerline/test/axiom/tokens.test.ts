import { describe, expect, onTestFinished, test } from "vitest";
import { callsTo, failureOf, NO_PASSWORD, startAxiom } from "./support.js";

const MINUTE = 60_000;

describe("tokens from a browser", () => {
  test("are taken from the options, and the refresh token is enough", async () => {
    const { sim, connect } = await startAxiom({ humanCheck: true });
    await connect({ ...NO_PASSWORD, refreshToken: ` "${sim.browserLogin().refreshToken}"\n` }).serverTime();
    expect(sim.requests.map(({ path }) => path)).toEqual(["/refresh-access-token", "/server-time"]);
  });

  test("are taken from the variables of that session name only", async () => {
    const { sim, connect } = await startAxiom();
    process.env.BROKERLINE_AXIOM_REFRESH_TOKEN_JOINT = sim.browserLogin().refreshToken;
    onTestFinished(() => void delete process.env.BROKERLINE_AXIOM_REFRESH_TOKEN_JOINT);
    await connect({ ...NO_PASSWORD, sessionName: "joint" }).serverTime();
    expect(await failureOf(connect(NO_PASSWORD).serverTime())).toMatchObject({
      code: "login_required",
      nextStep: expect.stringContaining("browser"),
    });
  });

  const jar = ({ accessToken, refreshToken }) =>
    [
      "# Netscape HTTP Cookie File",
      ".other.example\tTRUE\t/\tTRUE\t0\tauth-refresh-token\tforeign",
      `#HttpOnly_.axiom.trade\tTRUE\t/\tTRUE\t0\tauth-refresh-token\t${refreshToken}`,
      `.axiom.trade\tTRUE\t/\tTRUE\t0\tauth-access-token\t${accessToken}`,
    ].join("\r\n");

  test.each([
    ["a Cookie header", (t) => `Cookie: a=b; auth-refresh-token=${t.refreshToken}; auth-access-token=${t.accessToken}`],
    ["a cookies.txt file", jar],
    ["padded text", (t) => `auth-refresh-token = ${t.refreshToken}\nauth-access-token = "${t.accessToken}"`],
    ["a file in UTF-16", (tokens) => Buffer.from(`\uFEFF${jar(tokens)}`, "utf16le")],
  ])("are imported from %s, and stored", async (_form, write) => {
    const { sim, broker, connect } = await startAxiom({}, NO_PASSWORD);
    const tokens = sim.browserLogin();
    await broker.importTokens(write(tokens));
    await connect().serverTime();
    expect(sim.requests.map(({ headers }) => headers.cookie)).toEqual([
      `auth-access-token=${tokens.accessToken}; auth-refresh-token=${tokens.refreshToken}`,
    ]);
  });

  test("an import that holds no token leaves the session as it was", async () => {
    const { broker } = await startAxiom();
    await broker.connect();
    const before = await broker.session.export();
    for (const bad of ["", "a=b", {}, null, 7, { refreshToken: "a; b=c" }, "x".repeat(2 ** 20 + 1)]) {
      expect(await failureOf(broker.importTokens(bad))).toMatchObject({ code: "invalid_argument" });
    }
    expect(await broker.session.export()).toBe(before);
  });

  test("an access token alone serves until it expires", async () => {
    const { sim, connect } = await startAxiom();
    const broker = connect({ ...NO_PASSWORD, accessToken: sim.browserLogin().accessToken });
    await broker.serverTime();
    await sim.clock.advance(14 * MINUTE);
    await broker.serverTime();
    await sim.clock.advance(2 * MINUTE);
    expect(await failureOf(broker.serverTime())).toMatchObject({ code: "login_required" });
  });
});

describe("a refresh", () => {
  test.each([false, true])("comes ahead of the token's own expiry, with rotation %s", async (rotate) => {
    const { sim, broker } = await startAxiom({ rotate });
    for (let minute = 0; minute < 50; minute++) {
      await broker.serverTime();
      await sim.clock.advance(MINUTE);
    }
    expect(sim.counters).toMatchObject({ logins: 1, refreshes: 4 });
    expect(sim.requests.filter(({ status }) => status !== 200)).toEqual([]);
  });

  test("is made once for many calls that meet a 401, and a POST is sent again whole", async () => {
    const { sim, broker } = await startAxiom();
    await broker.connect();
    sim.expireSession();
    await Promise.all(Array.from({ length: 10 }, () => broker.portfolio()));
    expect(sim.counters.refreshes).toBe(1);
  });

  test.each([
    ["forbidden", { kind: "html", status: 403 }],
    ["human_check_required", { kind: "html", status: 403, headers: { "cf-mitigated": "challenge" } }],
    ["invalid_reply", { kind: "html", status: 200 }],
    ["unavailable", { kind: "status", status: 500 }],
    ["timeout", { kind: "stall" }],
  ])("that fails as %s keeps the token", async (code, fault) => {
    const { sim, broker } = await startAxiom();
    await broker.connect();
    sim.expireSession();
    sim.faults.inject({ ...fault, match: "/refresh-access-token" });
    expect(await failureOf(broker.serverTime())).toMatchObject({ code });
    await sim.clock.advance(MINUTE);
    await broker.serverTime();
    expect(sim.counters.logins).toBe(1);
  });

  test("that is refused leads to a new log-in, or without a password to one error and no loop", async () => {
    const { sim, broker, connect } = await startAxiom();
    const browser = connect({ ...NO_PASSWORD, ...sim.browserLogin(), sessionName: "browser" });
    await broker.connect();
    sim.revokeSession();
    await broker.serverTime();
    for (let call = 0; call < 3; call++) {
      expect(await failureOf(browser.serverTime())).toMatchObject({ code: "login_required" });
    }
    expect(callsTo(sim, "/refresh-access-token")).toHaveLength(2);
  });
});
