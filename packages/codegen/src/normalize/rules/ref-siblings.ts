import { extract, typesOf } from "../../document/index.js";
import { constraintsOf, isAnnotation } from "../annotations.js";
import type { SchemaRule } from "../rule.js";

const KEPT = new Set(["$ref", "nullable"]);

export const refSiblings: SchemaRule = {
  name: "ref-siblings",
  description:
    "Leaves only annotations beside a `$ref`: a restated type goes, and other keywords join it in an `allOf`.",
  visit(schema, pointer, { report }): void {
    const { $ref } = schema;
    if ($ref === undefined || constraintsOf(schema).every((keyword) => KEPT.has(keyword))) return;
    if (typesOf(schema).includes("null")) schema.nullable = true;
    const { type: _type, format: _format, ...limits } = extract(schema, (key) => !KEPT.has(key) && !isAnnotation(key));
    const hasLimits = constraintsOf(limits).length > 0;
    if (hasLimits) {
      delete schema.$ref;
      schema.allOf = [{ $ref }, limits];
    }
    report(pointer, hasLimits ? "Joined the reference and its siblings in allOf" : "Left the type to the reference");
  },
};
