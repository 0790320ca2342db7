import { isTrue } from "../../document/coerce.js";
import { extract, type Schema, typesOf } from "../../document/index.js";
import { addBranch } from "../annotations.js";
import type { SchemaRule } from "../rule.js";

function allowNull(schema: Schema): void {
  const types = typesOf(schema);
  if (schema.$ref ?? schema.allOf ?? schema.oneOf ?? schema.anyOf ?? schema.const !== undefined) {
    addBranch(schema, { type: "null" });
  } else if (types.length > 0 && !types.includes("null")) {
    schema.type = [...types, "null"];
    schema.enum?.push(null);
  }
}

export const nullable: SchemaRule = {
  name: "nullable",
  description: "Writes `nullable` and `x-nullable` as the 3.1 type `null`.",
  visit(schema, pointer, { report }): void {
    if (schema.nullable === undefined && schema["x-nullable"] === undefined) return;
    const isNullable = Object.values(extract(schema, (key) => key === "nullable" || key === "x-nullable")).some(isTrue);
    if (isNullable) allowNull(schema);
    report(pointer, isNullable ? "Added the type null" : "Removed nullable: false");
  },
};
