import { type Document, isObject, resolveRef, type Schema, SpecError } from "../../document/index.js";
import { WAS_ONE_OF } from "../../normalize/annotations.js";
import { areDisjoint } from "../../normalize/tags.js";
import { constraintsOf } from "./facets.js";
import { type Conjunction, intersect, kindOf, ownVariants, type Variant } from "./variant.js";

/** An `allOf` of unions multiplies out, so a few lines of schema could otherwise take for ever. */
const MAX_VARIANTS = 4096;
const ANYTHING = ownVariants({});
const EXCLUSIVE = ANYTHING.map((one) => ({ ...one, conditions: [{ demand: "only one alternative may fit" }] }));

/** Reads the schemas of one document as lists of variants, whatever way they were written. */
export class Resolver {
  readonly document: Document;
  readonly #ids = new Map<Schema, number>();
  readonly #expanded = new Map<Schema, Variant[]>();
  readonly #resolved = new Map<string, Variant[]>();

  constructor(document: Document) {
    this.document = document;
  }

  /** The same text for two conjunctions that lead to the same schemas. */
  keyOf(schemas: Conjunction): string {
    const ids = schemas.map((schema) => {
      const target = Object.keys(schema).length === 1 ? (this.#target(schema) ?? schema) : schema;
      if (!this.#ids.has(target)) this.#ids.set(target, this.#ids.size);
      return this.#ids.get(target);
    });
    return [...new Set(ids)].sort().join();
  }

  variantsOf(schemas: Conjunction): Variant[] {
    const key = this.keyOf(schemas);
    const variants = this.#resolved.get(key) ?? simplify(product(schemas.map((schema) => this.#expand(schema))));
    this.#resolved.set(key, variants);
    return variants;
  }

  #target(schema: Schema): Schema | undefined {
    const target = schema.$ref === undefined ? undefined : resolveRef(this.document, schema.$ref);
    return isObject(target) ? target : undefined;
  }

  #mayOverlap(branches: Schema[]): boolean {
    const isListed = (branch: Schema): boolean => this.#expand(branch).every(({ values }) => values);
    return branches.length > 1 && !branches.every(isListed) && !areDisjoint(this.document, branches);
  }

  #expand(schema: Schema): Variant[] {
    const known = this.#expanded.get(schema);
    if (known) return known;
    // A schema that includes itself adds nothing the second time round.
    this.#expanded.set(schema, ANYTHING);
    const target = this.#target(schema);
    const parts = [...(target ? [target] : []), ...(schema.allOf ?? [])].map((part) => this.#expand(part));
    for (const union of [schema.anyOf, schema.oneOf]) {
      if (union?.length) parts.push([...new Set(union.flatMap((branch) => this.#expand(branch)))]);
    }
    const oneOf = schema[WAS_ONE_OF] ? schema.anyOf : schema.oneOf;
    if (oneOf && this.#mayOverlap(oneOf)) parts.push(EXCLUSIVE);
    const variants = product([ownVariants(schema), ...parts]);
    this.#expanded.set(schema, variants);
    return variants;
  }
}

function product([first = ANYTHING, ...rest]: Variant[][]): Variant[] {
  return rest.reduce((left, right) => {
    if (left.length * right.length > MAX_VARIANTS ** 2) throw tooManyVariants();
    const variants: Variant[] = [];
    for (const a of left) {
      variants.push(...right.flatMap((b) => intersect(a, b) ?? []));
      if (variants.length > MAX_VARIANTS) throw tooManyVariants();
    }
    return variants;
  }, first);
}

function tooManyVariants(): SpecError {
  return new SpecError(`A schema's unions multiply out to more than ${MAX_VARIANTS} forms, too many to compare`);
}

function isUnlimited(variant: Variant): boolean {
  return variant.conditions.length === 0 && Object.keys(constraintsOf(variant.facets, kindOf(variant))).length === 0;
}

/** Joins the enums of one type, and drops a variant that another plainly includes. */
function simplify(variants: Variant[]): Variant[] {
  const anything = variants.find((variant) => kindOf(variant) === "any" && isUnlimited(variant));
  if (anything) return [anything];
  const kept = variants.filter((variant) => ["object", "array", "any"].includes(kindOf(variant)));
  for (const kind of ["string", "number", "boolean", "null"]) {
    const group = variants.filter((variant) => kindOf(variant) === kind);
    const type = group.some((variant) => variant.type === "number") ? "number" : group[0]?.type;
    const whole = group.find((one) => !one.values && one.type === type && isUnlimited(one));
    const listed = group.filter((one) => one.values && isUnlimited(one));
    const others = group.filter((one) => !listed.includes(one));
    if (whole) kept.push(whole);
    else if (listed[0])
      kept.push(...others, { ...listed[0], type, values: listed.flatMap(({ values }) => values ?? []) });
    else kept.push(...others);
  }
  return kept;
}
