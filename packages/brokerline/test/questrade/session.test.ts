import { inspect } from "node:util";
import { memoryStore } from "brokerline";
import { questrade } from "brokerline/questrade";
import { expect, onTestFinished, test, vi } from "vitest";
import { begin, callsTo, DAY, rewriting } from "./support.js";

const TOKEN = "/oauth2/token";

/** A client whose requests are answered by hand, with `apiServer` in every token reply. */
function offline(apiServer, options = {}) {
  const seen = [];
  const fetch = async (input, init) => {
    const request = new Request(input, init);
    seen.push(request.url);
    const tokens = { access_token: "access-1", refresh_token: "refresh-1", expires_in: 1800, api_server: apiServer };
    return Response.json(request.url.endsWith(TOKEN) ? tokens : { accounts: [] });
  };
  const broker = questrade({ refreshToken: "refresh-0", store: memoryStore(), fetch, ...options });
  onTestFinished(() => broker.close());
  return { broker, seen };
}

test("a restart with the spent token still configured uses the stored one, and a new token replaces it", async () => {
  const { sim, broker, connect } = await begin();
  await broker.accounts();
  await broker.close();
  sim.expireSession();
  expect(sim.isUnspent(sim.options.refreshToken)).toBe(false);
  await expect(connect().accounts()).resolves.toHaveLength(1);

  sim.revokeSession();
  await expect(connect().accounts()).rejects.toMatchObject({ code: "login_required" });
  sim.logIn();
  await expect(connect().accounts()).resolves.toHaveLength(1);
});

test("the token comes from the environment, with quotes and a line end, and each named session has its own", async () => {
  const { sim, connect } = await begin({}, { refreshToken: undefined });
  vi.stubEnv("BROKERLINE_QUESTRADE_REFRESH_TOKEN", `"${sim.options.refreshToken}"\r\n`);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(connect({ sessionName: "joint" }).accounts()).rejects.toMatchObject({ code: "login_required" });
  await expect(connect().accounts()).resolves.toHaveLength(1);
  sim.logIn();
  vi.stubEnv("BROKERLINE_QUESTRADE_REFRESH_TOKEN_JOINT", sim.options.refreshToken);
  await expect(connect({ sessionName: "joint" }).accounts()).resolves.toHaveLength(1);
});

test("a plain-text 400 asks for a log-in: one request, one event, and a next step", async () => {
  const { sim, broker } = await begin({}, { refreshToken: "spent-long-ago" });
  const events = [];
  broker.session.on("login_needed", (event) => events.push(event));
  for (let call = 0; call < 3; call++) {
    await expect(broker.accounts()).rejects.toMatchObject({
      code: "login_required",
      nextStep: expect.stringContaining("API Centre"),
    });
  }
  expect([callsTo(sim, TOKEN).length, events.length]).toEqual([1, 1]);
});

test.each([
  ["a hang", { kind: "stall" }, "timeout"],
  ["a 500", { kind: "status", status: 500 }, "unavailable"],
  ["an HTML page with 200", { kind: "html", status: 200 }, "invalid_reply"],
  ["an HTML page with 400", { kind: "html", status: 400 }, "unavailable"],
  ["an HTML page with 403", { kind: "html", status: 403 }, "unavailable"],
  ["JSON without tokens", { kind: "status", status: 200 }, "invalid_reply"],
])("%s at the token endpoint keeps the token", async (_name, fault, code) => {
  const { sim, broker } = await begin();
  sim.faults.inject({ ...fault, match: TOKEN });
  await expect(broker.accounts()).rejects.toMatchObject({ code, retryable: true });
  await expect(broker.accounts()).resolves.toHaveLength(1);
});

test("a reply that is lost after the token was spent ends in login_required, and says why", async () => {
  const { sim, broker } = await begin();
  sim.faults.inject({ kind: "reset", when: "after", match: TOKEN });
  await expect(broker.accounts()).rejects.toMatchObject({ code: "network" });
  await expect(broker.accounts()).rejects.toMatchObject({
    code: "login_required",
    message: expect.stringContaining("may have spent the token"),
  });
});

test("a token reply that lacks everything but the refresh token does not end the chain", async () => {
  const { sim, broker, connect } = await begin();
  await broker.connect();
  let replies = 0;
  const damaged = connect({
    fetch: rewriting(TOKEN, (tokens) => (replies++ ? tokens : { refresh_token: tokens.refresh_token })),
  });
  await damaged.session.refresh();
  await expect(damaged.accounts()).resolves.toHaveLength(1);
  expect(sim.counters.refreshes).toBe(3);
});

