import { describe, expect, test } from "vitest";
import { integer, mendedBy, object, ref, string, withSchemas } from "./support.js";

const Other = object({ id: string });

const cases: Record<string, [behaviour: string, given: unknown, mended: unknown][]> = {
  "root-schemas": [
    ["reads true as any value", true, {}],
    ["reads a bare type name", "string", string],
  ],
  "schema-references": [
    ["names what a deep reference points at", { $ref: "#/components/schemas/Other/properties/id" }, ref("OtherId")],
    ["finds a schema behind a Swagger-style reference", { $ref: "#/definitions/other" }, ref("Other")],
    ["keeps the siblings of a dangling reference", { ...ref("Gone"), description: "Lost" }, { description: "Lost" }],
    ["does not follow the network", { $ref: "https://example.com/x.json#/Other" }, {}],
  ],
  subschemas: [
    [
      "moves a tuple",
      { type: "array", items: [string, integer] },
      { type: "array", prefixItems: [string, integer], items: {} },
    ],
    ["removes an empty union", { ...string, oneOf: [] }, string],
    ["reads bare type names", object({ a: "string", b: null }), object({ a: string, b: {} })],
    ["lifts a misplaced required", object({ a: string, required: ["a"] }), object({ a: string }, { required: ["a"] })],
  ],
  "required-flags": [
    [
      "lists flagged properties",
      object({ a: { ...string, required: true }, b: { ...string, required: false } }),
      object({ a: string, b: string }, { required: ["a"] }),
    ],
  ],
  "exclusive-bounds": [
    [
      "moves the bound",
      { ...integer, minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false },
      { ...integer, exclusiveMinimum: 0, maximum: 9 },
    ],
  ],
  "schema-examples": [["lists the example", { ...string, example: "a" }, { ...string, examples: ["a"] }]],
  "schema-keywords": [
    [
      "removes strangers and retypes values",
      { ...string, name: "a", maxLength: "5", minLength: -1, description: null },
      { ...string, maxLength: 5 },
    ],
    [
      "removes an extension that holds a reference",
      { ...string, "x-a": ref("Gone"), "x-b": 1 },
      { ...string, "x-b": 1 },
    ],
  ],
  types: [
    ["reads long", { type: "long" }, { ...integer, format: "int64" }],
    ["reads DateTime", { type: "DateTime" }, { ...string, format: "date-time" }],
    ["reads a null that YAML left unquoted", { type: ["string", null] }, { type: ["string", "null"] }],
    ["removes what means nothing", { type: "whatever" }, {}],
  ],
  "ref-siblings": [
    [
      "drops a restated type",
      { ...ref("Other"), type: "object", description: "A" },
      { ...ref("Other"), description: "A" },
    ],
    ["keeps limits in force", { ...ref("Other"), required: ["id"] }, { allOf: [ref("Other"), { required: ["id"] }] }],
  ],
  "implied-types": [
    ["states object", { properties: { a: string } }, object({ a: string })],
    ["gives an array items", { type: "array" }, { type: "array", items: {} }],
    [
      "reads an array's properties as its items'",
      { type: "array", properties: { a: string } },
      { type: "array", items: object({ a: string }) },
    ],
    ["removes keywords of another type", { ...string, items: string }, string],
  ],
  "enum-values": [
    ["writes values with the declared type", { ...integer, enum: ["1", 1, "2"] }, { ...integer, enum: [1, 2] }],
    [
      "changes the type when values cannot have it",
      { ...integer, enum: ["BUY", "SELL"] },
      { ...string, enum: ["BUY", "SELL"] },
    ],
    [
      "moves an array's enum",
      { type: "array", items: string, enum: ["a"] },
      { type: "array", items: { ...string, enum: ["a"] } },
    ],
    ["gives a const its type", { const: "a" }, { ...string, const: "a" }],
    ["removes an empty enum", { ...string, enum: [] }, string],
  ],
  formats: [
    ["reads an alias", { ...integer, format: "long" }, { ...integer, format: "int64" }],
    ["removes prose", { ...string, format: "Two letters, as in US" }, string],
    ["removes a format of another type", { ...integer, format: "date-time" }, integer],
  ],
  "big-integers": [
    [
      "keeps a 64-bit bound exact",
      { ...integer, maximum: 2n ** 63n - 1n },
      { ...integer, maximum: 2n ** 63n - 1n, format: "int64" },
    ],
  ],
  patterns: [
    ["strips slashes", { ...string, pattern: "/^a+$/" }, { ...string, pattern: "^a+$" }],
    ["mends needless escapes", { ...string, pattern: "^a\\_b$" }, { ...string, pattern: "^a\\x5fb$" }],
    [
      "sets aside what does not compile",
      { ...string, pattern: "(?i)[a" },
      { ...string, "x-unchecked": { pattern: "(?i)[a" } },
    ],
  ],
  nullable: [
    [
      "adds null to type and enum",
      { ...string, enum: ["a"], nullable: true },
      { type: ["string", "null"], enum: ["a", null] },
    ],
    [
      "makes a union of a reference",
      { ...ref("Other"), "x-nullable": true },
      { anyOf: [ref("Other"), { type: "null" }] },
    ],
  ],
  "circular-references": [
    ["cuts an alias of itself", ref("It"), {}],
    ["cuts a schema that extends itself", { allOf: [ref("It"), ref("Other")] }, { allOf: [ref("Other")] }],
  ],
  "union-types": [
    ["frees a branch", { type: "object", oneOf: [ref("Other"), string] }, { oneOf: [ref("Other"), string] }],
  ],
  "required-properties": [
    ["drops a misspelling", object({ userId: string }, { required: ["user_id"] }), object({ userId: string })],
    [
      "lets an undeclared field be sent",
      object({ a: string }, { required: ["a", "b"] }),
      object({ a: string, b: {} }, { required: ["a"] }),
    ],
  ],
  defaults: [
    ["retypes", { type: "boolean", default: "false" }, { type: "boolean", default: false }],
    ["removes a misfit", { ...string, enum: ["a"], default: "b" }, { ...string, enum: ["a"] }],
  ],
  discriminators: [
    ["removes one without a union", { ...Other, discriminator: { propertyName: "id" } }, Other],
    [
      "removes one that tells nothing apart",
      { oneOf: [ref("Other"), Other], discriminator: "id" },
      { anyOf: [ref("Other"), Other], "x-one-of": true },
    ],
  ],
  "overlapping-unions": [
    [
      "lets a value fit two branches",
      { oneOf: [integer, { type: "number" }] },
      { anyOf: [integer, { type: "number" }], "x-one-of": true },
    ],
  ],
  "enum-names": [
    [
      "names values without touching them",
      { ...string, enum: ["1m", "1M", ">=", ""] },
      {
        ...string,
        enum: ["1m", "1M", ">=", ""],
        "x-enum-varnames": ["VALUE_1M", "VALUE_1M_2", "GT_EQ", "VALUE_EMPTY"],
      },
    ],
  ],
};

describe.each(Object.entries(cases))("%s", (rule, rows) => {
  test.each(rows)("%s", async (_behaviour, given, mended) => {
    const at = await mendedBy(rule, withSchemas({ It: given, Other }));
    expect(at("/components/schemas/It")).toEqual(mended);
  });
});
