import { expect, test } from "vitest";
import { serve, TOKEN } from "../support.js";

/** A Schwab sidecar whose raw calls to /echo get `answer(request)`. */
async function serveEcho(answer) {
  const seen = [];
  const transport = async (...input) => {
    const request = new Request(...input);
    if (!request.url.includes("/echo")) return fetch(request);
    seen.push({
      url: request.url,
      headers: Object.fromEntries(request.headers),
      body: Buffer.from(await request.arrayBuffer()),
    });
    return answer(request);
  };
  return { ...(await serve("schwab", { sim: { time: "real" }, client: { fetch: transport, retries: 0 } })), seen };
}

test("the path, query, body and reply pass byte for byte", async () => {
  const bytes = Buffer.from([0xff, 0, 0xfe, 0x80, 13, 10]);
  const headers = { "content-type": "application/octet-stream", location: "/orders/7" };
  const { open, seen } = await serveEcho(() => new Response(bytes, { status: 201, headers }));
  const body = '{ "id": 5272941104897543146, "price": 1.10 }';
  const response = await open("/v1/raw/echo/a%3Ab?x=%2c&x=a+b", { method: "POST", body });
  expect(seen[0].url).toMatch(/\/echo\/a%3Ab\?x=%2c&x=a\+b$/);
  expect(String(seen[0].body)).toBe(body);
  expect(response.status).toBe(201);
  expect(Object.fromEntries(response.headers)).toMatchObject({ ...headers, "brokerline-source": "broker" });
  expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes);
});

test("none of the caller's credentials or overrides reach the broker", async () => {
  const { call, seen } = await serveEcho(() => Response.json({}));
  await call("/v1/raw/echo", { headers: { cookie: "mine=1", "x-api-key": "mine", "x-http-method-override": "mine" } });
  expect(JSON.stringify(seen[0].headers)).not.toMatch(new RegExp(`mine|${TOKEN}`));
});

test("none of the broker's cookies or tokens reach the caller, even when it echoes them", async () => {
  const { call, seen } = await serveEcho((request) =>
    Response.json(
      { bad: request.headers.get("authorization") },
      { status: 400, headers: { "set-cookie": "s=1", "x-session": "2" } },
    ),
  );
  const reply = await call("/v1/raw/echo");
  expect(seen[0].headers.authorization).toMatch(/^Bearer .{16}/);
  expect(reply).toMatchObject({ status: 400, json: { bad: "Bearer [redacted]" } });
  expect([reply.headers.has("set-cookie"), reply.headers.has("x-session")]).toEqual([false, false]);
});

test("the broker's 401 is not passed on as one", async () => {
  const { call } = await serveEcho(() => Response.json({}, { status: 401 }));
  expect(await call("/v1/raw/echo")).toMatchObject({
    status: 503,
    json: { error: { code: "session_expired", brokerStatus: 401 } },
  });
});

test("a raw write takes an idempotency key too", async () => {
  const { call, seen } = await serveEcho(() => Response.json({ id: 7 }));
  const send = (body) => call("/v1/raw/echo", { method: "POST", body, headers: { "idempotency-key": "k" } });
  expect([(await send("a")).json, (await send("a")).json, (await send("b")).status]).toEqual([
    { id: 7 },
    { id: 7 },
    422,
  ]);
  expect(seen).toHaveLength(1);
});

test("a write that is a GET takes a key as well, and a read is never replayed", async () => {
  const { sim, call } = await serve("fyers");
  const twice = async (path) => {
    const send = () => call(`/v1/raw${path}`, { headers: { "idempotency-key": path } });
    await send();
    await send();
    return sim.requests.filter((request) => request.path.endsWith(path)).length;
  };
  expect([await twice("/tpin"), await twice("/holdings")]).toEqual([1, 2]);
});

test("raw calls at once keep within the broker's rate limit", async () => {
  const { sim, call, account } = await serve("ibkr");
  await call("/v1/accounts");
  const replies = await Promise.all(Array.from({ length: 30 }, () => call(`/v1/raw/portfolio/${account}/ledger`)));
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
  expect(sim.counters.rateLimited).toBe(0);
});
