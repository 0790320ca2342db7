import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lines, object, receiving, ref, sending, verdict } from "./support.js";

const string = { type: "string" };
const integer = { type: "integer" };
const number = { type: "number" };
const tagged = (tag, more = {}) => object({ kind: { const: tag }, ...more }, ["kind"]);

describe("direction", () => {
  test.each([
    ["a new required field", object({}), object({ a: string }, ["a"]), "breaks", "safe"],
    ["a new optional field", object({}), object({ a: string }), "safe", "safe"],
    ["a removed field", object({ a: string }), object({}), "breaks", "breaks"],
    ["a field made required", object({ a: string }), object({ a: string }, ["a"]), "breaks", "safe"],
    ["a field made optional", object({ a: string }, ["a"]), object({ a: string }), "safe", "breaks"],
    ["another type", string, integer, "breaks", "breaks"],
    ["integer to number", integer, number, "safe", "breaks"],
    ["number to integer", number, integer, "breaks", "safe"],
    ["a new null", string, { type: ["string", "null"] }, "safe", "breaks"],
    ["a lost type", string, {}, "safe", "breaks"],
    ["a first type", {}, string, "breaks", "safe"],
    ["a new enum value", { enum: ["a"] }, { enum: ["a", "b"] }, "safe", "safe"],
    ["a removed enum value", { enum: ["a", "b"] }, { enum: ["a"] }, "breaks", "safe"],
    ["another constant", { const: "a" }, { const: "b" }, "breaks", "breaks"],
    ["a first enum", string, { enum: ["a"] }, "breaks", "safe"],
    ["a lower maximum", { ...integer, maximum: 9 }, { ...integer, maximum: 5 }, "breaks", "safe"],
    ["a lower minimum", { ...integer, minimum: 9 }, { ...integer, minimum: 5 }, "safe", "safe"],
    ["a finer step", { ...number, multipleOf: 0.05 }, { ...number, multipleOf: 0.01 }, "safe", "safe"],
    ["a bound made inclusive", { ...number, exclusiveMinimum: 0 }, { ...number, minimum: 0 }, "safe", "safe"],
    ["a bound made exclusive", { ...number, maximum: 1 }, { ...number, exclusiveMaximum: 1 }, "breaks", "safe"],
    ["a new pattern", string, { ...string, pattern: "^a" }, "breaks", "safe"],
    ["another format", { ...string, format: "date" }, { ...string, format: "date-time" }, "breaks", "safe"],
    ["64 bits for 32", { ...integer, format: "int32" }, { ...integer, format: "int64" }, "safe", "breaks"],
    ["another default", { ...string, default: "a" }, { ...string, default: "b" }, "breaks", "safe"],
    ["other items", { type: "array", items: integer }, { type: "array", items: number }, "safe", "breaks"],
    ["other map values", { additionalProperties: number }, { additionalProperties: integer }, "breaks", "safe"],
    ["a closed object", object({}), { ...object({}), additionalProperties: false }, "breaks", "safe"],
    ["a new branch", { oneOf: [tagged("a")] }, { oneOf: [tagged("b"), tagged("a")] }, "safe", "breaks"],
    ["a removed branch", { oneOf: [tagged("b"), tagged("a")] }, tagged("a"), "breaks", "safe"],
    ["a required read-only field", object({}), object({ a: { ...string, readOnly: true } }, ["a"]), "same", "safe"],
    ["a removed write-only field", object({ a: { ...string, writeOnly: true } }), object({}), "breaks", "same"],
  ])("%s", (_name, before, after, inRequest, inResponse) => {
    expect(verdict(sending(before), sending(after))).toBe(inRequest);
    expect(verdict(receiving(before), receiving(after))).toBe(inResponse);
  });
});

