import { isObject, pointerKeys, SpecError } from "../document/index.js";
import { readData } from "../load/read-data.js";

export interface OverlayAction {
  /** An RFC 9535 JSONPath, which must match something. */
  target: string;
  /** Why the action is needed. */
  description: string;
  update?: unknown;
  remove?: boolean;
  /** Puts `update` in place of the target, instead of merging it. */
  "x-replace"?: boolean;
}

/** An OpenAPI Overlay 1.0 document. */
export interface Overlay {
  overlay: string;
  info?: { title?: string; version?: string };
  actions: OverlayAction[];
}

const FIELDS = new Set(["target", "description", "update", "remove"]);

function problemOf(action: unknown): string | undefined {
  if (!isObject(action) || typeof action.target !== "string") return "has no target";
  const stray = Object.keys(action).find((key) => !FIELDS.has(key) && !key.startsWith("x-"));
  if (stray !== undefined) return `has the unknown field "${stray}"`;
  if (typeof action.description !== "string" || action.description.trim() === "")
    return "gives no reason in description";
  if ((action.remove === true) === (action.update !== undefined)) return "needs either update or remove: true";
  return undefined;
}

export function actionLabel(action: unknown, index: number): string {
  return `action ${index + 1}${isObject(action) && typeof action.target === "string" ? ` (${action.target})` : ""}`;
}

/** Checks that data is an overlay in which every action has a target, an effect and a reason. */
export function parseOverlay(data: unknown, name: string): Overlay {
  if (!isObject(data) || data.overlay === undefined) throw new SpecError(`${name} has no "overlay" version field`);
  if (!/^1(\.0(\.\d+)?)?$/.test(String(data.overlay))) {
    throw new SpecError(`${name} has overlay version ${String(data.overlay)}; only 1.0 is supported`);
  }
  if (!Array.isArray(data.actions)) throw new SpecError(`${name} has no list of "actions"`);
  const problems = data.actions.flatMap((action, index) => {
    const problem = problemOf(action);
    return problem === undefined ? [] : [`${name}: ${actionLabel(action, index)} ${problem}`];
  });
  if (problems.length > 0) throw new SpecError(problems.join("\n"));
  return data as unknown as Overlay;
}

export async function loadOverlay(file: string): Promise<Overlay> {
  return parseOverlay(await readData(file), file);
}

/** The JSONPath that selects just what a JSON pointer does. It takes the document to tell an index from a key. */
export function targetOf(pointer: string, document: unknown): string {
  let target = "$";
  let value = document;
  for (const key of pointerKeys(pointer)) {
    const quoted = JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
    if (Array.isArray(value)) target += `[${key}]`;
    else target += /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `['${quoted}']`;
    value = (value as Record<string, unknown> | undefined)?.[key];
  }
  return target;
}
