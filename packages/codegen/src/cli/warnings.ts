import { type Change, noticesOf } from "../normalize/index.js";
import { printable } from "./failure.js";

const MAX_SHOWN = 10;

function print(label: string, lines: readonly string[], rest: string): void {
  for (const line of lines.slice(0, MAX_SHOWN)) console.error(printable(`${label}: ${line}`));
  if (lines.length > MAX_SHOWN) console.error(`${label}: ${lines.length - MAX_SHOWN} more ${rest}`);
}

export function warnOfUnresolved(changes: readonly Change[]): void {
  print("warning", noticesOf(changes).unresolved, "references are unresolved");
}

/** Prints the holes, the warnings and the widened replies, and with `--changes` all that the normalizer did. */
export function printNotices(changes: readonly Change[], options: { changes?: boolean }): void {
  const { warnings, widenings } = noticesOf(changes);
  warnOfUnresolved(changes);
  // None is left out: the last may be of a GET that trades.
  for (const warning of warnings) console.error(printable(`warning: ${warning}`));
  print("widened", widenings, "widenings (--changes lists them)");
  if (!options.changes) return;
  for (const { rule, pointer, message } of changes) console.log(printable(`${rule} ${pointer}: ${message}`));
}
