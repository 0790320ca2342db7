import { Validator } from "@seriousme/openapi-schema-validator";
import { expect } from "vitest";
import { type Document, serialize, valueAt } from "../../src/document/index.js";
import { type NormalizeOptions, normalize } from "../../src/normalize/index.js";

const validator = new Validator();

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties: object, rest: object = {}) => ({ type: "object", properties, ...rest });
export const json = (schema: unknown, rest: object = {}) => ({ content: { "application/json": { schema, ...rest } } });
export const string = { type: "string" };
export const integer = { type: "integer" };

export const OPERATION = "/paths/~1a/get";
export const REPLY = `${OPERATION}/responses/200/content/application~1json`;

export function spec(parts: object = {}) {
  const info = { title: "Test", version: "1" };
  return { openapi: "3.0.3", info, servers: [{ url: "https://api.example.com" }], paths: {}, ...parts } as Document;
}

export const operation = (fields: object = {}) => ({ responses: { 200: { description: "Fine" } }, ...fields });
export const withSchemas = (schemas: object) => spec({ components: { schemas } });

export function withOperation(fields: object, parts: object = {}) {
  return spec({ paths: { "/a": { get: operation(fields) } }, ...parts });
}

export function withReply(schema: unknown, media: object = {}, schemas: object = {}) {
  const responses = { 200: { description: "Fine", ...json(schema, media) } };
  return withOperation({ responses }, { components: { schemas } });
}

/** The validator takes any `$ref` key for a reference, even a property of that name, or one inside an example. */
function hideRefsInData(key: string, value: unknown) {
  if (key === "$ref" && typeof value !== "string") return undefined;
  const isData = /^(value|const|default|enum|examples)$/.test(key) && !(key === "default" && Object(value).description);
  return isData ? JSON.parse(JSON.stringify(value).replaceAll('"$ref":', '"ref":')) : value;
}

/** Valid OpenAPI 3.1 by an independent validator, and a fixed point of the normalizer. */
export async function expectNormal(document: Document) {
  const text = serialize(document);
  expect(await validator.validate(JSON.parse(text, hideRefsInData))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  const again = normalize(document);
  expect(again.changes).toEqual([]);
  expect(serialize(again.document)).toBe(text);
}

/** Normalizes, checks that the named rule reported something and that the result is normal, and reads the result. */
export async function mendedBy(rule: string, source: Document, options?: NormalizeOptions) {
  const { document, changes } = normalize(source, options);
  expect(changes.map((change) => change.rule)).toContain(rule);
  await expectNormal(document);
  return (pointer: string) => valueAt(document, pointer);
}
