import { stringifyJson } from "@brokerline/runtime";
import { isObject } from "@brokerline/runtime/internal";
import type { JsonObject } from "./types.js";

export { isObject };

/** Reads a key that came from outside, which may be `constructor` or `__proto__`. */
export function getOwn<T>(object: Record<string, T> | undefined, key: string): T | undefined {
  return object !== undefined && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes a key that came from outside; plain assignment of `__proto__` would change the prototype instead. */
export function setOwn<T>(object: Record<string, T>, key: string, value: NoInfer<T>): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A deep copy in which no two places share an object. */
export function clone<T>(value: T): T {
  if (Array.isArray(value)) return value.map(clone) as T;
  if (!isObject(value)) return value;
  const copy: JsonObject = {};
  for (const key of Object.keys(value)) if (value[key] !== undefined) setOwn(copy, key, clone(value[key]));
  return copy as T;
}

/** Deep equality of JSON data, whatever the order of keys. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]));
}

/** Gives an object other contents, so that whatever holds it sees the change. */
export function replaceContents(target: JsonObject, contents: JsonObject): void {
  const entries = Object.entries(contents);
  for (const key of Object.keys(target)) delete target[key];
  for (const [key, value] of entries) setOwn(target, key, value);
}

/** The text of a committed document: keys in their order, big integers exact, a final newline. */
export function serialize(document: unknown): string {
  return `${stringifyJson(document, 2)}\n`;
}

/** A list as it is, one value as a list of it, and nothing as an empty list. */
export function asList<T>(value: T | T[] | undefined | null): T[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** Removes the keys that pass a test from an object, and returns them as an object of their own. */
export function extract(object: JsonObject, test: (key: string) => boolean): JsonObject {
  const taken = Object.entries(object).filter(([key]) => test(key));
  for (const [key] of taken) delete object[key];
  return Object.fromEntries(taken);
}

/** Visits every object in a tree of data, outermost first. */
export function walkObjects(value: unknown, visit: (object: JsonObject) => void): void {
  if (typeof value !== "object" || value === null) return;
  if (isObject(value)) visit(value);
  for (const child of Object.values(value)) walkObjects(child, visit);
}
