import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { configError } from "./errors.js";

function repeatedKey(node: Node): Node | undefined {
  const seen = new Set<string>();
  for (const child of node.children ?? []) {
    const key = node.type === "object" ? child.children?.[0] : undefined;
    if (key && seen.has(key.value)) return key;
    if (key) seen.add(key.value);
    const inner = repeatedKey(child);
    if (inner) return inner;
  }
  return undefined;
}

/**
 * JSON as people edit it, with comments and trailing commas. Unlike `JSON.parse`, it refuses a repeated key, and its
 * errors give a line and quote none of the text, which holds passwords.
 */
export function parseStrictJson(text: string, file: string): unknown {
  const refusal = (offset: number, problem: string): Error =>
    configError(`${file}, line ${text.slice(0, offset).split("\n").length}: ${problem}`, "Correct the file.");
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (first || !tree) {
      const problem = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&") : "no value";
      throw refusal(first?.offset ?? 0, `not valid JSON: ${problem.toLowerCase()}`);
    }
    const repeated = repeatedKey(tree);
    if (repeated) throw refusal(repeated.offset, `the key ${repeated.value} is given twice`);
    return getNodeValue(tree);
  } catch (error) {
    throw error instanceof RangeError ? refusal(0, "nested too deeply") : error;
  }
}
