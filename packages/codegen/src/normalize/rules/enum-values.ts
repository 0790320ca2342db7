import { stringifyJson } from "@brokerline/runtime";
import { asList, isEqual, type Schema, type SchemaType, typeOfValue, typesOf } from "../../document/index.js";
import { hasType, respell } from "../coerce.js";
import type { SchemaRule } from "../rule.js";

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

export const enumValues: SchemaRule = {
  name: "enum-values",
  description: "Makes enum values agree with their type, moves an array's enum to its items, and removes repeats.",
  visit(schema, pointer, { report }): void {
    if (schema.enum === undefined) return;
    const given = asList(schema.enum);
    if (given.length === 0) {
      delete schema.enum;
      report(pointer, "Removed an empty enum");
    } else if (moveToItems(schema, given)) report(pointer, "Moved the enum to the items");
    else {
      const declared = typesOf(schema);
      const respelled = given.map((value) => respell(value, declared) ?? value);
      if (declared.includes("null")) respelled.push(null);
      const values = [...new Map(respelled.map((value) => [stringifyJson(value), value])).values()];
      if (!isEqual(values, schema.enum)) report(`${pointer}/enum`, "Wrote each value once, with the declared type");
      schema.enum = values;
      if (values.every((value) => hasType(value, declared))) return;
      const types = typesFor(values, declared);
      schema.type = types.length === 1 ? types[0] : types;
      report(pointer, `Set the type to ${types.join(" or ")}, as in the enum`);
    }
  },
};
