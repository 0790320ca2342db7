import {
  childPointer,
  clone,
  type Document,
  foldName,
  getOwn,
  isObject,
  resolveRef,
  SpecError,
  schemaName,
  walkObjects,
} from "../document/index.js";
import {
  actionLabel,
  applyOverlay,
  hasReason,
  isCorrections,
  type Overlay,
  type OverlayAction,
} from "../overlay/index.js";
import { isAnnotation } from "./annotations.js";
import { schemaIdentifier } from "./named-schemas.js";
import { type PointerTest, requestSchemas } from "./requests.js";
import type { Report } from "./rule.js";

/** How many of an overlay's actions find nothing in a document; infinite where one cannot be carried out there. */
export function missesIn(document: Document, overlay: Overlay): number {
  try {
    return applyOverlay(clone(document), overlay).length;
  } catch (error) {
    if (error instanceof SpecError) return Infinity;
    throw error;
  }
}

/** Applies an overlay and reports each place that it touches. Returns the indexes of the actions that touched none. */
export function runOverlay(document: Document, overlay: Overlay, report: Report): number[] {
  const isRequest = overlay.actions.every(hasReason) ? undefined : requestSchemas(document);
  return applyOverlay(document, overlay, (pointer, action) => {
    const keys = isObject(action.update) ? Object.keys(action.update) : [pointer.slice(pointer.lastIndexOf("/") + 1)];
    if (hasReason(action)) report(pointer, action.description);
    else if (!isRequest?.(pointer) || keys.every(isAnnotation)) report(pointer, `Applied ${action.target}`);
    else
      report(pointer, "An overlay changes what a request may hold, and gives no reason in description", {
        warning: true,
      });
  });
}

/** The standard lets an action match nothing, so that is a warning. For a correction it is a problem, and is returned. */
export function judgeMisses(overlay: Overlay, misses: readonly number[], report: Report): string[] {
  return misses.flatMap((index) => {
    const action = overlay.actions[index] as OverlayAction;
    const label = `Overlay ${actionLabel(action, index)}`;
    if (isCorrections(overlay)) return `${label}: its target is gone. Its reason was: ${action.description}`;
    report("", `${label} matches nothing`, { warning: true });
    return [];
  });
}

/** The places whose own keywords differ, apart from annotations. */
function changedPlaces(before: unknown, after: unknown, pointer: string): string[] {
  if (before === after || typeof after !== "object" || after === null) return [];
  const old = (typeof before === "object" && before !== null ? before : {}) as Record<string, unknown>;
  const now = after as Record<string, unknown>;
  return Object.keys({ ...old, ...now }).flatMap((key) => {
    const [was, is] = [getOwn(old, key), getOwn(now, key)];
    if (isObject(is) || (Array.isArray(is) && is.some(isObject)))
      return changedPlaces(was, is, childPointer(pointer, key));
    return isAnnotation(key) || String(was) === String(is) ? [] : [pointer];
  });
}

/** Tests for the schemas that overlays changed before the rules ran. */
export function correctedIn(published: Document, overlaid: Document): PointerTest {
  // Folded, since a rule may change the case of a schema's name.
  const places = new Set(changedPlaces(published, overlaid, "").map(foldName));
  return (pointer) => places.has(foldName(pointer));
}

/** Whether an overlay writes what means nothing once the rules have run: `nullable: false`, or a name that they drop. */
export function needsPublished(published: Document, { actions }: Overlay): boolean {
  let needs = false;
  walkObjects(
    actions.map(({ update }) => update),
    ({ $ref, nullable }) => {
      const name =
        typeof $ref === "string" && resolveRef(published, $ref) !== undefined ? (schemaName($ref) ?? "") : undefined;
      needs ||= nullable === false || (name !== undefined && schemaIdentifier(name) !== name);
    },
  );
  return needs;
}

/** The operation ids that overlays give. */
export function idsGivenBy(overlays: readonly Overlay[]): Set<unknown> {
  const ids = new Set<unknown>();
  for (const { target, update } of overlays.flatMap(({ actions }) => actions)) {
    if (/operationId\W*$/.test(target)) ids.add(update);
    walkObjects(update, ({ operationId }) => ids.add(operationId));
  }
  return ids;
}
