import { stringifyJson } from "@brokerline/runtime";
import { hasType, respell } from "../../document/coerce.js";
import { asList, isEqual, type Schema, type SchemaType, typeOfValue, typesOf } from "../../document/index.js";
import type { Report, SchemaRule } from "../rule.js";

function moveToItems(schema: Schema, values: unknown[]): boolean {
  if (!typesOf(schema).includes("array") || values.some(Array.isArray) || schema.items === undefined) return false;
  if (schema.items.$ref === undefined) schema.items.enum ??= values;
  return delete schema.enum;
}

/** The declared types that some value has, and the types of the values that have none of them. */
function typesFor(values: unknown[], declared: SchemaType[]): SchemaType[] {
  const used = declared.filter((type) => type === "null" || values.some((value) => hasType(value, [type])));
  const types = new Set([...used, ...values.filter((value) => !hasType(value, used)).map(typeOfValue)]);
  if (types.has("number")) types.delete("integer");
  return [...types];
}

function agreeWithType(schema: Schema, values: unknown[], pointer: string, report: Report): void {
  const declared = typesOf(schema);
  const isLeftToParts = declared.length === 0 && Boolean(schema.allOf ?? schema.anyOf ?? schema.oneOf);
  if (isLeftToParts || values.every((value) => hasType(value, declared))) return;
  if (schema.properties ?? schema.items ?? schema.additionalProperties ?? schema.required) {
    delete schema.enum;
    delete schema.const;
    report(pointer, "Removed values that its structure cannot have");
    return;
  }
  const types = typesFor(values, declared);
  schema.type = types.length === 1 ? types[0] : types;
  if (types.includes("array")) schema.items = {};
  report(pointer, `Set the type to ${types.join(" or ")}, as its values have`);
}

function mendEnum(schema: Schema, pointer: string, report: Report): void {
  const declared = typesOf(schema);
  const respelled = asList(schema.enum).map((value) => respell(value, declared) ?? value);
  if (declared.includes("null")) respelled.push(null);
  const values = [...new Map(respelled.map((value) => [stringifyJson(value), value])).values()];
  if (!isEqual(values, schema.enum)) report(`${pointer}/enum`, "Wrote each value once, with the declared type");
  schema.enum = values;
  agreeWithType(schema, values, pointer, report);
}

export const enumValues: SchemaRule = {
  name: "enum-values",
  description:
    "Makes `enum` and `const` values agree with their type, moves an array's enum to its items, and removes repeats.",
  visit(schema, pointer, { report }): void {
    if (schema.const !== undefined) {
      if (schema.enum !== undefined) report(pointer, "Removed an enum beside a const");
      delete schema.enum;
      const value = respell(schema.const, typesOf(schema)) ?? schema.const;
      if (value !== schema.const) report(`${pointer}/const`, "Wrote the value with the declared type");
      schema.const = value;
      agreeWithType(schema, [value], pointer, report);
    }
    if (schema.enum === undefined) return;
    if (asList(schema.enum).length === 0) {
      delete schema.enum;
      report(pointer, "Removed an empty enum");
    } else if (moveToItems(schema, asList(schema.enum))) report(pointer, "Moved the enum to the items");
    else mendEnum(schema, pointer, report);
  },
};
