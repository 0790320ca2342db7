import { type Document, isEqual, type Schema, walkSchemas } from "../../document/index.js";
import { referredSchema } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { distinctTags } from "../tags.js";

function provenDiscriminator(document: Document, schema: Schema): Schema["discriminator"] {
  const propertyName = schema.discriminator?.propertyName;
  if (typeof propertyName !== "string" || !schema.oneOf?.every((branch) => branch.$ref !== undefined)) return undefined;
  const tags = distinctTags(document, schema.oneOf, propertyName);
  if (!tags?.flat().every((tag) => typeof tag === "string")) return undefined;
  const mapping = schema.oneOf.flatMap(({ $ref }, index) => tags[index]?.map((tag) => [tag, $ref]) ?? []);
  return { propertyName, mapping: Object.fromEntries(mapping) };
}

export const discriminators: DocumentRule = {
  name: "discriminators",
  description:
    "Keeps a `discriminator`, with a full mapping, only on a `oneOf` whose named branches each have tags of their own.",
  apply({ document, report }): void {
    const extended = new Set<Schema | undefined>();
    const owners: [Schema, string][] = [];
    walkSchemas(document, (schema, pointer) => {
      for (const member of schema.allOf ?? []) extended.add(referredSchema(document, member));
      if (schema.discriminator !== undefined) owners.push([schema, `${pointer}/discriminator`]);
    });
    for (const [schema, pointer] of owners) {
      // Generators give whatever extends a discriminated schema its own name as a tag, which the wire does not have.
      const proven = extended.has(schema) ? undefined : provenDiscriminator(document, schema);
      if (isEqual(proven, schema.discriminator)) continue;
      if (proven) schema.discriminator = proven;
      else delete schema.discriminator;
      report(pointer, proven ? "Mapped every tag to its branch" : "Removed, as it tells no branches apart");
    }
  },
};
