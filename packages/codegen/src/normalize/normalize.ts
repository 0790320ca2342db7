import { clone, type Document, isObject, SpecError, walkSchemas } from "../document/index.js";
import { isCorrections, type Overlay, type OverlayInput, parseOverlay } from "../overlay/index.js";
import { examplesOf } from "./examples.js";
import { correctedIn, idsGivenBy, judgeMisses, missesIn, needsPublished, runOverlay } from "./overlays.js";
import type { Change, Misfit, Report, Rule, RuleContext, SchemaRule } from "./rule.js";
import { enumNames } from "./rules/enum-names.js";
import { exampleTypes } from "./rules/example-types.js";
import { RULES } from "./rules/index.js";
import { overlappingUnions } from "./rules/overlapping-unions.js";

export interface NormalizeOptions<Overlays = Overlay> {
  /** Corrections and marks. Each applies to the published document or to the normalized one, by where its targets are. */
  overlay?: Overlays;
  /** The released description, whose operations keep their ids. */
  previous?: Document;
  /** `"drop"` removes the publisher's sentences, titles and examples. The default is `"keep"`. */
  prose?: "keep" | "drop";
  /** `false` leaves a schema as it is stated where an example contradicts it, or the branches of a `oneOf` overlap. */
  widen?: boolean;
}

type Options = NormalizeOptions<OverlayInput | readonly OverlayInput[]>;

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

const WIDENING_RULES: readonly Rule[] = [exampleTypes, overlappingUnions];

/** The `early` ones of the overlays apply to the published document, and the others to what the rules make of that. */
function normalizeWith(published: Document, options: Options, overlays: Overlay[], early: Overlay[]): Normalized {
  const { previous, prose = "keep", widen = true } = options;
  const late = overlays.filter((overlay) => !early.includes(overlay));
  const changes: Change[] = [];
  const misfits: Misfit[] = [];
  const problems: string[] = [];
  const reporter =
    (rule: string): Report =>
    (pointer, message, marks) => {
      changes.push({ rule, pointer, message, ...marks });
    };
  const report = reporter("overlay");

  const source = early.length > 0 ? clone(published) : published;
  for (const overlay of overlays.filter((one) => early.includes(one))) {
    problems.push(...judgeMisses(overlay, runOverlay(source, overlay, report), report));
  }
  const overlayIds = idsGivenBy(overlays);
  const isCorrected = early.length > 0 ? correctedIn(published, source) : undefined;
  const document = clone(source);
  // Enum names wait for the overlays, which may change the values.
  const firstRules = RULES.filter(
    (rule) => !(late.length > 0 && rule === enumNames) && (widen || !WIDENING_RULES.includes(rule)),
  );
  runRules(firstRules, { document, source, previous, prose, misfits, isCorrected, overlayIds }, reporter);

  const beforeOverlay = new Set(late.length > 0 ? examplesOf(document).map(({ identity }) => identity) : []);
  for (const overlay of late) {
    const misses = runOverlay(document, overlay, report);
    const saved = misses.length > 0 ? misses.length - missesIn(source, overlay) : -1;
    // On a tie, an overlay goes where it would have gone with all its targets present.
    if (saved > 0 || (saved === 0 && prefersPublished(overlay, options))) {
      return normalizeWith(published, options, overlays, [...early, overlay]);
    }
    problems.push(...judgeMisses(overlay, misses, report));
  }
  if (problems.length > 0) throw new SpecError(problems.join("\n"));
  if (late.length > 0) {
    runRules(RULES, { document, source: document, prose: "keep", beforeOverlay, misfits }, reporter);
    const settled = new Set(misfits.filter(({ fits }) => fits()).map(({ pointer }) => pointer));
    for (const change of changes) if (settled.has(change.pointer)) delete change.warning;
  }
  return { document, changes };
}

/** An overlay's own sentences outlive the dropping of prose only if it comes afterwards. */
function prefersPublished(overlay: Overlay, { prose }: Options): boolean {
  return !isCorrections(overlay) && prose !== "drop";
}

/** Makes a valid OpenAPI 3.1 description of the same wire traffic, which normalizing again would not change. */
export function normalize(source: Document, options: Options = {}): Normalized {
  if (!isObject(source)) throw new SpecError("A spec must be an object");
  const overlays = [options.overlay ?? []].flat().map((overlay) => parseOverlay(overlay, "The overlay"));
  const early = overlays.filter(
    (overlay) =>
      (prefersPublished(overlay, options) || needsPublished(source, overlay)) && missesIn(source, overlay) === 0,
  );
  return normalizeWith(source, options, overlays, early);
}
