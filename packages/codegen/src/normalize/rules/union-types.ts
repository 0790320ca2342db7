import { branchesOf, extract, type Schema, typesOf } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import type { SchemaRule } from "../rule.js";

export const unionTypes: SchemaRule = {
  name: "union-types",
  description: "Removes a `type` that shuts out a branch or a part of its own schema.",
  visit(schema, pointer, { document, report }): void {
    if (schema.type === undefined || schema.properties || !(schema.oneOf ?? schema.anyOf ?? schema.allOf)) return;
    const own = typesOf(schema);
    const isShutOut = (member: Schema): boolean => {
      const types = partsOf(document, member).flatMap(typesOf);
      return (
        types.length > 0 && !types.some((type) => own.includes(type) || (type === "integer" && own.includes("number")))
      );
    };
    if (![...branchesOf(schema), ...(schema.allOf ?? [])].some(isShutOut)) return;
    extract(schema, (keyword) => ["type", "format", "items", "prefixItems", "additionalProperties"].includes(keyword));
    report(`${pointer}/type`, "Left the type to the schemas inside");
  },
};
