import { isObject, type JsonObject, type Schema, type SchemaType, typeOfValue } from "../../document/index.js";

/** Keys such as ids and dates are data, not the names of fields. */
function isKeyedByData(keys: string[]): boolean {
  return keys.length > 0 && keys.every((key) => /\d{3}/.test(key));
}

function inferObject(objects: JsonObject[]): Schema {
  const valuesByKey = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap(Object.entries)) {
    if (!valuesByKey.get(key)?.push(value)) valuesByKey.set(key, [value]);
  }
  if (valuesByKey.size === 0) return { type: "object" };
  if (isKeyedByData([...valuesByKey.keys()])) {
    return { type: "object", additionalProperties: inferSchema([...valuesByKey.values()].flat()) };
  }
  const properties = Array.from(valuesByKey, ([key, values]) => [key, inferSchema(values)]);
  return { type: "object", properties: Object.fromEntries(properties) };
}

function inferScalar(scalars: unknown[]): Schema {
  const types = new Set(scalars.map(typeOfValue));
  if (types.has("number")) types.delete("integer");
  const type = types.size === 1 ? ([...types][0] as SchemaType) : [...types];
  return scalars.some((value) => typeof value === "bigint") ? { type, format: "int64" } : { type };
}

/** The types of these values as a schema. It holds none of the values, and requires no key. */
export function inferSchema(values: unknown[]): Schema {
  const objects = values.filter(isObject);
  const arrays = values.filter(Array.isArray);
  const scalars = values.filter((value) => typeof value !== "object" || value === null);
  const branches: Schema[] = [];
  if (objects.length > 0) branches.push(inferObject(objects));
  if (arrays.length > 0) branches.push({ type: "array", items: inferSchema(arrays.flat()) });
  if (scalars.length > 0) branches.push(inferScalar(scalars));
  return branches.length > 1 ? { anyOf: branches } : (branches[0] ?? {});
}
