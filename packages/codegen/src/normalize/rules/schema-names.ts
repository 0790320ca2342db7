import { childPointer, isObject, NameSet, replaceContents, schemaRef, walkSchemas } from "../../document/index.js";
import { namedSchemas, referredName, schemaIdentifier } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { tagsByName } from "../tags.js";

export const schemaNames: DocumentRule = {
  name: "schema-names",
  description: "Makes schema names PascalCase identifiers that stay distinct when case is ignored.",
  apply({ document, report }): void {
    const schemas = namedSchemas(document);
    const taken = new NameSet();
    const renames = new Map<string, string>();
    // Sorted, so that the order of the document decides nothing. A name that needs no change has the first claim.
    const pending = Object.keys(schemas)
      .sort()
      .filter((name) => schemaIdentifier(name) !== name || !taken.take(name));
    const contested = pending.filter((name) => !taken.take(schemaIdentifier(name)));
    for (const name of pending) renames.set(name, schemaIdentifier(name));
    for (const name of contested) renames.set(name, taken.takeLike(schemaIdentifier(name)));
    for (const [name, newName] of renames) report(childPointer("/components/schemas", name), `Renamed to ${newName}`);

    const renamed = (name: string): string => renames.get(name) ?? name;
    walkSchemas(document, (schema) => {
      const name = referredName(schema);
      if (name !== undefined && (renames.has(name) || schema.$ref?.includes("%")))
        schema.$ref = schemaRef(renamed(name));
      if (renames.size === 0 || !isObject(schema.discriminator?.mapping)) return;
      const mapping = [...tagsByName(schema)].flatMap(([target, tags]) =>
        tags.map((tag) => [tag, schemaRef(renamed(target))]),
      );
      schema.discriminator.mapping = Object.fromEntries(mapping);
    });
    if (renames.size === 0) return;
    replaceContents(
      schemas,
      Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [renamed(name), schema])),
    );
  },
};
