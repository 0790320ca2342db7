import { inspect } from "node:util";
import { schwab } from "brokerline/schwab";
import { describe, expect, it } from "vitest";
import { callsTo, DAY, logIn, RESTING, startSchwab } from "./support.js";

describe("Schwab's session", () => {
  it("warns a day before the seven days end, and works again after a log-in", async () => {
    const { sim, broker } = await startSchwab();
    const [start, warnings] = [sim.clock.now(), []];
    broker.session.on("expiring", ({ endsAt }) => warnings.push([sim.clock.now() - start, endsAt - start]));
    await broker.connect();
    sim.clock.jump(6 * DAY - 60_000);
    await broker.accounts();
    expect(warnings).toEqual([]);
    await sim.clock.advance(120_000);
    expect(warnings).toEqual([[expect.closeTo(6 * DAY, -6), 7 * DAY]]);
    sim.clock.jump(DAY + 3_600_000);
    expect(await broker.session.status()).toMatchObject({ state: "logged_out" });
    await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
    await logIn(sim, broker);
    expect((await broker.session.status()).endsAt - sim.clock.now()).toBe(7 * DAY);
    expect(await broker.accounts()).toHaveLength(1);
  });

  it("takes unsupported_token_type as a call to log in again, and asks once", async () => {
    const { sim, broker } = await startSchwab();
    await broker.connect();
    sim.revokeSession();
    for (let call = 0; call < 3; call++) {
      await expect(broker.accounts()).rejects.toMatchObject({
        code: "login_required",
        nextStep: expect.stringContaining("authorize"),
      });
    }
    expect(callsTo(sim, "/token")).toHaveLength(2);
  });

  it.each([200, 400, 401, 403, 502])(
    "keeps the token when the token endpoint sends an HTML page with %i",
    async (status) => {
      const { sim, broker } = await startSchwab();
      const withdraw = sim.faults.inject({ kind: "html", status, effect: "session", times: 99 });
      await expect(broker.accounts()).rejects.toMatchObject({ retryable: true });
      withdraw();
      await sim.clock.advance(60_000);
      expect(await broker.accounts()).toHaveLength(1);
    },
  );

  it("keeps the token through a mistyped secret", async () => {
    const { sim, broker, connect } = await startSchwab();
    await expect(connect({ clientSecret: "mistyped" }).connect()).rejects.toMatchObject({
      code: "invalid_credentials",
    });
    await broker.connect();
    expect(sim.counters.refreshes).toBe(1);
  });

  it("refreshes once for a 401 that lasts, and names the likely cause", async () => {
    const { sim, broker } = await startSchwab();
    await broker.connect();
    sim.faults.inject({ kind: "status", status: 401, match: "/quotes", times: 9 });
    await expect(broker.quotes(["AAPL"])).rejects.toMatchObject({ nextStep: expect.stringContaining("products") });
    expect(sim.counters.refreshes).toBe(2);
  });

  it("stays within 120 calls a minute", async () => {
    const { sim, broker } = await startSchwab();
    const start = sim.clock.now();
    await Promise.all(Array.from({ length: 130 }, () => broker.quotes(["AAPL"])));
    expect(sim.counters.rateLimited).toBe(0);
    expect(sim.clock.now() - start).toBeGreaterThanOrEqual(60_000);
  });

  it("shows no secret and no account hash", async () => {
    const seen = [];
    const note = (...items) => void seen.push(items);
    const logger = { debug: note, info: note, warn: note, error: note };
    const { sim, broker, account } = await startSchwab({ client: { logger, onWrite: note } });
    note(await broker.placeOrder(account, RESTING), await broker.accounts(), await broker.session.status());
    const { authorization } = sim.requests.at(-1).headers;
    const { clientSecret, refreshToken } = sim.options;
    const secrets = [
      clientSecret,
      refreshToken,
      authorization.slice(7),
      callsTo(sim, "/token")[0].headers.authorization.slice(6),
    ];
    sim.faults.inject({ kind: "status", status: 400, body: { message: secrets.join(" ") } });
    note(await broker.accounts().catch((error) => error), broker);
    const text = inspect(seen, { depth: 12, showHidden: true }) + JSON.stringify(seen);
    expect(text).toContain("[redacted]");
    const hash = callsTo(sim, "/orders")[0].path.split("/")[4];
    for (const secret of [...secrets, hash]) expect(text).not.toContain(secret);
  });

  it("takes a plain account number in a raw call", async () => {
    const { broker, account } = await startSchwab();
    const { data } = await broker.api.GET("/accounts/{accountNumber}", {
      params: { path: { accountNumber: account } },
    });
    expect(data.securitiesAccount.accountNumber).toBe(account);
  });

  it.each([
    { clientId: " " },
    { clientSecret: undefined },
    { redirectUri: "http://127.0.0.1" },
    { pkce: "no" },
    { refreshTokenIssuedAt: "today" },
  ])("refuses the option %o at once", (bad) => {
    expect(() => schwab({ clientId: "key", clientSecret: "secret", ...bad })).toThrow(Object.keys(bad)[0]);
  });
});
