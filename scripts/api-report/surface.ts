import ts from "typescript";
import { entryPointsOf, type Package } from "../workspace/packages.js";
import { declarationProgram } from "./declarations.js";
import { documented } from "./print.js";

export interface Declaration {
  name: string;
  /** With its doc comments. */
  text: string;
  hasAny: boolean;
}

/** What one entry point promises. */
export interface Surface {
  specifier: string;
  exported: Declaration[];
  /** Types that no entry point exports, but whose shape shows through these exports. */
  reached: Declaration[];
  /** The names that these take from elsewhere, as `name from "module"`. */
  borrowed: string[];
}

function* descendants(node: ts.Node): Generator<ts.Node> {
  yield node;
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* descendants(child);
}

const isTopLevel = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) || (node.parent !== undefined && ts.isSourceFile(node.parent));

const declarationsOf = (symbol: ts.Symbol): ts.Node[] => symbol.declarations?.filter(isTopLevel) ?? [];

const nodesOf = (symbol: ts.Symbol): ts.Node[] => declarationsOf(symbol).flatMap((node) => [...descendants(node)]);

/** Where a name comes from that the workspace's hand-written packages do not declare. */
function originOf(symbol: ts.Symbol): string | undefined {
  const [declaration] = symbol.declarations ?? [];
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  return statement && `${declaration?.getText()} from ${statement.moduleSpecifier.getText()}`;
}

function describe(name: string, symbol: ts.Symbol): Declaration {
  const text = declarationsOf(symbol).map(documented).join("\n");
  return {
    name,
    text: name === symbol.name ? text : `${text}\n// Exported as ${name}`,
    hasAny: nodesOf(symbol).some((node) => node.kind === ts.SyntaxKind.AnyKeyword),
  };
}

const inOrder = (declarations: Declaration[]): Declaration[] =>
  declarations.sort((a, b) => (`${a.name} ${a.text}` < `${b.name} ${b.text}` ? -1 : 1));

export function readSurfaces(root: string, packages: readonly Package[]): Surface[] {
  const program = declarationProgram(root, packages);
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (module: ts.Node | undefined): ts.Symbol[] => {
    const symbol = module && checker.getSymbolAtLocation(module);
    return symbol ? checker.getExportsOfModule(symbol) : [];
  };
  const mentionedBy = (node: ts.Node): ts.Symbol[] => {
    if (ts.isImportTypeNode(node) && !node.qualifier) return exportsOf((node.argument as ts.LiteralTypeNode).literal);
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    return symbol ? [symbol] : [];
  };

  const promised = packages.flatMap(entryPointsOf).filter(({ specifier }) => !specifier.endsWith("/internal"));
  const entries = promised.map(({ specifier, stem }) => {
    const source = program.getSourceFile(`/${stem}.d.ts`);
    if (!source) throw new Error(`${specifier} is exported, but ${stem}.ts does not exist`);
    return { specifier, symbols: exportsOf(source) };
  });
  const isExported = new Set(entries.flatMap(({ symbols }) => symbols.map(target)));

  return entries.map(({ specifier, symbols }) => {
    const seen = new Set(symbols.map(target));
    const borrowed = new Set<string>();
    // Iterating a set also visits what is added to it on the way.
    for (const symbol of seen) {
      for (const mentioned of nodesOf(symbol).flatMap(mentionedBy)) {
        const found = target(mentioned);
        const origin = declarationsOf(found).length === 0 && originOf(mentioned);
        if (origin) borrowed.add(origin);
        else if (declarationsOf(found).length > 0 && !isExported.has(found)) seen.add(found);
      }
    }
    return {
      specifier,
      exported: inOrder(symbols.map((symbol) => describe(symbol.name, target(symbol)))),
      reached: inOrder([...seen].filter((one) => !isExported.has(one)).map((one) => describe(one.name, one))),
      borrowed: [...borrowed].sort(),
    };
  });
}
