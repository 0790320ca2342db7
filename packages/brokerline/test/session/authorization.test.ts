import { once } from "node:events";
import { request } from "node:https";
import { createServer } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { loopbackCertificate } from "../../src/session/authorization/certificate.js";
import { callsTo, startSchwab } from "../schwab/support.js";

async function takePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const free = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(free);
  return { redirectUri: `https://127.0.0.1:${server.address().port}/back`, free };
}

async function loggedOut({ client = {}, portIsTaken = false } = {}) {
  const { redirectUri, free } = await takePort();
  if (!portIsTaken) await free();
  const started = await startSchwab({ sim: { redirectUri }, client: { refreshToken: undefined, ...client } });
  return { ...started, redirectUri };
}

const visit = (url, tls = { rejectUnauthorized: false }) =>
  new Promise((resolve, reject) => {
    request(url, { ...tls, agent: false }, (reply) => resolve(reply.resume().statusCode))
      .on("error", reject)
      .end();
  });

/** Options for a user who pastes what `edit` makes of the address. */
function pasting(sim, edit = (address) => address) {
  let address = "";
  const open = (url) => {
    address = sim.approve(url);
  };
  return { open, paste: () => edit(address) };
}

describe("logging in through a browser", () => {
  it("takes the redirect at an HTTPS callback, ignores strangers, and closes the port", async () => {
    const { sim, broker, redirectUri } = await loggedOut();
    await expect(broker.accounts()).rejects.toMatchObject({ code: "login_required" });
    let visits: Promise<unknown[]> | undefined;
    const browse = async (url) => [
      await visit(`${redirectUri}?code=someone-elses&state=wrong`),
      await visit(new URL("/favicon.ico", redirectUri)),
      await visit(sim.approve(url)),
    ];
    await broker.authorize({ open: (url) => (visits = browse(url)) });
    expect(await visits).toEqual([400, 400, 200]);
    expect(callsTo(sim, "/token")).toHaveLength(1);
    expect(await broker.accounts()).toHaveLength(1);
    await expect(visit(redirectUri)).rejects.toMatchObject({ code: "ECONNREFUSED" });
  });

  it("serves a given certificate, also from a UTF-16 file, and refuses a broken one", async () => {
    const { sim, broker } = await loggedOut();
    const { cert, key } = loopbackCertificate(Date.now());
    const open = (url) => visit(sim.approve(url), { ca: cert });
    await expect(broker.authorize({ open, certificate: { cert, key: "x" } })).rejects.toMatchObject({
      code: "invalid_argument",
    });
    await broker.authorize({ open, certificate: { cert: Buffer.from(`\uFEFF${cert}`, "utf16le"), key } });
    expect(sim.counters.logins).toBe(1);
  });

  it("reads a pasted address that was quoted and wrapped", async () => {
    const { sim, broker } = await loggedOut();
    await broker.authorize({
      listen: false,
      ...pasting(sim, (text) => ` "${text.slice(0, 50)}\r\n${text.slice(50)}"\n`),
    });
    expect((await broker.session.status()).state).toBe("active");
  });

  it("falls back on pasting when the port is taken, and says so when it cannot", async () => {
    const { sim, broker } = await loggedOut({ portIsTaken: true });
    await expect(broker.authorize({ open() {} })).rejects.toThrow(/cannot listen.*EADDRINUSE/);
    await broker.authorize(pasting(sim));
    expect(sim.counters.logins).toBe(1);
  });

  it.each([
    ["another state", (address) => address.replace("state=", "state=0"), "invalid_argument"],
    ["no state", (address) => address.replace(/&state=.*/, ""), "invalid_argument"],
    ["no query", () => "https://127.0.0.1/", "invalid_argument"],
    ["a refusal", (address) => address.replace(/code=[^&]*/, "error=access_denied"), "login_required"],
  ])("sends nothing for an address with %s", async (_what, edit, code) => {
    const { sim, broker } = await loggedOut();
    await expect(broker.authorize({ listen: false, ...pasting(sim, edit) })).rejects.toMatchObject({ code });
    expect(sim.requests).toEqual([]);
  });

  it("proves a PKCE challenge, and spends a code once", async () => {
    const { sim, broker } = await loggedOut({ client: { pkce: true } });
    const pending = broker.beginAuthorization();
    expect(new URL(pending.url).searchParams.get("code_challenge_method")).toBe("S256");
    const address = sim.approve(pending.url);
    await Promise.all([pending.complete(address), pending.complete(new URL(address))]);
    expect(callsTo(sim, "/token").map(({ body }) => body.includes("code_verifier="))).toEqual([true]);
  });

  it("reports a code that has lapsed", async () => {
    const { sim, broker } = await loggedOut();
    const pending = broker.beginAuthorization();
    const address = sim.approve(pending.url);
    await sim.clock.advance(31_000);
    await expect(pending.complete(address)).rejects.toMatchObject({ code: "login_required" });
  });

  it("never listens beyond loopback", async () => {
    const { broker } = await loggedOut({ client: { redirectUri: "https://app.example/back" } });
    await expect(broker.authorize({ open() {}, listen: true })).rejects.toThrow(/only on a loopback/);
    await expect(broker.authorize({ open() {} })).rejects.toThrow(/needs `paste`/);
  });

  it("ends on its deadline, on abort and on close, and withdraws the prompt", async () => {
    const { sim, broker } = await loggedOut();
    const prompts = [];
    const paste = (signal) => new Promise(() => prompts.push(signal));
    const codeOf = (options) => broker.authorize({ paste, ...options }).catch((error) => error.code);
    const user = new AbortController();
    expect(await codeOf({ timeoutMs: 1000, open: () => sim.clock.advance(1000) })).toBe("timeout");
    expect(await codeOf({ signal: user.signal, open: () => user.abort() })).toBe("aborted");
    expect(await codeOf({ open: () => broker.close() })).toBe("closed");
    expect(prompts.map((signal) => signal.aborted)).toEqual([true, true, true]);
  });
});
