import { once } from "node:events";
import { simulate } from "@brokerline/simulator";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";

async function begin(settings = {}) {
  const sim = await simulate("questrade", {
    time: "frozen",
    start: new Date("2026-06-01T15:00Z"),
    check: true,
    ...settings,
  });
  onTestFinished(() => sim.close());
  const refresh = (refresh_token) =>
    fetch(`${sim.url}/oauth2/token?${new URLSearchParams({ grant_type: "refresh_token", refresh_token })}`);
  const tokens = await (await refresh(sim.options.refreshToken)).json();
  const get = (path, { api_server, access_token } = tokens, init = {}) =>
    fetch(`${api_server}v1/${path}`, { headers: { authorization: `Bearer ${access_token}` }, ...init });
  const json = async (...call) => (await get(...call)).json();
  async function connect(port, token = tokens.access_token) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}`);
    const frames = [];
    socket.on("message", (data) => frames.push(JSON.parse(data))).on("error", () => {});
    await once(socket, "open");
    socket.send(token);
    await sim.clock.settle();
    return frames;
  }
  return { sim, refresh, tokens, get, json, connect };
}

test("a refresh token works once, kills the access token before it, and moves the API host", async () => {
  const { refresh, tokens, get, json } = await begin();
  const next = await (await refresh(tokens.refresh_token)).json();
  const again = await refresh(tokens.refresh_token);
  expect([again.status, await again.text()]).toEqual([400, "Bad Request"]);
  expect(await json("time")).toMatchObject({ code: 1017 });
  expect((await get("time", { ...next, api_server: tokens.api_server })).status).toBe(401);
  expect(await json("time", next)).toEqual({ time: "2026-06-01T11:00:00.000000-04:00" });
});

test("an unused refresh token lapses after three days, and movingHost: false keeps to one port", async () => {
  const { sim, refresh, tokens } = await begin({ movingHost: false });
  expect(tokens.api_server).toBe(`${sim.url}/`);
  sim.clock.jump(3 * 86_400_000);
  expect((await refresh(tokens.refresh_token)).status).toBe(400);
});

test("refuses what Questrade refuses, by its codes", async () => {
  const { sim, json } = await begin();
  const activities = (from, to) => `accounts/${sim.accountId}/activities?startTime=${from}&endTime=${to}`;
  const codes = {
    [activities("2026-03-01T00:00:00-05:00", "2026-03-31T23:59:59-04:00")]: undefined,
    [activities("2026-04-01T12:00:00-04:00", "2026-05-02T05:00:00-04:00")]: 1003,
    [activities("2026-04-01T12:00:00.123456789Z", "2026-04-02T00:00:00Z")]: 1003,
    [activities("2026-04-01T12:00:00+01:00", "2026-04-02T00:00:00Z")]: 1002,
    [`accounts/${sim.accountId}/activities`]: 1004,
    "markets/quotes/700001,700002": 1002,
    "accounts/1/positions": 1018,
    "symbols/1": 1019,
    [`accounts/${sim.accountId}/orders/1`]: 1020,
    nothing: 1001,
    markets: undefined,
  };
  for (const [path, code] of Object.entries(codes)) expect((await json(path)).code, path).toBe(code);
});

test("a per-second 429 carries the hourly headers", async () => {
  const { get } = await begin();
  const replies = await Promise.all(Array.from({ length: 21 }, () => get("markets/quotes/700001")));
  const refused = replies.filter(({ status }) => status === 429);
  expect(refused.map(({ headers }) => headers.get("x-ratelimit-remaining"))).toEqual(["14980"]);
  expect(refused[0].headers.get("x-ratelimit-reset") * 1000).toBe(Date.parse("2026-06-01T16:00Z"));
});

test("candles are cut off at 2,000 and clipped to the request", async () => {
  const { json } = await begin();
  const { candles } = await json(
    "markets/candles/700001?interval=OneMinute&startTime=2026-05-01T00:00:30Z&endTime=2026-05-09T00:00:00Z",
  );
  expect([candles.length, candles[0].start]).toEqual([2000, "2026-04-30T20:00:30.000000-04:00"]);
});

test("options are quoted by filter, and a replacement has an impact", async () => {
  const { sim, json, tokens } = await begin();
  const post = (path, body) => json(path, tokens, { method: "POST", body: JSON.stringify(body) });
  const [{ expiryDate }] = (await json("symbols/700001/options")).optionChain;
  const filters = [{ underlyingId: 700001, expiryDate, optionType: "Put", minstrikePrice: 190, maxstrikePrice: 195 }];
  const { optionQuotes } = await post("markets/quotes/options", { filters });
  expect(optionQuotes.map(({ symbol }) => symbol)).toEqual(["AAPL5Jun26P190.00", "AAPL5Jun26P195.00"]);

  const routes = { primaryRoute: "AUTO", secondaryRoute: "AUTO" };
  const ticket = {
    symbolId: 700001,
    quantity: 2,
    limitPrice: 50,
    orderType: "Limit",
    timeInForce: "Day",
    action: "Buy",
    ...routes,
  };
  const { orderId } = await post(`accounts/${sim.accountId}/orders`, ticket);
  expect(await post(`accounts/${sim.accountId}/orders/${orderId}/impact`, ticket)).toMatchObject({
    buyingPowerEffect: -101,
  });
});

test("a socket needs the bare token, a fresh port request, and a REST call every 30 minutes", async () => {
  const { sim, tokens, json, connect } = await begin();
  const request = "markets/quotes?ids=700001&stream=true&mode=WebSocket";
  const { streamPort } = await json(request);
  expect(await connect(streamPort, `Bearer ${tokens.access_token}`)).toMatchObject([{ code: 1017 }]);
  expect(await connect(streamPort)).toMatchObject([{ success: true }, { quotes: [{ symbol: "AAPL" }] }]);
  expect(await connect(streamPort)).toEqual([{ success: true }]);
  expect(sim.streams.open).toBe(1);
  expect(await json(request)).toEqual({ streamPort });
  await sim.clock.advance(32 * 60_000);
  expect(sim.streams.open).toBe(0);
});

test("a token's plus sign may be left bare in a URL, but not in a form", async () => {
  const { sim, tokens } = await begin();
  const bare = `grant_type=refresh_token&refresh_token=${tokens.refresh_token}`;
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  expect((await fetch(`${sim.url}/oauth2/token`, { method: "POST", headers, body: bare })).status).toBe(400);
  expect((await fetch(`${sim.url}/oauth2/token?${bare}`)).status).toBe(200);
});
