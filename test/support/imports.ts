import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import ts from "typescript";
import { ROOT } from "./paths.js";

/** One file's use of another. Paths are from the repository's root, and `target` is absent for a library. */
export interface Import {
  readonly file: string;
  readonly specifier: string;
  readonly target: string | undefined;
  readonly typeOnly: boolean;
}

const slashed = (path: string): string => path.replaceAll("\\", "/");
const workspacePaths = createPathsMatcher(getTsconfig(ROOT));

/** The text of each source file below the folders. */
export function readSources(folders: readonly string[]): Map<string, string> {
  const files = folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) => slashed(join(folder, name))),
  );
  const sources = files.filter((file) => /\.[cm]?[jt]s$/.test(file)).sort();
  return new Map(sources.map((file) => [file, readFileSync(join(ROOT, file), "utf8")]));
}

function importAt(node: ts.Node): [specifier: ts.Node | undefined, typeOnly: boolean] | undefined {
  if (ts.isImportDeclaration(node)) return [node.moduleSpecifier, node.importClause?.isTypeOnly === true];
  if (ts.isExportDeclaration(node)) return [node.moduleSpecifier, node.isTypeOnly];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return [node.argument.literal, true];
  const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? [node.arguments[0], false] : undefined;
}

function targetOf(file: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
  const source = workspacePaths(specifier).find((path) => existsSync(path));
  return source && slashed(relative(ROOT, source));
}

/** Every import, re-export, `import()` call and `import()` type. Parsing leaves out the code that a generator prints. */
export function importsIn(sources: ReadonlyMap<string, string>): Import[] {
  const imports: Import[] = [];
  for (const [file, text] of sources) {
    const hasNestedImports = /\bimport\s*\(/.test(text);
    const visit = (node: ts.Node): void => {
      const [name, typeOnly] = importAt(node) ?? [];
      if (name && ts.isStringLiteralLike(name)) {
        imports.push({ file, specifier: name.text, target: targetOf(file, name.text), typeOnly });
      }
      if (hasNestedImports || ts.isSourceFile(node)) ts.forEachChild(node, visit);
    };
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    visit(ts.createSourceFile(file, text, options));
  }
  return imports;
}

/** Circles as `a -> b -> a`: one for each import that closes one. */
export function circlesIn(imports: readonly Import[]): string[] {
  const targets = new Map<string, Set<string>>();
  for (const { file, target } of imports) if (target) targets.set(file, (targets.get(file) ?? new Set()).add(target));
  const circles: string[] = [];
  const seen = new Set<string>();
  const follow = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const target of targets.get(file) ?? []) follow(target, [...path, file]);
  };
  for (const file of targets.keys()) follow(file, []);
  return circles;
}

/** What breaks the order of the entries of `folder`. `layers` has the highest first, and one layer's entries are apart. */
export function arrowsAgainst(layers: readonly string[][], folder: string, imports: readonly Import[]): string[] {
  const entryOf = (path: string | undefined): string | undefined =>
    path?.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split("/")[0] : undefined;
  const depthOf = (entry: string): number => layers.findIndex((layer) => layer.includes(entry));
  const faults = imports.flatMap(({ file, target }) => {
    const [from, to] = [entryOf(file), entryOf(target)];
    if (!from || !to || from === to) return [];
    const unplaced = [from, to].find((entry) => depthOf(entry) === -1);
    if (unplaced) return [`${folder}/${unplaced} has no place in the order`];
    return depthOf(to) > depthOf(from) ? [] : [`${file} -> ${target}: ${to} is not below ${from}`];
  });
  return [...new Set(faults)];
}
