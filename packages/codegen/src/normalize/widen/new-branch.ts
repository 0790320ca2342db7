import { clone, extract, isObject, type JsonObject, type Schema, typeOfValue } from "../../document/index.js";
import { isAnnotation } from "../annotations.js";
import { partsOf, referredSchema } from "../named-schemas.js";
import type { Judge } from "./fit.js";
import { inferSchema } from "./infer.js";
import { membersOf, undeclaredKeys } from "./members.js";

/** Whether a value is an object that has mostly the keys of a schema. */
function resembles(judge: Judge, schema: Schema, value: unknown): boolean {
  if (!isObject(value) || !judge.admitsType(schema, value)) return false;
  return undeclaredKeys(judge.document, schema, value).length <= Object.keys(value).length / 2;
}

/** A schema for a value of another type. A list where one item is described, or the reverse, keeps that item. */
export function branchForType(judge: Judge, schema: Schema, value: unknown): Schema {
  if (Array.isArray(value) && value.length > 0 && value.every((item) => resembles(judge, schema, item))) {
    return { type: "array", items: extract(clone(schema), (keyword) => !isAnnotation(keyword)) };
  }
  const { items } = referredSchema(judge.document, schema) ?? schema;
  return items && (items.$ref ?? items.type) && resembles(judge, items, value) ? clone(items) : inferSchema([value]);
}

/** A record where a map is described: taking it in entry by entry would let the map hold anything. */
function isForeignToMap(judge: Judge, schema: Schema, value: JsonObject): boolean {
  const entries = partsOf(judge.document, schema)
    .flatMap((part) => membersOf(part, value))
    .filter(({ keys }) => keys[0] === "additionalProperties");
  const misfits = entries.filter((entry) => entry.value !== null && !judge.admitsType(entry.schema, entry.value));
  return misfits.length > entries.length / 2 && new Set(misfits.map((entry) => typeof entry.value)).size > 1;
}

/** A schema for a value of the right type that should not change what other places share; else `undefined`. */
export function branchForOutlier(judge: Judge, schema: Schema, value: unknown): Schema | undefined {
  if (isObject(value)) {
    return isForeignToMap(judge, schema, value) ? { ...inferSchema([value]), required: Object.keys(value) } : undefined;
  }
  const shared = referredSchema(judge.document, schema);
  const isUnlisted =
    shared !== undefined && !Array.isArray(value) && judge.brokenLimits(shared, value).includes("enum");
  return isUnlisted ? { type: typeOfValue(value), enum: [value] } : undefined;
}
