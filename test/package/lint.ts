import { readdirSync, readFileSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { checkPackage, Package } from "@arethetypeswrong/core";
import { problemAffectsResolutionKind } from "@arethetypeswrong/core/problems";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { specifiersIn } from "../../scripts/workspace/specifiers.js";

/** The files of an installed package, without the packages nested in it. */
export function installedFiles(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => !name.startsWith("node_modules") && statSync(join(folder, name)).isFile(),
  );
  return new Map(names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]));
}

const manifestIn = (files) => JSON.parse(files.get("package.json"));

/** Suggestions are left out: they ask for the address of a repository. */
export async function publintFindings(folder: string) {
  const { messages, pkg } = await publint({ pkgDir: folder, pack: false, level: "warning" });
  return messages.map((message) => formatMessage(message, pkg));
}

/** Are the types wrong? Its ESM-only profile leaves out `require` and the resolution of Node.js 10. */
export async function typeFindings(files: Map<string, string>) {
  const { name, version } = manifestIn(files);
  const placed = Object.fromEntries([...files].map(([path, text]) => [`/node_modules/${name}/${path}`, text]));
  const analysis = await checkPackage(new Package(placed, name, version));
  if (!analysis.types) return ["It has no types"];
  return analysis.problems.filter((problem) =>
    (["node16-esm", "bundler"] as const).some((kind) => problemAffectsResolutionKind(problem, kind, analysis)),
  );
}

export function dependencyFindings(files: Map<string, string>) {
  const { dependencies, optionalDependencies, peerDependencies } = manifestIn(files);
  const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const imported = new Set(
    [...files]
      .filter(([path]) => /\.(js|d\.ts)$/.test(path))
      .flatMap(([path, text]) => specifiersIn(path, text).map(({ specifier }) => specifier))
      .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier))
      .map((specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/")),
  );
  return [
    ...[...imported].filter((name) => !declared.includes(name)).map((name) => `${name} is not declared`),
    ...declared.filter((name) => !imported.has(name)).map((name) => `${name} is not used`),
  ];
}
