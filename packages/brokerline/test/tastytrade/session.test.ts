import { tastytrade } from "brokerline/tastytrade";
import { expect, test } from "vitest";
import { answering, startTastytrade } from "./support.js";

const tokenRequests = (sim) => sim.requests.filter(({ path }) => path === "/oauth/token");

test("every request names the program and a version, and so does a renewal", async () => {
  const { sim, broker } = await startTastytrade();
  await broker.accounts();
  await sim.clock.advance(3_600_000);
  await broker.accounts();
  expect(sim.requests.filter(({ headers }) => !/^brokerline\/\d/.test(headers["user-agent"]))).toEqual([]);
});

test("a deleted grant is offered once, since failures get an address blocked", async () => {
  const { sim, broker } = await startTastytrade();
  sim.revokeSession();
  for (const _ of [1, 2, 3]) await expect(broker.accounts()).rejects.toHaveProperty("code", "login_required");
  expect(tokenRequests(sim)).toHaveLength(1);
});

test("a wrong secret is blamed, and is not offered again either", async () => {
  const { sim, connect } = await startTastytrade();
  const broker = connect({ clientSecret: "not-the-secret" });
  for (const _ of [1, 2, 3]) await expect(broker.accounts()).rejects.toHaveProperty("code", "invalid_credentials");
  expect(tokenRequests(sim)).toHaveLength(1);
  expect(await connect().accounts()).toHaveLength(1);
});

test("the proxy's refusal does not end the grant", async () => {
  const { broker } = await startTastytrade(answering(/token$/, () => new Response("No", { status: 401 })));
  await expect(broker.connect()).rejects.toHaveProperty("code", "unavailable");
});

test("an approved app logs in by browser", async () => {
  const { sim, connect } = await startTastytrade();
  const broker = connect({ refreshToken: undefined });
  await expect(broker.connect()).rejects.toHaveProperty("code", "login_required");
  const pending = broker.beginAuthorization();
  await pending.complete(sim.approve(pending.url));
  sim.expireSession();
  expect(await broker.accounts()).toHaveLength(1);
});

test.each([
  ["live", "api.tastyworks.com", "my.tastytrade.com"],
  ["demo", "api.cert.tastyworks.com", "cert-my.staging-tasty.works"],
] as const)("%s has its own hosts", async (environment, api, consent) => {
  const { sim } = await startTastytrade();
  const hosts = new Set();
  const toSimulator = (url, init) => {
    const { host, pathname, search } = new URL(url);
    hosts.add(host);
    return fetch(sim.url + pathname + search, init);
  };
  await using broker = tastytrade({ ...sim.options, baseUrl: undefined, environment, fetch: toSimulator });
  await broker.accounts();
  if (environment === "demo") await broker.api.GET("/backtests").catch(() => {});
  expect([[...hosts], new URL(broker.beginAuthorization().url).host]).toEqual([[api], consent]);
});

test("a live session is not used in the sandbox", async () => {
  const { broker, connect } = await startTastytrade();
  await broker.connect();
  await connect({ refreshToken: undefined }).connect();
  const sandbox = connect({ refreshToken: undefined, environment: "demo" });
  await expect(sandbox.connect()).rejects.toHaveProperty("code", "login_required");
});
