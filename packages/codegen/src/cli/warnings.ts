import type { Change } from "../normalize/index.js";
import { printable } from "./failure.js";

const MAX_SHOWN = 10;

/** A reference that was not followed leaves a hole in the result, which nobody should have to look for. */
export function warnOfUnresolved(changes: readonly Change[]): void {
  const messages = [...new Set(changes.filter((change) => change.unresolved).map((change) => change.message))];
  for (const message of messages.slice(0, MAX_SHOWN)) console.error(printable(`warning: ${message}`));
  if (messages.length > MAX_SHOWN)
    console.error(`warning: ${messages.length - MAX_SHOWN} more references are unresolved`);
}
