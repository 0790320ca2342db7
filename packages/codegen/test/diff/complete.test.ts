import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { normalize } from "../../src/normalize/index.js";
import { sending, verdict } from "./support.js";

const PAIRS = 200;
const KEYS = ["a", "b"];
const SCALARS = [null, true, 0, 1, 1.5, 2, 3, "", "a", "ab", "b"];
const FEW = [1, 3, "a", "ab"];
const VALUES = [
  ...SCALARS,
  [],
  {},
  ...SCALARS.flatMap((one) => [[one], { a: one }, { b: one }, { c: one }]),
  ...FEW.flatMap((a) => FEW.flatMap((b) => [[a, b], { a, b }])),
];

const of = fc.constantFrom;
const count = of(1, 2);
const keys = fc.subarray(KEYS, { minLength: 1 });
const leaf = of({ type: "string" }, { type: "integer" }, { const: "a" }, { minLength: 2 }, { maximum: 2 }, {});
const part = fc.oneof(
  keys.map((required) => ({ required })),
  leaf.map((a) => ({ properties: { a } })),
);
const parts = (schema) => fc.array(schema, { minLength: 1, maxLength: 2 });
const composed = (schema) =>
  Object.fromEntries([
    ...["allOf", "anyOf", "oneOf"].map((keyword) => [keyword, parts(schema)]),
    ...["not", "if", "then", "else"].map((keyword) => [keyword, schema]),
  ]);

const KEYWORDS = {
  string: {
    minLength: count,
    maxLength: count,
    pattern: of("a", "b"),
    enum: of(["a"], ["a", "ab"]),
    ...composed(of({ minLength: 1 }, { pattern: "b" }, { const: "a" })),
  },
  number: {
    minimum: count,
    maximum: count,
    exclusiveMinimum: count,
    exclusiveMaximum: count,
    multipleOf: count,
    ...composed(of({ minimum: 2 }, { multipleOf: 3 }, { const: 1 })),
  },
  array: {
    items: leaf,
    prefixItems: parts(leaf),
    contains: leaf,
    minContains: count,
    maxContains: count,
    minItems: count,
    maxItems: count,
    uniqueItems: fc.boolean(),
  },
  object: {
    properties: fc.record({ a: leaf, b: leaf }),
    patternProperties: fc.record({ "^[ac]": leaf }),
    additionalProperties: fc.oneof(fc.boolean(), leaf),
    unevaluatedProperties: fc.oneof(fc.boolean(), leaf),
    propertyNames: of({ const: "a" }, { pattern: "[ab]" }),
    required: keys,
    dependentRequired: fc.record({ a: keys }),
    dependentSchemas: fc.record({ a: part }),
    minProperties: count,
    maxProperties: count,
    ...composed(part),
  },
};

const pair = fc.oneof(
  ...Object.entries(KEYWORDS).map(([type, keywords]) => {
    const entry = fc.oneof(...Object.entries(keywords).map(([name, value]) => value.map((one) => [name, one])));
    return fc
      .tuple(fc.array(entry, { maxLength: 3 }), entry)
      .map(([entries, more]) =>
        [entries, [...entries, more]].map((all) => JSON.parse(JSON.stringify({ type, ...Object.fromEntries(all) }))),
      );
  }),
);

test("where Ajv judges a value differently, the diff never says that nothing changed", () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false });
  const stated = (schema) => normalize(sending(schema), { widen: false }).document;
  const differing = fc.sample(pair, { seed: 13, numRuns: PAIRS }).filter((schemas) => {
    const [before, after] = schemas.map((schema) => ajv.compile(schema));
    try {
      return VALUES.some((value) => before(value) !== after(value));
    } catch {
      // Ajv's own code throws on some schemas that have patternProperties beside a union.
      return false;
    }
  });
  expect(differing.length).toBeGreaterThan(PAIRS / 3);
  const missed = differing.filter(([before, after]) => verdict(stated(before), stated(after)) === "same");
  expect(missed.map((schemas) => JSON.stringify(schemas))).toEqual([]);
});
