import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { callerOf, sendAsSpelled, serve, TOKEN } from "../support.js";

const authorization = `Basic ${btoa(`me:${TOKEN}`)}`;

async function serveLogin(sim = {}) {
  const served = await serve("ibkr", { sim: { loggedIn: false, check: false, ...sim } });
  const { sidecar, call } = await served.again({ gatewayLogin: { gateway: served.sim.url } });
  return { sim: served.sim, call, loginUrl: sidecar.loginUrl, plain: served.sidecar };
}

const browse = (url, path, { headers, ...init } = {}) =>
  callerOf(url).call(path, { ...init, headers: { authorization, ...headers } });

test.each([false, true])("a person logs in through the sidecar (gateway on TLS: %s)", async (https) => {
  const { call, loginUrl, plain } = await serveLogin({ https });
  expect(plain.loginUrl).toBeUndefined();
  expect((await call("/v1/accounts")).json.error.code).toBe("login_required");
  const location = (await browse(loginUrl, "/")).headers.get("location");
  expect(location).toMatch(/^\/sso\/Login\?/);
  expect((await browse(loginUrl, location)).text).toContain("<form");
  expect((await browse(loginUrl, "/sso/Login", { method: "POST", headers: { origin: loginUrl } })).text).toContain(
    "succeeds",
  );
  expect((await call("/v1/accounts")).status).toBe(200);
});

test("it needs the token, and is no way to the gateway's API", async () => {
  const { sim, loginUrl, call } = await serveLogin();
  await call("/v1/accounts");
  const statusOf = async (line, headers = {}) =>
    (await sendAsSpelled(loginUrl, line, { authorization, ...headers })).status;
  const before = sim.counters.requests;
  expect(await statusOf("POST /sso/Login", { authorization: undefined })).toBe(401);
  expect(await statusOf("POST /sso/Login", { authorization: `Basic ${btoa("me:wrong")}` })).toBe(401);
  expect(await statusOf("POST /sso/Login", { origin: "https://site.example" })).toBe(403);
  const detours = ["", "/sso/..", "/sso/%2e%2e", "/sso/..;", "/sso/x/..%2f..", "/sso/x\\..\\..", "/css/..", "/"];
  for (const method of ["GET", "POST"]) {
    for (const path of [...detours.map((detour) => `${detour}/v1/api/tickle`), "/sso/validate", "/v1/accounts"]) {
      expect([400, 404], path).toContain(await statusOf(`${method} ${path}`));
    }
  }
  expect(sim.counters.requests).toBe(before);
});

test("the gateway sees its own origin and cookies, and the browser sees none of them", async () => {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request.headers);
    response.setHeader("set-cookie", `JSESSIONID=${seen.length}; Path=/sso; Secure`).end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const gateway = `http://127.0.0.1:${server.address().port}`;
  const { loginUrl } = (await serve("ibkr", { gatewayLogin: { gateway } })).sidecar;
  expect((await browse(loginUrl, "/sso/Login")).headers.has("set-cookie")).toBe(false);
  const headers = { cookie: "other_app=1; JSESSIONID=stale; XYZAB=proof", origin: loginUrl };
  await browse(loginUrl, "/sso/Dispatcher", { method: "POST", headers });
  expect(seen[1]).toMatchObject({ cookie: "JSESSIONID=1; XYZAB=proof", origin: gateway });
  expect(seen[1].authorization).toBeUndefined();
});
