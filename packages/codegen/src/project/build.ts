import { join, posix } from "node:path";
import { type Document, SpecError } from "../document/index.js";
import { filterOperations } from "../generate/filter.js";
import { generateClient } from "../generate/index.js";
import { mergeDocuments } from "../load/index.js";
import { type Change, type Normalized, normalize } from "../normalize/index.js";
import { loadOverlays } from "../overlay/index.js";
import { isPinned, loadDocuments, readDescription } from "./documents.js";
import { changedSinceLock, lockText } from "./lock.js";
import { commandFor, type Spec } from "./spec.js";

export interface Build extends Normalized {
  spec: Spec;
  /** Text by path from the project's folder. */
  files: Map<string, string>;
}

export function pinCommand(spec: Spec): string {
  return `${commandFor(spec, "refresh")} --from <the published document>`;
}

/** Makes a spec's description. */
export async function describeSpec(spec: Spec, given?: readonly Document[]): Promise<Normalized> {
  const documents = given ?? (await loadDocuments(spec));
  if (!documents) throw new SpecError(`The pinned document of ${spec.name} is not here. Run: ${pinCommand(spec)}`);
  const normalized = normalize(mergeDocuments(documents), {
    overlay: await loadOverlays(spec.overlays.map((path) => join(spec.project.root, path))),
    // Whoever writes a document means the ids in it.
    previous: isPinned(spec) ? readDescription(spec) : undefined,
    prose: spec.prose,
  });
  return { ...normalized, document: filterOperations(normalized.document, spec.filter) };
}

/** A description and its client. */
export function clientOf(spec: Spec, { document, changes }: Normalized): Build {
  const warnings: Change[] = [];
  const generated = generateClient(document, { runtime: spec.runtime, onWarning: (one) => warnings.push(one) });
  const pathOf = (name: string): string => (name === "openapi.json" ? spec.description : posix.join(spec.out, name));
  return {
    spec,
    document,
    changes: [...warnings, ...changes],
    files: new Map(Array.from(generated, ([name, text]) => [pathOf(name), text])),
  };
}

function withLock(build: Build): Build {
  return { ...build, files: new Map([...build.files, [build.spec.lock, lockText(build.spec, build.files)]]) };
}

/** Builds all of a spec's generated files in memory. */
export async function buildSpec(spec: Spec, documents?: readonly Document[]): Promise<Build> {
  return withLock(clientOf(spec, await describeSpec(spec, documents)));
}

/** Builds from the documents, or from the last description where they are absent and nothing was edited. */
export async function rebuildSpec(spec: Spec): Promise<Build> {
  const documents = await loadDocuments(spec);
  if (documents) return buildSpec(spec, documents);
  const changed = changedSinceLock(spec);
  const document = readDescription(spec);
  if (document && changed.length === 0) return withLock(clientOf(spec, { document, changes: [] }));
  throw new SpecError(`${changed.join(", ")} changed, and rebuilding needs the pinned document: ${pinCommand(spec)}`);
}
