import type { Change } from "./rule.js";

/** The changes that a person should know of, as lines of text. */
export function noticesOf(changes: readonly Change[]): Record<"unresolved" | "warnings" | "widenings", string[]> {
  const located = ({ pointer, message }: Change): string => (pointer ? `${pointer}: ${message}` : message);
  return {
    // A reference that was not followed leaves a hole in the result, which nobody should have to look for.
    unresolved: [...new Set(changes.filter((change) => change.unresolved).map((change) => change.message))],
    warnings: changes.filter((change) => change.warning).map(located),
    widenings: changes.filter((change) => change.widened).map(located),
  };
}
