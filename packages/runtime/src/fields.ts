import { stringifyJson } from "./json.js";
import type { Parameter } from "./operation.js";

export type Fields = Readonly<Record<string, unknown>>;
export type FieldRule = Pick<Parameter, "name" | "separator" | "style">;

/** Brokers refuse `1e-8`, which is how JavaScript writes a small quantity, and may read `NaN` as no value. */
function numberText(value: number): string {
  if (!Number.isFinite(value)) throw new TypeError(`A parameter or a form field is ${value}`);
  const text = String(value);
  return text.includes("e")
    ? value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })
    : text;
}

/** One value as it stands in a URL, a header or a form. */
export function fieldText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "number") return numberText(value);
  return typeof value === "object" ? stringifyJson(value) : String(value);
}

export function givenFields(fields: object | undefined): [string, unknown][] {
  return Object.entries(fields ?? {}).filter(([, value]) => value !== undefined && value !== null);
}

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function encode(value: unknown): string {
  return encodeURIComponent(fieldText(value));
}

function deepPairs(name: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => deepPairs(name, item));
  if (!isRecord(value)) return [`${name}=${encode(value)}`];
  return givenFields(value).flatMap(([key, item]) => deepPairs(`${name}[${encode(key)}]`, item));
}

function pairs(name: string, value: unknown, rule: FieldRule | undefined): string[] {
  if (rule?.style === "json") return [`${name}=${encode(stringifyJson(value))}`];
  if (rule?.style === "deepObject") return deepPairs(name, value);
  const items = isRecord(value) ? givenFields(value).flat() : [value].flat();
  if (items.length === 0) return [];
  if (rule?.separator !== undefined) {
    const separator = rule.separator.replace(/[^,|]/g, encodeURIComponent);
    return [`${name}=${items.map(encode).join(separator)}`];
  }
  if (isRecord(value)) return givenFields(value).flatMap(([key, item]) => pairs(encode(key), item, undefined));
  return items.map((item) => `${name}=${encode(item)}`);
}

/** A query string or a form body. Fields that are null or undefined are left out. */
export function encodeFields(fields: object | undefined, rules: readonly FieldRule[] = []): string {
  return givenFields(fields)
    .flatMap(([name, value]) => {
      const rule = rules.find((candidate) => candidate.name === name);
      return pairs(encode(name), value, rule);
    })
    .join("&");
}
