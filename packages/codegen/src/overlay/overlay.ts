import { isObject, pointerKeys, SpecError } from "../document/index.js";
import { readData } from "../load/read-data.js";

export interface OverlayAction {
  /** An RFC 9535 JSONPath. */
  target: string;
  /** Why the action is needed; empty where the file gives no reason. */
  description: string;
  update?: unknown;
  /** A JSONPath to the one value that stands in for `update`. */
  copy?: string;
  remove?: boolean;
  /** Puts `update` in place of the target, instead of merging it. */
  "x-replace"?: boolean;
}

/** An OpenAPI Overlay 1.0 or 1.1 document. */
export interface Overlay {
  overlay: string;
  info?: { title?: string; version?: string };
  actions: OverlayAction[];
}

/** An overlay as it may be written: the standard does not ask for reasons. */
export interface OverlayInput extends Omit<Overlay, "actions"> {
  actions: (Omit<OverlayAction, "description"> & { description?: string })[];
}

const FIELDS = new Set(["target", "description", "update", "copy", "remove"]);

function problemOf(action: unknown): string | undefined {
  if (!isObject(action) || typeof action.target !== "string") return "has no target";
  const stray = Object.keys(action).find((key) => !FIELDS.has(key) && !key.startsWith("x-"));
  if (stray !== undefined) return `has the unknown field "${stray}"`;
  for (const [field, type] of [
    ["description", "string"],
    ["copy", "string"],
    ["remove", "boolean"],
  ] as const) {
    const value = action[field];
    if (value !== undefined && value !== null && typeof value !== type) return `needs a ${type} for ${field}`;
  }
  if (!action.remove && action.update !== undefined && action.copy !== undefined) return "has both update and copy";
  return undefined;
}

export function actionLabel(action: unknown, index: number): string {
  return `action ${index + 1}${isObject(action) && typeof action.target === "string" ? ` (${action.target})` : ""}`;
}

/** Checks that data is an overlay by version 1.0 or 1.1 of the standard. */
export function parseOverlay(data: unknown, name: string): Overlay {
  if (!isObject(data) || data.overlay === undefined) throw new SpecError(`${name} has no "overlay" version field`);
  if (!/^1(\.[01](\.\d+)?)?$/.test(String(data.overlay))) {
    throw new SpecError(`${name} has overlay version ${String(data.overlay)}; 1.0 and 1.1 are supported`);
  }
  if (!Array.isArray(data.actions)) throw new SpecError(`${name} has no list of "actions"`);
  const problems = data.actions.flatMap((action, index) => {
    const problem = problemOf(action);
    return problem === undefined ? [] : [`${name}: ${actionLabel(action, index)} ${problem}`];
  });
  if (problems.length > 0) throw new SpecError(problems.join("\n"));
  const overlay = data as unknown as OverlayInput;
  return {
    ...overlay,
    actions: overlay.actions.map((action) => ({ ...action, description: action.description ?? "" })),
  };
}

export function hasReason({ description }: OverlayAction): boolean {
  return description.trim() !== "";
}

/** A 1.0 overlay that gives a reason for every action is a list of corrections, each of which must still apply. */
export function isCorrections({ overlay, actions }: Overlay): boolean {
  return !String(overlay).startsWith("1.1") && actions.every(hasReason);
}

export async function loadOverlay(file: string): Promise<Overlay> {
  return parseOverlay(await readData(file), file);
}

export function loadOverlays(files: readonly string[]): Promise<Overlay[]> {
  return Promise.all(files.map((file) => loadOverlay(file)));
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
