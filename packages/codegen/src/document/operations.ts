import { isObject } from "./json.js";
import { escapeKey } from "./pointer.js";
import type { Document, Method, Operation, PathItem } from "./types.js";

export const METHODS: readonly Method[] = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

export interface OperationEntry {
  path: string;
  method: Method;
  operation: Operation;
  pathItem: PathItem;
  pointer: string;
}

/** The entries of a map whose values are objects; none when it is no map. */
export function objectEntries<T extends object>(map: Record<string, T> | undefined): [string, T][] {
  const entries: [string, T][] = [];
  if (!isObject(map)) return entries;
  for (const key of Object.keys(map)) if (isObject(map[key])) entries.push([key, map[key] as T]);
  return entries;
}

/** Every operation, in the document's order. */
export function operationsOf(document: Document): OperationEntry[] {
  const entries: OperationEntry[] = [];
  for (const [path, pathItem] of objectEntries(document.paths)) {
    if (path.startsWith("x-")) continue;
    for (const method of Object.keys(pathItem) as Method[]) {
      const operation = pathItem[method];
      if (!METHODS.includes(method) || !isObject(operation)) continue;
      entries.push({ path, method, operation, pathItem, pointer: `/paths/${escapeKey(path)}/${method}` });
    }
  }
  return entries;
}

/** The names between braces in a path or a server URL. */
export function placeholdersOf(path: string): string[] {
  return Array.from(path.matchAll(/\{([^{}]+)\}/g), (match) => match[1] as string);
}

/** A path without the names of its placeholders: what stays the same when one is renamed. */
export function pathShape(path: string): string {
  return path.replace(/\{[^{}]*\}/g, "{}");
}

/** Whether a media type's body is JSON text. */
export function isJsonMediaType(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);
}
