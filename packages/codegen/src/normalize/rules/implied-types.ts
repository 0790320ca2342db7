import { extract, type Schema, typesOf } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

const OBJECT_KEYWORDS = ["properties", "additionalProperties", "required"];
const ARRAY_KEYWORDS = ["items", "prefixItems"];

function impliedType({ type, properties, additionalProperties, items, prefixItems }: Schema): Schema["type"] {
  if (type === "object" && items && !properties && !additionalProperties) return "array";
  if (type !== undefined) return type;
  if (properties || additionalProperties) return "object";
  return items || prefixItems ? "array" : undefined;
}

export const impliedTypes: SchemaRule = {
  name: "implied-types",
  description:
    "States the type that `properties` or `items` imply, gives arrays `items`, and removes keywords of other types.",
  visit(schema, pointer, { report }): void {
    const type = impliedType(schema);
    if (type === undefined) return;
    if (type !== schema.type) report(pointer, `Set the type to ${type}`);
    schema.type = type;
    const types = typesOf(schema);
    if (types.includes("array") && schema.items === undefined) {
      const describesItems = schema.properties !== undefined && !types.includes("object");
      schema.items = describesItems ? extract(schema, (keyword) => OBJECT_KEYWORDS.includes(keyword)) : {};
      report(pointer, describesItems ? "Read its properties as those of its items" : "Gave the array items");
    }
    for (const [owner, keywords] of [
      ["object", OBJECT_KEYWORDS],
      ["array", ARRAY_KEYWORDS],
    ] as const) {
      for (const keyword of types.includes(owner) ? [] : keywords) {
        if (schema[keyword] === undefined) continue;
        delete schema[keyword];
        report(`${pointer}/${keyword}`, `Removed, as this is no ${owner}`);
      }
    }
  },
};
