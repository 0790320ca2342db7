import { getOwn, isObject } from "./json.js";

/** A key as it is written in a JSON pointer (RFC 6901). */
export function escapeKey(key: string): string {
  return key.includes("/") || key.includes("~") ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key;
}

/** Extends a JSON pointer. The root is `""`. */
export function childPointer(pointer: string, ...keys: readonly (string | number)[]): string {
  let result = pointer;
  for (const key of keys) result += `/${typeof key === "number" ? key : escapeKey(key)}`;
  return result;
}

export function pointerKeys(pointer: string): string[] {
  const [, ...keys] = pointer.split("/");
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The value at a JSON pointer, or `undefined`. */
export function valueAt(root: unknown, pointer: string): unknown {
  let value = root;
  for (const key of pointerKeys(pointer)) {
    if (Array.isArray(value)) value = /^\d+$/.test(key) ? value[Number(key)] : undefined;
    else value = isObject(value) ? getOwn(value, key) : undefined;
  }
  return value;
}
