import { describe, expect, test } from "vitest";
import { callsTo, MINUTE, rewriting, startBt } from "./support.js";

describe("BT Trade's session", () => {
  test.each([
    ["live", "/api", "application/x-www-form-urlencoded"],
    ["demo", "/demo/api", "application/json"],
  ])("%s refreshes under %s as %s", async (environment, prefix, type) => {
    const { sim, broker } = await startBt({ sim: { environment } });
    await broker.connect();
    sim.expireSession();
    await Promise.all([broker.accounts(), broker.accounts(), broker.accounts()]);
    expect(sim.counters).toMatchObject({ logins: 1, refreshes: 1 });
    const { headers } = callsTo(sim, "/RefreshToken").at(-1);
    expect([headers["content-type"], headers.authorization]).toEqual([type, undefined]);
    expect(sim.requests.filter(({ path }) => !path.startsWith(prefix))).toEqual([]);
  });

  test("a demo and a real client keep their own sessions in one store", async () => {
    const { sim, broker, connect } = await startBt();
    for (const client of [broker, connect({ environment: "demo" }), connect(), connect({ environment: "demo" })])
      await client.accounts();
    expect(sim.counters).toMatchObject({ logins: 2, refreshes: 0 });
  });

  test("is renewed while idle, so that hours later no SMS is needed", async () => {
    const { sim, broker } = await startBt();
    await broker.connect();
    await sim.clock.advance(180 * MINUTE);
    await broker.accounts();
    expect(sim.counters.logins).toBe(1);
  });

  test("after a restart the stored token is used, not the spent one in the options", async () => {
    const { sim, connect } = await startBt();
    const options = { password: undefined, refreshToken: sim.browserToken() };
    const first = connect(options);
    await first.connect();
    await first.close();
    sim.expireSession();
    await connect(options).accounts();
    expect(sim.counters).toMatchObject({ logins: 0, refreshes: 2 });
  });

  test("from another address it logs in again, or says why it cannot", async () => {
    const { sim, broker, connect } = await startBt();
    await broker.connect();
    sim.changeAddress();
    sim.expireSession();
    await expect(connect({ password: undefined }).accounts()).rejects.toMatchObject({
      code: "login_required",
      message: expect.stringMatching(/IP diferit.*bound to the IP address/),
    });
    await broker.accounts();
    expect(sim.counters.logins).toBe(2);
  });

  test.each([{ kind: "html", status: 403 }, { kind: "html", status: 200 }, { kind: "stall" }, { kind: "status" }])(
    "keeps its token when the token endpoint fails with %j",
    async (fault) => {
      const { sim, broker } = await startBt();
      await broker.connect();
      sim.faults.inject({ ...fault, match: "/RefreshToken" });
      await expect(broker.session.refresh()).rejects.toMatchObject({ retryable: true });
      await broker.session.refresh();
      expect(sim.counters).toMatchObject({ logins: 1, refreshes: 1 });
    },
  );

  test("a 403 is answered like a 401: one refresh, one retry", async () => {
    const { sim, broker } = await startBt();
    await broker.connect();
    sim.faults.inject({ kind: "status", status: 403, effect: "read" });
    await broker.accounts();
    expect(sim.counters.refreshes).toBe(1);
  });

  test("keeps the old refresh token when a reply brings none", async () => {
    const { sim, broker } = await startBt();
    await broker.connect();
    sim.faults.inject({ kind: "status", status: 200, body: { access_token: "lone-access", expires_in: 599 } });
    await broker.session.refresh();
    await broker.session.refresh();
    expect(sim.counters).toMatchObject({ logins: 1, refreshes: 1 });
  });

  const bucharest = (iso) => new Date(iso).toLocaleString("sv-SE", { timeZone: "Europe/Bucharest" }).replace(" ", "T");
  test.each([
    ["a time with a zone", (inner) => JSON.stringify(inner), 60],
    ["UTC without a zone", ({ Token, Expires }) => JSON.stringify({ Token, Expires: Expires.slice(0, -1) }), 60],
    ["local time", ({ Token, Expires }) => JSON.stringify({ Token, Expires: bucharest(Expires) }), 60],
    ["no wrapping", ({ Token }) => Token, 30],
  ])("reads a refresh token with %s", async (_form, spell, minutes) => {
    const respell = (reply) => ({ ...reply, refresh_token: spell(JSON.parse(reply.refresh_token)) });
    const client = { fetch: rewriting({ "/RefreshToken": respell }) };
    const { sim, broker } = await startBt({ sim: { codes: "none" }, client });
    await broker.connect();
    await broker.session.refresh();
    expect(((await broker.session.status()).endsAt - sim.clock.now()) / MINUTE).toBeCloseTo(minutes, 1);
    expect(sim.counters).toMatchObject({ logins: 1, refreshes: 1 });
  });
});
