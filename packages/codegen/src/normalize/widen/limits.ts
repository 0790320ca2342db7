import { createContext, Script } from "node:vm";
import { stringifyJson } from "@brokerline/runtime";
import { isEqual, isObject, type Schema } from "../../document/index.js";

const DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`\d\d:\d\d:\d\d(\.\d+)?`;
const OFFSET = String.raw`(Z|[+-]\d\d:?\d\d)`;

const STRING_FORMATS = new Map([
  ["date", new RegExp(`^${DATE}$`)],
  ["date-time", new RegExp(`^${DATE}T${TIME}${OFFSET}$`, "i")],
  ["time", new RegExp(`^${TIME}${OFFSET}?$`, "i")],
  ["uuid", /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i],
  ["uri", /^[a-z][a-z\d+.-]*:\S*$/i],
  ["email", /^[^\s@]+@[^\s@]+$/],
]);

const INTEGER_FORMATS = new Map([
  ["int32", [-(2 ** 31), 2 ** 31]],
  ["uint32", [0, 2 ** 32]],
  ["uint64", [0, 2 ** 64]],
]);

const PATTERN_TIMEOUT_MS = 1000;
const patternTest = new Script("new RegExp(pattern, 'u').test(text)");
let patternScope: object | undefined;

/** A spec's pattern may backtrack for ever, so it runs under a time limit, and then counts as not matching. */
export function matchesPattern(pattern: string, text: string): boolean {
  patternScope ??= createContext();
  try {
    return patternTest.runInContext(Object.assign(patternScope, { pattern, text }), { timeout: PATTERN_TIMEOUT_MS });
  } catch {
    return false;
  }
}

function fitsFormat(format: string, value: unknown): boolean {
  if (typeof value === "string") return STRING_FORMATS.get(format)?.test(value) ?? true;
  const [least = -Infinity, beyond = Infinity] = INTEGER_FORMATS.get(format) ?? [];
  return !isNumeric(value) || (value >= least && value < beyond);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function isMultiple(value: number, step: number): boolean {
  const times = value / step;
  // The rounding error of the division grows with its result.
  return Math.abs(times - Math.round(times)) < Math.max(1e-9, 4 * Number.EPSILON * Math.abs(times));
}

const CHECKS = new Map<string, (value: unknown, limit: never) => boolean>([
  ["enum", (value, values: unknown[]) => values.some((item) => isEqual(item, value))],
  ["const", (value, constant) => isEqual(value, constant)],
  ["format", (value, format) => fitsFormat(format, value)],
  ["pattern", (value, pattern) => typeof value !== "string" || matchesPattern(pattern, value)],
  ["minLength", (value, limit) => typeof value !== "string" || [...value].length >= limit],
  ["maxLength", (value, limit) => typeof value !== "string" || [...value].length <= limit],
  ["minimum", (value, limit) => !isNumeric(value) || value >= limit],
  ["maximum", (value, limit) => !isNumeric(value) || value <= limit],
  ["exclusiveMinimum", (value, limit) => !isNumeric(value) || value > limit],
  ["exclusiveMaximum", (value, limit) => !isNumeric(value) || value < limit],
  ["multipleOf", (value, step) => !isNumeric(value) || isMultiple(Number(value), Number(step))],
  ["minItems", (value, limit) => !Array.isArray(value) || value.length >= limit],
  ["maxItems", (value, limit) => !Array.isArray(value) || value.length <= limit],
  ["uniqueItems", (value, unique) => !unique || !Array.isArray(value) || !hasRepeats(value)],
  ["minProperties", (value, limit) => !isObject(value) || Object.keys(value).length >= limit],
  ["maxProperties", (value, limit) => !isObject(value) || Object.keys(value).length <= limit],
]);

function hasRepeats(items: unknown[]): boolean {
  return new Set(items.map((item) => stringifyJson(item))).size < items.length;
}

/** The keywords that a value breaks, of those that hold no other schema. */
export function brokenLimits(schema: Schema, value: unknown): string[] {
  const broken: string[] = [];
  for (const keyword in schema) {
    if (CHECKS.get(keyword)?.(value, schema[keyword] as never) === false) broken.push(keyword);
  }
  // A type without a 64-bit format promises a `number`, which would round this.
  const isNarrow = schema.type !== undefined && schema.format !== "int64" && schema.format !== "uint64";
  if (typeof value === "bigint" && isNarrow && !broken.includes("format")) broken.push("format");
  return broken;
}
