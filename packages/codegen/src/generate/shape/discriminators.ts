import { type Document, schemaName, walkSchemas } from "../../document/index.js";
import type { ObjectShape } from "./shape.js";

/** A branch's tags, by the property that holds them. */
export type BranchTags = Map<string, Set<string>>;

/** The tags of each named schema that a discriminator maps. */
export function branchTagsOf(document: Document): Map<string | undefined, BranchTags> {
  const byName = new Map<string | undefined, BranchTags>();
  walkSchemas(document, ({ discriminator }) => {
    if (!discriminator?.mapping) return;
    const { propertyName, mapping } = discriminator;
    for (const [tag, ref] of Object.entries(mapping)) {
      const tags: BranchTags = byName.get(schemaName(ref)) ?? new Map();
      byName.set(schemaName(ref), tags.set(propertyName, new Set(tags.get(propertyName)).add(tag)));
    }
  });
  return byName;
}

/** A reply's other enums are open. A tag is not: OpenAPI refuses an unmapped one, and only so can a type be narrowed. */
export function withClosedTags(shape: ObjectShape, tags: BranchTags): ObjectShape {
  const properties = new Map(shape.properties);
  for (const [name, values] of tags) {
    properties.set(name, {
      ...properties.get(name),
      required: true,
      shape: { kind: "enum", values: [...values], open: false, whole: false },
    });
  }
  return { ...shape, properties };
}
