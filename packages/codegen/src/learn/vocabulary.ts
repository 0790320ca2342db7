import { type Document, walkSchemas } from "../document/index.js";

/** Every property name in a description. */
export function vocabularyOf(document: Document): Set<string> {
  const names = new Set<string>();
  walkSchemas(document, ({ properties = {} }) => {
    for (const name of Object.keys(properties)) names.add(name);
  });
  return names;
}

/**
 * Removes the properties whose names came from captures. A key may be an account id, a user name or a symbol, and no
 * rule tells those from field names. Replies are open, so the captures fit all the same.
 */
export function keepToVocabulary(document: Document, vocabulary: ReadonlySet<string>): void {
  walkSchemas(document, (schema) => {
    const entries = Object.entries(schema.properties ?? {});
    const known = entries.filter(([name]) => vocabulary.has(name));
    if (known.length === entries.length) return;
    if (known.length > 0) schema.properties = Object.fromEntries(known);
    else delete schema.properties;
  });
}
