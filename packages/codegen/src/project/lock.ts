import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { z } from "zod";
import { SpecError, serialize } from "../document/index.js";
import { sha256 } from "../generate/banner.js";
import { pinOf } from "./documents.js";
import { fromRoot } from "./paths.js";
import type { Spec } from "./spec.js";
import { readStored } from "./stored.js";

const LOCK = z.strictObject({
  version: z.literal(1),
  /** They show an edit even where a pinned document is not at hand. */
  sha256: z.record(z.string(), z.string()),
  /** What was generated into a folder that may also hold the project's own files. */
  files: z.array(z.string()).optional(),
});

type Hashes = [path: string, sha256: string][];

/** A lock with its paths from the project's folder. In the file they start at the lock's own. */
export function readLock({ project: { root }, lock }: Spec): { hashes: Hashes; files: string[] } | undefined {
  if (!existsSync(join(root, lock))) return undefined;
  const { sha256: hashes, files = [] } = readStored(root, lock, LOCK);
  const fromLock = (path: string): string => posix.join(posix.dirname(lock), path);
  return { hashes: Object.entries(hashes).map(([path, hash]) => [fromLock(path), hash]), files: files.map(fromLock) };
}

function hashFile({ project }: Spec, path: string): string {
  const file = join(project.root, path);
  if (!existsSync(file)) throw new SpecError(`${project.file} names ${path}, and there is no such file`);
  return pinOf(readFileSync(file));
}

function inputHashes(spec: Spec): Hashes {
  return [
    ...spec.documents.map(({ file, sha256: pin }): Hashes[number] => [file, pin ?? hashFile(spec, file)]),
    ...spec.overlays.map((file): Hashes[number] => [file, hashFile(spec, file)]),
    ...(spec.filter ? ([[spec.project.file, sha256(serialize(spec.filter))]] as Hashes) : []),
  ];
}

export function lockText(spec: Spec, files: ReadonlyMap<string, string>): string {
  // Refuses to replace a lock of an unknown version.
  readLock(spec);
  const { root } = spec.project;
  const toLock = (path: string): string => fromRoot(join(root, posix.dirname(spec.lock)), join(root, path));
  const hashes: Hashes = [...inputHashes(spec), [spec.description, sha256(files.get(spec.description) ?? "")]];
  return serialize({
    version: 1,
    sha256: Object.fromEntries(hashes.map(([path, hash]) => [toLock(path), hash])),
    ...(!spec.clean && { files: [...files.keys()].map(toLock) }),
  });
}

/** The files that were edited, added or removed since the description was built. A pin counts as the config file. */
export function changedSinceLock(spec: Spec): string[] {
  const locked = new Map(readLock(spec)?.hashes);
  if (locked.size === 0) return [spec.lock];
  const current = new Map(inputHashes(spec));
  if (existsSync(join(spec.project.root, spec.description)))
    current.set(spec.description, hashFile(spec, spec.description));
  const changed = [...locked.keys(), ...current.keys()].filter((path) => locked.get(path) !== current.get(path));
  const isPin = (path: string): boolean => spec.documents.some(({ file, sha256: pin }) => pin && file === path);
  return [...new Set(changed.map((path) => (isPin(path) ? spec.project.file : path)))];
}
