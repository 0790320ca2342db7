import { clone, type Document, isObject, SpecError, walkSchemas } from "../document/index.js";
import { applyOverlay, type Overlay } from "../overlay/index.js";
import { examplesOf } from "./examples.js";
import type { Change, Misfit, Report, Rule, RuleContext, SchemaRule } from "./rule.js";
import { enumNames } from "./rules/enum-names.js";
import { exampleTypes } from "./rules/example-types.js";
import { RULES } from "./rules/index.js";

export interface NormalizeOptions {
  /** Corrections and marks, applied after the general rules. */
  overlay?: Overlay;
  /** The released description, whose operations keep their ids. */
  previous?: Document;
  /** `"drop"` removes the publisher's sentences, titles and examples. The default is `"keep"`. */
  prose?: "keep" | "drop";
  /** `false` leaves a reply's schema as it is stated where an example contradicts it. */
  widen?: boolean;
}

export interface Normalized {
  document: Document;
  changes: Change[];
}

function runRules(
  rules: readonly Rule[],
  shared: Omit<RuleContext, "report">,
  reporter: (rule: string) => Report,
): void {
  // Neighbouring schema rules share one walk.
  let waiting: [SchemaRule, RuleContext][] = [];
  for (const [index, rule] of rules.entries()) {
    const context = { ...shared, report: reporter(rule.name) };
    if ("apply" in rule) {
      rule.apply(context);
      continue;
    }
    waiting.push([rule, context]);
    if ("visit" in (rules[index + 1] ?? {})) continue;
    walkSchemas(shared.document, (schema, pointer) => {
      for (const entry of waiting) entry[0].visit(schema, pointer, entry[1]);
    });
    waiting = [];
  }
}

/** Makes a valid OpenAPI 3.1 description of the same wire traffic, which normalizing again would not change. */
export function normalize(source: Document, options: NormalizeOptions = {}): Normalized {
  const { overlay, previous, prose = "keep", widen = true } = options;
  if (!isObject(source)) throw new SpecError("A spec must be an object");
  const document = clone(source);
  const changes: Change[] = [];
  const misfits: Misfit[] = [];
  const reporter =
    (rule: string): Report =>
    (pointer, message, marks) => {
      changes.push({ rule, pointer, message, ...marks });
    };

  // Enum names wait for the overlay, which may change the values.
  const firstRules = RULES.filter((rule) => !(overlay && rule === enumNames) && (widen || rule !== exampleTypes));
  runRules(firstRules, { document, source, previous, prose, misfits }, reporter);
  if (overlay) {
    const beforeOverlay = new Set(examplesOf(document).map(({ identity }) => identity));
    applyOverlay(document, overlay, reporter("overlay"));
    runRules(RULES, { document, source: document, prose: "keep", beforeOverlay, misfits }, reporter);
    const settled = new Set(misfits.filter(({ fits }) => fits()).map(({ pointer }) => pointer));
    for (const change of changes) if (settled.has(change.pointer)) delete change.warning;
  }
  return { document, changes };
}
