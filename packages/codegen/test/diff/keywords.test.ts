import { expect, test } from "vitest";
import { normalize } from "../../src/normalize/index.js";
import { lines, object, receiving, ref, sending, spec, verdict } from "./support.js";

const string = { type: "string" };
const order = object({ type: string, price: string });
const list = { type: "array", items: string };
const number = { type: "number" };
const stated = (document) => normalize(document, { widen: false }).document;
const isLimit = { properties: { type: { const: "limit" } } };
// biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
const when = (condition, outcome) => ({ if: condition, then: outcome });

test.each([
  ["dependentRequired", order, { dependentRequired: { type: ["price"] } }],
  ["dependencies", order, { dependencies: { type: ["price"] } }],
  ["dependentSchemas", order, { dependentSchemas: { type: { required: ["price"] } } }],
  ["if", order, when(isLimit, { required: ["price"] })],
  ["else", { ...order, if: isLimit, else: {} }, { else: { required: ["price"] } }],
  ["if within allOf", order, { allOf: [when(isLimit, { required: ["price"] })] }],
  ["not", string, { not: { const: "a" } }],
  ["propertyNames", order, { propertyNames: { maxLength: 5 } }],
  ["unevaluatedProperties", order, { unevaluatedProperties: false }],
  ["minProperties", order, { minProperties: 1 }],
  ["required, of an undeclared property", order, { required: ["route"] }],
  ["contains", list, { contains: { const: "a" } }],
  ["minContains", { ...list, contains: string }, { minContains: 2 }],
  ["maxContains", { ...list, contains: string }, { maxContains: 2 }],
  ["unevaluatedItems", list, { unevaluatedItems: false }],
  ["additionalItems", { type: "array", items: [string, string] }, { additionalItems: false }],
  ["$dynamicRef", order, { $dynamicRef: "#order" }],
  ["a pattern for another engine", { ...string, pattern: "(?i)a++" }, { pattern: "(?i)b++" }],
  ["uniqueItems", list, { uniqueItems: true }],
  ["contentEncoding", string, { contentEncoding: "base64" }],
  [
    "a second pattern",
    { allOf: [{ ...string, pattern: "a" }] },
    { allOf: [{ ...string, pattern: "a" }, { pattern: "b" }] },
  ],
  ["a second step", { ...number, multipleOf: 2 }, { allOf: [{ multipleOf: 3 }] }],
  ["a bound without a type", { minimum: 1 }, { minimum: 2 }],
  ["patternProperties without a type", { patternProperties: { a: {} } }, { patternProperties: { a: string } }],
  ["oneOf in place of anyOf", { anyOf: [order, object({})] }, { anyOf: undefined, oneOf: [order, object({})] }],
])("%s breaks a request, and is reported for a reply without alarm", (_keyword, before, more) => {
  const after = { ...before, ...more };
  expect(verdict(stated(sending(before)), stated(sending(after)))).toBe("breaks");
  expect(verdict(stated(receiving(before)), stated(receiving(after)))).toBe("safe");
  expect(verdict(stated(sending(after)), stated(sending(after)))).toBe("same");
});

test.each([
  ["maxLength", string, { maxLength: 3 }],
  ["pattern", string, { pattern: "a" }],
  ["format", string, { format: "date" }],
  ["maximum", number, { maximum: 3 }],
  ["32 bits", { type: "integer" }, { format: "int32" }],
  ["maxItems", list, { maxItems: 3 }],
  ["not", string, { not: { const: "a" } }],
  ["dependentRequired", order, { dependentRequired: { type: ["price"] } }],
])("losing %s breaks nothing", (_keyword, after, more) => {
  for (const wrap of [sending, receiving]) expect(verdict(wrap({ ...after, ...more }), wrap(after))).toBe("safe");
});

test("a condition is followed through its references, whatever they are called", () => {
  const banning = (name, values) => sending({ ...string, not: ref(name) }, { [name]: { enum: values, title: name } });
  expect(lines(banning("Old", ["a", "b"]), banning("New", ["b", "a"]))).toEqual([]);
  expect(lines(banning("Old", ["a"]), banning("Old", ["a", "b"]))).toEqual([
    "! request body: not changed, not compared",
  ]);
});

test("another media type for a part of a form breaks", () => {
  const upload = (contentType) =>
    spec({
      requestBody: { content: { "multipart/form-data": { schema: order, encoding: { price: { contentType } } } } },
    });
  expect(verdict(upload("text/plain"), upload("text/csv"))).toBe("breaks");
});
