import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

export type Ranges = Record<string, string>;
export type ExportTarget = string | { types: string; default: string };

export interface Manifest {
  name: string;
  version: string;
  bin?: Record<string, string>;
  exports?: Record<string, ExportTarget>;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

export interface Package {
  /** From the repository's root, with forward slashes, as are all paths here. */
  folder: string;
  manifest: Manifest;
  generated: boolean;
}

export interface EntryPoint {
  /** What a user imports. */
  specifier: string;
  /** The source file, without its extension. */
  stem: string;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every published package. */
export function listPackages(root: string): Package[] {
  return ["packages", "packages/clients"]
    .filter((parent) => existsSync(join(root, parent)))
    .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .sort()
    .map((folder) => ({
      folder,
      manifest: readManifest(join(root, folder)),
      generated: folder.startsWith("packages/clients/"),
    }));
}

/** The source of a built file that a manifest names, without its extension. */
export const stemOf = (folder: string, built: string): string =>
  posix.join(folder, built.replace(/^\.\/dist\//, "src/").replace(/\.js$/, ""));

export function entryPointsOf({ folder, manifest }: Package): EntryPoint[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === "string"
      ? []
      : [{ specifier: posix.join(manifest.name, subpath), stem: stemOf(folder, target.default) }],
  );
}

/** The files under a folder, from the root; none where it is absent. */
export function filesIn(root: string, folder: string, ending: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .sort();
}
