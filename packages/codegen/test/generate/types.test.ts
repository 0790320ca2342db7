import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AWKWARD } from "./awkward.js";
import { compile, writeGenerated } from "./support.js";

const PRELUDE = `import { type components, createClient, type messages } from "./index.js";
import { operations } from "./operations.js";
import { Order } from "./schemas.js";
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
};

test("right calls compile, and each wrong one fails", () => {
  const folder = writeGenerated(AWKWARD);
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
