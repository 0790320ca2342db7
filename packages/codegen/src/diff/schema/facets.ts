import { stringifyJson } from "@brokerline/runtime";
import { isMultiple } from "@brokerline/runtime/conditions";
import { isEqual, type Schema } from "../../document/index.js";

/** The keywords of a schema that hold a plain value. */
export type Facets = Readonly<Record<string, unknown>>;

/** How the set of allowed values moved. `both`: some were lost and others gained. */
export type Movement = "narrowed" | "widened" | "both";

interface Constraint {
  /** The JSON types that the keyword says something about. */
  kinds: readonly string[];
  bound?: "lower" | "upper";
  /** The value that constrains nothing. */
  neutral?: unknown;
}

const CONSTRAINTS: Readonly<Record<string, Constraint>> = {
  minimum: { kinds: ["number"], bound: "lower" },
  exclusiveMinimum: { kinds: ["number"], bound: "lower" },
  maximum: { kinds: ["number"], bound: "upper" },
  exclusiveMaximum: { kinds: ["number"], bound: "upper" },
  multipleOf: { kinds: ["number"] },
  minLength: { kinds: ["string"], bound: "lower", neutral: 0 },
  maxLength: { kinds: ["string"], bound: "upper" },
  pattern: { kinds: ["string"] },
  contentEncoding: { kinds: ["string"] },
  contentMediaType: { kinds: ["string"] },
  format: { kinds: ["string", "number"] },
  minItems: { kinds: ["array"], bound: "lower", neutral: 0 },
  maxItems: { kinds: ["array"], bound: "upper" },
  uniqueItems: { kinds: ["array"], neutral: false },
  minProperties: { kinds: ["object"], bound: "lower", neutral: 0 },
  maxProperties: { kinds: ["object"], bound: "upper" },
};
const TWINS: Readonly<Record<string, string>> = {
  minimum: "exclusiveMinimum",
  exclusiveMinimum: "minimum",
  maximum: "exclusiveMaximum",
  exclusiveMaximum: "maximum",
};
const ANNOTATIONS = ["default", "deprecated", "readOnly", "writeOnly"];

/** Each rank holds the numbers of those below it. A plain number ranks 0; only 64-bit integers pass 2^53. */
const NUMBER_FORMAT_RANKS = new Map<unknown, number>([
  ["int32", -1],
  ["uint32", -1],
  ["int64", 1],
  ["uint64", 1],
]);

export function facetsOf(schema: Schema): Facets {
  const stated = (key: string): boolean => schema[key] !== undefined && schema[key] !== CONSTRAINTS[key]?.neutral;
  const keys = [...Object.keys(CONSTRAINTS), ...ANNOTATIONS].filter(stated);
  return Object.fromEntries(keys.map((key) => [key, schema[key]]));
}

/** Both sets of facets at once: of two bounds the tighter, and of two patterns or steps a list. */
export function intersectFacets(a: Facets, b: Facets): Facets {
  const both = { ...b, ...a };
  for (const key of Object.keys(b)) {
    if (CONSTRAINTS[key]?.bound && movementOf(key, a[key], b[key]) === "narrowed") both[key] = b[key];
    else if (key === "pattern" || key === "multipleOf") {
      const all = [...new Set([a[key] ?? [], b[key]].flat())].sort();
      both[key] = all.length > 1 ? all : all[0];
    }
  }
  return both;
}

/** The constraints on a value of this JSON type. */
export function constraintsOf(facets: Facets, kind: string): Facets {
  const applies = (key: string): boolean =>
    CONSTRAINTS[key]?.kinds.some((one) => kind === "any" || one === kind) === true;
  return Object.fromEntries(Object.entries(facets).filter(([key]) => applies(key)));
}

/** Whether a number may be a `bigint`, which is the one facet that a reply's type and check depend on. */
export function isBig({ format }: Facets): boolean {
  return NUMBER_FORMAT_RANKS.get(format) === 1;
}

export function compareConstraints(before: Facets, after: Facets, kind: string): [Movement, string][] {
  const changes: [Movement, string][] = [];
  for (const key of Object.keys(constraintsOf({ ...before, ...after }, kind))) {
    const [old, now] = [before[key], after[key]];
    if (isEqual(old, now)) continue;
    const movement = kind === "number" ? numberMovement(key, before, after) : movementOf(key, old, now);
    if (movement) changes.push([movement, `${key} changed from ${show(old)} to ${show(now)}`]);
  }
  return changes;
}

export function show(value: unknown): string {
  return value === undefined ? "none" : stringifyJson(value);
}

function movementOf(key: string, before: unknown, after: unknown): Movement {
  if (before === undefined) return "narrowed";
  if (after === undefined) return "widened";
  const bound = CONSTRAINTS[key]?.bound;
  if (bound === undefined) return "both";
  const rose = (after as number | bigint) > (before as number | bigint);
  return rose === (bound === "lower") ? "narrowed" : "widened";
}

function numberMovement(key: string, before: Facets, after: Facets): Movement | undefined {
  const [old, now] = [before[key], after[key]];
  if (key === "format") return numberFormatMovement(old, now);
  if (key === "multipleOf" && old !== undefined && now !== undefined) {
    if (isMultiple(Number(old), Number(now))) return "widened";
    return isMultiple(Number(now), Number(old)) ? "narrowed" : "both";
  }
  // A bound that only changes between its inclusive and its exclusive keyword is one change, not two.
  const twin = TWINS[key] ?? "";
  const [from, to] = [old ?? before[twin], now ?? after[twin]];
  if (!isEqual(from, to)) return movementOf(key, from, to);
  return key.startsWith("exclusive") ? movementOf(key, old, now) : undefined;
}

function numberFormatMovement(before: unknown, after: unknown): Movement | undefined {
  const [old, now] = [NUMBER_FORMAT_RANKS.get(before) ?? 0, NUMBER_FORMAT_RANKS.get(after) ?? 0];
  if (old === now && old !== 0) return "both";
  if (old === now) return undefined;
  return now > old ? "widened" : "narrowed";
}
