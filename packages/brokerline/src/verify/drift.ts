import { declaredKeys } from "../http/declared-keys.js";
import { type DriftReport, schemaOf } from "../http/validation.js";
import { held, mismatch, type Verdict } from "./report.js";

type Path = DriftReport["issues"][number]["path"];

/** A shorter list may be a tuple, whose places matter. */
const LONGEST_KEPT_WHOLE = 12;
const TYPE_MESSAGE = /^Invalid input: expected \w+, received \w+$/;

/**
 * Renames each key that the description lacks, since a key can be an account id, an alias or a symbol, and drops the
 * rows of a long list that have no fault. `paths` are rewritten in place to match, from `depth` on.
 */
function anonymous(value: unknown, paths: Path[number][][], depth: number, declared: ReadonlySet<string>): unknown {
  if (typeof value !== "object" || value === null) return value;
  const isList = Array.isArray(value);
  const members = Object.entries(value)
    .map(([key, member]) => ({ key, member, through: paths.filter((path) => String(path[depth]) === key) }))
    .filter(({ through }, index) => !isList || value.length <= LONGEST_KEPT_WHOLE || index === 0 || through.length > 0);
  const entries = members.map(({ key, member, through }, index) => {
    const name = isList ? index : declared.has(key) ? key : `key${index + 1}`;
    for (const path of through) path[depth] = name;
    return [name, anonymous(member, through, depth + 1, declared)] as const;
  });
  return isList ? entries.map(([, member]) => member) : Object.fromEntries(entries);
}

/** A drift report that is safe to share, and that `codegen learn` reads as it reads the original. */
export function shareable(report: DriftReport): DriftReport {
  const declared = declaredKeys(schemaOf(report));
  const paths = report.issues.map(({ path }) => [...path]);
  const shape = anonymous(report.shape, paths, 0, declared);
  const issues = report.issues.map(({ message }, index) => ({
    // A path can lead past the part of the reply that the shape keeps.
    path: (paths[index] ?? []).map((key) =>
      typeof key === "number" || declared.has(key) || /^key\d+$/.test(key) ? key : "key",
    ),
    message: TYPE_MESSAGE.test(message) ? message : "Invalid input",
  }));
  return { ...report, issues, shape };
}

export function driftVerdicts(reports: readonly DriftReport[]): Verdict[] {
  if (reports.length === 0) return [held("Every reply fits the description")];
  const details = reports.map(({ operation, message: frame, issues: [issue] }) => {
    const path = issue?.path.map((key) => (typeof key === "number" ? "*" : key)).join(".") || "the body";
    return `${operation ?? frame} differs from its description at ${path}: ${issue?.message}`;
  });
  return [...new Set(details)].map(mismatch);
}
