import { join, relative } from "node:path";
import ts from "typescript";
import { filesIn, type Package } from "./packages.js";

/** Compiles packages in memory, as their builds would. Each output has the path that it would have beside its source. */
export function emit(root: string, packages: readonly Package[], only?: "declarations"): Map<string, string> {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  const sources = packages
    .flatMap(({ folder }) => filesIn(root, `${folder}/src`, ".ts"))
    .map((file) => join(root, file));
  const program = ts.createProgram(sources, {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: only === "declarations",
    newLine: ts.NewLineKind.LineFeed,
  });

  const output = new Map<string, string>();
  const keep = (file: string, text: string): void => void output.set(relative(root, file).replaceAll("\\", "/"), text);
  const problems = sources.flatMap((name) => {
    const source = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(source), ...program.emit(source, keep).diagnostics];
  });
  if (problems.length === 0) return output;
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => "\n" };
  throw new Error(`The packages do not compile:\n${ts.formatDiagnostics(problems, host)}`);
}
