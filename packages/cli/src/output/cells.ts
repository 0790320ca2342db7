import { jsonText } from "../shell/text.js";

export const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** The value at a dotted path, such as `raw.conid`. */
export function fieldOf(row: unknown, path: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    typeof value === "object" && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
  return step(row, path) ?? path.split(".").reduce(step, row);
}

/** Not yet safe to show: each format escapes it in its own way. */
export function cellText(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (value instanceof Date) return value.toJSON() ?? "";
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value.join(", ");
  return typeof value === "object" ? jsonText(value) : String(value);
}

/** Those of `fields` that some row has a value for. */
export function filledFields(rows: readonly object[], fields: readonly string[]): string[] {
  return fields.filter((field) => rows.some((row) => cellText(fieldOf(row, field)) !== ""));
}
