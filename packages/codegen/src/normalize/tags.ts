import { type Document, getOwn, isObject, type Schema, schemaName, typesOf } from "../document/index.js";
import { partsOf } from "./named-schemas.js";

/** The tags that a discriminator's mapping gives to each named schema. */
export function tagsByName({ discriminator }: Schema): Map<string, string[]> {
  const tags = new Map<string, string[]>();
  for (const [tag, target] of Object.entries(isObject(discriminator?.mapping) ? discriminator.mapping : {})) {
    const name = schemaName(String(target)) ?? String(target);
    tags.set(name, [...(tags.get(name) ?? []), tag]);
  }
  return tags;
}

/** Every schema that bounds one property of an object. */
export function declarationsOf(document: Document, schema: Schema, property: string): Schema[] {
  return partsOf(document, schema).flatMap((part) => {
    const declaration = getOwn(part.properties, property);
    return declaration ? partsOf(document, declaration) : [];
  });
}

/** The values that a property can have, when they are listed. */
export function tagValues(document: Document, schema: Schema, property: string): unknown[] | undefined {
  const lists = declarationsOf(document, schema, property).flatMap((part) => {
    if (part.const !== undefined) return [[part.const]];
    return part.enum ? [part.enum] : [];
  });
  return lists[0]?.filter((value) => lists.every((list) => list.includes(value)));
}

/** Each branch's values of a property, if every branch requires it and no two share a value. */
export function distinctTags(document: Document, branches: Schema[], property: string): unknown[][] | undefined {
  const tags = branches.map((branch) => {
    const isRequired = partsOf(document, branch).some((part) => part.required?.includes(property));
    return (isRequired && tagValues(document, branch, property)) || [];
  });
  const all = tags.flat();
  return tags.every((values) => values.length > 0) && new Set(all).size === all.length ? tags : undefined;
}

/** Whether types or tags keep a value from fitting two of these. */
export function areDisjoint(document: Document, branches: Schema[]): boolean {
  const typeSets = branches.map((branch) => {
    const types = partsOf(document, branch).flatMap(typesOf);
    return new Set(types.map((type) => (type === "integer" ? "number" : type)));
  });
  const types = typeSets.flatMap((set) => [...set]);
  if (typeSets.every((set) => set.size > 0) && new Set(types).size === types.length) return true;
  const candidates = partsOf(document, branches[0] as Schema).flatMap((part) => part.required ?? []);
  return candidates.some((property) => distinctTags(document, branches, property) !== undefined);
}
