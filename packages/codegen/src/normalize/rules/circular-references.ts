import { childPointer, refPointer, type Schema, SpecError } from "../../document/index.js";
import { namedSchemas, referredSchema } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";

const MAX_CHAIN = 500;
const COMPOSITIONS = ["allOf", "oneOf", "anyOf"] as const;

export const circularReferences: DocumentRule = {
  name: "circular-references",
  description: "Cuts a reference by which a schema is defined as itself. Recursion through properties and items stays.",
  apply({ document, report }): void {
    const open = new Set<Schema>();
    const done = new Set<Schema>();

    /** Says whether `schema` was a reference back to one that is still being defined. */
    function cut(schema: Schema, pointer: string): boolean {
      const target = referredSchema(document, schema);
      if (target && (open.has(target) || target === schema)) {
        report(pointer, `Removed the circular ${schema.$ref}`);
        return delete schema.$ref;
      }
      if (done.has(schema)) return false;
      if (open.size > MAX_CHAIN)
        throw new SpecError(`${pointer}: schemas extend each other past the depth limit of ${MAX_CHAIN}`);
      open.add(schema);
      if (target) cut(target, refPointer(schema.$ref as string) as string);
      for (const keyword of COMPOSITIONS) {
        const members = schema[keyword]?.filter((member, index) => !cut(member, `${pointer}/${keyword}/${index}`));
        if (members?.length === 0) delete schema[keyword];
        else if (members) schema[keyword] = members;
      }
      if (schema.not && cut(schema.not, `${pointer}/not`)) delete schema.not;
      open.delete(schema);
      done.add(schema);
      return false;
    }

    for (const [name, schema] of Object.entries(namedSchemas(document)))
      cut(schema, childPointer("/components/schemas", name));
  },
};
