import { SpecError } from "../document/index.js";
import { whyUnresolved } from "../document/inline.js";
import type { RuleContext } from "./rule.js";

/** A spec's broken reference is reported; an overlay's is an error. */
export function reportUnresolved(ref: string, pointer: string, { beforeOverlay, report }: RuleContext): void {
  if (beforeOverlay) throw new SpecError(`After the overlay, at ${pointer}: ${whyUnresolved(ref)}`);
  report(pointer, `${whyUnresolved(ref)}, so what it describes is unknown`, { unresolved: true });
}
