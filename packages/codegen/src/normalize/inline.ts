import {
  childPointer,
  clone,
  type Document,
  dereference,
  isObject,
  type JsonObject,
  objectEntries,
  replaceContents,
  SpecError,
} from "../document/index.js";
import type { Report, RuleContext } from "./rule.js";

export function isReference(value: unknown): value is JsonObject & { $ref: string } {
  return isObject(value) && typeof value.$ref === "string";
}

/** Replaces a reference, in place, with a copy of its target under its own siblings. False when it leads nowhere. */
export function inlineReference(document: Document, reference: JsonObject): boolean {
  const target = dereference(document, reference);
  if (target === undefined) return false;
  const { $ref: _, ...siblings } = reference;
  replaceContents(reference, { ...clone(target), ...siblings });
  return true;
}

/** A path or an operation behind a broken reference is an error: going on would drop operations. */
export function inlinePathItems(document: Document, report: Report): void {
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

function whyUnresolved(ref: string): string {
  return /^https?:/i.test(ref) ? `${ref} is on the network and was not followed` : `${ref} leads nowhere`;
}

/** A spec's broken reference is reported; an overlay's is an error. */
export function reportUnresolved(ref: string, pointer: string, { beforeOverlay, report }: RuleContext): void {
  if (beforeOverlay) throw new SpecError(`After the overlay, at ${pointer}: ${whyUnresolved(ref)}`);
  report(pointer, `${whyUnresolved(ref)}, so what it describes is unknown`);
}
