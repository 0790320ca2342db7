import { type Document, isObject } from "../../document/index.js";
import { type ExampleSite, examplesOf, fitOptionsOf, setAside } from "../examples.js";
import { type PointerTest, requestSchemas } from "../requests.js";
import type { DocumentRule } from "../rule.js";
import { doubtAbout, isUnrelated, tryWidening, type Widening } from "../widen/index.js";

const MAX_ROUNDS = 10;
const MAX_NAMED = 3;

function needs(edits: Widening[]): string {
  const named = edits.slice(0, MAX_NAMED).map(({ pointer, message }) => `${message} at ${pointer}`);
  return `${named.join("; ")}${edits.length > MAX_NAMED ? `; and ${edits.length - MAX_NAMED} more` : ""}`;
}

function implausibility(document: Document, { schema, value }: ExampleSite, edits: Widening[]): string | undefined {
  const whole = value === null || value === "" ? "is empty" : doubtAbout(value);
  if (whole) return `It ${whole}`;
  if (edits.some(({ kind }) => kind === "required") && isUnrelated(document, schema, value)) {
    return "It has none of its schema's keys";
  }
  for (const edit of edits) {
    const doubt = doubtAbout(edit.value);
    if (doubt) return `Its ${isObject(edit.value) ? "object" : "value"} for ${edit.pointer} ${doubt}`;
  }
  return undefined;
}

function objection(edits: Widening[], isOffLimits: PointerTest, what: string): string | undefined {
  const barred = edits.filter(({ pointer }) => isOffLimits(pointer));
  return barred.length > 0 ? `It would fit only by changing ${what} (${needs(barred)})` : undefined;
}

export const exampleTypes: DocumentRule = {
  name: "example-types",
  description:
    "Widens a reply's schema just where a plausible example contradicts it, and sets aside every other example that does not fit.",
  apply(context): void {
    const { document, beforeOverlay, isCorrected = () => false, report } = context;
    // What an overlay says about a schema is final.
    if (beforeOverlay) return;
    const isRequest = requestSchemas(document);
    // Declaring a key for one example can make it a misfit in an earlier one, hence the rounds.
    for (let isSettled = false, round = 0; !isSettled && round < MAX_ROUNDS; round++) {
      isSettled = true;
      for (const site of examplesOf(document)) {
        const { edits, undo } = tryWidening(document, site.schema, site.schemaPointer, site.value, fitOptionsOf(site));
        if (edits.length === 0) continue;
        const reason =
          objection(edits, isRequest, "what a request may hold") ??
          objection(edits, isCorrected, "what an overlay says") ??
          implausibility(document, site, edits);
        if (reason !== undefined) {
          undo();
          setAside(context, site, reason);
          continue;
        }
        isSettled = false;
        for (const { pointer, message } of edits) {
          report(pointer, `${message}, for the example at ${site.pointer}`, { widened: true });
        }
      }
    }
  },
};
