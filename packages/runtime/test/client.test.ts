import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createApiClient } from "@brokerline/runtime/client";
import { expect, onTestFinished, test } from "vitest";

/** A client of one operation, and a loopback server that records its requests. */
async function serve(row, { status = 200, body = "{}", type = "application/json" } = {}, options = {}) {
  const seen = [];
  const server = createServer(async (request, response) => {
    seen.push({ url: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(status, { "content-type": type }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  const operation = { id: "it", method: "POST", path: "/it", server: `${origin}/v1`, effect: "write", ...row };
  const api = createApiClient({ it: operation }, options);
  return { api, seen, origin, call: (init?) => api.request(operation.method, operation.path, init) };
}

test("the integer 5272941104897543146 is exact in a request, a reply and an error", async () => {
  const [id, body] = [5272941104897543146n, '{"id":5272941104897543146}'];
  const { call, seen } = await serve({ path: "/it/{id}" }, { body });
  expect((await call({ params: { path: { id }, query: { id } }, body: { id } })).data).toEqual({ id });
  expect(seen).toMatchObject([{ url: `/v1/it/${id}?id=${id}`, body, headers: { "content-type": "application/json" } }]);
  expect((await (await serve({}, { status: 400, body })).call()).error).toEqual({ id });
});

test("a 500 with an empty body is an error", async () => {
  const { error } = await (await serve({}, { status: 500, body: "" })).call();
  expect(error).toEqual({ status: 500, message: "HTTP 500 with an empty body" });
});

test.each([201, 204])("a %i with no body is a success", async (status) => {
  const result = await (await serve({}, { status, body: "" })).call();
  expect(result).toStrictEqual({ data: undefined, response: expect.objectContaining({ status }) });
});

test("a page where JSON is described throws without quoting it, and an error page is the error", async () => {
  const page = { body: "<p>secret</p>", type: "text/html" };
  await expect((await serve({}, page)).call()).rejects.toThrow(
    "The reply to POST /it (HTTP 200, text/html) is not valid JSON",
  );
  expect((await (await serve({}, { ...page, status: 502 })).call()).error).toBe(page.body);
});

test.each([
  ["text", "text/csv", "1"],
  ["auto", "text/plain", "1"],
  ["auto", "application/json", 1],
  ["blob", "application/pdf", expect.objectContaining({ size: 1 })],
])("a reply read as %s with the type %s", async (replyAs, type, expected) => {
  expect((await (await serve({ replyAs }, { body: "1", type })).call()).data).toEqual(expected);
});

test.each([
  [{}, ["a,b", "c"], "q=a%2Cb&q=c"],
  [{ separator: "," }, ["a,b", "c"], "q=a%2Cb,c"],
  [{ separator: " " }, ["a", "b"], "q=a%20b"],
  [{}, { from: 1, to: 2 }, "from=1&to=2"],
  [{ style: "deepObject" }, { from: 1 }, "q[from]=1"],
  [{ style: "json" }, [1], "q=%5B1%5D"],
])("a query parameter %j writes %j as %s", async (rule, q, query) => {
  const { call, seen } = await serve({ parameters: [{ name: "q", in: "query", ...rule }] });
  await call({ params: { query: { q, absent: undefined } } });
  expect(seen[0].url).toBe(`/v1/it?${query}`);
});

test.each([
  ["application/x-www-form-urlencoded", { a: "x&y", b: [1, 2], c: undefined }, "a=x%26y&b=1&b=2"],
  ["text/plain", "a b", "a b"],
  ["application/vnd.api+json", { a: 1 }, '{"a":1}'],
  ["multipart/form-data", { file: new Blob(["bytes"]) }, expect.stringMatching(/name="file".*bytes/s)],
])("a body goes as %s", async (requestType, body, wire) => {
  const { call, seen } = await serve({ requestType });
  await call({ body });
  expect(seen).toMatchObject([{ body: wire, headers: { "content-type": expect.stringContaining(requestType) } }]);
});

test("NaN in a body is refused, not sent as null", async () => {
  const { call, seen } = await serve({});
  await expect(call({ body: { legs: [{ price: Number.NaN }] } })).rejects.toThrow('"price" in the body is NaN');
  await call({ body: { price: null, id: 1n } });
  expect(seen.map((request) => request.body)).toEqual(['{"price":null,"id":1}']);
});

test("a path parameter stays one segment, and one that would name another path is never sent", async () => {
  const { call, seen } = await serve({ path: "/orders/{id}" });
  await call({ params: { path: { id: "a/b?c#$&" } } });
  for (const id of ["..", ".", "", undefined])
    await expect(call({ params: { path: { id } } })).rejects.toThrow(/path parameter/);
  await expect(call()).rejects.toThrow('"id" is missing');
  expect(seen.map((request) => request.url)).toEqual(["/v1/orders/a%2Fb%3Fc%23%24%26"]);
});

test("headers, cookies and middleware reach the server, and null removes a default header", async () => {
  const { api, call, seen } = await serve({}, {}, { headers: { "x-kept": "1", "x-dropped": "1" } });
  api.use({ onRequest: ({ request }) => void request.headers.set("x-added", "1") });
  await call({ headers: { "x-dropped": null }, params: { header: { "x-param": 2 }, cookie: { id: "a;b=" } } });
  expect(seen[0].headers).toMatchObject({ "x-kept": "1", "x-added": "1", "x-param": "2", cookie: "id=a%3Bb=" });
  expect(seen[0].headers).not.toHaveProperty("x-dropped");
});

test("baseUrl replaces the server, and is asked for where the description has no host", async () => {
  const { call, seen, origin } = await serve({ server: "/v2" });
  await expect(call()).rejects.toThrow("pass an absolute URL as baseUrl");
  await call({ baseUrl: `${origin}/proxy/` });
  await call({ baseUrl: (operation) => origin + operation.server });
  expect(seen.map((request) => request.url)).toEqual(["/proxy/it", "/v2/it"]);
});

test("a tiny or huge number is written without an exponent in a path, a query, a header and a form", async () => {
  const { call, seen } = await serve({ path: "/it/{size}", requestType: "application/x-www-form-urlencoded" });
  const params = { path: { size: 1e21 }, query: { size: -1.5e-7 }, header: { sizes: [1e-8, 2] } };
  await call({ params, body: { size: 1.2345678e-10 } });
  expect(seen).toMatchObject([
    {
      url: "/v1/it/1000000000000000000000?size=-0.00000015",
      headers: { sizes: "0.00000001,2" },
      body: "size=0.00000000012345678",
    },
  ]);
});

test("NaN or Infinity in a query or a form is refused before anything is sent", async () => {
  const { call, seen } = await serve({ requestType: "application/x-www-form-urlencoded" });
  await expect(call({ params: { query: { price: Number.NaN } } })).rejects.toThrow("is NaN");
  await expect(call({ body: { price: 1 / 0 } })).rejects.toThrow("is Infinity");
  expect(seen).toEqual([]);
});
