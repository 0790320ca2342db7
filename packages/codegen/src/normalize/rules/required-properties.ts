import { foldName, forEachRootSchema, forEachSubschema, type Schema, setOwn } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import { requestSchemas } from "../requests.js";
import type { DocumentRule, Report } from "../rule.js";

function mend(schema: Schema, pointer: string, declared: Set<string>, isRequest: boolean, report: Report): void {
  const { required = [] } = schema;
  const spellings = new Map(Array.from(declared, (name) => [foldName(name), name]));
  const kept = required.flatMap((name) => {
    if (declared.has(name)) return name;
    const meant = spellings.get(foldName(name));
    if (meant === undefined && (isRequest || schema.properties)) {
      schema.type ??= "object";
      schema.properties ??= {};
      setOwn(schema.properties, name, {});
    }
    const at = `${pointer}/required`;
    if (!isRequest) report(at, `Made the undeclared ${name} optional`);
    else if (meant === undefined) report(at, `Requests need ${name}, which has no schema`, { warning: true });
    else report(at, `Read the required ${name} as the declared ${meant}`, { warning: true });
    return isRequest ? (meant ?? name) : [];
  });
  if (kept.length > 0) schema.required = [...new Set(kept)];
  else if (required.length > 0) delete schema.required;
}

export const requiredProperties: DocumentRule = {
  name: "required-properties",
  description:
    "Declares a required property that is declared nowhere, unless it is a misspelling. It stays required only where a request uses it.",
  apply({ document, report }): void {
    const isRequest = requestSchemas(document);
    // Members of a composition may require what their neighbours declare, so they are judged by the outermost schema.
    function visit(schema: Schema, pointer: string, whole: Schema): void {
      if (schema.required !== undefined) {
        const parts = partsOf(document, whole, { unions: true });
        const declared = new Set(parts.flatMap((part) => Object.keys(part.properties ?? {})));
        const isMap = parts.some((part) => part.additionalProperties || part.patternProperties);
        if (declared.size > 0 && !isMap) mend(schema, pointer, declared, isRequest(pointer), report);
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
