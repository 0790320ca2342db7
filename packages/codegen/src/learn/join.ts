import { isEqual, isObject } from "../document/index.js";
import type { OverlayAction } from "../overlay/index.js";

const LAST_KEY = /^(.*\.properties)(?:\.(\w+)|\[('[^'\\]*')\])$/;

function joined(first: OverlayAction, next: OverlayAction): OverlayAction | undefined {
  if (first.description !== next.description || [first, next].some((one) => one.remove || one["x-replace"])) return;
  if (first.target === next.target && isObject(first.update) && isObject(next.update))
    return { ...first, update: { ...first.update, ...next.update } };
  const [, owner, plain, quoted = `'${plain}'`] = LAST_KEY.exec(next.target) ?? [];
  const earlier = first.target.slice(owner?.length).replace(/^\.(\w+)$/, "['$1']");
  const areSiblings = owner && first.target.startsWith(owner) && /^\['[^\]]*'\]$/.test(earlier);
  if (!areSiblings || !isEqual(first.update, next.update)) return undefined;
  return { ...first, target: `${owner}${earlier.slice(0, -1)},${quoted}]` };
}

/** Makes one action of those that, for one reason, add to one object or do the same to several of its properties. */
export function joinActions(actions: readonly OverlayAction[]): OverlayAction[] {
  const result: OverlayAction[] = [];
  for (const action of actions) {
    const index = result.findIndex((earlier) => joined(earlier, action));
    const earlier = result[index];
    if (earlier) result[index] = joined(earlier, action) as OverlayAction;
    else result.push(action);
  }
  return result;
}
