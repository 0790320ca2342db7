import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { countingTokens, json, toy } from "../support/toy.js";

describe.each([
  ["node:http", {}],
  ["the user's fetch", { fetch: (url, init) => fetch(url, init) }],
])("reads over %s", (_name, wire) => {
  test("an integer beyond 2^53 comes back exact", async () => {
    const { api } = await toy((response) => json(response, '{"id":5272941104897543146}'), wire);
    expect((await api.GET("/things")).data).toEqual({ id: 5272941104897543146n });
  });

  test("a reset and a 503 are retried, after the wait that Retry-After names", async () => {
    const { transport, seen } = await toy((response, count) => {
      if (count === 1) response.destroy();
      else if (count === 2) json(response, {}, 503, { "retry-after": "20" });
      else json(response, { count });
    }, wire);
    expect(await transport.call("read", {})).toEqual({ count: 3 });
    expect(seen[2].at - seen[1].at).toBe(20_000);
  });

  test("retries end, with the broker's status and message", async () => {
    const { transport, seen } = await toy((response) => json(response, { error: "down", code: 7 }, 500), wire);
    const facts = { code: "unavailable", status: 500, brokerMessage: "down", brokerCode: "7", retryable: true };
    await expect(transport.call("read", {})).rejects.toMatchObject(facts);
    expect(seen).toHaveLength(4);
  });

  test("a reply that stalls half-way is a time-out", async () => {
    const { transport, clock } = await toy(
      (response) => {
        response.write("{");
        void clock.sleep(31_000);
      },
      { ...wire, retries: 0 },
    );
    await expect(transport.call("read", {})).rejects.toMatchObject({ code: "timeout" });
  });

  test("an abort ends a call that is under way", async () => {
    const controller = new AbortController();
    const { transport, seen } = await toy(() => controller.abort(), wire);
    await expect(transport.call("read", { signal: controller.signal })).rejects.toMatchObject({ code: "aborted" });
    expect(seen).toHaveLength(1);
  });

  test.each([
    ["plain", Buffer.alloc(5000, 32), {}],
    ["compressed", gzipSync(Buffer.alloc(500_000, 32)), { "content-encoding": "gzip" }],
  ])("a %s reply past the size limit is refused", async (_kind, body, headers) => {
    const { transport } = await toy((response) => response.writeHead(200, headers).end(body), {
      ...wire,
      maxReplyBytes: 1000,
    });
    await expect(transport.call("read", {})).rejects.toMatchObject({ code: "reply_too_large" });
  });

  test("a redirect is not followed", async () => {
    const { transport, seen } = await toy(
      (response) => response.writeHead(302, { location: "/elsewhere" }).end(),
      wire,
    );
    await expect(transport.call("read", {})).rejects.toMatchObject({ status: 302, retryable: false });
    expect(seen).toHaveLength(1);
  });

  test("cookies go back, each name once", async () => {
    const cookies = { "set-cookie": ["a=1; Path=/", "b=2; Path=/", "c=3; Path=/other"] };
    const { transport, seen } = await toy((response) => json(response, {}, 200, cookies), wire, { cookies: true });
    await transport.call("read", {});
    await transport.call("read", { headers: { cookie: "a=mine" } });
    expect(seen[1].headers.cookie).toBe("a=mine; b=2");
  });
});

test.each([
  ["an HTML page", "<html><title>Sign in</title></html>", 'an HTML page titled "Sign in"'],
  ["cut-off JSON", '[{"a":', "a body that is not JSON, or is cut off"],
  ["nothing", "", "an empty body"],
])("a 200 that holds %s is an error, never empty data", async (_what, body, brokerMessage) => {
  const { transport } = await toy((response) => json(response, body));
  await expect(transport.call("read", {})).rejects.toMatchObject({ code: "invalid_reply", brokerMessage });
});

test("the broker's judge finds an error inside HTTP 200", async () => {
  const judge = (reply) => (reply.field("error") ? {} : undefined);
  const { transport, api } = await toy((response) => json(response, { error: "no" }), {}, { judge });
  await expect(transport.call("read", {})).rejects.toMatchObject({
    code: "rejected",
    status: 200,
    brokerMessage: "no",
  });
  expect({ ...(await api.GET("/things")) }).toEqual({ error: { error: "no" } });
});

