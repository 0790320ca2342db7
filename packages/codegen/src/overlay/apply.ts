import { JSONPathEnvironment, JSONPathError, type JSONValue } from "json-p3";
import {
  childPointer,
  clone,
  type Document,
  getOwn,
  isObject,
  type JsonObject,
  replaceContents,
  SpecError,
  setOwn,
  valueAt,
} from "../document/index.js";
import { LIMITS } from "../document/limits.js";
import { actionLabel, type Overlay, type OverlayAction } from "./overlay.js";

interface Match {
  pointer: string;
  value: unknown;
  /** Absent for the root. */
  parent?: JsonObject | unknown[];
  key: string;
}

const jsonPath = new JSONPathEnvironment({ maxRecursionDepth: 2 * LIMITS.depth });

/** Older tools take `.200` and `./orders` for keys, which RFC 9535 wants in brackets. */
function withBrackets(target: string): string {
  return target.replace(
    /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\s<>=]-?\d+\.\d+|(\.?)\.([\d/][\w/{}-]*)/g,
    (text, descent, key) => (key === undefined ? text : `${descent && ".."}['${key}']`),
  );
}

function select(document: Document, target: string): Match[] {
  const matches = new Map<string, Match>();
  for (const { location, value } of jsonPath.query(withBrackets(target), document as JSONValue)) {
    const pointer = childPointer("", ...location);
    const parent = location.length > 0 ? valueAt(document, childPointer("", ...location.slice(0, -1))) : undefined;
    matches.set(pointer, { pointer, value, parent: parent as Match["parent"], key: String(location.at(-1)) });
  }
  return [...matches.values()];
}

/** Objects merge, arrays grow, and anything else is overwritten. */
function merge(current: unknown, update: unknown): unknown {
  if (Array.isArray(current) && Array.isArray(update)) current.push(...update);
  else if (isObject(current) && isObject(update)) {
    for (const [key, value] of Object.entries(update)) setOwn(current, key, merge(getOwn(current, key), value));
  } else return update;
  return current;
}

function update({ value, parent, key }: Match, data: unknown, replaces: boolean): void {
  const given = clone(data);
  const addition = Array.isArray(value) && !Array.isArray(given) ? [given] : given;
  const result = replaces ? given : merge(value, addition);
  if (parent !== undefined) setOwn(parent as JsonObject, key, result);
  else if (isObject(result)) replaceContents(value as JsonObject, result);
  else throw new SpecError("The root of a document can only be updated with an object");
}

function remove(matches: Match[]): void {
  // From the highest index down, so that the others stay where they were found.
  for (const { parent, key } of matches.toSorted((a, b) => (Number(b.key) || 0) - (Number(a.key) || 0))) {
    if (parent === undefined) throw new SpecError("The root of a document cannot be removed");
    if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else delete parent[key];
  }
}

function updateOf(document: Document, { update, copy }: OverlayAction): unknown {
  if (typeof copy !== "string") return update;
  const [only, ...others] = select(document, copy);
  if (only && others.length === 0) return clone(only.value);
  throw new SpecError(`copy must select one value, and ${copy} selects ${only ? others.length + 1 : "none"}`);
}

/** Applies the actions in order, changing `document`. Returns the indexes of those whose target matched nothing. */
export function applyOverlay(
  document: Document,
  overlay: Overlay,
  report: (pointer: string, action: OverlayAction) => void = () => {},
): number[] {
  const problems: string[] = [];
  const misses: number[] = [];
  for (const [index, action] of overlay.actions.entries()) {
    try {
      const matches = select(document, action.target);
      if (matches.length === 0) misses.push(index);
      else if (action.remove) remove(matches);
      else {
        const value = updateOf(document, action);
        if (value === undefined) continue;
        for (const match of matches) update(match, value, action["x-replace"] === true);
      }
      for (const { pointer } of matches) report(pointer, action);
    } catch (error) {
      if (!(error instanceof SpecError || error instanceof JSONPathError)) throw error;
      problems.push(`Overlay ${actionLabel(action, index)}: ${error.message}`);
    }
  }
  if (problems.length > 0) throw new SpecError(problems.join("\n"));
  return misses;
}
