import { SpecError } from "../../document/index.js";
import { withConditions } from "./conditions.js";
import {
  type ArrayShape,
  type EnumShape,
  isAnything,
  type Limits,
  type Literal,
  membersOf,
  type ObjectShape,
  type ScalarShape,
  type Shape,
  unionOf,
} from "./shape.js";

/** The shape behind a reference. */
export type Resolve = (ref: Extract<Shape, { kind: "ref" }>) => Shape;

/** Unions inside an `allOf` multiply out; this bounds the product. */
const MAX_COMBINATIONS = 4096;
/** Two recursive schemas can be merged without end; below this depth the later one stands for both. */
const MAX_DEPTH = 6;
const NUMERIC = ["number", "integer", "int64"];

function isScalar(shape: Shape): shape is ScalarShape {
  return shape.kind === "string" || NUMERIC.includes(shape.kind);
}

/** Whether a shape says no more than "an object" or "an array". */
function isBare(shape: Shape): boolean {
  if (shape.kind === "object") return shape.properties.size === 0 && shape.rest === undefined;
  return shape.kind === "array" && shape.prefix.length === 0 && isAnything(shape.items) && !shape.limits;
}

function admits(shape: Shape, value: Literal): boolean {
  if (shape.kind === "enum")
    return shape.values.some((known) => (shape.open ? typeof known === typeof value : known === value));
  return NUMERIC.includes(shape.kind) ? ["number", "bigint"].includes(typeof value) : shape.kind === typeof value;
}

function narrowEnum(shape: EnumShape, other: Shape): Shape | undefined {
  const values = shape.values.filter((value) => admits(other, value));
  return values.length === 0 ? undefined : { ...shape, values };
}

/** Of two bounds, the tighter. */
function bothLimits(a: Limits = {}, b: Limits = {}): Limits {
  const both = { ...a, ...b };
  for (const key of ["min", "above"] as const) if (key in a) both[key] = Math.max(a[key] ?? 0, both[key] ?? 0);
  for (const key of ["max", "below"] as const) if (key in a) both[key] = Math.min(a[key] ?? 0, both[key] ?? 0);
  return both;
}

function mergeScalars(a: ScalarShape, b: ScalarShape): Shape | undefined {
  if ((a.kind === "string") !== (b.kind === "string")) return undefined;
  const { kind } = NUMERIC.indexOf(a.kind) > NUMERIC.indexOf(b.kind) ? a : b;
  if (!a.limits && !b.limits) return { kind };
  const limits = bothLimits(a.limits, b.limits);
  // Limits have room for one pattern.
  const { pattern = limits.pattern } = a.limits ?? {};
  return withConditions({ kind, limits }, pattern === limits.pattern ? [] : [{ pattern }]);
}

/** Works out what satisfies two shapes at once. */
export class Intersector {
  readonly #resolve: Resolve;

  constructor(resolve: Resolve) {
    this.#resolve = resolve;
  }

  /** Where nothing can satisfy both, the later wins: authors use `allOf` to override. */
  both(a: Shape, b: Shape, depth = 0): Shape {
    return depth > MAX_DEPTH ? b : (this.#common(a, b, depth) ?? b);
  }

  #common(a: Shape, b: Shape, depth: number): Shape | undefined {
    const merged = this.#merge(a, b, depth);
    return merged && withConditions(withConditions(merged, a.conditions), b.conditions);
  }

  #merge(a: Shape, b: Shape, depth: number): Shape | undefined {
    if (a.kind === "unknown") return b;
    if (b.kind === "unknown") return a;
    if (a.kind === "ref" && b.kind === "ref" && a.name === b.name) return a;
    if (a.kind === "union" || b.kind === "union") return this.#distribute(a, b, depth);
    if (a.kind === "ref") return this.#throughRef(a, (target) => this.#common(target, b, depth));
    if (b.kind === "ref") return this.#throughRef(b, (target) => this.#common(a, target, depth));
    if (b.kind === "enum" && (a.kind !== "enum" || a.open)) return narrowEnum(b, a);
    if (a.kind === "enum") return narrowEnum(a, b);
    if (isScalar(a) && isScalar(b)) return mergeScalars(a, b);
    if (a.kind !== b.kind) return undefined;
    if (isBare(a)) return b;
    if (isBare(b)) return a;
    if (a.kind === "object" && b.kind === "object") return this.#objects(a, b, depth + 1);
    return a.kind === "array" && b.kind === "array" ? this.#arrays(a, b, depth + 1) : a;
  }

  /** Keeps the name where the other side adds nothing. */
  #throughRef(ref: Parameters<Resolve>[0], merge: (target: Shape) => Shape | undefined): Shape | undefined {
    const target = this.#resolve(ref);
    const merged = merge(target);
    return merged === target ? ref : merged;
  }

  #distribute(a: Shape, b: Shape, depth: number): Shape | undefined {
    const [left, right] = [membersOf(a), membersOf(b)];
    if (left.length * right.length > MAX_COMBINATIONS) {
      throw new SpecError(
        `An allOf of unions has more than ${MAX_COMBINATIONS} combinations; simplify it with an overlay`,
      );
    }
    const members = left.flatMap((one) => right.flatMap((other) => this.#common(one, other, depth) ?? []));
    return members.length === 0 ? undefined : unionOf(members);
  }

  #objects(a: ObjectShape, b: ObjectShape, depth: number): ObjectShape {
    const properties = new Map(a.properties);
    for (const [name, later] of b.properties) {
      const earlier = properties.get(name) ?? later;
      const waived = earlier.waived || later.waived;
      properties.set(name, {
        shape: earlier === later ? later.shape : this.both(earlier.shape, later.shape, depth),
        required: !waived && (earlier.required || later.required),
        waived,
        docs: later.docs ?? earlier.docs,
      });
    }
    // A part that allows no keys of its own does not shut out those that the other lists.
    const [first, second] = [a.rest, b.rest].filter((one) => one && (one.kind !== "never" || properties.size === 0));
    const rest = first && second ? this.both(first, second, depth) : first;
    for (const [name, property] of properties) {
      // A key that one part only requires is among the other keys of the other part.
      const others = a.properties.has(name) ? !b.properties.has(name) && b.rest : a.rest;
      if (others && others.kind !== "never" && property.shape.kind === "unknown")
        properties.set(name, { ...property, shape: withConditions(others, property.shape.conditions) });
    }
    return { kind: "object", properties, rest };
  }

  #arrays(a: ArrayShape, b: ArrayShape, depth: number): ArrayShape {
    const tuple = a.prefix.length > b.prefix.length ? a : b;
    const limits = a.limits || b.limits ? bothLimits(a.limits, b.limits) : undefined;
    return { ...tuple, items: this.both(a.items, b.items, depth), limits };
  }
}
