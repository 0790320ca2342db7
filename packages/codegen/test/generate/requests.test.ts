import { describe, expect, test } from "vitest";
import { clientOf, serve, WAYS } from "./served.js";
import { json, object } from "./support.js";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const list = (items) => ({ type: "array", items });
const desk = object({ id: integer, city: string });
const parameter = (name, place, schema, more = {}) => ({ name, in: place, schema, ...more });
const body = (type, properties, encoding?) => ({ content: { [type]: { schema: object(properties), encoding } } });
const operation = (operationId, more) => ({ operationId, responses: { 204: { description: "" } }, ...more });
const secured = (id, ...security) => ({ get: operation(id, { security }) });

const client = clientOf(
  {
    "/styles/{plain}/{label}/{matrix}": {
      get: operation("styles", {
        parameters: [
          parameter("plain", "path", desk),
          parameter("label", "path", list(string), { style: "label", explode: true }),
          parameter("matrix", "path", desk, { style: "matrix", explode: true }),
          parameter("pair", "query", string, { allowReserved: true }),
          parameter("where", "query", object({ legs: list(desk) }), { style: "deepObject" }),
          parameter("X-Desk", "header", desk),
          parameter("X-Spread", "header", desk, { explode: true }),
          { name: "X-Json", in: "header", content: json(desk).content },
        ],
      }),
    },
    "/form": {
      post: operation("form", {
        requestBody: body(
          "application/x-www-form-urlencoded",
          { legs: list(desk), owner: desk },
          { legs: { style: "deepObject" } },
        ),
      }),
    },
    "/upload": {
      post: operation("upload", {
        requestBody: body(
          "multipart/form-data",
          { scan: string, photos: list(string), owner: desk, tags: list(desk), note: string },
          {
            scan: { contentType: "application/pdf" },
            photos: { contentType: "image/png, image/jpeg" },
            tags: { contentType: "application/json" },
          },
        ),
      }),
    },
    "/study": {
      get: operation("study", { requestBody: json(object({ period: integer, desk })) }),
      put: operation("save", { requestBody: json(object({ period: integer })), security: [{ Token: [] }] }),
    },
    "/default": { get: operation("byDefault") },
    "/open": secured("open"),
    "/either": secured("either", {}, { Id: [], Secret: [] }, { Token: [] }, { Login: [] }),
    "/cookie": secured("cookie", { Session: [] }),
  },
  {},
  {
    security: [{ Key: [] }],
    components: {
      securitySchemes: {
        Key: { type: "apiKey", in: "query", name: "token" },
        Id: { type: "apiKey", in: "header", name: "X-Id" },
        Secret: { type: "apiKey", in: "header", name: "X-Secret" },
        Session: { type: "apiKey", in: "cookie", name: "sid" },
        Token: { type: "oauth2", flows: {} },
        Login: { type: "http", scheme: "basic" },
      },
    },
  },
);

