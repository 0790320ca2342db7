import { type Document, getOwn, isObject, type JsonObject, type Schema } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import { matchesPattern } from "./limits.js";

/** A value inside an array or an object, the schema for it, and the keys that lead there from the outer schema. */
export interface Member {
  /** Its key or index in the outer value. */
  key: string | number;
  value: unknown;
  schema: Schema;
  keys: (string | number)[];
}

function placeOfKey(schema: Schema, key: string): Pick<Member, "schema" | "keys"> | undefined {
  const property = getOwn(schema.properties, key);
  if (property) return { schema: property, keys: ["properties", key] };
  for (const [pattern, patterned] of Object.entries(schema.patternProperties ?? {})) {
    if (matchesPattern(pattern, key)) return { schema: patterned, keys: ["patternProperties", pattern] };
  }
  const rest = schema.additionalProperties;
  return isObject(rest) ? { schema: rest, keys: ["additionalProperties"] } : undefined;
}

/** The items or properties of a value for which this schema itself has a schema. */
export function membersOf(schema: Schema, value: unknown): Member[] {
  const members: Member[] = [];
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      const positional = schema.prefixItems?.[index];
      if (positional) members.push({ key: index, value: item, schema: positional, keys: ["prefixItems", index] });
      else if (schema.items) members.push({ key: index, value: item, schema: schema.items, keys: ["items"] });
    }
  } else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      const place = placeOfKey(schema, key);
      if (place) members.push({ key, value: value[key], ...place });
    }
  }
  return members;
}

export function missingKeys(schema: Schema, value: JsonObject): string[] {
  return schema.required?.filter((key) => !Object.hasOwn(value, key)) ?? [];
}

/** The keys that `additionalProperties: false` shuts out. */
export function forbiddenKeys(schema: Schema, value: JsonObject): string[] {
  return schema.additionalProperties === false ? Object.keys(value).filter((key) => !placeOfKey(schema, key)) : [];
}

/** The keys that no part or branch of a schema mentions. */
export function undeclaredKeys(document: Document, schema: Schema, value: JsonObject): string[] {
  return keysNotIn(partsOf(document, schema, { unions: true }), value);
}

/** The keys that none of these schemas mentions. None when they list no property at all, or one is open. */
export function keysNotIn(parts: Schema[], value: JsonObject): string[] {
  const isListed = parts.some(({ properties }) => properties !== undefined && Object.keys(properties).length > 0);
  if (!isListed || parts.some((part) => part.additionalProperties === true)) return [];
  return Object.keys(value).filter((key) => !parts.some((part) => placeOfKey(part, key)));
}