test("an idle client outlives its refresh token, and honours a short expires_in", async () => {
  const idle = await begin();
  await idle.broker.connect();
  await idle.sim.clock.advance(3.1 * DAY);
  await expect(idle.broker.accounts()).resolves.toHaveLength(1);

  const { sim, broker } = await begin({ accessSeconds: 300 });
  await broker.connect();
  await sim.clock.advance(600_000);
  await broker.accounts();
  expect(sim.requests.filter(({ status }) => status === 401)).toEqual([]);
});

test.each(["", "/", "/v1", "/v1/"])("follows the API host as it moves, spelled with %j", async (suffix) => {
  const { sim, broker } = await begin({ apiServer: (origin) => origin + suffix });
  await broker.accounts();
  await broker.session.refresh();
  await broker.api.GET("/accounts");
  const calls = callsTo(sim, "GET /v1/accounts");
  expect(calls.map(({ status }) => status)).toEqual([200, 200]);
  expect(calls[0].headers.host).not.toBe(calls[1].headers.host);
});

test.each([
  ["live", "login"],
  ["demo", "practicelogin"],
])("%s logs in at its own host", async (environment, host) => {
  const { broker, seen } = offline("api07.iq.questrade.com", { environment });
  await broker.accounts();
  expect(seen).toEqual([`https://${host}.questrade.com${TOKEN}`, "https://api07.iq.questrade.com/v1/accounts"]);
  expect((await broker.session.status()).key).toBe(`questrade/${environment}`);
});

test.each([
  "https://api.elsewhere.example/",
  "https://api01.iq.questrade.com.elsewhere.example/",
  "https://api01.iq.questrade.com@elsewhere.example/",
  "http://api01.iq.questrade.com/",
  "not a URL",
])("sends no access token to %s, and keeps the session for use with apiUrl", async (apiServer) => {
  const store = memoryStore();
  const { broker, seen } = offline(apiServer, { store });
  await expect(broker.accounts()).rejects.toMatchObject({ code: "invalid_reply", retryable: false });
  expect(seen).toHaveLength(1);

  const proxied = offline(apiServer, { store, apiUrl: "https://proxy.example/questrade/v1/" });
  await proxied.broker.accounts();
  expect(proxied.seen).toEqual(["https://proxy.example/questrade/v1/accounts"]);
});

test("a partner app logs in by authorization code, and logs out at the broker", async () => {
  const { sim, broker } = await begin({}, { refreshToken: undefined, scopes: ["read_acc", "trade"] });
  const pending = broker.beginAuthorization();
  expect(new URL(pending.url).searchParams.get("scope")).toBe("read_acc,trade");
  await pending.complete((await fetch(pending.url, { redirect: "manual" })).headers.get("location"));
  await expect(broker.accounts()).resolves.toHaveLength(1);

  await broker.logout();
  expect(callsTo(sim, "/oauth2/revoke")).toMatchObject([{ status: 200 }]);
  await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
});

test("no token shows in a URL, a log line, an error or an inspected client", async () => {
  const [secrets, output] = [["planted-client-secret"], []];
  const log = (...line) => output.push(line);
  const { sim, broker } = await begin(
    {},
    {
      clientSecret: secrets[0],
      logger: { debug: log, info: log, warn: log, error: log },
      fetch: rewriting(TOKEN, (tokens) => secrets.push(tokens.access_token, tokens.refresh_token) && tokens),
    },
  );
  secrets.push(sim.options.refreshToken);
  await broker.accounts();
  const echo = secrets.flatMap((secret) => [secret, encodeURIComponent(secret)]).join(" ");
  sim.faults.inject({ kind: "status", status: 400, body: { code: 1002, message: echo }, times: 2 });
  await broker.accounts().catch(log);
  await broker.session.refresh().catch(log);
  log(
    broker,
    await broker.session.status(),
    sim.requests.map(({ path, query }) => `${path}?${query}`),
  );

  const shown = inspect(output, { depth: 12, showHidden: true }) + JSON.stringify(output);
  expect(shown).toContain("[redacted]");
  expect(echo.split(" ").filter((secret) => shown.includes(secret))).toEqual([]);
});

test.each([
  { environment: "practice" },
  { refreshToken: " " },
  { apiUrl: "http://proxy.example" },
  { scopes: "trade" },
])("refuses the option %j at once", (options) => {
  expect(() => questrade(options)).toThrow(expect.objectContaining({ code: "invalid_config" }));
});
