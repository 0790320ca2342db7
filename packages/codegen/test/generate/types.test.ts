import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AWKWARD } from "./awkward.js";
import { compile, json, object, ref, writeGenerated } from "./support.js";

const number = { type: "number" };
const get = (operationId, content) => ({ get: { operationId, responses: { 200: { description: "", content } } } });
const tagged = (tag, field) => object({ kind: { type: "string", enum: [tag] }, [field]: number }, ["kind", field]);
const mapping = { stock: ref("Stock").$ref, bond: ref("Bond").$ref };

const DOCUMENT = {
  ...AWKWARD,
  paths: {
    ...AWKWARD.paths,
    "/bars": get("bars", {
      ...json(object({ closes: { type: "array", items: number } }, ["closes"])).content,
      "text/csv": { schema: { type: "string" } },
      "text/event-stream": { schema: object({ close: number }, ["close"]) },
    }),
    "/fills": get("fills", { "text/event-stream": { schema: object({ price: number }, ["price"]) } }),
    "/holding": get(
      "holding",
      json({ oneOf: [ref("Stock"), ref("Bond")], discriminator: { propertyName: "kind", mapping } }).content,
    ),
    "/inquiry": get("注文照会", json(ref("注文")).content),
  },
  components: {
    schemas: {
      ...AWKWARD.components.schemas,
      Stock: tagged("stock", "shares"),
      Bond: tagged("bond", "coupon"),
      注文: object({ 数量: number }),
    },
    securitySchemes: { Key: { type: "apiKey", in: "header", name: "key" } },
  },
};

const PRELUDE = `import type { z } from "zod";
import { type components, configure, createClient, getOrder, type messages, OrderSide, placeOrder } from "./index.js";
import { bars, deleteOperation, fills, holding, replyValidator, 注文照会 } from "./index.js";
import { createHandler, createHandlers, mockData } from "./msw.js";
import { operations } from "./operations.js";
import { Order, operationSchemas, Totals } from "./schemas.js";
const api = createClient();
const reply = await api.GET("/orders/{id}", { params: { path: { id: 1n }, query: { fields: ["a"] } } });
if (reply.error) throw new Error(reply.error.code);
const order = reply.data;`;

const RIGHT = [
  'await api.POST("/orders", { body: { side: "buy" } });',
  'await api.request("delete", "/orders/{id}");',
  "const side: string = order.side;",
  'const unlisted: components["schemas"]["Order"]["side"] = "short";',
  "const id: number | bigint | undefined = Order.parse(order).legs?.[0]?.legs?.[0]?.id;",
  'const time: number | undefined = (await api.GET("/candles:list")).data?.[0]?.[0];',
  'const text: string | undefined = (await api.GET("/candles:list", { parseAs: "text" })).data;',
  'const csv: string | undefined = (await api.POST("/token")).data;',
  'const pdf: Blob | undefined = (await api.PUT("/upload", { body: { file: new Blob([]) } })).data;',
  'const tick: messages["price tick"] = { type: "price", at: 1n };',
  "const path: string = operations.getOrder.path;",
  "const called: typeof order | undefined = (await getOrder({ client: api, params: { path: { id: 1 } } })).data;",
  'await placeOrder({ body: { side: OrderSide.buy }, auth: { Key: async () => "k" } });',
  "await Promise.all([deleteOperation(), 注文照会()]);",
  'configure({ baseUrl: "http://localhost", validate: replyValidator(operationSchemas) });',
  "const closes: number[] | undefined = (await bars()).data?.closes;",
  'const sheet: string | undefined = (await api.GET("/bars", { parseAs: "text" })).data;',
  'for await (const { data } of (await bars({ parseAs: "events" })).data ?? []) data.close.toFixed();',
  "for await (const { data } of (await fills()).data ?? []) data.price.toFixed();",
  'const { data: held } = await holding(); if (held?.kind === "stock") held.shares.toFixed();',
  "const picked: { side: string } = Order.pick({ side: true }).parse({});",
  'const released: z.ZodType<components["schemas"]["Order"]> = Order;',
  "const total: string | number | undefined = Totals.parse({})[side];",
  "const query = operationSchemas.getOrder.parameters.query.parse({});",
  "await getOrder({ params: { path: operationSchemas.getOrder.parameters.path.parse({}), query } });",
  "operationSchemas.placeOrder.request.partial().extend({ note: Order.shape.tag });",
  'createHandlers({ seed: 1, overrides: { getOrder: ({ data }) => ({ ...data, side: "sell" }), fills: [{ price: 1 }] } });',
  'const mocked: number[] = mockData("bars").closes;',
];

const WRONG = {
  "a wrong path": 'await api.GET("/order");',
  "a wrong method": 'await api.GET("/orders");',
  "a missing parameter": 'await api.GET("/orders/{id}");',
  "a parameter of the wrong type": 'await api.GET("/orders/{id}", { params: { path: { id: "1" } } });',
  "an unknown parameter": 'await api.GET("/orders/{id}", { params: { path: { id: 1 }, query: { field: [] } } });',
  "a missing body": 'await api.POST("/orders", {});',
  "a body where none is taken": 'await api.GET("/candles:list", { body: { a: 1 } });',
  "an unlisted enum value in a body": 'await api.POST("/orders", { body: { side: "short" } });',
  "a misspelt key in a body": 'await api.POST("/orders", { body: { side: "buy", quantitiy: 1 } });',
  "an int64 taken for a number": "const rounded: number = order.id;",
  "a reply's enum taken as closed": 'const closed: "buy" | "sell" = order.side;',
  "a wrong type deep in a recursion": "const deep: string | undefined = order.legs?.[0]?.legs?.[0]?.quantity;",
  "an unknown operation id": "operations.getOrders;",
  "a function without its parameter": "await getOrder();",
  "a function with a misspelt key": 'await placeOrder({ body: { side: "buy", quantitiy: 1 } });',
  "an unknown security scheme": 'createClient({ auth: { Token: "k" } });',
  "a field that was not picked": "Order.pick({ side: true }).parse({}).id;",
  "a field of another branch": 'if (held?.kind === "bond") held.shares;',
  "an override of the wrong type": 'createHandler("bars", { closes: ["1"] });',
};

test("right calls compile, and each wrong one fails", () => {
  const folder = writeGenerated(DOCUMENT);
  const lines = [...PRELUDE.split("\n"), ...RIGHT, ...Object.values(WRONG)];
  writeFileSync(join(folder, "use.ts"), lines.join("\n"));
  const refused = compile(folder, { files: ["use.ts"] }).map(
    (error) => lines[Number(/use\.ts\((\d+)/.exec(error)?.[1]) - 1] ?? error,
  );
  expect([...new Set(refused)]).toEqual(Object.values(WRONG));
});

test("the compiler notices a schema that disagrees with its type", () => {
  const folder = writeGenerated(AWKWARD);
  const file = join(folder, "schemas.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace("strike: z.number()", "strike: z.string()"));
  expect(compile(folder)).toEqual([
    expect.stringMatching(/schemas\.ts.*'string' is not assignable to type 'number'|schemas\.ts.*strike/s),
  ]);
});
