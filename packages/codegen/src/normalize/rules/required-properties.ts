import { foldName, forEachRootSchema, forEachSubschema, type Schema, setOwn } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import type { DocumentRule, Report } from "../rule.js";

function mend(schema: Schema, pointer: string, declared: Set<string>, report: Report): void {
  const absent = schema.required?.filter((name) => !declared.has(name)) ?? [];
  if (absent.length === 0) return;
  const spellings = new Set(Array.from(declared, foldName));
  for (const name of absent) {
    // A strict request schema would otherwise refuse a field that the server may need.
    if (schema.properties && !spellings.has(foldName(name))) setOwn(schema.properties, name, {});
  }
  schema.required = schema.required?.filter((name) => declared.has(name));
  if (schema.required?.length === 0) delete schema.required;
  report(`${pointer}/required`, `Made the undeclared ${absent.join(", ")} optional`);
}

export const requiredProperties: DocumentRule = {
  name: "required-properties",
  description:
    "Stops requiring a property that is declared nowhere, and declares it as optional unless it is a misspelling.",
  apply({ document, report }): void {
    // Members of a composition may require what their neighbours declare, so they are judged by the outermost schema.
    function visit(schema: Schema, pointer: string, whole: Schema): void {
      if (schema.required !== undefined) {
        const parts = partsOf(document, whole, { unions: true });
        const declared = new Set(parts.flatMap((part) => Object.keys(part.properties ?? {})));
        const isMap = parts.some((part) => part.additionalProperties || part.patternProperties);
        if (declared.size > 0 && !isMap) mend(schema, pointer, declared, report);
      }
      forEachSubschema(schema, pointer, (child, at) => {
        const keyword = at.slice(pointer.length + 1);
        if (!/^(not|if|then|else|dependentSchemas)\b/.test(keyword))
          visit(child, at, /^(all|one|any)Of/.test(keyword) ? whole : child);
      });
    }
    forEachRootSchema(document, (schema, pointer) => visit(schema, pointer, schema));
  },
};
