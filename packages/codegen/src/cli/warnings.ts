import type { Change } from "../normalize/index.js";
import { printable } from "./failure.js";

const MAX_SHOWN = 10;

const located = ({ pointer, message }: Change): string => (pointer ? `${pointer}: ${message}` : message);

/** A reference that was not followed leaves a hole in the result, which nobody should have to look for. */
function unresolvedOf(changes: readonly Change[]): string[] {
  return [...new Set(changes.filter((change) => change.unresolved).map((change) => change.message))];
}

function print(label: string, lines: readonly string[], rest: string): void {
  for (const line of lines.slice(0, MAX_SHOWN)) console.error(printable(`${label}: ${line}`));
  if (lines.length > MAX_SHOWN) console.error(`${label}: ${lines.length - MAX_SHOWN} more ${rest}`);
}

export function warnOfUnresolved(changes: readonly Change[]): void {
  print("warning", unresolvedOf(changes), "references are unresolved");
}

/** Prints what a person should know of the normalizer's work: the holes, the warnings and the widened replies. */
export function printNotices(changes: readonly Change[]): void {
  warnOfUnresolved(changes);
  print("warning", changes.filter((change) => change.warning).map(located), "warnings (--changes lists them)");
  print("widened", changes.filter((change) => change.widened).map(located), "widenings (--changes lists them)");
}
