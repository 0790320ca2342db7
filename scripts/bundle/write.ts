import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CHUNKED, emitChunks } from "../workspace/chunks.js";
import { emit } from "../workspace/emit.js";
import { entryPointsOf, filesIn, listPackages } from "../workspace/packages.js";
import { specifiersIn } from "../workspace/specifiers.js";
import { bundledPath, bundleManifest, relativeSpecifier } from "./layout.js";

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function withRelativeImports(file: string, text: string, stems: ReadonlyMap<string, string>): string {
  return specifiersIn(file, text).reduceRight((result, { specifier, start, end }) => {
    const stem = stems.get(specifier);
    return stem ? result.slice(0, start) + relativeSpecifier(file, stem) + result.slice(end) : result;
  }, text);
}

/** Writes the root's dist/: the packages as one, since an install from git can hold only one. */
export function writeBundle(root: string): void {
  const packages = listPackages(root);
  const stems = new Map(packages.flatMap(entryPointsOf).map(({ specifier, stem }) => [specifier, stem]));
  const files = emit(root, packages);
  for (const chunked of packages.filter(({ manifest }) => manifest.name === CHUNKED)) {
    for (const file of files.keys())
      if (file.startsWith(`${chunked.folder}/`) && file.endsWith(".js")) files.delete(file);
    for (const [file, text] of emitChunks(root, chunked)) files.set(file, text);
  }
  for (const [file, text] of files) files.set(file, withRelativeImports(file, text, stems));
  // The generator copies these into every client. Beside their declarations, a user's compiler would check them.
  for (const file of filesIn(root, "packages/runtime/src", ".ts")) {
    files.set(file.replace("runtime/src", "codegen/runtime-source"), readFileSync(join(root, file), "utf8"));
  }
  // Some packages read their own version.
  for (const { folder, manifest } of packages) {
    files.set(`${folder}/package.json`, json({ version: manifest.version, type: "module", sideEffects: false }));
  }

  // dist/ appears whole or not at all, so `prepare` can trust one that it finds.
  const staging = join(root, ".scratch", "bundle");
  rmSync(staging, { recursive: true, force: true });
  for (const [file, text] of files) {
    const path = join(staging, bundledPath(file));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  rmSync(join(root, "dist"), { recursive: true, force: true });
  renameSync(join(staging, "dist"), join(root, "dist"));
}

/** Brings the root manifest in step with the packages'. */
export function writeManifest(root: string): void {
  const path = join(root, "package.json");
  const manifest = { ...JSON.parse(readFileSync(path, "utf8")), ...bundleManifest(listPackages(root)) };
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    delete manifest.devDependencies[name];
  }
  writeFileSync(path, json(manifest));
}
