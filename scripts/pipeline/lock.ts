import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { serialize } from "../../packages/codegen/src/document/index.js";
import { pathsOf } from "./brokers.js";
import { readStored } from "./stored.js";
import { readUpstream, sha256, type Upstream } from "./upstream.js";

/** Hashes by path within specs/<broker>. They show an edit even where the broker's document is not at hand. */
const LOCK = z.strictObject({ version: z.literal(1), sha256: z.record(z.string(), z.string()) });

type Hashes = Record<string, string>;

/** overlay.yaml, then each overlay.<topic>.yaml by name: the order in which they apply. */
export function overlayNames(root: string, broker: string): string[] {
  const names = readdirSync(join(root, pathsOf(broker).spec)).sort();
  return [
    ...names.filter((name) => name === "overlay.yaml"),
    ...names.filter((name) => /^overlay\..+\.yaml$/.test(name)),
  ];
}

function hashText(file: string): string {
  return sha256(readFileSync(file, "utf8").replaceAll("\r\n", "\n"));
}

function inputHashes(root: string, broker: string, upstream: Upstream | undefined): Hashes {
  const folder = join(root, pathsOf(broker).spec);
  const names = [...(upstream ? [] : ["source.yaml"]), ...overlayNames(root, broker)];
  return Object.fromEntries([
    ...(upstream?.documents ?? []).map((document) => [`upstream/${document.file}`, document.sha256]),
    ...names.map((name) => [name, hashText(join(folder, name))]),
  ]);
}

export function readLock(root: string, broker: string): Hashes {
  const path = pathsOf(broker).lock;
  return existsSync(join(root, path)) ? readStored(root, path, LOCK).sha256 : {};
}

export function lockText(root: string, broker: string, upstream: Upstream | undefined, description: string): string {
  // Refuses to replace a lock of an unknown version.
  readLock(root, broker);
  return serialize({
    version: 1,
    sha256: { ...inputHashes(root, broker, upstream), "openapi.json": sha256(description) },
  });
}

/** The files that were edited, added or removed since the description was built. */
export function changedSinceLock(root: string, broker: string): string[] {
  const paths = pathsOf(broker);
  const locked = readLock(root, broker);
  if (Object.keys(locked).length === 0) return [paths.lock];
  const current = inputHashes(root, broker, readUpstream(root, broker));
  if (existsSync(join(root, paths.description))) current["openapi.json"] = hashText(join(root, paths.description));
  const changed = Object.keys({ ...locked, ...current }).filter((name) => locked[name] !== current[name]);
  return [...new Set(changed.map((name) => (name.startsWith("upstream/") ? paths.upstream : `${paths.spec}/${name}`)))];
}
