import type { Validator } from "@brokerline/runtime";

type Check = (value: unknown) => boolean;

/** What is read of zod's public description of a schema. Which fields there are depends on `type`. */
interface Definition {
  readonly type: string;
  readonly check?: string;
  readonly format?: string;
  readonly checks?: readonly Validator[];
  /** The test of a refinement. */
  readonly fn?: unknown;
  readonly values: readonly unknown[];
  readonly innerType: Validator;
  readonly element: Validator;
  readonly options: readonly Validator[];
  /** False for a union of which only one option may fit. */
  readonly inclusive?: boolean;
  readonly shape: Readonly<Record<string, Validator>>;
  readonly catchall?: Validator;
}

interface Internals {
  readonly def: Definition;
  /** What a lazy schema stands for. */
  readonly innerType: Validator;
}

export const internalsOf = (schema: Validator): Internals | undefined => (schema as { _zod?: Internals })._zod;
const anything: Check = () => true;
const checks = new WeakMap<Validator, Check>();

/** Builds a check on its first use, since a schema may contain itself, as an order does its child orders. */
function deferred(make: () => Check): Check {
  let check: Check | undefined;
  return (value) => {
    check ??= make();
    return check(value);
  };
}

/** Goes by the value's keys, since a reply seldom has half of those that its schema lists. */
function objectCheck({ shape, catchall }: Definition): Check {
  const fields = new Map(Object.entries(shape).map(([key, field]) => [key, quickCheck(field)]));
  const required = Object.entries(shape).flatMap(([key, field]) =>
    internalsOf(field)?.def.type === "optional" && !(key in Object.prototype) ? [] : key,
  );
  const rest = catchall ? quickCheck(catchall) : anything;
  return (value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    for (const key of required) if (!Object.hasOwn(value, key)) return false;
    for (const key in value) if (!(fields.get(key) ?? rest)((value as Record<string, unknown>)[key])) return false;
    return true;
  };
}

/** Undefined for the rarer kinds of schema, and for any with a limit, a format or a refinement. */
function build(internals: Internals): Check | undefined {
  const { def } = internals;
  const [first, ...others] = def.checks ?? [];
  const isInteger = def.type === "number" && first && internalsOf(first)?.def.fn === Number.isInteger;
  if (first) return isInteger && others.length === 0 ? Number.isInteger : undefined;
  if (def.check) return def.format === "safeint" ? Number.isSafeInteger : undefined;
  switch (def.type) {
    case "unknown":
      return anything;
    case "string":
      return (value) => typeof value === "string";
    case "boolean":
      return (value) => typeof value === "boolean";
    case "number":
      return Number.isFinite;
    case "literal":
      return (value) => def.values.includes(value);
    case "object":
      return deferred(() => objectCheck(def));
    // JSON has no `undefined`, and the object's check deals with a key that is absent.
    case "optional":
      return quickCheck(def.innerType);
    case "nullable": {
      const inner = quickCheck(def.innerType);
      return (value) => value === null || inner(value);
    }
    case "array": {
      const element = quickCheck(def.element);
      return (value) => Array.isArray(value) && value.every(element);
    }
    case "union": {
      const options = def.options.map(quickCheck);
      return def.inclusive === false ? undefined : (value) => options.some((option) => option(value));
    }
    case "lazy":
      return deferred(() => quickCheck(internals.innerType));
    default:
      return undefined;
  }
}

/**
 * A test that passes only values that `schema` accepts. zod copies what it parses, which costs several times as much
 * as reading the JSON did; this copies nothing. Where it fails, the schema itself must be asked.
 */
export function quickCheck(schema: Validator): Check {
  let check = checks.get(schema);
  if (!check) {
    const internals = internalsOf(schema);
    check = (internals && build(internals)) ?? ((value) => schema.safeParse(value).success);
    checks.set(schema, check);
  }
  return check;
}
