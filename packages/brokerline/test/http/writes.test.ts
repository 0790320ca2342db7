import { describe, expect, test } from "vitest";
import { countingTokens, json, toy } from "../support/toy.js";

const ok = (response) => json(response, {});
const body = { size: 1 };

describe("with trading off", () => {
  test.each([
    ["POST", "/orders"],
    ["post", "/ORDERS/"],
    ["DELETE", "/orders/1"],
    ["PUT", "/not/described"],
    ["GET", "/things/wipe"],
    ["GET", "/things/%77ipe"],
    ["GET", "/Things/WIPE/"],
    ["GET", "/things%2Fwipe"],
    ["GET", "/things/wipe.json"],
    ["GET", "/things/wipe%20"],
  ])("%s %s is refused as a write", async (method, path) => {
    const { api, seen } = await toy(ok);
    await expect(api.fetch(path, { method })).rejects.toMatchObject({ code: "trading_disabled" });
    expect(seen).toEqual([]);
  });

  test.each([
    ["POST", "/query/..%2Forders"],
    ["POST", "/query/../orders"],
    ["POST", "/query/%252e%252e"],
    ["GET", "/things/wipe;x"],
    ["GET", "//things/wipe"],
    ["GET", "/things?_method=DELETE"],
    ["GET", "things"],
  ])("%s %s, which a server could misread, is not sent", async (method, path) => {
    const { api, seen } = await toy(ok);
    await expect(api.fetch(path, { method })).rejects.toMatchObject({ code: "invalid_argument" });
    expect(seen).toEqual([]);
  });

  test("a parameter cannot spell the path of a write", async () => {
    const { api } = await toy(ok);
    await expect(api.GET("/things/{id}", { params: { path: { id: "wipe" } } })).rejects.toMatchObject({
      code: "trading_disabled",
    });
  });

  test("a POST that only reads goes through, byte for byte, without a method override", async () => {
    const { api, seen } = await toy((response) => json(response, '{ "a" : 1.10 }'));
    const headers = { "X-HTTP-Method-Override": "DELETE" };
    const response = await api.fetch("/query/all?x=%41", { method: "POST", body: "{ }", headers });
    expect(await response.text()).toBe('{ "a" : 1.10 }');
    expect(seen).toMatchObject([{ url: "/query/all?x=%41", body: "{ }" }]);
    expect(seen[0].headers).not.toHaveProperty("x-http-method-override");
  });

  test('the text "false" is refused, not taken as true', async () => {
    await expect(toy(ok, { trading: "false" })).rejects.toMatchObject({ code: "invalid_config" });
  });
});

test("a POST that gets 401 is sent again with its whole body", async () => {
  const { api, transport, seen } = await toy((response, count) => json(response, {}, count === 1 ? 401 : 200), {
    trading: true,
  });
  transport.authenticateWith(countingTokens());
  await api.POST("/orders", { body });
  expect(seen.map((request) => [request.headers.authorization, request.body])).toEqual([
    ["token-1", '{"size":1}'],
    ["token-2", '{"size":1}'],
  ]);
});

test.each([
  ["a reset", (response) => response.destroy()],
  ["a 500 with no body", (response) => response.writeHead(500).end()],
  ["an HTML page in a 200", (response) => response.end("<html>")],
  ["a redirect", (response) => response.writeHead(303, { location: "/orders/1" }).end()],
])("after %s a write has no known outcome, and is not sent again", async (_what, handle) => {
  const { api, seen } = await toy(handle, { trading: true });
  await expect(api.POST("/orders", { body })).rejects.toMatchObject({
    code: "order_outcome_unknown",
    retryable: false,
  });
  expect(seen).toHaveLength(1);
});

test.each([{}, { fetch: (url, init) => fetch(url, init) }])(
  "a write that could not connect is known not to have happened",
  async (wire) => {
    const { api, stop } = await toy(ok, { ...wire, trading: true });
    await stop();
    await expect(api.POST("/orders", { body })).rejects.toMatchObject({ code: "network", retryable: true });
  },
);

test.each([201, 204])("a %i with no body is a success, and a 400 with none is an error", async (status) => {
  const { api } = await toy((response, count) => response.writeHead(count === 1 ? status : 400).end(), {
    trading: true,
  });
  const result = await api.POST("/orders", { body });
  expect([result.error, result.response.status]).toEqual([undefined, status]);
  expect((await api.POST("/orders", { body })).error).toMatchObject({ status: 400 });
});

test.each(["", " ", ".", "..", "1/..", "1?all=1", undefined, []])(
  "the id %j cannot address another resource",
  async (id) => {
    const { api, seen } = await toy(ok, { trading: true });
    await expect(api.DELETE("/orders/{id}", { params: { path: { id } } })).rejects.toMatchObject({
      code: "invalid_argument",
    });
    expect(seen).toEqual([]);
  },
);

test("close() lets a write that is out get its reply", async () => {
  const { api, client } = await toy(
    (response) => {
      void client.close();
      setImmediate(() => json(response, { count: 1 }));
    },
    { trading: true },
  );
  expect((await api.POST("/orders", { body })).data).toEqual({ count: 1 });
});

test("guards refuse raw writes, which they cannot check, unless told otherwise", async () => {
  const guarded = await toy(ok, { trading: true, guards: { maxQuantity: "5" } });
  await expect(guarded.api.POST("/orders", { body })).rejects.toMatchObject({ code: "order_blocked" });
  const allowed = await toy(ok, { trading: true, guards: { maxQuantity: "5", allowRawWrites: true } });
  expect((await allowed.api.POST("/orders", { body })).data).toEqual({});
});

describe("the audit hook", () => {
  test("gets every write before and after, and no read", async () => {
    const records = [];
    const onWrite = (record) => void records.push(record);
    const { api } = await toy((response, count) => json(response, { count }, count === 3 ? 502 : 200), {
      trading: true,
      onWrite,
    });
    await api.GET("/things");
    await api.POST("/orders", { body });
    await api.POST("/orders", { body }).catch(() => {});
    expect(records.map((record) => record.phase)).toEqual(["sending", "succeeded", "sending", "unknown"]);
    expect(records[1]).toMatchObject({ id: records[0].id, path: "/orders", body: '{"size":1}', reply: '{"count":2}' });
  });

  test("has taken a write's last record when close() resolves", async () => {
    const phases = [];
    let closed = Promise.resolve();
    const onWrite = async ({ phase }) => {
      if (phase !== "sending") await new Promise((resolve) => setTimeout(resolve, 20));
      phases.push(phase);
    };
    const closeMeanwhile = (response) => {
      closed = client.close().then(() => [...phases]);
      json(response, {});
    };
    const { client } = await toy(closeMeanwhile, { trading: true, onWrite });
    await client.api.POST("/orders", { body });
    expect(await closed).toEqual(["sending", "succeeded"]);
  });

  test("stops a write by failing before it, but cannot fail one that is done", async () => {
    let failsAt = "sending";
    const onWrite = ({ phase }) => (phase === failsAt ? Promise.reject(new Error("disk full")) : undefined);
    const { api, seen } = await toy(ok, { trading: true, onWrite });
    await expect(api.POST("/orders", { body })).rejects.toMatchObject({ code: "order_blocked" });
    failsAt = "succeeded";
    expect((await api.POST("/orders", { body })).data).toEqual({});
    expect(seen).toHaveLength(1);
  });
});
