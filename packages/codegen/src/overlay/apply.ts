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
import { LIMITS } from "../load/limits.js";
import { actionLabel, type Overlay, type OverlayAction, parseOverlay } from "./overlay.js";

interface Match {
  pointer: string;
  value: unknown;
  /** Absent for the root. */
  parent?: JsonObject | unknown[];
  key: string;
}

const jsonPath = new JSONPathEnvironment({ maxRecursionDepth: 2 * LIMITS.depth });

function select(document: Document, target: string): Match[] {
  const matches = new Map<string, Match>();
  for (const { location, value } of jsonPath.query(target, document as JSONValue)) {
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

function update({ value, parent, key }: Match, action: OverlayAction): void {
  const given = clone(action.update);
  const addition = Array.isArray(value) && !Array.isArray(given) ? [given] : given;
  const result = action["x-replace"] ? given : merge(value, addition);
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

/** Applies the actions in order, changing `document`. It fails with a list of all those whose target is gone. */
export function applyOverlay(
  document: Document,
  overlay: Overlay,
  report: (pointer: string, reason: string) => void = () => {},
): void {
  const problems: string[] = [];
  for (const [index, action] of parseOverlay(overlay, "The overlay").actions.entries()) {
    try {
      const matches = select(document, action.target);
      if (matches.length === 0) throw new SpecError(`its target is gone. Its reason was: ${action.description}`);
      if (action.remove) remove(matches);
      else for (const match of matches) update(match, action);
      for (const { pointer } of matches) report(pointer, action.description);
    } catch (error) {
      if (!(error instanceof SpecError || error instanceof JSONPathError)) throw error;
      problems.push(`Overlay ${actionLabel(action, index)}: ${error.message}`);
    }
  }
  if (problems.length > 0) throw new SpecError(problems.join("\n"));
}
