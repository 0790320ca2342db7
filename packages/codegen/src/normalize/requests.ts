import { childPointer, type Document, objectEntries, payloadsOf, type Schema, walkSchema } from "../document/index.js";
import { referredName } from "./named-schemas.js";
import { tagsByName } from "./tags.js";

/** Tells whether a JSON pointer leads into a certain part of a document. */
export type PointerTest = (pointer: string) => boolean;

/** Tests for these places and all that lies within them. */
export function within(places: Iterable<string>): PointerTest {
  const roots = new Set(places);
  return (pointer) => {
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf("/", end - 1)) {
      if (roots.has(pointer.slice(0, end))) return true;
    }
    return false;
  };
}

/** The schemas of parameters, request bodies and sent frames, and every named schema that they lead to. */
export function requestSchemas(document: Document): PointerTest {
  const roots = new Map<string, Schema | undefined>();
  for (const { holder, pointer, place } of payloadsOf(document)) {
    if (place === "request" || place === "parameter") roots.set(`${pointer}/schema`, holder.schema);
  }
  for (const [name, { direction, schema }] of objectEntries(document["x-messages"])) {
    if (direction === "send") roots.set(childPointer("/x-messages", name, "schema"), schema);
  }
  const named = new Map(objectEntries(document.components?.schemas));
  // A map's iterator reaches the entries that are added on the way.
  for (const root of roots.values()) {
    walkSchema(root ?? {}, "", (schema) => {
      for (const name of [referredName(schema), ...tagsByName(schema).keys()]) {
        if (name !== undefined) roots.set(childPointer("/components/schemas", name), named.get(name));
      }
    });
  }
  return within(roots.keys());
}
