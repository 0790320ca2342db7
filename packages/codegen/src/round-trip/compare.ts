import type { z } from "zod";
import { childPointer, isEqual, valueAt } from "../document/index.js";

const SHOWN_ISSUES = 3;

/** The pointer of the first place where two values differ; undefined where they do not. */
export function firstDifference(a: unknown, b: unknown): string | undefined {
  // JSON does not tell 1e21 from the same integer written out.
  if (isEqual(a, b) || (typeof a === "number" && typeof b === "bigint" && a === Number(b))) return undefined;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || Array.isArray(a) !== Array.isArray(b)) return "";
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const step = childPointer("", key);
    const below = firstDifference(valueAt(a, step), valueAt(b, step));
    if (below !== undefined) return step + below;
  }
  return undefined;
}

export function changeProblem(by: string, before: unknown, after: unknown): string | undefined {
  const pointer = firstDifference(before, after);
  return pointer === undefined ? undefined : `${by} changed the value at ${pointer || "its root"}`;
}

/** A union's issue says little; the branch that came closest says what is wrong. */
function explain(issue: z.core.$ZodIssue, above: PropertyKey[]): string[] {
  const path = [...above, ...issue.path];
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return [`/${path.join("/")}: ${issue.message}`];
  const distance = (issues: z.core.$ZodIssue[]): number =>
    issues.some((one) => one.path.length === 0 && one.code === "invalid_type")
      ? Number.MAX_SAFE_INTEGER
      : issues.length;
  const [closest = []] = issue.errors.toSorted((a, b) => distance(a) - distance(b));
  return closest.flatMap((one) => explain(one, path));
}

/** Why a schema does not return a value as it is; undefined where it does. */
export function schemaProblem(
  schema: z.ZodType,
  value: unknown,
  within: readonly PropertyKey[] = [],
): string | undefined {
  const result = schema.safeParse(value);
  if (result.success) return changeProblem("zod", value, result.data);
  const issues = result.error.issues
    .filter(({ path }) => within.every((key, index) => path[index] === key))
    .flatMap((issue) => explain(issue, []));
  if (issues.length === 0) return undefined;
  const more = issues.length > SHOWN_ISSUES ? `; and ${issues.length - SHOWN_ISSUES} more` : "";
  return issues.slice(0, SHOWN_ISSUES).join("; ") + more;
}

export function firstProblem(schema: z.ZodType, values: readonly unknown[]): string | undefined {
  return values.map((value) => schemaProblem(schema, value)).find(Boolean);
}

/** The data of each event in a stream, or else the one value. */
export async function valuesIn(data: unknown): Promise<unknown[]> {
  if (!(Symbol.asyncIterator in Object(data))) return [data];
  const values: unknown[] = [];
  for await (const event of data as AsyncIterable<{ data: unknown }>) values.push(event.data);
  return values;
}
