import { hasType } from "../../document/coerce.js";
import { type Document, isObject, type JsonObject, type Schema, typeOfValue, typesOf } from "../../document/index.js";
import { partsOf, referredSchema } from "../named-schemas.js";
import { declarationsOf } from "../tags.js";
import { brokenConditions } from "./conditions.js";
import { brokenLimits } from "./limits.js";
import { forbiddenKeys, keysNotIn, membersOf, missingKeys, undeclaredKeys } from "./members.js";
import { overrules } from "./rivals.js";

export interface FitOptions {
  /** Counts a key that the schema does not mention as a fault, as a strict request schema does. */
  strictKeys?: boolean;
  /**
   * Judges as a generated response schema does: only types, `required`, `const` and 64-bit formats count.
   * Widening then writes none of the data's values into a schema.
   */
  asReply?: boolean;
  /** With `asReply`: the data keeps only the types of its values, so a `const` of the same type is taken to match. */
  blanked?: boolean;
  /** A property with one of these marks may be absent although it is required. */
  waived?: readonly ("readOnly" | "writeOnly")[];
}

const UNIONS = ["oneOf", "anyOf"] as const;

/** A wrong tag or type says more about which branch is meant than a missing key does. */
const WEIGHT = { type: 3, tag: 10, other: 1 };

/** Judges values against the schemas of one document. It reads `oneOf` as `anyOf`. */
export class Judge {
  readonly document: Document;
  readonly options: FitOptions;
  /** The judge that sees only what a generated reply schema sees. */
  readonly lenient: Judge;
  /** Without this, a recursive union takes time exponential in the depth of the value. */
  #known = new Map<unknown, Map<Schema, number>>();

  /** The whole schema that each object was last judged by: one part may mark what another requires. */
  readonly #wholes = new Map<unknown, Schema>();

  constructor(document: Document, options: FitOptions = {}) {
    this.document = document;
    this.options = options;
    this.lenient = options.asReply ? this : new Judge(document, { asReply: true, waived: options.waived });
  }

  /** To be called when a schema has changed. */
  forget(): void {
    this.#known = new Map();
    this.lenient.#known = new Map();
  }

  /** Whether any value of this one's JSON type could fit. */
  admitsType(schema: Schema, value: unknown, verdicts = new Map<Schema, boolean>()): boolean {
    if (schema.type !== undefined && !hasType(value, typesOf(schema))) return false;
    const target = referredSchema(this.document, schema);
    const admits = (part: Schema): boolean => {
      if (!verdicts.has(part)) verdicts.set(part, this.admitsType(part, value, verdicts));
      return verdicts.get(part) === true;
    };
    if (target && !admits(target)) return false;
    return (schema.allOf?.every(admits) ?? true) && UNIONS.every((union) => schema[union]?.some(admits) ?? true);
  }

  brokenLimits(schema: Schema, value: unknown): string[] {
    const broken = brokenLimits(schema, value);
    if (this.options.strictKeys)
      broken.push(...brokenConditions(schema, value, (part, item) => this.partFaults(part, item) === 0));
    if (!this.options.asReply) return broken;
    const mayMatch = this.options.blanked && typeOfValue(schema.const) === typeOfValue(value);
    return broken.filter(
      (keyword) => (keyword === "const" && !mayMatch) || (keyword === "format" && typeof value === "bigint"),
    );
  }

