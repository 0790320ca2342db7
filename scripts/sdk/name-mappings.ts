import { type Document, foldName, NameSet, walkSchemas } from "../../packages/codegen/src/document/index.js";
import { partsOf } from "../../packages/codegen/src/normalize/named-schemas.js";

/** How a language names the fields of a model. */
export interface Naming {
  identifier(property: string): string;
  /** The methods that a model has for a field, which no other field may be named like. */
  accessors?: readonly string[];
}

/**
 * Other identifiers for the properties that would clash in one model, such as `fgColor` and `fg_color`. The generator
 * applies a mapping to every model, so of two names the rarer one gives way. Names on the wire do not change.
 */
export function nameMappings(document: Document, { identifier, accessors = [] }: Naming): Record<string, string> {
  const models: string[][] = [];
  const uses = new Map<string, number>();
  walkSchemas(document, (schema) => {
    const names = new Set(partsOf(document, schema).flatMap(({ properties = {} }) => Object.keys(properties)));
    models.push([...names]);
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  });
  const rank = new Map([...uses].sort((a, b) => b[1] - a[1]).map(([name], index) => [name, index]));
  const clashing = new Set<string>();
  for (const names of models) {
    const taken = new Set(names.flatMap((name) => accessors.map((form) => foldName(form.replace("*", name)))));
    const fields = new Set<string>();
    for (const name of names.sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0))) {
      if (taken.has(foldName(name)) || fields.has(identifier(name))) clashing.add(name);
      fields.add(identifier(name));
    }
  }
  const free = new NameSet(uses.keys());
  return Object.fromEntries([...clashing].map((name) => [name, free.takeLike(identifier(name))]));
}
