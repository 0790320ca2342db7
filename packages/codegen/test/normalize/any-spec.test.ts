import fc from "fast-check";
import { expect, test } from "vitest";
import { clone, type JsonObject, operationsOf, SpecError, walkObjects } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { expectNormal, integer, json, object, ref, spec, string } from "./support.js";

const sound = spec({
  tags: [{ name: "a" }],
  security: [{ key: [] }],
  paths: {
    "/orders/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: integer, example: 1 }],
      post: {
        tags: ["a"],
        parameters: [{ $ref: "#/components/parameters/sides" }],
        requestBody: json(ref("Order"), { example: { kind: "stock", legs: [{ size: 1 }] } }),
        responses: {
          200: {
            description: "Fine",
            headers: { Location: { schema: string } },
            ...json(ref("Any"), { examples: { a: { value: { kind: "bond" } } } }),
          },
        },
      },
    },
  },
  components: {
    securitySchemes: { key: { type: "apiKey", in: "header", name: "Key" } },
    parameters: {
      sides: { name: "sides", in: "query", schema: { type: "array", items: { ...string, enum: ["B", "S"] } } },
    },
    schemas: {
      Order: object({
        kind: string,
        legs: { type: "array", items: ref("Order") },
        size: { ...integer, minimum: 1, default: 1 },
      }),
      Bond: { allOf: [ref("Order"), object({ due: { ...string, format: "date", example: "2030-01-01" } })] },
      Any: { oneOf: [ref("Order"), ref("Bond")], discriminator: { propertyName: "kind", mapping: { bond: "Bond" } } },
    },
  },
});

const KEYS =
  `type format enum const default example examples required nullable properties items allOf oneOf anyOf not $ref
  additionalProperties discriminator pattern schema content description servers security parameters style name in`.split(
    /\s+/,
  );
const VALUES = [
  null,
  true,
  0,
  1.5,
  2n ** 60n,
  "",
  "string",
  "object",
  "long",
  [],
  {},
  [null],
  ["a", 1],
  [string],
  string,
  ref("Any"),
  ref("Gone"),
  ref("Any").$ref,
  { a: string },
];

const fault = fc.record({
  place: fc.nat(),
  key: fc.oneof(fc.nat(), fc.constantFrom(...KEYS)),
  value: fc.constantFrom<unknown>(undefined, ...VALUES),
});

test("whatever is wrong with a spec, the result is valid and settled, or the error is ours", async () => {
  const property = fc.asyncProperty(fc.array(fault, { minLength: 1, maxLength: 4 }), async (faults) => {
    const source = clone(sound);
    for (const { place, key, value } of faults) {
      const objects: JsonObject[] = [];
      walkObjects(source, (node) => objects.push(node));
      const target = objects[place % objects.length] as JsonObject;
      const keys = Object.keys(target);
      target[typeof key === "string" ? key : (keys[key % keys.length] ?? "a")] = clone(value);
    }
    let result: ReturnType<typeof normalize>;
    try {
      result = normalize(source);
    } catch (error) {
      if (error instanceof SpecError) return;
      throw error;
    }
    await expectNormal(result.document);
    expect(operationsOf(result.document).length).toBeGreaterThanOrEqual(operationsOf(source).length);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
