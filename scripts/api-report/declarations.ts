import { posix } from "node:path";
import ts from "typescript";
import { emit } from "../workspace/emit.js";
import { entryPointsOf, type Package } from "../workspace/packages.js";

/** The packages' declarations alone: a name from any other package stays unresolved, and so ends a walk. */
export function declarationProgram(root: string, packages: readonly Package[]): ts.Program {
  const files = new Map([...emit(root, packages, "declarations")].map(([path, text]) => [`/${path}`, text]));
  const entries = new Map(packages.flatMap(entryPointsOf).map(({ specifier, stem }) => [specifier, `/${stem}.d.ts`]));
  const resolve = (specifier: string, from: string): string | undefined =>
    specifier.startsWith(".")
      ? posix.join(posix.dirname(from), specifier.replace(/\.js$/, ".d.ts"))
      : entries.get(specifier);

  const options = { noLib: true, types: [], target: ts.ScriptTarget.Latest, module: ts.ModuleKind.Preserve };
  return ts.createProgram([...files.keys()], options, {
    ...ts.createCompilerHost(options),
    getSourceFile: (name, version) => ts.createSourceFile(name, files.get(name) ?? "", version, true),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const resolvedFileName = resolve(text, from);
        return { resolvedModule: resolvedFileName ? { resolvedFileName, extension: ts.Extension.Dts } : undefined };
      }),
  });
}
