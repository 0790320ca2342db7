import { routes } from "@brokerline/server";
import { expect, test } from "vitest";
import { sendAsSpelled, serve, TOKEN } from "../support.js";

test("no token or a wrong one is 401 on every route but /health", async () => {
  const { sidecar, sim, account, order } = await serve();
  const wrong = [
    undefined,
    "Bearer",
    `Bearer ${TOKEN}x`,
    `Bearer ${TOKEN.slice(0, -1)}`,
    TOKEN,
    `Basic ${btoa(`:${TOKEN}`)}`,
  ];
  expect(routes.filter(({ isPublic }) => isPublic).map(({ path }) => path)).toEqual(["/health"]);
  for (const { method, path } of routes.filter(({ isPublic }) => !isPublic)) {
    for (const authorization of wrong) {
      const line = `${method} ${path.replace(/\{\w+\}/g, account)}?access_token=${TOKEN}`;
      const reply = await sendAsSpelled(sidecar.url, line, { authorization }, JSON.stringify(order));
      expect(reply.status, `${method} ${path} with ${authorization}`).toBe(401);
    }
  }
  expect(sim.orders.ledger).toEqual([]);
});

test("/health tells nothing but that the sidecar is up, and is no way to another route", async () => {
  const { sidecar } = await serve();
  expect(await (await fetch(`${sidecar.url}/health`)).json()).toEqual({ status: "ok" });
  expect((await fetch(`${sidecar.url}/health`, { method: "HEAD" })).status).toBe(200);
  for (const path of [
    "/health/../v1/accounts",
    "/health/%2e%2e/v1/accounts",
    "/v1/accounts?/health",
    "//health/v1/accounts",
  ]) {
    const { text } = await sendAsSpelled(sidecar.url, `GET ${path}`, { authorization: undefined });
    expect(text, path).toMatch(/"code":"(unauthorized|invalid_request)"/);
  }
});

test.each([
  [{ host: "rebound.example" }, 403],
  [{ host: "localhost.example:80" }, 403],
  [{ origin: "https://site.example" }, 403],
  [{ origin: "null" }, 403],
  [{ origin: "http://localhost:3000" }, 403],
  [{ host: "localhost:9000", origin: "http://localhost:9000" }, 200],
  [{ host: "[::1]:9000" }, 200],
])("a request with %j is %i", async (headers, status) => {
  const { sidecar } = await serve();
  for (const path of ["/health", "/v1/operations"])
    expect((await sendAsSpelled(sidecar.url, `GET ${path}`, headers)).status).toBe(status);
});

test("it does not start beyond loopback, with a weak token, or on a port in use", async () => {
  const { again, sidecar } = await serve();
  await expect(again({ host: "0.0.0.0" })).rejects.toThrow(/loopback only/);
  await expect(again({ token: "short" })).rejects.toThrow(/16 to 1,024/);
  await expect(again({ token: undefined })).rejects.toThrow(/16 to 1,024/);
  await expect(again({ limits: { requests: 0 } })).rejects.toThrow(/requests must be/);
  await expect(again({ port: Number(new URL(sidecar.url).port) })).rejects.toThrow(/cannot listen/);
});
