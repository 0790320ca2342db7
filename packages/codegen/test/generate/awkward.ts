import { description, json, object, ref } from "./support.js";

const string = { type: "string" };
const int64 = { type: "integer", format: "int64" };

// biome-ignore lint/suspicious/noTemplateCurlyInString: the text is meant to look like code
export const HOSTILE = "*/ throw 1; /* `${process.exit()}` \" ' \\ \u2028 \u202e 100% \n// @ts-expect-error";

const oddKeys = JSON.parse('{"__proto__": "p", "toString": "t", "007": "z", "7": "s", "chg%": {"a": "b"}}');

/** One small description with everything that generators are known to get wrong. */
export const AWKWARD = description(
  {
    "/orders/{id}": {
      get: {
        operationId: "getOrder",
        parameters: [
          { name: "id", in: "path", required: true, schema: int64, examples: { one: { value: 5272941104897543146n } } },
          {
            name: "fields",
            in: "query",
            explode: false,
            schema: { type: "array", items: string },
            examples: { one: { value: ["a b", "c"] } },
          },
        ],
        responses: {
          200: json(ref("Order"), { id: 5272941104897543146n, side: "buy" }),
          404: json(object({ code: string }, ["code"]), { code: "gone" }),
        },
      },
      delete: { operationId: "delete", responses: { 204: { description: "" } } },
    },
    "/orders": {
      post: {
        operationId: "placeOrder",
        requestBody: { required: true, ...json(ref("Order"), { side: "sell", quantity: 2, legs: [{ side: "buy" }] }) },
        responses: { 201: { description: "" } },
      },
    },
    "/token": {
      servers: [{ url: "http://{host}/auth/", variables: { host: { default: "localhost:1" } } }],
      post: {
        operationId: "token",
        "x-effect": "session",
        "x-rate-limit": ["auth"],
        requestBody: {
          content: {
            "application/x-www-form-urlencoded": {
              schema: object({ code: string, scope: { type: "array", items: string } }),
              encoding: { scope: { style: "spaceDelimited" } },
              examples: { one: { value: { code: "a&b=c", scope: ["read", "write"] } } },
            },
          },
        },
        responses: {
          default: {
            description: "",
            content: { "text/csv": { schema: string, examples: { one: { value: "a,b\n1,2\n" } } } },
          },
        },
      },
    },
    "/upload": {
      put: {
        operationId: "upload",
        requestBody: {
          content: {
            "multipart/form-data": {
              schema: object({ file: { type: "string", format: "binary" } }),
              examples: { one: { value: { file: "text" } } },
            },
          },
        },
        responses: { 200: { description: "", content: { "application/pdf": {} } } },
      },
    },
    "/candles:list": {
      get: { operationId: "candles", responses: { "2XX": json({ type: "array", items: ref("Candle") }, [[1, "2"]]) } },
    },
    "/odd": {
      get: {
        operationId: "__proto__",
        summary: HOSTILE,
        parameters: [{ name: HOSTILE, in: "query", description: HOSTILE, schema: { enum: [HOSTILE] } }],
        responses: { 200: json(ref("z"), { ...oddKeys, [HOSTILE]: HOSTILE }) },
      },
    },
  },
  {
    Order: object(
      {
        id: { ...int64, readOnly: true },
        side: { type: "string", enum: ["buy", "sell"] },
        quantity: { type: "integer", minimum: 1, default: 1 },
        tag: { type: "string", pattern: "^[a-z]+$" },
        time: { type: "string", format: "date-time" },
        underlying: { anyOf: [ref("Instrument"), { type: "null" }] },
        legs: { type: "array", items: ref("Order") },
      },
      ["id", "side"],
    ),
    Instrument: object({ symbol: string }, ["symbol"]),
    Option: { allOf: [ref("Instrument"), object({ strike: { type: "number" } }), { required: ["strike"] }] },
    Candle: { type: "array", prefixItems: [{ type: "integer" }, string] },
    Tree: {
      anyOf: [string, { type: "array", items: ref("Tree") }, { type: "object", additionalProperties: ref("Tree") }],
    },
    Event: {
      anyOf: [
        object({ type: { type: "string", enum: ["fill"] }, price: { type: "number" } }),
        object({ type: { type: "string", enum: ["note"] } }),
      ],
    },
    Map: { anyOf: [object({ a: { type: "string" } }), object({ b: { type: "string" } })] },
    Deep: Array.from({ length: 25 }).reduce((inner) => object({ inner }), string),
    Set: { type: "string" },
    Totals: { ...object({ currency: string }), additionalProperties: { type: "number" } },
    z: {
      description: HOSTILE,
      ...object(
        Object.fromEntries(
          [...Object.keys(oddKeys), HOSTILE].map((key) => [
            key,
            key === "chg%" ? object({ a: string }) : { ...string, description: "@ts-expect-error" },
          ]),
        ),
      ),
    },
    ...Object.fromEntries(
      ["class", "Object", "Error", "OrderInput", "operationSchemas", "components", "1st", "a-b", "a.b"].map((name) => [
        name,
        { type: "boolean" },
      ]),
    ),
  },
  {
    info: { title: HOSTILE, version: HOSTILE },
    "x-rate-limits": { auth: [{ limit: 1, seconds: 2 }] },
    "x-messages": {
      subscribe: { direction: "send", schema: object({ to: string }, ["to"]), examples: [{ to: "A" }] },
      "price tick": {
        direction: "receive",
        schema: object({ type: { const: "price" }, at: int64 }, ["type"]),
        examples: [{ type: "price", at: 2n ** 60n }],
      },
    },
  },
);
