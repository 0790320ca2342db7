import {
  branchesOf,
  childPointer,
  type Document,
  extract,
  getOwn,
  type Schema,
  setOwn,
  typesOf,
  walkSchemas,
} from "../../document/index.js";
import { namedSchemas, partsOf, referredName } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { declarationsOf, tagsByName, tagValues } from "../tags.js";

function pin(document: Document, schema: Schema, property: string, tags: string[]): boolean {
  const parts = partsOf(document, schema);
  if (
    parts.some(
      (part) =>
        branchesOf(part).length > 0 ||
        part.enum ||
        "const" in part ||
        !["object", undefined].includes(part.type as string),
    )
  )
    return false;
  const declarations = declarationsOf(document, schema, property);
  const isOtherType = declarations.some((part) => part.type !== undefined && !typesOf(part).includes("string"));
  const listed = tagValues(document, schema, property);
  // The branch knows best when it already names its tag, or contradicts the mapping.
  if (isOtherType || (listed && (listed.length <= tags.length || !tags.every((tag) => listed.includes(tag)))))
    return false;
  if (schema.$ref !== undefined) schema.allOf = [extract(schema, (keyword) => keyword === "$ref")];
  schema.type = "object";
  schema.properties ??= {};
  const annotations = extract(getOwn(schema.properties, property) ?? {}, (keyword) => keyword === "description");
  setOwn(schema.properties, property, { ...annotations, type: "string", enum: tags });
  schema.required = [...new Set([...(schema.required ?? []), property])];
  return true;
}

export const discriminatorTags: DocumentRule = {
  name: "discriminator-tags",
  description: "Writes the values of a discriminator's `mapping` into the branches, as a required enum.",
  apply({ document, report }): void {
    const extended = new Set<string | undefined>();
    const wanted = new Map<string, Map<string, string[]>>();
    walkSchemas(document, (schema) => {
      for (const member of schema.allOf ?? []) extended.add(referredName(member));
      const property = schema.discriminator?.propertyName;
      if (typeof property !== "string") return;
      const branches = branchesOf(schema).map(referredName);
      for (const [name, tags] of tagsByName(schema)) {
        if (!branches.includes(name)) continue;
        const byProperty = wanted.get(name) ?? new Map<string, string[]>();
        wanted.set(name, byProperty.set(property, [...new Set([...(byProperty.get(property) ?? []), ...tags])]));
      }
    });
    for (const [name, byProperty] of wanted) {
      // Its children would inherit a tag that is not theirs.
      if (extended.has(name)) continue;
      for (const [property, tags] of byProperty) {
        if (!pin(document, namedSchemas(document)[name] as Schema, property, tags)) continue;
        report(childPointer("/components/schemas", name), `Limited ${property} to ${tags.join(", ")}`);
      }
    }
  },
};
