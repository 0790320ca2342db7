import { isObject, type Schema } from "../../document/index.js";
import { isChoiceOfKeys } from "../annotations.js";

type Fits = (schema: Schema, value: unknown) => boolean;

/** The keywords that a value breaks, of those that only a request's generated schema checks. */
export function brokenConditions(schema: Schema, value: unknown, fitsSchema: Fits): string[] {
  const fits = (part: unknown, item = value): boolean => !isObject(part) || fitsSchema(part, item);
  const keys = isObject(value) ? Object.keys(value) : [];
  const dependents = (table: unknown): unknown[] =>
    isObject(table) ? Object.entries(table).flatMap(([key, one]) => (keys.includes(key) ? one : [])) : [];
  const { oneOf, contains, minContains = 1, maxContains = Infinity } = schema;
  const found = contains && Array.isArray(value) ? value.filter((item) => fits(contains, item)).length : undefined;
  const holds = {
    if: schema.if === undefined || fits(fits(schema.if) ? schema.then : schema.else),
    dependentRequired: dependents(schema.dependentRequired).every((name) => keys.includes(String(name))),
    dependentSchemas: dependents(schema.dependentSchemas).every((part) => fits(part)),
    propertyNames: keys.every((key) => fits(schema.propertyNames, key)),
    contains: found === undefined || (found >= Number(minContains) && found <= Number(maxContains)),
    oneOf: !isChoiceOfKeys(oneOf) || oneOf.filter((branch) => fits(branch)).length < 2,
  };
  return Object.entries(holds).flatMap(([keyword, isKept]) => (isKept ? [] : keyword));
}
