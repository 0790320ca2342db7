import { createHash } from "node:crypto";
import { stringifyJson } from "@brokerline/runtime";
import { asList, type Document, isObject, resolveRef, type Schema, SUBSCHEMA_KEYWORDS } from "../../document/index.js";
import { constraintsOf, UNCHECKED, WAS_ONE_OF } from "../../normalize/annotations.js";
import { pairBy } from "../pair.js";
import type { Movement } from "./facets.js";

/** The keywords that can only refuse more values, each with the others that its meaning depends on. */
const GROUPS = [
  ["not"],
  ["if", "then", "else"],
  ["contains", "minContains", "maxContains"],
  ["propertyNames"],
  ["dependentSchemas"],
  ["unevaluatedProperties", "additionalProperties", "patternProperties"],
  ["unevaluatedItems", "items", "prefixItems"],
  ["contentSchema"],
] as const;

const UNORDERED = new Set(["type", "enum", "required", "allOf", "anyOf", "oneOf"]);

/** A demand on a value: one that can be put into words, or a schema that can only be told to be the same or not. */
export type Condition = { demand: string } | { keyword: string; schema: Schema };

export function conditionsOf(schema: Schema): Condition[] {
  const dependencies = Object.entries(isObject(schema.dependentRequired) ? schema.dependentRequired : {});
  return [
    ...dependencies.flatMap(([key, names]) => asList(names).map((name) => ({ demand: `${key} requires ${name}` }))),
    ...Object.entries(Object(schema[UNCHECKED])).map(([keyword, value]) => ({ keyword, schema: { [keyword]: value } })),
    ...GROUPS.filter(([keyword]) => schema[keyword] !== undefined && schema[keyword] !== true).map((group) => ({
      keyword: group[0],
      schema: Object.fromEntries(group.filter((key) => key in schema).map((key) => [key, schema[key]])),
    })),
  ];
}

/** The same text for schemas that differ only in names, order and annotations. */
function fingerprint(document: Document, schema: unknown, named = new Map<string, string>()): string {
  if (!isObject(schema)) return stringifyJson(schema ?? null);
  const of = (inner: unknown): string => fingerprint(document, inner, named);
  const follow = (ref: string): string => {
    if (!named.has(ref)) named.set(ref, `cycle ${named.size}`).set(ref, of(resolveRef(document, ref)));
    return named.get(ref) as string;
  };
  const keywords = constraintsOf(schema)
    .filter((keyword) => !keyword.startsWith("x-") || keyword === WAS_ONE_OF)
    .sort();
  if (keywords.join() === "$ref") return follow(String(schema.$ref));
  const parts = keywords.map((keyword) => {
    const [value, kind] = [schema[keyword], SUBSCHEMA_KEYWORDS.get(keyword)];
    if (keyword === "$ref") return follow(String(value));
    if (kind === "map" && isObject(value))
      return [
        keyword,
        Object.keys(value)
          .sort()
          .map((key) => [key, of(value[key])]),
      ];
    const items = [value].flat().map(kind ? of : (item) => stringifyJson(item));
    return [keyword, UNORDERED.has(keyword) ? items.sort() : items];
  });
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

/** The conditions of one side, and the document that their references lead into. */
type Side = readonly [conditions: readonly Condition[], document: Document];

export function compareConditions(before: Side, after: Side): [Movement, string][] {
  const keyed = ([conditions, document]: Side): Map<string, Condition> =>
    new Map(conditions.map((one) => ["demand" in one ? one.demand : fingerprint(document, one.schema), one]));
  const { removed, added } = pairBy(keyed(before), keyed(after), ([key]) => key);
  const changed = new Set(added.flatMap(([, one]) => ("keyword" in one ? one.keyword : [])));
  return [
    ...added.map(([, one]): [Movement, string] =>
      "demand" in one ? ["narrowed", `now ${one.demand}`] : ["both", `${one.keyword} changed, not compared`],
    ),
    ...removed.flatMap(([, one]): [Movement, string][] => {
      if ("demand" in one) return [["widened", `no longer holds: ${one.demand}`]];
      return changed.has(one.keyword) ? [] : [["widened", `${one.keyword} removed`]];
    }),
  ];
}
