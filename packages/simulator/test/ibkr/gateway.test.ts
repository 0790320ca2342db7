import { X509Certificate } from "node:crypto";
import { describe, expect, it } from "vitest";
import { call } from "../kit/support.js";
import { startIbkr } from "./client.js";

const MINUTE = 60_000;
const INIT = "/iserver/auth/ssodh/init";

describe("the IBKR gateway", () => {
  it("redirects to its log-in page until someone has logged in there", async () => {
    const { sim, send, post } = await startIbkr({ loggedIn: false });
    const refused = await send("POST", "/iserver/auth/status");
    expect(refused.status).toBe(302);
    expect((await call(refused.headers.location)).body).toContain("<form");
    await call(`${sim.url}/sso/Login`, { method: "POST" });
    expect(await post("/iserver/auth/status")).toMatchObject({ authenticated: true, established: true });
    expect(sim.counters.logins).toBe(1);
  });

  it("has an expired certificate that names no host", async () => {
    const { sim } = await startIbkr({ https: true });
    const url = `${sim.url}/v1/api/iserver/accounts`;
    expect(new X509Certificate(sim.certificate.pem).checkIP("127.0.0.1")).toBeUndefined();
    await expect(call(url, { ca: sim.certificate.pem })).rejects.toThrow("expired");
    expect((await call(url, { rejectUnauthorized: false })).status).toBe(200);
  });

  it("demands a User-Agent, and a Content-Length on a POST", async () => {
    const { send } = await startIbkr();
    expect((await send("GET", "/iserver/accounts", undefined, { "user-agent": undefined })).status).toBe(403);
    const chunked = { "content-length": undefined, "transfer-encoding": "chunked" };
    expect((await send("POST", "/tickle", undefined, chunked)).status).toBe(411);
  });

  it("times an idle brokerage session out, and has no bridge just after it opens again", async () => {
    const { sim, send, get, post } = await startIbkr();
    await sim.clock.advance(6 * MINUTE);
    expect(await post("/iserver/auth/status")).toMatchObject({ connected: true, authenticated: false });
    expect((await send("GET", "/portfolio/accounts")).status).toBe(200);
    expect((await send("POST", INIT, { publish: false, compete: false })).status).toBe(500);
    expect(await post(INIT, { publish: true, compete: false })).toMatchObject({ authenticated: true });
    expect(await get("/iserver/accounts")).toEqual({ error: "Bad Request: no bridge", statusCode: 400 });
    await sim.clock.advance(1000);
    expect((await get("/iserver/accounts")).accounts).toEqual([sim.accountId]);
  });

  it("lives on tickles, but not past 24 hours", async () => {
    const { sim, send, get, post } = await startIbkr();
    for (let minutes = 5; minutes < 24 * 60; minutes += 5) {
      sim.clock.jump(5 * MINUTE - 100);
      expect((await post("/tickle")).iserver.authStatus.authenticated).toBe(true);
    }
    expect(await get("/sso/validate")).toMatchObject({ RESULT: true, EXPIRES: 5 * MINUTE - 100 });
    sim.clock.jump(5 * MINUTE);
    expect(await post("/tickle")).toEqual({ error: "no session" });
    expect((await send("POST", INIT, { publish: true, compete: true })).status).toBe(410);
    expect((await send("GET", "/portfolio/accounts")).status).toBe(401);
  });

  it("needs a person after a log-out", async () => {
    const { sim, post } = await startIbkr();
    expect(await post("/logout")).toEqual({ status: true });
    expect(await post("/iserver/auth/status")).toMatchObject({ connected: false, MAC: null });
    sim.logIn();
    expect(await post("/iserver/auth/status")).toMatchObject({ authenticated: true });
  });

  it("evicts a competing platform only when asked to", async () => {
    const { sim, post } = await startIbkr();
    sim.compete();
    expect(await post(INIT, { publish: true, compete: false })).toMatchObject({
      authenticated: false,
      competing: true,
    });
    expect(sim.evictions).toBe(0);
    expect(await post(INIT, { publish: true, compete: true })).toMatchObject({ authenticated: true, competing: false });
    expect(sim.evictions).toBe(1);
  });

  it("bans for 15 minutes after the eleventh call in a second", async () => {
    const { sim } = await startIbkr();
    const status = async () => (await call(`${sim.url}/v1/api/trsrv/stocks?symbols=AAPL`)).status;
    for (let count = 0; count < 10; count++) expect(await status()).toBe(200);
    expect(await status()).toBe(429);
    await sim.clock.advance(15 * MINUTE - 1);
    expect(await status()).toBe(429);
    await sim.clock.advance(1);
    expect(await status()).toBe(200);
    expect(sim.counters.rateLimited).toBe(2);
  });

  it.each([
    [true, 429],
    [false, 200],
  ])("with limits: %s, answers a second account list at once with %i", async (limits, status) => {
    const { send } = await startIbkr({ limits });
    await send("GET", "/portfolio/accounts");
    expect((await send("GET", "/portfolio/accounts")).status).toBe(status);
    expect((await send("GET", "/iserver/accounts")).status).toBe(200);
  });
});
