import { build } from "esbuild";
import { expect, test } from "vitest";
import { z } from "zod";
import { filterOperations, generateClient, normalize } from "../../src/index.js";
import { clientOf } from "./served.js";
import { description, json, object, ref, writeGenerated } from "./support.js";

const string = { type: "string" };
const oneOfThese = (...values) => ({ ...string, enum: values });
const operation = (operationId, tags, schema, more = {}) => ({
  operationId,
  tags,
  responses: { 200: json(schema) },
  ...more,
});

const SCHEMAS = {
  Side: oneOfThese("buy", "sell-short"),
  Id: { ...string, readOnly: true },
  Pin: { ...string, writeOnly: true },
  Order: {
    allOf: [
      object({
        id: ref("Id"),
        parent: { allOf: [ref("Id")], nullable: true },
        pin: ref("Pin"),
        side: ref("Side"),
        type: oneOfThese("market", "limit"),
      }),
      { required: ["id", "parent", "pin"] },
    ],
  },
  Orders: { type: "array", items: ref("Ticket") },
  Ticket: ref("Order"),
  Котировка: object({ цена: { type: "number" } }),
  Café: string,
};
const limit = { name: "limit", in: "query", required: true, schema: { type: "integer", maximum: 50 } };
const PATHS = {
  "/orders": {
    get: operation("listOrders", ["orders"], ref("Orders"), {
      parameters: [limit, { name: "status", in: "query", schema: oneOfThese("open", "done") }],
    }),
    post: operation("placeOrder", ["orders", "trading"], ref("Order"), { requestBody: json(ref("Order")) }),
  },
  "/orders-archive": { get: operation("createClient", [], string, { requestBody: json(string) }) },
  "/v1/quotes/{symbol}": { get: operation("получитьКотировку", ["market"], ref("Котировка")) },
  "/v1/कीमत": { get: operation("कीमत", ["market"], ref("Café")), put: operation("कामत", ["market"], string) },
};
const client = clientOf(PATHS, SCHEMAS);
const document = () => normalize(description(PATHS, SCHEMAS)).document;

test("names in any script are kept, and a function gives way to the module's own names", async () => {
  const generated = await client();
  const functions = ["получитьКотировку", "कीमत", "कामत", "createClientOperation"];
  expect(functions.filter((name) => typeof generated[name] !== "function")).toEqual([]);
  expect(Object.keys(generated.namedSchemas)).toEqual(expect.arrayContaining(["Котировка", "Café"]));
});

test("the values of enums are there at run time, whether named, in a field or in a parameter", async () => {
  const { Side, OrderType, ListOrdersStatus, namedSchemas } = await client();
  expect(Side).toEqual({ buy: "buy", "sell-short": "sell-short" });
  expect([OrderType, ListOrdersStatus].map(Object.values)).toEqual([
    ["market", "limit"],
    ["open", "done"],
  ]);
  expect(namedSchemas.SideInput.options).toEqual(["buy", "sell-short"]);
});

test("readOnly and writeOnly count behind references and allOf", async () => {
  const { request, responses } = (await client()).operationSchemas.placeOrder;
  const missing = (schema) => schema.safeParse({}).error.issues.map(({ path }) => path[0]);
  expect([missing(request), missing(responses[200])]).toEqual([["pin"], ["id", "parent"]]);
});

test("schemas are zod's own objects and arrays", async () => {
  const { namedSchemas, operationSchemas } = await client();
  const { Order, Orders, Ticket } = namedSchemas;
  expect([Order instanceof z.ZodObject, Orders.element === Order, Ticket === Order]).toEqual([true, true, true]);
  expect(Order.pick({ id: true }).parse({ id: "1" })).toEqual({ id: "1" });
  expect(Order.omit({ id: true }).extend({ more: z.number() }).partial().safeParse({ more: "1" }).success).toBe(false);
  expect(z.toJSONSchema(operationSchemas.placeOrder.request).required).toEqual(["pin"]);
});

test("parameters have schemas", async () => {
  const { query } = (await client()).operationSchemas.listOrders.parameters;
  const tried = [{ limit: 50, status: "open" }, { limit: 51 }, { status: "open" }, { limit: 1, statsu: "open" }];
  expect(tried.map((one) => query.safeParse(one).success)).toEqual([true, false, false, false]);
});

test("a GET's body that has no fields is left out, with a warning", () => {
  const warnings = [];
  const files = generateClient(document(), { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([
    expect.stringMatching(/^createClient is a GET with a body.*left out/),
    expect.stringMatching(/"create" suggests a write/),
  ]);
  expect(files.get("types.ts").match(/requestBody\??: \{/g)).toHaveLength(1);
});

test("a bundle of one call holds no other operation, no enum and no openapi-fetch client", async () => {
  const contents = 'import { listOrders } from "./index.js"; listOrders();';
  const resolveDir = writeGenerated(document());
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, minify: true, write: false });
  const words = ["listOrders", "placeOrder", "sell-short", "onRequest", "multipart", "zod"];
  expect(words.filter((word) => outputFiles[0].text.includes(word))).toEqual(["listOrders"]);
});

test.each([
  [{ tags: ["trading"] }, ["placeOrder"], ["Side", "Id", "Pin", "Order"]],
  [
    { paths: ["/orders"], excludeTags: ["trading"] },
    ["listOrders"],
    ["Side", "Id", "Pin", "Order", "Orders", "Ticket"],
  ],
  [{ paths: ["/*/quotes/"] }, ["получитьКотировку"], ["Котировка"]],
  [{ excludePaths: ["/v1", "/orders"] }, ["createClient"], []],
])("the filter %j keeps its operations and their schemas", (filter, ids, schemas) => {
  const { paths, components } = filterOperations(document(), filter);
  expect(Object.values(paths).flatMap((item) => Object.values(item).map(({ operationId }) => operationId))).toEqual(
    ids,
  );
  expect(Object.keys(components.schemas)).toEqual(schemas);
});

test.each([
  [{ tags: ["order"] }, 'No operation has the tag "order". The tags are: orders, trading, market'],
  [{ excludePaths: ["/order"] }, 'No operation is at or below the path "/order"'],
  [{ excludePaths: ["/"] }, "The filters leave no operation"],
])("the filter %j is refused", (filter, message) => {
  expect(() => filterOperations(document(), filter)).toThrow(message);
});
