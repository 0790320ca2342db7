import { breaksLimit, isRecord, keysOf } from "./limits.js";

export { breaksLimit, isMultiple } from "./limits.js";

/** A JSON Schema that says what types cannot, such as that a limit order needs a price. */
export interface Condition {
  /** A key of the outermost `$defs`. */
  $ref?: string;
  $defs?: Record<string, Condition>;
  type?: string | string[];
  allOf?: Condition[];
  anyOf?: Condition[];
  oneOf?: Condition[];
  not?: Condition;
  if?: Condition;
  then?: Condition;
  else?: Condition;
  required?: string[];
  properties?: Record<string, Condition>;
  patternProperties?: Record<string, Condition>;
  additionalProperties?: Condition | boolean;
  propertyNames?: Condition;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Condition>;
  prefixItems?: Condition[];
  items?: Condition;
  contains?: Condition;
  minContains?: number;
  maxContains?: number;
  [limit: string]: unknown;
}

export interface Fault {
  path: (string | number)[];
  message: string;
}

type Check = (condition: Condition | boolean | undefined, value: unknown) => Fault[];

const unless = (holds: boolean, message: string): Fault[] => (holds ? [] : [{ path: [], message }]);
const at = (key: string | number, faults: Fault[]): Fault[] =>
  faults.map(({ path, message }) => ({ path: [key, ...path], message }));
const own = <T>(table: Record<string, T> | undefined, key: string): T | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

function hasType(value: unknown, type: string): boolean {
  if (value === null || Array.isArray(value)) return type === (value ? "array" : "null");
  if (typeof value === "bigint" || Number.isInteger(value)) return type === "integer" || type === "number";
  return type === (value instanceof Blob ? "string" : typeof value);
}

function objectFaults(condition: Condition, value: Record<string, unknown>, check: Check): Fault[] {
  const keys = keysOf(value);
  const missing = (names: string[] | undefined, message: string): Fault[] =>
    (names ?? []).flatMap((name) => at(name, unless(keys.includes(name), message)));
  const faultsAt = (key: string): Fault[] => {
    const patterns = Object.entries(condition.patternProperties ?? {});
    const matched = patterns.filter(([pattern]) => !breaksLimit("pattern", pattern, key)).map(([, one]) => one);
    const stated = [own(condition.properties, key) ?? [], matched].flat();
    const parts = stated.length > 0 ? stated : [condition.additionalProperties];
    return [
      ...at(key, [...check(condition.propertyNames, key), ...parts.flatMap((part) => check(part, value[key]))]),
      ...missing(own(condition.dependentRequired, key), `Required with ${key}`),
      ...check(own(condition.dependentSchemas, key), value),
    ];
  };
  return [...missing(condition.required, "Required"), ...keys.flatMap(faultsAt)];
}

function arrayFaults(condition: Condition, value: unknown[], check: Check): Fault[] {
  const { prefixItems, items, contains, minContains = 1, maxContains = Infinity } = condition;
  const faults = value.flatMap((item, index) => at(index, check(prefixItems?.[index] ?? items, item)));
  if (!contains) return faults;
  const { length } = value.filter((item) => check(contains, item).length === 0);
  return [...faults, ...unless(length >= minContains && length <= maxContains, `Breaks contains: ${length} items fit`)];
}

function composedFaults(condition: Condition, value: unknown, check: Check): Fault[] {
  const { allOf = [], anyOf, oneOf, not } = condition;
  const fits = (part: Condition): boolean => check(part, value).length === 0;
  return [
    ...allOf.flatMap((part) => check(part, value)),
    ...unless(!anyOf || anyOf.some(fits), "Fits none of its alternatives"),
    ...unless(!oneOf || oneOf.filter(fits).length === 1, "Must fit exactly one of its alternatives"),
    ...unless(!not || !fits(not), "Not allowed"),
    ...(condition.if ? check(fits(condition.if) ? condition.then : condition.else, value) : []),
  ];
}

function checkWithin(root: Condition): Check {
  const check: Check = (condition = true, value = null) => {
    if (typeof condition === "boolean") return unless(condition, "Not allowed");
    const types = [condition.type ?? []].flat();
    const limitFaults = ([keyword, limit]: [string, unknown]): Fault[] =>
      unless(!breaksLimit(keyword, limit, value), `Breaks ${keyword}${typeof limit === "object" ? "" : `: ${limit}`}`);
    return [
      ...unless(types.length === 0 || types.some((type) => hasType(value, type)), `Expected ${types.join(" or ")}`),
      ...Object.entries(condition).flatMap(limitFaults),
      ...(condition.$ref === undefined ? [] : check(own(root.$defs, condition.$ref), value)),
      ...(isRecord(value) ? objectFaults(condition, value, check) : []),
      ...(Array.isArray(value) ? arrayFaults(condition, value, check) : []),
      ...composedFaults(condition, value, check),
    ];
  };
  return check;
}

/** The ways in which a value breaks these conditions. */
export function faultsOf(conditions: readonly Condition[], value: unknown): Fault[] {
  return conditions.flatMap((condition) => checkWithin(condition)(condition, value));
}
