import type { Schema } from "../../document/index.js";
import { isChoiceOfKeys, WAS_ONE_OF } from "../../normalize/annotations.js";
import { impliedTypes, LIMIT_KEYWORDS, literalsOf } from "./keywords.js";
import { membersOf, type ObjectShape, type Property, type Shape, UNKNOWN, unionOf } from "./shape.js";

/** The keywords that no shape can express, each with the others that its meaning depends on. */
const GROUPS = [
  ["multipleOf"],
  ["uniqueItems"],
  ["contains", "minContains", "maxContains"],
  ["minProperties"],
  ["maxProperties"],
  ["propertyNames"],
  ["dependentRequired"],
  ["dependentSchemas"],
  ["not"],
  ["if", "then", "else"],
];
const BOUNDS = ["pattern", ...Object.values(LIMIT_KEYWORDS).flatMap((keywords) => Object.values(keywords))];

/** What a schema itself demands of a request beyond its shape. */
export function conditionsOf(schema: Schema): Schema[] {
  const literals = literalsOf(schema, "request");
  // Only a string, a number or a list has bounds as part of its shape.
  const isUnbounded = literals !== undefined || impliedTypes(schema).length === 0;
  const bounds = isUnbounded ? BOUNDS : schema.prefixItems ? Object.values(LIMIT_KEYWORDS.array) : [];
  const singles = [...bounds, ...(literals ? [] : ["enum", "const"])].map((keyword) => [keyword]);
  const conditions = [...GROUPS, ...singles]
    .filter(([keyword = ""]) => schema[keyword] !== undefined && schema[keyword] !== false)
    .map((group): Schema => Object.fromEntries(group.filter((key) => key in schema).map((key) => [key, schema[key]])));
  if (schema[WAS_ONE_OF] && isChoiceOfKeys(schema.anyOf)) conditions.push({ oneOf: schema.anyOf });
  if (schema.patternProperties) {
    const properties = Object.fromEntries(Object.keys(schema.properties ?? {}).map((name) => [name, {}]));
    const { patternProperties, additionalProperties } = schema;
    conditions.push({ patternProperties, properties, additionalProperties });
  }
  return conditions;
}

/** The same shape where it has them all already. A union's members hold them, since unions get taken apart. */
export function withConditions(shape: Shape, conditions: readonly Schema[] = []): Shape {
  if (shape.kind === "union" && conditions.length > 0)
    return unionOf(membersOf(shape).map((member) => withConditions(member, conditions)));
  const added = conditions.filter((condition) => !shape.conditions?.includes(condition));
  return added.length === 0 ? shape : { ...shape, conditions: [...(shape.conditions ?? []), ...added] };
}

/** The keys that a condition speaks of when it applies. */
function keysOf(condition: Schema | undefined): string[] {
  if (!condition) return [];
  const { then, else: otherwise, dependentSchemas = {}, dependentRequired = {} } = condition;
  const parts = [then, otherwise, Object.values(Object(dependentSchemas)), condition.allOf, condition.anyOf];
  return [
    ...Object.keys(condition.properties ?? {}),
    ...(condition.required ?? []),
    ...Object.values<string[]>(Object(dependentRequired)).flat(),
    ...[...parts, condition.oneOf].flat().flatMap((part) => keysOf(part as Schema | undefined)),
  ];
}

/** A request refuses unknown keys, which must not shut out one that only a `then` or the like declares. */
export function withConditionalKeys(object: ObjectShape & Shape, conditions: readonly Schema[]): Shape | undefined {
  const added = conditions.flatMap(keysOf).filter((name) => !object.properties.has(name));
  if (added.length === 0 || object.rest || object.properties.size === 0) return undefined;
  const optional = added.map((name): [string, Property] => [name, { shape: UNKNOWN, required: false }]);
  return withConditions({ ...object, properties: new Map([...object.properties, ...optional]) }, conditions);
}