test("a refused session is renewed once, and no more", async () => {
  const { transport, seen } = await toy((response) => json(response, {}, 401));
  transport.authenticateWith(countingTokens());
  await expect(transport.call("read", {})).rejects.toMatchObject({ code: "session_expired" });
  expect(seen.map((request) => request.headers.authorization)).toEqual(["token-1", "token-2"]);
});

test("a log-in call is never retried", async () => {
  const { transport, seen } = await toy((response) => json(response, {}, 500));
  await expect(transport.call("login", {})).rejects.toMatchObject({ code: "unavailable" });
  expect(seen).toMatchObject([{ headers: { "content-length": "0" } }]);
});

test("a secret that the broker echoes reaches neither the error nor the log", async () => {
  const lines = [];
  const log = (...line) => lines.push(line);
  const logger = { debug: log, info: log, warn: log, error: log };
  const echo = { error: "bad s3cret/+value or s3cret%2F%2Bvalue \u001b[2J" };
  const { transport, context } = await toy((response) => json(response, echo, 400), { logger });
  context.secrets.keep("s3cret/+value");
  const error = await transport.call("read", {}).catch((thrown) => thrown);
  expect(error.brokerMessage).toBe("bad [redacted] or [redacted] [2J");
  expect(lines).not.toEqual([]);
  expect(inspect([error, lines], { depth: 9 }) + JSON.stringify(error)).not.toContain("s3cret");
});

test("a caller's text stays text in the path, the query and the headers", async () => {
  const { api, seen } = await toy((response) => json(response, {}));
  await api.GET("/things/{id}", { params: { path: { id: "BRK/B" } } });
  await api.GET("/things", { params: { query: { ids: ["M&M", "a b"] } } });
  expect(seen.map((request) => request.url)).toEqual(["/things/BRK%2FB", "/things?ids=M%26M,a%20b"]);
  await expect(api.GET("/things", { headers: { a: "b\r\nc: d" } })).rejects.toMatchObject({ code: "invalid_argument" });
});

test("after close() a call is refused, and one under way ends", async () => {
  const { transport, client, clock } = await toy(() => void client.close());
  await expect(transport.call("read", {})).rejects.toMatchObject({ code: "closed" });
  await expect(transport.call("read", {})).rejects.toMatchObject({ code: "closed" });
  expect(clock.pendingTimers).toBe(0);
});

test("an unencrypted URL beyond loopback is refused when the client is made", async () => {
  await expect(toy(() => {}, {}, { urls: ["http://broker.invalid"] })).rejects.toMatchObject({
    code: "invalid_config",
  });
});

describe("validation", () => {
  const drifted = (response) => json(response, { count: "private", list: [1.5] });

  test("warn returns the data and reports the drift once, without its values", async () => {
    const reports = [];
    const { transport } = await toy(drifted, { onDrift: (report) => reports.push(report) });
    await transport.call("read", {});
    expect(await transport.call("read", {})).toMatchObject({ count: "private" });
    expect(reports).toMatchObject([
      { operation: "read", issues: [{ path: ["count"] }], shape: { count: "", list: [0.5] } },
    ]);
  });

  test("strict fails a read and a bad request, but never the reply to a write", async () => {
    const { transport, seen } = await toy(drifted, { validate: "strict", trading: true });
    await expect(transport.call("read", {})).rejects.toMatchObject({ code: "schema_drift" });
    await expect(transport.call("write", { body: { sise: 1 } })).rejects.toMatchObject({ code: "invalid_argument" });
    expect(await transport.call("write", { body: { size: 1 } })).toMatchObject({ count: "private" });
    expect(seen).toHaveLength(2);
  });

  test("off loads no schemas", async () => {
    const { transport } = await toy(
      drifted,
      { validate: "off" },
      { schemas: () => Promise.reject(new Error("loaded")) },
    );
    expect(await transport.call("read", {})).toMatchObject({ count: "private" });
  });
});