  missingKeys(schema: Schema, value: JsonObject): string[] {
    const isWaived = (key: string): boolean =>
      [schema, this.#wholes.get(value) ?? {}]
        .flatMap((owner) => declarationsOf(this.document, owner, key))
        .some((declaration) => this.options.waived?.some((mark) => declaration[mark] === true));
    return missingKeys(schema, value).filter((key) => !isWaived(key));
  }

  forbiddenKeys(schema: Schema, value: JsonObject): string[] {
    return this.options.asReply ? [] : forbiddenKeys(schema, value);
  }

  /** With `strictKeys`, the keys that neither the schema nor the branches that the value takes declare. */
  strayKeys(schema: Schema, value: unknown): string[] {
    return this.options.strictKeys && isObject(value) ? keysNotIn(this.#partsFor(schema, value), value) : [];
  }

  #partsFor(schema: Schema, value: JsonObject): Schema[] {
    return partsOf(this.document, schema).flatMap((part) => {
      const unions = UNIONS.map((union) => part[union]).filter((branches) => branches !== undefined);
      const taken = unions.map((branches) => branches[this.closestBranch(branches, value)] as Schema);
      return [part, ...taken.flatMap((branch) => this.#partsFor(branch, value))];
    });
  }

  /** How far a value is from fitting; 0 when it fits. */
  faults(schema: Schema, value: unknown): number {
    if (isObject(value)) this.#wholes.set(value, schema);
    return this.partFaults(schema, value) + this.strayKeys(schema, value).length;
  }

  /** The same for one part of a composed schema, where other parts may declare the other keys. */
  partFaults(schema: Schema, value: unknown): number {
    if (schema.$ref === undefined && (typeof value !== "object" || value === null)) return this.#count(schema, value);
    const known = this.#known.get(value) ?? new Map<Schema, number>();
    this.#known.set(value, known);
    const faults = known.get(schema) ?? this.#count(schema, value);
    known.set(schema, faults);
    return faults;
  }

  /** The index of the branch that a value most likely means. */
  closestBranch(branches: Schema[], value: unknown): number {
    const anyFits = branches.some((branch) => this.partFaults(branch, value) === 0);
    const distances = branches.map((branch) => {
      const faults = this.partFaults(branch, value);
      if ((anyFits && faults > 0) || !this.admitsType(branch, value)) return Infinity;
      if (isObject(value)) return faults + undeclaredKeys(this.document, branch, value).length * WEIGHT.type;
      // A branch of this place's own is widened sooner than one that others share.
      return faults + (branch.$ref === undefined || Array.isArray(value) ? 0 : WEIGHT.tag);
    });
    return distances.indexOf(Math.min(...distances));
  }

  /** The index of the branch that must be widened before a value passes a union; undefined when it passes. */
  branchAtFault(branches: Schema[], value: unknown): number | undefined {
    const fitting = branches.filter((branch) => this.partFaults(branch, value) === 0);
    if (fitting.length === 0) return this.closestBranch(branches, value);
    if (this.options.strictKeys) return undefined;
    const rivals = fitting.map((branch) => branches.filter((rival) => overrules(this, rival, branch, value)));
    if (rivals.some((list) => list.length === 0)) return undefined;
    const all = rivals.flat();
    return branches.indexOf(all[this.closestBranch(all, value)] as Schema);
  }

  #unionFaults(branches: Schema[], value: unknown): number {
    const least = Math.min(...branches.map((branch) => this.partFaults(branch, value)));
    return least === 0 && this.branchAtFault(branches, value) !== undefined ? WEIGHT.other : least;
  }

  #count(schema: Schema, value: unknown): number {
    if (schema.type !== undefined && !hasType(value, typesOf(schema))) return WEIGHT.type;
    let faults = 0;
    for (const keyword of this.brokenLimits(schema, value)) {
      faults += keyword === "const" || (keyword === "enum" && schema.enum?.length === 1) ? WEIGHT.tag : WEIGHT.other;
    }
    if (isObject(value)) faults += this.missingKeys(schema, value).length + this.forbiddenKeys(schema, value).length;
    for (const member of membersOf(schema, value)) faults += this.faults(member.schema, member.value);
    const target = referredSchema(this.document, schema);
    if (target) faults += this.partFaults(target, value);
    for (const part of schema.allOf ?? []) faults += this.partFaults(part, value);
    for (const union of UNIONS) {
      const branches = schema[union];
      if (branches) faults += this.#unionFaults(branches, value);
    }
    if (schema.not && this.partFaults(schema.not, value) === 0) faults += WEIGHT.other;
    return faults;
  }
}

/** Whether a value fits a schema of a normalized document. */
export function accepts(document: Document, schema: Schema, value: unknown, options?: FitOptions): boolean {
  return new Judge(document, options).faults(schema, value) === 0;
}
