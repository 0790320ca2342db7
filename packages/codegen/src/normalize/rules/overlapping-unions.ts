import { WAS_ONE_OF } from "../annotations.js";
import type { SchemaRule } from "../rule.js";
import { areDisjoint } from "../tags.js";

export const overlappingUnions: SchemaRule = {
  name: "overlapping-unions",
  description: "Turns `oneOf` into `anyOf` unless types or tags keep the branches apart, so that a value may fit two.",
  visit(schema, pointer, { document, report }): void {
    const { oneOf } = schema;
    if (oneOf === undefined || areDisjoint(document, oneOf)) return;
    delete schema.oneOf;
    const union = { anyOf: oneOf, [WAS_ONE_OF]: true };
    if (schema.anyOf === undefined) Object.assign(schema, union);
    else schema.allOf = [...(schema.allOf ?? []), union];
    report(`${pointer}/oneOf`, "Rewrote as anyOf");
  },
};
