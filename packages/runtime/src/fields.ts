import { stringifyJson } from "./json.js";
import type { FieldRule } from "./operation.js";

export type Fields = Readonly<Record<string, unknown>>;
export type Escape = (text: string) => string;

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

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** `&`, `#` and `+` are escaped all the same, since they would end the value or turn into a space. */
function escapeUnreserved(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^%:/?@$,;=[\]]+/gi, encodeURIComponent);
}

type Pair = [name: string, text: string];

/** The names and texts that one field becomes. */
export function fieldPairs(name: string, value: unknown, rule: FieldRule | undefined, escaped: Escape): Pair[] {
  const text = (item: unknown): string => (rule?.allowReserved ? escapeUnreserved : escaped)(fieldText(item));
  // A list of structures is numbered, or no server could tell whose field is whose.
  const deep = (prefix: string, item: unknown): Pair[] => {
    if (Array.isArray(item) && !item.some((one) => isRecord(one) || Array.isArray(one)))
      return item.map((one) => [prefix, text(one)]);
    if (!isRecord(item) && !Array.isArray(item)) return [[prefix, text(item)]];
    return givenFields(item).flatMap(([key, one]) => deep(`${prefix}[${escaped(key)}]`, one));
  };
  const key = escaped(name);
  if (rule?.style === "json") return [[key, text(stringifyJson(value))]];
  if (rule?.style === "deepObject") return deep(key, value);
  const items = isRecord(value) ? givenFields(value).flat() : [value].flat();
  if (rule?.separator !== undefined && items.length > 0)
    return [[key, items.map(text).join(rule.separator.replace(/[^,|]/g, escaped))]];
  if (isRecord(value)) return givenFields(value).flatMap(([field, item]) => deep(escaped(field), item));
  return items.map((item) => [key, text(item)]);
}

export function ruleFor<Rule extends FieldRule>(rules: readonly Rule[] | undefined, name: string): Rule | undefined {
  return rules?.find((rule) => rule.name === name);
}

/** A query string or a form body. Fields that are null or undefined are left out. */
export function encodeFields(fields: object | undefined, rules?: readonly FieldRule[]): string {
  return givenFields(fields)
    .flatMap(([name, value]) => fieldPairs(name, value, ruleFor(rules, name), encodeURIComponent))
    .map((pair) => pair.join("="))
    .join("&");
}
