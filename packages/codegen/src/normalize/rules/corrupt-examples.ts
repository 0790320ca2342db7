import { hasType } from "../../document/coerce.js";
import {
  childPointer,
  type Document,
  type Example,
  objectEntries,
  payloadsOf,
  SpecError,
  typeOfValue,
  typesOf,
} from "../../document/index.js";
import { CORRUPT, type ExampleSite, examplesOf, fitOptionsOf, setAside } from "../examples.js";
import { partsOf } from "../named-schemas.js";
import type { DocumentRule, RuleContext } from "../rule.js";
import { accepts, tryWidening } from "../widen/index.js";

function explainMisfit(document: Document, site: ExampleSite): string {
  const { edits, undo } = tryWidening(document, site.schema, site.schemaPointer, site.value, fitOptionsOf(site));
  undo();
  const needs = edits.map((edit) => `\n  ${edit.pointer}: ${edit.message}`).join("");
  return `The overlay's example at ${site.pointer} does not fit its schema. These changes would make it fit:${needs}`;
}

function corruption(document: Document, { kind, schema, value }: ExampleSite): string | undefined {
  const types = partsOf(document, schema, { unions: true }).flatMap(typesOf);
  if (types.length === 0 || hasType(value, types)) return undefined;
  if (typeof value === "string" && /^\s*[[{]/.test(value)) return "It is a string of JSON that does not parse";
  const isStructured = typeof value === "object" && value !== null;
  const wantsStructure = types.every((type) => type === "object" || type === "array" || type === "null");
  if (kind === "json" && (typeof value === "object" || !wantsStructure)) return undefined;
  if (kind === "text" && value === null) return "It is null, which text cannot carry";
  const isOtherKind = value !== null && (isStructured || wantsStructure);
  return isOtherKind ? `It is of type ${typeOfValue(value)}, where the field is of type ${types[0]}` : undefined;
}

/** An overlay may have corrected the schema that made an example look corrupt. */
function reinstate({ document, report }: RuleContext): void {
  for (const { holder, pointer, place } of payloadsOf(document)) {
    const corrupt = holder[CORRUPT] as Record<string, Example> | undefined;
    const options = fitOptionsOf({ kind: "json", isRequest: place === "request" || place === "parameter" });
    for (const [name, { value }] of objectEntries(corrupt)) {
      if (!holder.schema || !accepts(document, holder.schema, value, options)) continue;
      holder.examples = { ...holder.examples, [name]: { value } };
      delete corrupt?.[name];
      if (Object.keys(corrupt ?? {}).length === 0) delete holder[CORRUPT];
      report(childPointer(pointer, "examples", name), "Reinstated, as it fits the overlay's schema");
    }
  }
}

export const corruptExamples: DocumentRule = {
  name: "corrupt-examples",
  description:
    "Moves an example that no schema could fit, such as cut-off JSON, to `x-corrupt-examples` with the reason.",
  apply(context): void {
    const { document, beforeOverlay } = context;
    const misfits: string[] = [];
    for (const site of examplesOf(document)) {
      let reason: string | undefined;
      if (!beforeOverlay) reason = corruption(document, site);
      else if (!accepts(document, site.schema, site.value, fitOptionsOf(site))) {
        if (!beforeOverlay.has(site.identity) && site.kind !== "schema") misfits.push(explainMisfit(document, site));
        reason = "It contradicts the overlay's correction of its schema";
      }
      if (reason !== undefined) setAside(context, site, reason);
    }
    if (misfits.length > 0) throw new SpecError(misfits.join("\n"));
    if (beforeOverlay) reinstate(context);
  },
};
