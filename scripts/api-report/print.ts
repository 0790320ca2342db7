import ts from "typescript";

const NOISE = [ts.SyntaxKind.ExportKeyword, ts.SyntaxKind.DeclareKeyword];

const isPrivate = (node: ts.Node): boolean =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  ((node.name !== undefined && ts.isPrivateIdentifier(node.name)) ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0);

interface Edit {
  start: number;
  end: number;
  text?: string;
}

/** In an inferred type, the compiler lists literals in the order in which it first met them, in whatever file. */
function inferredLiterals(node: ts.Node): readonly ts.Node[] | undefined {
  const isLiteral = (part: ts.Node): boolean =>
    ts.isPropertySignature(part)
      ? part.type?.getText() === `"${(part.name as ts.Identifier).text}"`
      : ts.isLiteralTypeNode(part);
  const parts = ts.isUnionTypeNode(node) ? node.types : ts.isTypeLiteralNode(node) ? node.members : undefined;
  return parts?.every(isLiteral) && ts.findAncestor(node, ts.isVariableDeclaration) ? parts : undefined;
}

/** The edits that hide what a refactoring may change without a user noticing, such as paths and private members. */
function editsOf(node: ts.Node): Edit[] {
  if (isPrivate(node)) return [{ start: node.getFullStart(), end: node.end }];
  if (NOISE.includes(node.kind)) return [{ start: node.getStart(), end: node.end + 1 }];
  const literals = inferredLiterals(node);
  if (literals) {
    const sorted = literals.map((part) => part.getText()).sort();
    return literals.map((part, index) => ({ start: part.getStart(), end: part.end, text: sorted[index] }));
  }
  const edits: Edit[] = [];
  if (ts.isImportTypeNode(node) && node.qualifier && !node.isTypeOf) {
    edits.push({ start: node.getStart(), end: node.qualifier.getStart() });
  }
  node.forEachChild((child) => void edits.push(...editsOf(child)));
  return edits;
}

/** A declaration with its doc comments. */
export function documented(declaration: ts.Node): string {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const from = node.getStart(undefined, true);
  return editsOf(node)
    .reduceRight(
      (whole, { start, end, text = "" }) => whole.slice(0, start - from) + text + whole.slice(end - from),
      node.getSourceFile().text.slice(from, node.end),
    )
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

/** The compiler puts each comment of a declaration file on lines of its own. */
export const withoutComments = (text: string): string => text.replace(/^ *\/\*\*.*?\*\/\n/gms, "");
