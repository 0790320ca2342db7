import { diffSpecs } from "../../diff/index.js";
import { SpecError, serialize } from "../../document/index.js";
import { sha256 } from "../../generate/banner.js";
import { type Build, buildSpec } from "../build.js";
import { type ConfigEdit, editedConfig, type Project } from "../config.js";
import { readDescription } from "../documents.js";
import { chooseSpecs, type Spec } from "../spec.js";
import { effectiveWrites, type Writes } from "../transaction.js";
import { pendingWrites } from "../write.js";
import { changesetText, type Release, releaseOf } from "./changeset.js";
import { type GatherOptions, gatherDocuments } from "./vendor.js";

/** All that a refresh would do to one spec. */
export interface Refresh {
  build: Build;
  /** Absent when the client stays as it is. */
  release: Release | undefined;
  writes: Writes;
  edits: ConfigEdit[];
}

/** A pin goes into the spec's own entry, also where its documents came from the defaults. */
function pinEdits(before: Spec, after: Spec): ConfigEdit[] {
  const place = ["specs", before.name, "documents"];
  const edits = after.documents.flatMap((entry, index) =>
    (["from", "version", "sha256"] as const)
      .filter((key) => entry[key] !== before.documents[index]?.[key])
      .map((key): ConfigEdit => [[...place, index, key], entry[key]]),
  );
  return edits.length > 0 && !before.project.config.specs[before.name]?.documents ? [[place, after.documents]] : edits;
}

async function planOne(spec: Spec, options: GatherOptions): Promise<Refresh> {
  const gathered = await gatherDocuments(spec, options);
  const pinned = { ...spec, documents: gathered.map(({ entry }) => entry) };
  const build = await buildSpec(
    pinned,
    gathered.map(({ document }) => document),
  );
  const copies = new Map(gathered.flatMap(({ entry, bytes }) => (bytes ? [[entry.file, bytes] as const] : [])));
  const generated = pendingWrites(build);
  const writes = new Map([...effectiveWrites(spec.project.root, copies), ...generated]);
  const [before, after] = [readDescription(spec) ?? {}, build.document];
  const isNew = [...generated.keys()].some((path) => path !== spec.lock);
  const release = isNew ? releaseOf(before, after, diffSpecs(before, after)) : undefined;
  if (release && spec.changeset !== undefined) {
    // Named for the step from old to new, so that it cannot replace the changeset of an earlier refresh.
    const name = `${spec.name}-spec-${sha256(serialize([before, after])).slice(0, 8)}`;
    writes.set(`.changeset/${name}.md`, changesetText(spec.name, spec.changeset, release));
  }
  return { build, release, writes, edits: pinEdits(spec, pinned) };
}

/** Works out a refresh of the named specs, or of all, without touching the project. */
export async function planRefresh(
  project: Project,
  names: readonly string[],
  options: GatherOptions,
): Promise<{ refreshes: Refresh[]; writes: Writes }> {
  const specs = chooseSpecs(project, names);
  if (options.from?.length && specs.length !== 1) {
    throw new SpecError(`--from is for one spec. Name it: ${specs.map(({ name }) => name).join(", ")}`);
  }
  const refreshes: Refresh[] = [];
  for (const spec of specs) refreshes.push(await planOne(spec, options));
  const edits = refreshes.flatMap((refresh) => refresh.edits);
  const writes = new Map(refreshes.flatMap((refresh) => [...refresh.writes]));
  if (edits.length > 0) writes.set(project.file, editedConfig(project, edits));
  return { refreshes, writes };
}
