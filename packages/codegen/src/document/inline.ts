import { clone, isObject, replaceContents, walkObjects } from "./json.js";
import { LIMITS } from "./limits.js";
import { objectEntries } from "./operations.js";
import { childPointer } from "./pointer.js";
import { dereference } from "./ref.js";
import { SpecError } from "./spec-error.js";
import type { Document, JsonObject } from "./types.js";

export function isReference(value: unknown): value is JsonObject & { $ref: string } {
  return isObject(value) && typeof value.$ref === "string";
}

const copiedObjects = new WeakMap<Document, number>();

/** A small spec can ask for a large part to be copied to a great many places. */
function countCopy(document: Document, target: JsonObject): void {
  let count = copiedObjects.get(document) ?? 0;
  walkObjects(target, () => count++);
  copiedObjects.set(document, count);
  if (count > LIMITS.repeatedValues) {
    throw new SpecError(`References expand past the limit of ${LIMITS.repeatedValues} values`);
  }
}

/** Replaces a reference, in place, with a copy of its target under its own siblings. False when it leads nowhere. */
export function inlineReference(document: Document, reference: JsonObject): boolean {
  const target = dereference(document, reference);
  if (target === undefined) return false;
  countCopy(document, target);
  const { $ref: _, ...siblings } = reference;
  replaceContents(reference, { ...clone(target), ...siblings });
  return true;
}

/** A path or an operation behind a broken reference is an error: going on would drop operations. */
export function inlinePathItems(document: Document, report: (pointer: string, message: string) => void): void {
  const inline = (node: unknown, pointer: string): void => {
    if (!isReference(node)) return;
    const { $ref } = node;
    if (!inlineReference(document, node)) throw new SpecError(`${pointer}: ${whyUnresolved($ref)}`);
    report(pointer, `Inlined ${$ref}`);
  };
  inline(document.paths, "/paths");
  for (const [path, pathItem] of objectEntries(document.paths)) {
    inline(pathItem, childPointer("/paths", path));
    for (const [key, value] of Object.entries(pathItem)) {
      if (!key.startsWith("x-")) inline(value, childPointer("/paths", path, key));
    }
  }
}

export function whyUnresolved(ref: string): string {
  return /^https?:/i.test(ref) ? `${ref} is on the network and was not followed` : `${ref} leads nowhere`;
}
