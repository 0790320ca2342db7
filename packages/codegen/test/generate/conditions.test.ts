// biome-ignore-all lint/suspicious/noThenProperty: a keyword of JSON Schema
import { expect, test } from "vitest";
import { diffSpecs, normalize } from "../../src/index.js";
import { compile, description, generateAndLoad, json, object, once, ref, writeGenerated } from "./support.js";

const [string, number] = [{ type: "string" }, { type: "number" }];
const isLimit = { properties: { type: { const: "limit" } }, required: ["type"] };
const SCHEMAS = {
  Order: {
    ...object({ type: string, price: number, stop: number, trigger: string }),
    if: isLimit,
    then: { required: ["price"] },
    dependentRequired: { stop: ["trigger"] },
  },
  Bracket: { allOf: [ref("Order"), { not: { required: ["stop"] } }] },
  Alias: ref("Bracket"),
  Size: number,
  Tree: { properties: { bad: { not: {} }, next: ref("Tree") } },
};
const both = object({ qty: number, cash: number });
const keyChoice = [{ required: ["qty"] }, { required: ["cash"] }];

/** A schema, a request that it takes, and those that it refuses. */
const CASES = {
  "if and dependentRequired": [ref("Order"), { type: "limit", price: 1 }, { type: "limit" }, { stop: 1 }],
  "a key that is undefined": [ref("Order"), { stop: undefined }, { type: "limit", price: undefined }],
  "conditions behind other names": [ref("Alias"), { type: "market" }, { stop: 1, trigger: "a" }, { type: "limit" }],
  "a key that only `then` declares": [
    { ...object({ type: string }), if: isLimit, then: object({ price: number }, ["price"]) },
    { type: "limit", price: 1 },
    { type: "limit", price: "1" },
    { type: "limit", price: 1, prize: 1 },
  ],
  "a tick size": [{ type: ["number", "null"], multipleOf: 0.01 }, 1234567.07, 0.015],
  "a lot size past 2^53": [{ type: "integer", format: "int64", multipleOf: 2 }, 2n ** 60n, 2n ** 60n + 1n],
  "a bound beside a reference": [{ ...ref("Size"), maximum: 5 }, 5, 6],
  "two patterns": [{ allOf: ["^A", "Z$"].map((pattern) => ({ ...string, pattern })) }, "AZ", "A", "Z"],
  "a repeated item": [
    { type: "array", items: both, uniqueItems: true },
    [{ qty: 1 }, { cash: 1 }],
    [
      { qty: 1, cash: 2 },
      { cash: 2, qty: 1 },
    ],
  ],
  "a choice of keys": [{ ...both, oneOf: keyChoice }, { qty: 1 }, { qty: 1, cash: 1 }, {}],
  "a condition that contains itself": [{ type: "object", not: ref("Tree") }, { next: { bad: 1 } }, { next: {} }],
  "a pattern that cannot run": [{ ...string, not: { pattern: "(?i)a++" } }, "b", 1],
  "a format, which cannot decide a `not`": [{ ...string, not: { format: "email" } }, "a", 1],
};
const post = (schema, example?) => ({ post: { requestBody: json(schema, example), responses: { 204: {} } } });
const paths = Object.values(CASES).map(([schema], index) => [
  `/${index}`,
  { post: { ...post(schema).post, operationId: `send${index}` } },
]);
const { document } = normalize(description(Object.fromEntries(paths), SCHEMAS));
const client = once(() => generateAndLoad(document));

test.each(Object.entries(CASES).map(([name, [, ...values]], index) => [name, index, values]))(
  "a request is checked for %s",
  async (_name, index, values) => {
    const { request } = (await client()).operationSchemas[`send${index}`];
    expect(values.map((value) => request.safeParse(value).success)).toEqual(values.map((_value, at) => at === 0));
  },
);

test("an object with conditions names the field at fault, can be reshaped, and compiles", async () => {
  const { Order } = (await client()).namedSchemas;
  expect(Order.safeParse({ stop: 1 }).error.issues).toMatchObject([
    { path: ["trigger"], message: "Required with stop" },
  ]);
  expect(Order.pick({ type: true }).parse({ type: "limit" })).toEqual({ type: "limit" });
  expect(Order.omit({ trigger: true }).partial().parse({ stop: 1 })).toEqual({ stop: 1 });
  expect(compile(writeGenerated(document))).toEqual([]);
});

test.each([
  [ref("Order"), { type: "limit" }],
  [ref("Order"), { stop: 1 }],
  [
    { ...both, oneOf: keyChoice },
    { qty: 1, cash: 1 },
  ],
])("a request's example that breaks a condition is set aside: %j, %j", (schema, example) => {
  const { changes } = normalize(description({ "/orders": post(schema, example) }, SCHEMAS));
  expect(changes.filter(({ warning }) => warning)).toMatchObject([{ rule: "example-types" }]);
});

test("an anyOf that becomes an overlapping oneOf is breaking between the descriptions too", () => {
  const [before, after] = ["anyOf", "oneOf"].map(
    (union) => normalize(description({ "/orders": post({ ...both, [union]: keyChoice }) })).document,
  );
  expect(diffSpecs(before, after)).toMatchObject([{ breaking: true, message: "now only one alternative may fit" }]);
});
