import { posix } from "node:path";
import { getOwn, SpecError } from "../document/index.js";
import type { Project, Settings, SpecDocument } from "./config.js";
import { expand, fromRoot, isWithin } from "./paths.js";

/** One entry of the config file with its defaults filled in. Paths start at `project.root`. */
export interface Spec extends Settings {
  project: Project;
  name: string;
  documents: SpecDocument[];
  /** Files, in the order in which they apply. */
  overlays: string[];
  out: string;
  description: string;
  lock: string;
}

export function specOf(project: Project, name: string): Spec {
  const { root, file, config } = project;
  const own = getOwn(config.specs, name);
  if (own === undefined) {
    throw new SpecError(`${file} has no spec "${name}". It has: ${Object.keys(config.specs).join(", ")}`);
  }
  const settings: Settings = JSON.parse(JSON.stringify({ ...config.defaults, ...own }).replaceAll("{name}", name));
  const { documents, out, overlays = [] } = settings;
  if (!documents || !out) throw new SpecError(`${file}: the spec "${name}" needs "${out ? "documents" : "out"}"`);
  const path = (given: string): string => fromRoot(root, given);
  const spec = {
    ...settings,
    project,
    name,
    documents: documents.map((document) => ({ ...document, file: path(document.file) })),
    overlays: [...new Set(overlays.flatMap((pattern) => expand(root, path(pattern))))],
    out: path(out),
    description: path(settings.description ?? posix.join(out, "openapi.json")),
    lock: path(settings.lock ?? `specs/${name}/lock.json`),
  };
  const inputs = [file, ...spec.documents.map((document) => document.file), ...spec.overlays];
  const endangered = [...inputs, spec.lock].find((one) => spec.clean && isWithin(spec.out, one));
  const overwritten = endangered ?? inputs.find((one) => one === spec.description || one === spec.lock);
  if (overwritten) throw new SpecError(`${file}: the output of "${name}" would replace ${overwritten}`);
  return spec;
}

function checkApart(specs: readonly Spec[]): void {
  for (const a of specs) {
    const clashes = (b: Spec): boolean =>
      a.out === b.out || a.lock === b.lock || a.description === b.description || (!!a.clean && isWithin(a.out, b.out));
    const other = specs.find((b) => b !== a && clashes(b));
    if (other) throw new SpecError(`${a.project.file}: "${a.name}" and "${other.name}" write to the same place`);
  }
}

/** The specs named on a command line, or all of them. */
export function chooseSpecs(project: Project, names: readonly string[] = []): Spec[] {
  const all = Object.keys(project.config.specs).map((name) => specOf(project, name));
  checkApart(all);
  return names.length > 0 ? [...new Set(names)].map((name) => specOf(project, name)) : all;
}

/** What to type to run a command on this spec. */
export function commandFor({ project, name }: Spec, command: "rebuild" | "refresh"): string {
  return `${project.config.commands?.[command] ?? `npx brokerline-codegen ${command}`} ${name}`;
}
