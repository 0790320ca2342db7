import {
  clone,
  type Document,
  refPointer,
  replaceContents,
  type Schema,
  typeOfValue,
  typesOf,
} from "../../document/index.js";
import { referredName, referredSchema } from "../named-schemas.js";
import type { PointerTest } from "../requests.js";

/** One change to the schema at `pointer`. The message holds no value, only types and keys. */
export interface Widening {
  pointer: string;
  kind: "type" | "required" | "property" | "enum" | "limit" | "copy";
  message: string;
  /** The part of the data that called for it. */
  value?: unknown;
}

/** Lets a reply hold other values of a constant's type without naming one: a reply's `enum` is open. */
export function openConstant(schema: Schema, pointer: string): Widening {
  schema.type ??= typeOfValue(schema.const);
  schema.enum = [...new Set([schema.const, ...(typesOf(schema).includes("null") ? [null] : [])])];
  delete schema.const;
  return { pointer, kind: "enum", message: "Made the constant an open enum" };
}

/** Replaces a reference to a schema that requests use with a copy, which can be widened without loosening them. */
export function copyShared(document: Document, schema: Schema, pointer: string, isShared?: PointerTest): Widening[] {
  const { $ref = "", ...annotations } = schema;
  const target = referredSchema(document, schema);
  if (target === undefined || !isShared?.(refPointer($ref) as string)) return [];
  replaceContents(schema, { ...clone(target), ...annotations });
  const message = `Copied ${referredName({ $ref })}, which requests use too`;
  return [{ pointer, kind: "copy", message }, ...copyShared(document, schema, pointer, isShared)];
}
