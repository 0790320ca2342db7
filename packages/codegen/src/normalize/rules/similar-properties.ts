import { childPointer, extract, foldName, pointerKeys, type Schema, walkSchemas } from "../../document/index.js";
import { isAnnotation } from "../annotations.js";
import { schemaAdder } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";

function isInlineObject(schema: Schema): boolean {
  return schema.properties !== undefined || (schema.items !== undefined && isInlineObject(schema.items));
}

export const similarProperties: DocumentRule = {
  name: "similar-properties",
  description: "Names the inline objects of properties that differ only by case, which a generator would confuse.",
  apply({ document, report }): void {
    const clashing: { name: string; schema: Schema; pointer: string }[] = [];
    walkSchemas(document, ({ properties }, pointer) => {
      const inline = Object.entries(properties ?? {}).filter(([, schema]) => isInlineObject(schema));
      if (inline.length < 2) return;
      const counts = new Map<string, number>();
      for (const [name] of inline) counts.set(foldName(name), (counts.get(foldName(name)) ?? 0) + 1);
      for (const [name, schema] of inline)
        if (counts.get(foldName(name)) !== 1) clashing.push({ name, schema, pointer });
    });
    const addSchema = schemaAdder(document);
    for (const { name, schema, pointer } of clashing) {
      const owner = pointer.startsWith("/components/schemas/") ? pointerKeys(pointer)[2] : "";
      const contents = extract(schema, (keyword) => !isAnnotation(keyword));
      schema.$ref = addSchema(`${owner} ${name}`, contents);
      report(childPointer(pointer, "properties", name), "Moved to a named schema");
    }
  },
};