describe.each(WAYS)("through %s", (_way, call) => {
  async function sent(id, init) {
    const { seen, baseUrl } = await serve();
    await call(await client(), id, { baseUrl, ...init });
    return seen[0];
  }

  test("parameters go out in their styles, and text stays text", async () => {
    const one = { id: 7, city: "a/b" };
    const { url, headers } = await sent("styles", {
      params: {
        path: { plain: one, label: ["a", "b"], matrix: one },
        query: { pair: "A/B:%2F 5%&c=1#+", where: { legs: [{ id: 1 }, { id: 2, city: "x&y" }] } },
        header: { "X-Desk": one, "X-Spread": one, "X-Json": one },
      },
    });
    expect(url.split(/[?&]/)).toEqual([
      "/styles/id,7,city,a%2Fb/.a.b/;id=7;city=a%2Fb",
      "pair=A/B:%2F%205%25%26c=1%23%2B",
      "where[legs][0][id]=1",
      "where[legs][1][id]=2",
      "where[legs][1][city]=x%26y",
    ]);
    expect(headers).toMatchObject({
      "x-desk": "id,7,city,a/b",
      "x-spread": "id=7,city=a/b",
      "x-json": JSON.stringify(one),
    });
  });

  test("a form keeps the structure of its fields", async () => {
    const { body } = await sent("form", { body: { legs: [{ id: 1 }, { id: 2, city: "B" }], owner: { id: 3 } } });
    expect(decodeURIComponent(body)).toBe('legs[0][id]=1&legs[1][id]=2&legs[1][city]=B&owner={"id":3}');
  });

  test("each part has its stated type, and only a file has a file name", async () => {
    const photos = [new File(["j"], 'a"\r\n.jpg', { type: "image/jpeg" }), new Uint8Array([112])];
    const fields = { scan: new Blob(["s"]), photos, owner: { id: 1 }, tags: [{ id: 2 }, { id: 3 }], note: "n" };
    const { body, headers } = await sent("upload", { body: fields });
    const parts = body.split(`--${/^multipart\/form-data; boundary=(.+)/.exec(headers["content-type"])[1]}`);
    expect(
      parts.slice(1, -1).map((part) =>
        part
          .replace("Content-Disposition: form-data; ", "")
          .trim()
          .split(/[\r\n]+/),
      ),
    ).toEqual([
      ['name="scan"; filename="blob"', "Content-Type: application/pdf", "s"],
      ['name="photos"; filename="a%22%0D%0A.jpg"', "Content-Type: image/jpeg", "j"],
      ['name="photos"; filename="blob"', "Content-Type: image/png", "p"],
      ['name="owner"', "Content-Type: application/json", '{"id":1}'],
      ['name="tags"', "Content-Type: application/json", '[{"id":2},{"id":3}]'],
      ['name="note"', "n"],
    ]);
  });

  test("the body of a GET goes in the query", async () => {
    const { url, body } = await sent("study", { body: { period: 14, desk: { id: 1 } } });
    expect([decodeURIComponent(url), body]).toEqual(['/study?period=14&desk={"id":1}', ""]);
  });

  const all = { Key: "k&1", Id: "i", Secret: "s", Session: "a;b", Token: async () => "t" };
  test.each([
    ["byDefault", all, { url: "/default?token=k%261" }],
    ["byDefault", "k", { url: "/default?token=k" }],
    ["open", all, { url: "/open" }],
    ["either", all, { url: "/either", "x-id": "i", "x-secret": "s" }],
    ["either", { ...all, Secret: undefined }, { url: "/either", authorization: "Bearer t" }],
    ["either", { Login: { username: "å", password: "p" } }, { url: "/either", authorization: "Basic w6U6cA==" }],
    ["either", (scheme) => (scheme.id === "Token" ? "f" : undefined), { url: "/either", authorization: "Bearer f" }],
    ["cookie", all, { url: "/cookie", cookie: "sid=a%3Bb" }],
  ])("%s gets only the credentials that it needs", async (id, auth, expected) => {
    const { url, headers } = await sent(id, { auth });
    const credentials = Object.entries(headers).filter(([name]) => /^(x-|authorization|cookie)/.test(name));
    expect({ url, ...Object.fromEntries(credentials) }).toEqual(expected);
  });

  test("a credential that cannot be sent is refused without being quoted", async () => {
    await expect(sent("either", { auth: { Token: "top\nsecret" } })).rejects.toThrow(
      /^The credential for Token must be printable ASCII$/,
    );
    await expect(sent("either", { auth: "one" })).rejects.toThrow("Give auth by name: Id, Secret");
  });

  test("a body that is changed while the credential is fetched goes out as it was", async () => {
    const body = { period: 1 };
    const Token = () => String(++body.period);
    expect((await sent("save", { body, auth: { Token } })).body).toBe('{"period":1}');
  });
});

test("the functions share what is configured, and a client brings its settings and middleware", async () => {
  const { seen, baseUrl } = await serve();
  const { byDefault, configure, createClient } = await client();
  configure({ baseUrl, auth: "shared", headers: { "x-a": "1" } });
  await byDefault({ headers: { "x-b": "2" } });
  const api = createClient({ baseUrl, auth: "own" });
  api.use({ onRequest: ({ request }) => void request.headers.set("x-c", String("auth" in request)) });
  await byDefault({ client: api });
  expect(() => configure({ client: api, baseUrl })).toThrow("not both");
  configure({});
  expect(seen.map(({ url, headers }) => [url, headers["x-a"], headers["x-b"], headers["x-c"]])).toEqual([
    ["/default?token=shared", "1", "2", undefined],
    ["/default?token=own", undefined, undefined, "false"],
  ]);
});

test("a function refuses a query or a body that its operation does not take", async () => {
  const { seen, baseUrl } = await serve();
  const { open } = await client();
  await expect(open({ baseUrl, params: { query: { a: 1 } } })).rejects.toThrow("open takes no query");
  await expect(open({ baseUrl, body: {} })).rejects.toThrow("open takes no body");
  expect(seen).toEqual([]);
});

test("the caller's own serializers are used, and the credential is still added", async () => {
  const { seen, baseUrl } = await serve();
  const api = (await client()).createClient({
    baseUrl,
    auth: "k",
    querySerializer: { array: { style: "pipeDelimited", explode: false } },
  });
  await api.GET("/default", { params: { query: { a: [1, 2] } } });
  await api.PUT("/study", { body: { period: 1 }, bodySerializer: ({ period }) => `p${period}` });
  expect(seen.map(({ url, body }) => url + body)).toEqual(["/default?a=1|2&token=k", "/studyp1"]);
});
