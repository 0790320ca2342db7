import { stringifyJson } from "@brokerline/runtime";
import { isObject, type JsonObject, type Schema, type SchemaType, typesOf } from "../../document/index.js";
import { type Docs, type Limits, type Literal, NULL, type Purpose, type Shape, unionOf } from "./shape.js";

/** Formats that add nothing to what the type says. */
export const NUMBER_FORMATS: RegExp = /^(u?int\d+|float|double)$/;

export const LIMIT_KEYWORDS = {
  number: { min: "minimum", max: "maximum", above: "exclusiveMinimum", below: "exclusiveMaximum" },
  string: { min: "minLength", max: "maxLength" },
  array: { min: "minItems", max: "maxItems" },
} as const;

export function limitsOf(schema: Schema, type: keyof typeof LIMIT_KEYWORDS, purpose: Purpose): { limits?: Limits } {
  if (purpose === "reply") return {};
  const bounds = Object.entries(LIMIT_KEYWORDS[type]).filter(([, keyword]) => Number.isFinite(schema[keyword]));
  const limits: Limits = Object.fromEntries(bounds.map(([limit, keyword]) => [limit, schema[keyword]]));
  if (type === "string" && typeof schema.pattern === "string") limits.pattern = schema.pattern;
  if (purpose === "mock" && type === "string" && schema.format) limits.format = schema.format;
  if (purpose === "mock" && type === "number" && Number(schema.multipleOf) > 0)
    limits.multipleOf = Number(schema.multipleOf);
  return Object.keys(limits).length > 0 ? { limits } : {};
}

/** The stated types, or the one that the keywords imply. */
export function impliedTypes(schema: Schema): SchemaType[] {
  if (schema.type !== undefined) return typesOf(schema);
  if (schema.properties || schema.required || schema.additionalProperties || schema.patternProperties)
    return ["object"];
  return schema.items || schema.prefixItems ? ["array"] : [];
}

export function isInt64(schema: Schema): boolean {
  return schema.format === "int64" || schema.format === "uint64";
}

function isLiteral(value: unknown): value is Literal {
  return typeof value !== "object";
}

/** The shape of `const` or `enum`; undefined where there is none, or where it lists objects, which types cannot. */
export function literalsOf(schema: Schema, purpose: Purpose): Shape | undefined {
  const isConst = schema.const !== undefined;
  const listed = isConst ? [schema.const] : schema.enum;
  if (!listed?.length || listed.some((value) => value !== null && !isLiteral(value))) return undefined;
  const values = [...new Set(listed.filter(isLiteral))];
  const nullable = listed.includes(null) || (!isConst && typesOf(schema).includes("null"));
  const whole = typesOf(schema).includes("integer") && !typesOf(schema).includes("number");
  const open = purpose === "reply" && !isConst;
  return unionOf([
    ...(values.length > 0 ? [{ kind: "enum", values, open, whole } as const] : []),
    ...(nullable ? [NULL] : []),
  ]);
}

export function docsOf(node: JsonObject): Docs | undefined {
  const prose = [node.summary, node.description].filter((part) => typeof part === "string" && part.trim());
  const format = typeof node.format === "string" && !NUMBER_FORMATS.test(node.format) ? [`Format: ${node.format}`] : [];
  const fallback = node.default === undefined ? [] : [`@default ${stringifyJson(node.default)}`];
  const text = [...prose, ...format, ...fallback].join("\n");
  return text || node.deprecated === true ? { text, deprecated: node.deprecated === true } : undefined;
}

/** Whether a property is `readOnly` or `writeOnly`, by its own word or that of the schemas that it is made of. */
export function hasAccess(
  schema: Schema,
  keyword: "readOnly" | "writeOnly",
  follow: (ref: string) => Schema | undefined,
): boolean {
  const seen = new Set<Schema>();
  const test = (one: Schema | undefined): boolean => {
    if (!isObject(one) || seen.has(one)) return false;
    if (typeof one[keyword] === "boolean") return one[keyword];
    if (!(one.$ref ?? one.allOf ?? one.anyOf ?? one.oneOf)) return false;
    seen.add(one);
    const branches = (one.anyOf ?? one.oneOf ?? []).filter((branch) => branch.type !== "null");
    const parts = [...(one.$ref === undefined ? [] : [follow(one.$ref)]), ...(one.allOf ?? [])];
    const result = parts.some(test) || (branches.length > 0 && branches.every(test));
    seen.delete(one);
    return result;
  };
  return test(schema);
}
