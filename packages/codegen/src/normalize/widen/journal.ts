import { isObject, replaceContents, type Schema } from "../../document/index.js";

/** Remembers schemas as they were, so that changes to them can be taken back. */
export class Journal {
  readonly #saved = new Map<Schema, Schema>();

  /** To be called before a schema, or one of its own lists or maps, is changed. */
  save(schema: Schema): void {
    if (this.#saved.has(schema)) return;
    const copy = { ...schema };
    for (const [keyword, value] of Object.entries(schema)) if (Array.isArray(value)) copy[keyword] = [...value];
    if (isObject(schema.properties)) copy.properties = { ...schema.properties };
    this.#saved.set(schema, copy);
  }

  undo(): void {
    for (const [schema, copy] of this.#saved) replaceContents(schema, copy);
  }
}
