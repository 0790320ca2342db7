import { isEqual, isObject, type Schema, type SchemaType, typeOfValue, typesOf } from "../../document/index.js";
import { type Condition, conditionsOf } from "./conditions.js";
import { type Facets, facetsOf, intersectFacets } from "./facets.js";

/** Schemas that all apply to one value. None means that anything goes. */
export type Conjunction = readonly Schema[];

/** One of the forms that a value may take, with references, `allOf` and unions resolved at its top level. */
export interface Variant {
  type: SchemaType | undefined;
  values: readonly unknown[] | undefined;
  facets: Facets;
  properties: ReadonlyMap<string, Conjunction>;
  required: ReadonlySet<string>;
  /** What is not reached by a name, by the step that a location shows for it: `[]`, `[0]`, `.*` or `./pattern/`. */
  members: ReadonlyMap<string, Conjunction>;
  closed: boolean;
  conditions: readonly Condition[];
}

/** The variants that a schema's own keywords allow, leaving out `$ref`, `allOf`, `anyOf` and `oneOf`. */
export function ownVariants(schema: Schema): Variant[] {
  if (isObject(schema.not) && Object.keys(schema.not).length === 0) return [];
  const members = new Map<string, Conjunction>();
  if (isObject(schema.items)) members.set("[]", [schema.items]);
  if (isObject(schema.additionalProperties)) members.set(".*", [schema.additionalProperties]);
  for (const [index, item] of schema.prefixItems?.entries() ?? []) members.set(`[${index}]`, [item]);
  for (const [pattern, item] of Object.entries(schema.patternProperties ?? {})) members.set(`./${pattern}/`, [item]);
  const values = "const" in schema ? [schema.const] : schema.enum;
  const stated = typesOf(schema);
  const types = stated.length > 0 ? stated : values ? [...new Set(values.map(typeOfValue))] : [undefined];
  const shared = {
    facets: facetsOf(schema),
    properties: new Map(Object.entries(schema.properties ?? {}).map(([name, item]) => [name, [item]])),
    required: new Set(schema.required),
    members,
    closed: schema.additionalProperties === false,
    conditions: conditionsOf(schema),
  };
  return types.flatMap((type) => {
    const own = values?.filter((value) => commonType(type, typeOfValue(value)) === typeOfValue(value));
    return own?.length === 0 ? [] : [{ ...shared, type, values: type === "null" ? undefined : own }];
  });
}

/** What both variants allow, or `undefined` when that is nothing. */
export function intersect(a: Variant, b: Variant): Variant | undefined {
  const type = commonType(a.type, b.type);
  const values = a.values?.filter((value) => b.values?.some((other) => isEqual(value, other)) ?? true) ?? b.values;
  if (type === "none" || values?.length === 0) return undefined;
  return {
    type,
    values,
    facets: intersectFacets(a.facets, b.facets),
    properties: conjoin(a.properties, b.properties),
    required: new Set([...a.required, ...b.required]),
    members: conjoin(a.members, b.members),
    closed: a.closed || b.closed,
    conditions: [...new Set([...a.conditions, ...b.conditions])],
  };
}

/** The JSON type of a variant. Authors often leave `type` out where the other keywords make it plain. */
export function kindOf({ type, properties, required, members }: Variant): Exclude<SchemaType, "integer"> | "any" {
  if (type !== undefined) return type === "integer" ? "number" : type;
  if (properties.size > 0 || required.size > 0 || [...members.keys()].some((step) => step.startsWith(".")))
    return "object";
  return members.has("[]") || members.has("[0]") ? "array" : "any";
}

function commonType(a: SchemaType | undefined, b: SchemaType | undefined): SchemaType | undefined | "none" {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  return [a, b].every((type) => type === "integer" || type === "number") ? "integer" : "none";
}

function conjoin(a: Variant["members"], b: Variant["members"]): Variant["members"] {
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a;
  const both = new Map(a);
  for (const [key, schemas] of b) both.set(key, [...new Set([...(a.get(key) ?? []), ...schemas])]);
  return both;
}
