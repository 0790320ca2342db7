import { createContext, Script } from "node:vm";
import { breaksLimit } from "@brokerline/runtime/conditions";
import type { Schema } from "../../document/index.js";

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
  return (typeof value !== "number" && typeof value !== "bigint") || (value >= least && value < beyond);
}

function breaks(keyword: string, limit: unknown, value: unknown): boolean {
  if (keyword === "format") return !fitsFormat(limit as string, value);
  if (keyword === "pattern") return typeof value === "string" && !matchesPattern(limit as string, value);
  return breaksLimit(keyword, limit, value);
}

/** The keywords that a value breaks, of those that hold no other schema. */
export function brokenLimits(schema: Schema, value: unknown): string[] {
  const broken: string[] = [];
  for (const keyword in schema) {
    if (breaks(keyword, schema[keyword], value)) broken.push(keyword);
  }
  // A type without a 64-bit format promises a `number`, which would round this.
  const isNarrow = schema.type !== undefined && schema.format !== "int64" && schema.format !== "uint64";
  if (typeof value === "bigint" && isNarrow && !broken.includes("format")) broken.push("format");
  return broken;
}
