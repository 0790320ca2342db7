// biome-ignore-all lint/suspicious/noThenProperty: a keyword of JSON Schema
// Ajv judges the published schema, and shares no code with the normalizer or the generator.
import { faultsOf } from "@brokerline/runtime/conditions";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clone } from "../../src/document/index.js";
import { normalize } from "../../src/normalize/index.js";
import { generateAndLoad } from "../generate/support.js";
import { json, ref, spec } from "./support.js";

const SEED = 13;
const APIS = 160;
const REQUESTS = 60;

const key = fc.constantFrom("a", "b", "c");
const scalar = fc.constantFrom(null, true, -1, 0, 1, 2.5, 7, "", "x", "BUY", "string", "12");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie("value"), { maxLength: 3 }), {
    weight: 3,
    arbitrary: fc.dictionary(key, tie("value"), { noNullPrototype: true }),
  }),
}));

const typed = (type, keywords = {}) =>
  fc.record(
    { type: fc.constant(type), ...keywords, example: value },
    { requiredKeys: ["type"], noNullPrototype: true },
  );
const small = fc.integer({ min: 1, max: 2 });

/** The rule `required-properties` declares a key that is required and forbidden at once. */
const isSatisfiable = ({ properties = {}, required = [], additionalProperties }) =>
  additionalProperties !== false || required.every((name) => name in properties);

const of = fc.constantFrom;
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const leaf = of({ const: "x" }, { enum: [1, 7] }, { type: "string" }, { minimum: 1 }, { maxLength: 1 });
const part = fc.oneof(
  keys.map((required) => ({ required })),
  leaf.map((a) => ({ properties: { a } })),
);
const oneOrNone = (...records) => fc.oneof(fc.constant({}), ...records.map((record) => fc.record(record)));
const demanding = (schema, conditions) => fc.tuple(schema, conditions).map(([own, more]) => ({ ...own, ...more }));
const objectConditions = oneOrNone(
  { if: part, then: part, else: part },
  { not: part },
  { dependentRequired: fc.record({ a: keys }) },
  { dependentSchemas: fc.record({ b: part }) },
  { minProperties: small, maxProperties: small },
  { propertyNames: of({ pattern: "[ab]" }) },
  { patternProperties: fc.record({ "^[ac]": leaf }) },
);
const arrayConditions = oneOrNone({ uniqueItems: of(true) }, { contains: leaf, maxContains: small });

/** The keywords that the manual lists as checked in a request, with examples that fit only by chance. */
const schemaOf = (...leaves) =>
  fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        typed("string", { minLength: small, maxLength: small, pattern: fc.constant("^[A-Z]") }),
        typed("string", { enum: fc.constant(["BUY", "x"]) }),
        typed("string", { const: fc.constant("x") }),
        typed("integer", { minimum: small, exclusiveMaximum: fc.constant(7) }),
        typed(["number", "null"], { exclusiveMinimum: fc.constant(0), maximum: small }),
        typed("boolean"),
        typed("number", { multipleOf: of(0.5, 2), not: leaf }),
        leaf.map((bound) => ({ allOf: [{ type: ["string", "number"] }, bound] })),
        leaf,
        ...leaves,
      ),
      demanding(typed("array", { items: tie("schema"), minItems: small, maxItems: small }), arrayConditions),
      { weight: 4, arbitrary: demanding(tie("object"), objectConditions) },
      fc.tuple(tie("schema"), tie("schema")).map((anyOf) => ({ anyOf })),
      fc
        .tuple(
          typed("integer", { minimum: small, maximum: small }),
          typed("number", { minimum: small, maximum: small }),
        )
        .map((allOf) => ({ allOf })),
      fc
        .tuple(tie("object"), fc.uniqueArray(key, { minLength: 1, maxLength: 1 }))
        .filter(([object, required]) => isSatisfiable({ ...object, required }))
        .map(([object, required]) => ({ allOf: [object, { required }] })),
    ),
    object: typed("object", {
      properties: fc.dictionary(key, tie("schema"), { noNullPrototype: true }),
      required: fc.uniqueArray(key, { maxLength: 2 }),
      additionalProperties: fc.oneof(fc.boolean(), typed("string")),
    }).filter(isSatisfiable),
  })).schema;

const apis = fc.sample(
  fc.record({
    shared: schemaOf(),
    request: schemaOf({ weight: 4, arbitrary: fc.constant(ref("Shared")) }),
    reply: schemaOf({ weight: 12, arbitrary: fc.constant(ref("Shared")) }),
    examples: fc.tuple(value, value),
    bodies: fc.array(value, { minLength: REQUESTS, maxLength: REQUESTS }),
  }),
  { seed: SEED, numRuns: APIS },
);

test("a request that the published schema refuses is refused by the generated one", async () => {
  const published = spec({ openapi: "3.1.0", components: { schemas: {} } });
  for (const [index, { shared, request, reply, examples }] of apis.entries()) {
    const own = (schema) => JSON.parse(JSON.stringify(schema).replaceAll("/Shared", `/Shared${index}`));
    published.components.schemas[`Shared${index}`] = clone(shared);
    const requestBody = json(own(request), { example: examples[0] });
    const responses = { 200: { description: "Fine", ...json(own(reply), { example: examples[1] }) } };
    published.paths[`/${index}`] = { post: { operationId: `send${index}`, requestBody, responses } };
  }
  const ajv = new Ajv2020({ strict: false, validateSchema: false }).addSchema(published, "published");
  const { document, changes } = normalize(published);
  const { operationSchemas } = await generateAndLoad(document);

  const counts = { refused: 0, accepted: 0 };
  const slipped = [];
  for (const [index, { examples, bodies }] of apis.entries()) {
    const isValid = ajv.getSchema(`published#/paths/~1${index}/post/requestBody/content/application~1json/schema`);
    for (const body of [...examples, ...bodies]) {
      const passes = operationSchemas[`send${index}`].request.safeParse(body).success;
      if (passes && !isValid(body)) slipped.push(JSON.stringify({ body, schema: isValid.schema, why: isValid.errors }));
      counts[passes ? "accepted" : "refused"]++;
    }
  }
  expect(slipped).toEqual([]);
  // Neither a schema that refuses everything nor examples that all fit would prove anything.
  expect(counts.accepted).toBeGreaterThan(APIS * 2);
  expect(counts.refused).toBeGreaterThan(APIS * 20);
  expect(changes.filter((change) => change.warning).length).toBeGreaterThan(APIS);
  expect(changes.filter((change) => change.widened).length).toBeGreaterThan(0);
});

test("the check of conditions refuses no more than Ajv does, and no less", () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false });
  const disputed = apis.flatMap(({ shared, bodies }) => {
    const isValid = ajv.compile(shared);
    return bodies
      .filter((body) => isValid(body) !== (faultsOf([shared], body).length === 0))
      .map((body) => [shared, body]);
  });
  expect(disputed).toEqual([]);
});
