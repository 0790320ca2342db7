import { isObject } from "./json.js";
import { childPointer, pointerKeys, valueAt } from "./pointer.js";
import type { Document } from "./types.js";

const SCHEMAS = "/components/schemas";

/** The JSON pointer of a `$ref` within the document; `undefined` for one that leads elsewhere. */
export function refPointer(ref: string): string | undefined {
  if (!ref.startsWith("#")) return undefined;
  let fragment = ref.slice(1);
  try {
    fragment = decodeURIComponent(fragment);
  } catch {
    // A bare percent sign is part of a name.
  }
  return fragment === "" || fragment.startsWith("/") ? fragment : `/${fragment}`;
}

export function pointerRef(pointer: string): string {
  return `#${pointer.replaceAll("%", "%25")}`;
}

export function schemaRef(name: string): string {
  return pointerRef(childPointer(SCHEMAS, name));
}

/** The name in `#/components/schemas/<name>`; `undefined` for any other reference. */
export function schemaName(ref: string): string | undefined {
  const pointer = refPointer(ref);
  if (!pointer?.startsWith(`${SCHEMAS}/`)) return undefined;
  const keys = pointerKeys(pointer);
  return keys.length === 3 ? keys[2] : undefined;
}

/** What one `$ref` points at, or `undefined`. */
export function resolveRef(document: Document, ref: string): unknown {
  const pointer = refPointer(ref);
  return pointer === undefined ? undefined : valueAt(document, pointer);
}

/** Follows `$ref` after `$ref` to the object itself; `undefined` when the chain dangles or loops. */
export function dereference<T extends object>(document: Document, node: T): T | undefined {
  const seen = new Set<string>();
  let value: unknown = node;
  while (isObject(value) && typeof value.$ref === "string") {
    if (seen.has(value.$ref)) return undefined;
    seen.add(value.$ref);
    value = resolveRef(document, value.$ref);
  }
  return isObject(value) ? (value as T) : undefined;
}
