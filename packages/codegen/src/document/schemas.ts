import { isObject } from "./json.js";
import { objectEntries } from "./operations.js";
import { payloadsOf } from "./payloads.js";
import { childPointer, escapeKey } from "./pointer.js";
import type { Document, Schema, SchemaType } from "./types.js";

export type SchemaVisitor = (schema: Schema, pointer: string) => void;

/** The keywords that hold schemas, and how. */
export const SUBSCHEMA_KEYWORDS: ReadonlyMap<string, "one" | "list" | "map"> = new Map([
  ...["items", "additionalProperties", "not", "if", "then", "else", "contains", "propertyNames", "contentSchema"]
    .concat("unevaluatedItems", "unevaluatedProperties")
    .map((keyword) => [keyword, "one"] as const),
  ...["allOf", "anyOf", "oneOf", "prefixItems"].map((keyword) => [keyword, "list"] as const),
  ...["properties", "patternProperties", "dependentSchemas", "$defs"].map((keyword) => [keyword, "map"] as const),
]);

/** Visits the schemas directly inside one. */
export function forEachSubschema(schema: Schema, pointer: string, visit: SchemaVisitor): void {
  for (const keyword in schema) {
    const value = schema[keyword];
    if (typeof value !== "object" || value === null) continue;
    const kind = SUBSCHEMA_KEYWORDS.get(keyword);
    if (kind !== undefined && kind !== "map" && isObject(value)) {
      visit(value, `${pointer}/${keyword}`);
    } else if (kind !== undefined) {
      const children = value as Record<string, unknown>;
      const prefix = `${pointer}/${keyword}/`;
      for (const key of Object.keys(children)) {
        const child = children[key];
        if (isObject(child)) visit(child, prefix + escapeKey(key));
      }
    }
  }
}

/** Visits a schema and then all that it holds, without following `$ref`. The visitor may change what it is given. */
export function walkSchema(schema: Schema, pointer: string, visit: SchemaVisitor): void {
  const descend: SchemaVisitor = (node, at) => {
    visit(node, at);
    forEachSubschema(node, at, descend);
  };
  descend(schema, pointer);
}

/** Visits the outermost schemas: the named ones, those of operations, and those of `x-messages`. */
export function forEachRootSchema(document: Document, visit: SchemaVisitor): void {
  for (const [name, schema] of objectEntries(document.components?.schemas)) {
    visit(schema, childPointer("/components/schemas", name));
  }
  for (const { holder, pointer } of payloadsOf(document)) {
    if (isObject(holder.schema)) visit(holder.schema, `${pointer}/schema`);
  }
  for (const [name, message] of objectEntries(document["x-messages"])) {
    if (isObject(message.schema)) visit(message.schema, childPointer("/x-messages", name, "schema"));
  }
}

/** Visits every schema of a document, at any depth. */
export function walkSchemas(document: Document, visit: SchemaVisitor): void {
  forEachRootSchema(document, (schema, pointer) => walkSchema(schema, pointer, visit));
}

/** A schema's `type` as a list, which is empty when it states none. */
export function typesOf(schema: Schema): SchemaType[] {
  if (schema.type === undefined) return [];
  return Array.isArray(schema.type) ? schema.type : [schema.type];
}

/** The narrowest schema type of a JSON value. */
export function typeOfValue(value: unknown): SchemaType {
  if (value === null || value === undefined) return "null";
  if (Array.isArray(value)) return "array";
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return "integer";
  return typeof value as SchemaType;
}

/** The branches of a schema's `oneOf` and `anyOf`. */
export function branchesOf(schema: Schema): Schema[] {
  return [...(schema.oneOf ?? []), ...(schema.anyOf ?? [])];
}
