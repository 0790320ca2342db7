import { parseJson } from "@brokerline/runtime";
import { isObject } from "./json.js";
import { typeOfValue } from "./schemas.js";
import type { Schema, SchemaType } from "./types.js";

export function hasType(value: unknown, types: readonly SchemaType[]): boolean {
  const type = typeOfValue(value);
  return types.includes(type) || (type === "integer" && types.includes("number"));
}

/** The value that a text spells in JSON, or `undefined`. */
export function decodeJson(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** A scalar as one of these types, if it is spelled the same apart from quotes: `"5"` and `5`. Else `undefined`. */
export function respell(value: unknown, types: readonly SchemaType[]): unknown {
  if (hasType(value, types)) return value;
  if (typeof value === "object") return undefined;
  if (typeof value !== "string") return types.includes("string") ? String(value) : undefined;
  const decoded = decodeJson(/^(true|false)$/i.test(value) ? value.toLowerCase() : value);
  if (decoded === undefined || typeof decoded === "object" || decoded === Infinity) return undefined;
  return hasType(decoded, types) ? decoded : undefined;
}

/** `true`, also as people write it by mistake. */
export function isTrue(value: unknown): boolean {
  return value === true || (typeof value === "string" && /^(true|yes)$/i.test(value));
}

/** A schema object for whatever stands in a schema's place. */
export function asSchema(value: unknown): Schema {
  if (isObject(value)) return value;
  if (value === false) return { not: {} };
  return typeof value === "string" ? ({ type: value } as Schema) : {};
}
