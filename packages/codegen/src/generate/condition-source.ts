import { breaksLimit } from "@brokerline/runtime/conditions";
import { isObject, type Schema, SUBSCHEMA_KEYWORDS, schemaName } from "../document/index.js";
import { constraintsOf, UNCHECKED, WAS_ONE_OF } from "../normalize/annotations.js";
import { hasAccess, NUMBER_FORMATS } from "./shape/keywords.js";
import type { Shape } from "./shape/shape.js";
import { literal } from "./source.js";

/** The schema behind a `$ref`. */
export type Follow = (ref: string) => Schema | undefined;

const LEFT_TO_SERVER = /^(format|content|unevaluated)/;
/** Within these, a keyword that goes unchecked would make more values fail, and not fewer. */
const TESTS = new Set(["not", "if", "contains"]);
const KINDS: [keyword: RegExp, kinds: Shape["kind"][]][] = [
  [/^multipleOf|imum$/, ["number", "integer", "int64"]],
  [/^pattern$|Length$/, ["string"]],
  [/^contains|Items$/, ["array"]],
  [/^dependent|^propertyNames|Properties$/, ["object"]],
];

/** Whether a value that has this shape can still break the condition. */
function canFail(shape: Shape, condition: Schema): boolean {
  const [keyword = "", limit] = Object.entries(condition)[0] ?? [];
  const kinds = KINDS.find(([pattern]) => pattern.test(keyword))?.[1];
  if (!kinds || shape.kind === "ref" || shape.kind === "unknown") return true;
  if (shape.kind === "enum") return shape.values.some((value) => breaksLimit(keyword, limit, value));
  if (shape.kind !== "object") return kinds.includes(shape.kind);
  const { size } = shape.properties;
  if (keyword === "maxProperties") return shape.rest !== undefined || size === 0 || size > Number(limit);
  const required = [...shape.properties.values()].filter((property) => property.required);
  return keyword === "minProperties" ? required.length < Number(limit) : kinds.includes("object");
}

/** A condition as the runtime takes it; undefined where it turns on something that the runtime cannot check. */
function standalone(condition: Schema, follow: Follow): Schema | undefined {
  const named = new Map<string, unknown>();
  let isSound = true;
  const refer = (ref: string, isTest: boolean): string => {
    const name = `${isTest ? "?" : ""}${schemaName(ref)}`;
    if (!named.has(name)) named.set(name, {}).set(name, copy(follow(ref), isTest));
    return name;
  };
  const entryOf = (schema: Schema, stated: string, inTest: boolean): [string, unknown][] => {
    const [value, kind] = [schema[stated], SUBSCHEMA_KEYWORDS.get(stated)];
    const keyword = stated === "anyOf" && inTest && schema[WAS_ONE_OF] ? "oneOf" : stated;
    const inner = (part: unknown): unknown => copy(part, inTest || TESTS.has(keyword));
    if (LEFT_TO_SERVER.test(keyword) && inTest && !NUMBER_FORMATS.test(String(value))) isSound = false;
    if (LEFT_TO_SERVER.test(keyword) || keyword === "discriminator" || keyword.startsWith("x-")) return [];
    if (keyword === "$ref") return [[keyword, refer(String(value), inTest)]];
    if (keyword === "required" && !inTest) {
      const isSent = (name: string): boolean => !hasAccess(schema.properties?.[name] ?? {}, "readOnly", follow);
      return [[keyword, schema.required?.filter(isSent)]];
    }
    if (kind === "map" && isObject(value))
      return [[keyword, Object.fromEntries(Object.entries(value).map(([name, part]) => [name, inner(part)]))]];
    return [[keyword, !kind ? value : Array.isArray(value) ? value.map(inner) : inner(value)]];
  };
  const copy = (schema: unknown, inTest: boolean): unknown => {
    if (!isObject(schema)) return schema;
    if (inTest && schema[UNCHECKED]) isSound = false;
    return Object.fromEntries(constraintsOf(schema).flatMap((one) => entryOf(schema, one, inTest)));
  };
  const result = copy(condition, false) as Schema;
  if (!isSound) return undefined;
  return named.size > 0 ? { ...result, $defs: Object.fromEntries(named) } : result;
}

/** Prints those of a shape's conditions that add something to it. */
export function conditionSources(shape: Shape, follow: Follow): string[] {
  const needed = shape.conditions?.filter((condition) => canFail(shape, condition)) ?? [];
  return [...new Set(needed.flatMap((condition) => standalone(condition, follow) ?? []).map(literal))];
}
