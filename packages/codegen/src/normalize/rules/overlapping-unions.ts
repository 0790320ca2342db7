import { type Document, type Schema, typesOf } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import type { SchemaRule } from "../rule.js";
import { distinctTags } from "../tags.js";

function areDisjoint(document: Document, branches: Schema[]): boolean {
  const typeSets = branches.map((branch) => {
    const types = partsOf(document, branch).flatMap(typesOf);
    return new Set(types.map((type) => (type === "integer" ? "number" : type)));
  });
  const types = typeSets.flatMap((set) => [...set]);
  if (typeSets.every((set) => set.size > 0) && new Set(types).size === types.length) return true;
  const candidates = partsOf(document, branches[0] as Schema).flatMap((part) => part.required ?? []);
  return candidates.some((property) => distinctTags(document, branches, property) !== undefined);
}

export const overlappingUnions: SchemaRule = {
  name: "overlapping-unions",
  description: "Turns `oneOf` into `anyOf` unless types or tags keep the branches apart, so that a value may fit two.",
  visit(schema, pointer, { document, report }): void {
    const { oneOf } = schema;
    if (oneOf === undefined || areDisjoint(document, oneOf)) return;
    delete schema.oneOf;
    if (schema.anyOf === undefined) schema.anyOf = oneOf;
    else schema.allOf = [...(schema.allOf ?? []), { anyOf: oneOf }];
    report(`${pointer}/oneOf`, "Rewrote as anyOf");
  },
};
