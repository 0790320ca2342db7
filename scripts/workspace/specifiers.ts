import ts from "typescript";

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return undefined;
}

/** The modules that JavaScript or declarations import, in order. The positions lie inside the quotes. */
export function specifiersIn(name: string, text: string): { specifier: string; start: number; end: number }[] {
  const source = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  const found: ts.StringLiteralLike[] = [];
  const visit = (node: ts.Node): void => {
    const literal = specifierOf(node);
    if (literal && ts.isStringLiteralLike(literal)) found.push(literal);
    node.forEachChild(visit);
  };
  visit(source);
  return found.map((node) => ({ specifier: node.text, start: node.getStart(source) + 1, end: node.end - 1 }));
}
