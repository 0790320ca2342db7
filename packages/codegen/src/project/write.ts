import { existsSync, lstatSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { SpecError } from "../document/index.js";
import { bannerHash } from "../generate/banner.js";
import { foreignFiles, inTheWay } from "../generate/write.js";
import type { Build } from "./build.js";
import { readLock } from "./lock.js";
import { filesUnder } from "./paths.js";
import type { Spec } from "./spec.js";
import { readText } from "./stored.js";
import { effectiveWrites, type Writes } from "./transaction.js";

/** The files that a build may delete. Unless the folder is the generator's alone, only those that it wrote itself. */
function deletable(spec: Spec): string[] {
  const { root } = spec.project;
  if (spec.clean) return filesUnder(join(root, spec.out)).map((name) => posix.join(spec.out, name));
  const isGenerated = (path: string): boolean =>
    lstatSync(join(root, path), { throwIfNoEntry: false })?.isFile() === true &&
    bannerHash(readText(root, path)) !== undefined;
  return (readLock(spec)?.files ?? []).filter(isGenerated);
}

/** Refuses to replace a file that neither this spec's last build nor the `generate` command wrote. */
function checkIsOurs({ spec, files }: Build): void {
  const { root } = spec.project;
  if (statSync(join(root, spec.out), { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new SpecError(`${spec.out} is a file, not a folder`);
  }
  if (spec.clean) return;
  const ours = new Set([spec.lock, ...(readLock(spec)?.files ?? [])]);
  const unknown = [...files].filter(([path]) => !ours.has(path) && existsSync(join(root, path)));
  const named = new Map(unknown.map(([path, text]) => [posix.relative(spec.out, path), text]));
  const foreign = foreignFiles(join(root, spec.out), named).map((name) => posix.join(spec.out, name));
  if (foreign.length > 0) throw inTheWay(foreign);
}

/** What would bring the project in line with a build. A file that is to go maps to `null`. */
export function pendingWrites(build: Build): Writes {
  checkIsOurs(build);
  const present = deletable(build.spec).map((path) => [path, null] as const);
  return effectiveWrites(build.spec.project.root, new Map<string, string | null>([...present, ...build.files]));
}
