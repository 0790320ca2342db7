import { asSchema, respell } from "../../document/coerce.js";
import { asList, isObject, type Schema, SUBSCHEMA_KEYWORDS } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

function mendedValue(keyword: string, kind: "one" | "list" | "map", value: unknown): unknown {
  if (kind === "one") {
    const mayBeBoolean = keyword === "additionalProperties" || keyword === "unevaluatedProperties";
    return mayBeBoolean ? (respell(value, ["boolean", "object"]) ?? asSchema(value)) : asSchema(value);
  }
  if (kind === "list") {
    if (Array.isArray(value) && value.length > 0 && value.every(isObject)) return value;
    const members = asList(value).filter((member) => member !== null);
    return members.length > 0 ? members.map(asSchema) : undefined;
  }
  if (!isObject(value)) return undefined;
  if (Object.values(value).every(isObject)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, asSchema(member)]));
}

/** `required: [...]` indented one level too far, among the properties. */
function liftRequired(schema: Schema): boolean {
  const misplaced: unknown = isObject(schema.properties) ? schema.properties.required : undefined;
  if (!Array.isArray(misplaced)) return false;
  schema.required ??= misplaced;
  return delete schema.properties?.required;
}

/** Later drafts of JSON Schema split `dependencies` into two keywords. */
function splitDependencies(schema: Schema): boolean {
  if (!isObject(schema.dependencies)) return false;
  for (const [name, value] of Object.entries(schema.dependencies)) {
    const keyword = Array.isArray(value) ? "dependentRequired" : "dependentSchemas";
    schema[keyword] = { ...(isObject(schema[keyword]) && schema[keyword]), [name]: value };
  }
  return delete schema.dependencies;
}

export const subschemas: SchemaRule = {
  name: "subschemas",
  description:
    "Mends what stands where schemas belong: tuples in `items`, `dependencies`, booleans, bare type names, empty compositions.",
  visit(schema, pointer, { report }): void {
    if (liftRequired(schema)) report(pointer, "Moved required out of properties");
    if (splitDependencies(schema)) report(pointer, "Split dependencies into dependentRequired and dependentSchemas");
    if (Array.isArray(schema.items)) {
      const members: Schema[] = schema.items;
      if (members.length > 1) schema.prefixItems = members;
      schema.items = members.length === 1 ? members[0] : asSchema(schema.additionalItems);
      report(pointer, members.length > 1 ? "Moved a tuple to prefixItems" : "Read a list of one schema as that schema");
    }
    for (const keyword in schema) {
      const kind = SUBSCHEMA_KEYWORDS.get(keyword);
      if (kind === undefined) continue;
      const mended = mendedValue(keyword, kind, schema[keyword]);
      if (mended === schema[keyword]) continue;
      if (mended === undefined) delete schema[keyword];
      else schema[keyword] = mended;
      report(`${pointer}/${keyword}`, mended === undefined ? "Removed, as it holds no schema" : "Rewrote as schemas");
    }
  },
};
