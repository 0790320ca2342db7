import { diffSpecs } from "../../src/diff/index.js";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, required = []) => ({ type: "object", properties, required });
export const json = (schema) => ({ content: { "application/json": { schema } } });

/** A description of one operation, `POST /orders` unless told otherwise. */
export function spec(operation = {}, { path = "/orders", method = "post", ...root } = {}) {
  return {
    openapi: "3.1.0",
    info: { title: "Test", version: "1" },
    paths: { [path]: { [method]: { operationId: "order", responses: { 200: { description: "" } }, ...operation } } },
    ...root,
  };
}

export const sending = (schema, schemas = {}) => spec({ requestBody: json(schema) }, { components: { schemas } });
export const receiving = (schema, schemas = {}) =>
  spec({ responses: { 200: { description: "", ...json(schema) } } }, { components: { schemas } });

/** Each change as a line, with `!` before a breaking one. */
export function lines(before, after) {
  return diffSpecs(before, after).map(
    ({ breaking, location, message }) => `${breaking ? "! " : ""}${location ? `${location}: ` : ""}${message}`,
  );
}

export function verdict(before, after) {
  const changes = diffSpecs(before, after);
  if (changes.length === 0) return "same";
  return changes.some((change) => change.breaking) ? "breaks" : "safe";
}