describe("meaning, not text", () => {
  const order = object({ id: string, size: integer }, ["id", "size"]);

  test.each([
    ["renamed", ref("Ticket"), { Ticket: order }],
    ["inlined", order, {}],
    ["reordered", object({ size: integer, id: string }, ["size", "id"]), {}],
    ["described", { ...ref("Order"), description: "New words", examples: [{}] }, { Order: order }],
    ["without its plain type", { properties: order.properties, required: order.required }, {}],
    ["given twice", { anyOf: [order, ref("Order")] }, { Order: { ...order } }],
    [
      "split by allOf",
      { allOf: [ref("Base"), object({ size: integer }), { required: ["size"] }] },
      { Base: object({ id: string }, ["id"]) },
    ],
  ])("a schema that is %s has not changed", (_name, after, schemas) => {
    expect(lines(receiving(ref("Order"), { Order: order }), receiving(after, schemas))).toEqual([]);
  });

  test.each([
    [{ type: ["string", "null"] }, { anyOf: [{ type: "null" }, string] }],
    [{ enum: ["a", "b"] }, { oneOf: [{ const: "b" }, { const: "a" }] }],
    [{ type: ["integer", "number"] }, number],
    [{ ...integer, maximum: 5 }, { allOf: [{ ...number, maximum: 9 }, integer, { maximum: 5 }] }],
  ])("%j is %j", (before, after) => {
    expect(lines(sending(before), sending(after))).toEqual([]);
  });

  test("a change behind references is placed by its path in the body", () => {
    const schemas = (price) => ({ Page: object({ rows: { items: ref("Row") } }), Row: object({ price }) });
    expect(lines(receiving(ref("Page"), schemas(number)), receiving(ref("Page"), schemas(string)))).toEqual([
      "! response 200: rows[].price: type changed from number to string",
    ]);
  });

  test("a change within a cycle is reported once, also when the cycle is renamed", () => {
    const tree = (name, size) => receiving(ref(name), { [name]: object({ size, legs: { items: ref(name) } }) });
    expect(lines(tree("Order", integer), tree("Ticket", integer))).toEqual([]);
    expect(lines(tree("Order", integer), tree("Ticket", string))).toEqual([
      "! response 200: size: type changed from integer to string",
    ]);
  });

  test("branches are matched by their tags, not by their order or their other fields", () => {
    const before = { oneOf: [tagged("stock", { a: string }), tagged("option", { b: string })] };
    const after = { oneOf: [tagged("option", { b: string, a: string }), tagged("stock", { a: string })] };
    expect(lines(receiving(before), receiving(after))).toEqual(["response 200: a: optional property added"]);
  });

  test("forty levels that each use the next twice do not multiply", () => {
    const chain = (leaf) => {
      const level = (n) => [`L${n}`, object({ left: ref(`L${n + 1}`), right: ref(`L${n + 1}`) })];
      return receiving(ref("L0"), { ...Object.fromEntries(Array.from({ length: 40 }, (_, n) => level(n))), L40: leaf });
    };
    expect(lines(chain(string), chain(integer))).toHaveLength(1);
  });

  test("unions that multiply out past the limit are refused", () => {
    const choice = (n) => ({ anyOf: [object({ [`a${n}`]: string }), object({ [`b${n}`]: string })] });
    const huge = receiving({ allOf: Array.from({ length: 40 }, (_, n) => choice(n)) });
    expect(() => lines(huge, huge)).toThrow("more than 4096 forms");
  });

  test("no schema differs from itself with every list and map in it reversed", () => {
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(string, integer, number, { type: "null" }, { enum: ["a", "b"] }, { const: 1 }),
        tie("schema").map((items) => ({ type: "array", items })),
        fc.dictionary(fc.constantFrom("a", "b", "constructor"), tie("schema")).map((fields) => object(fields)),
        fc.array(tie("schema"), { minLength: 1, maxLength: 4 }).map((anyOf) => ({ anyOf })),
      ),
    }));
    const reverse = (value) => {
      if (Array.isArray(value)) return value.map(reverse).reverse();
      if (typeof value !== "object") return value;
      return Object.fromEntries(
        Object.entries(value)
          .map(([key, item]) => [key, reverse(item)])
          .reverse(),
      );
    };
    fc.assert(
      fc.property(schema, (one) => void expect(lines(sending(one), sending(reverse(one)))).toEqual([])),
      { seed: 1, numRuns: 300 },
    );
  });
});
