import { isTrue } from "../../document/coerce.js";
import { asList, isEqual } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

export const requiredFlags: SchemaRule = {
  name: "required-flags",
  description: "Moves `required: true` from a property to its object's list, and keeps that list to distinct names.",
  visit(schema, pointer, { report }): void {
    if (schema.required === undefined && schema.properties === undefined) return;
    const given: unknown = schema.required;
    const isFlag = typeof given === "boolean" || /^(true|false)$/.test(String(given));
    const names = new Set(isFlag && !Array.isArray(given) ? [] : asList(given).map(String));
    for (const [name, property] of Object.entries(schema.properties ?? {}))
      if (isTrue(property.required)) names.add(name);
    const required = names.size > 0 ? [...names] : undefined;
    if (isEqual(required, given)) return;
    if (required) schema.required = required;
    else delete schema.required;
    report(pointer, required ? "Listed the required properties" : "Removed a required that names nothing");
  },
};
