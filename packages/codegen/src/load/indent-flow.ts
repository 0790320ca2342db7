import { CST, Lexer } from "yaml";
import { LIMITS } from "../document/limits.js";

interface Token {
  type: CST.TokenType | "text" | null;
  start: number;
  end: number;
}

const OPENS = new Set<Token["type"]>(["flow-map-start", "flow-seq-start"]);
const CLOSES = new Set<Token["type"]>(["flow-map-end", "flow-seq-end"]);
const QUOTES = new Set<Token["type"]>(["single-quoted-scalar", "double-quoted-scalar"]);
const MARKERS = new Set<string>([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

function* tokensFrom(text: string, offset: number): Generator<Token> {
  let start = offset;
  let isText = false;
  for (const lexeme of new Lexer().lex(text.slice(offset))) {
    if (isText || !MARKERS.has(lexeme)) {
      yield { type: isText ? "text" : CST.tokenType(lexeme), start, end: start + lexeme.length };
      start += lexeme.length;
    }
    isText = !isText && lexeme === CST.SCALAR;
  }
}

/** Read as a document of its own, a quoted text or a bracketed collection needs no indentation to reach its end. */
function endOfNode(text: string, start: number): number {
  let depth = 0;
  for (const { type, end } of tokensFrom(text, start)) {
    if (OPENS.has(type)) depth++;
    else if (CLOSES.has(type)) depth--;
    if (depth === 0) return end;
  }
  return text.length;
}

function nextNode(text: string, offset: number): { start: number; end: number } | undefined {
  for (const { type, start } of tokensFrom(text, offset)) {
    if (OPENS.has(type) || QUOTES.has(type)) {
      const end = endOfNode(text, start);
      if (text.slice(start, end).includes("\n")) return { start, end };
    }
  }
  return undefined;
}

/**
 * YAML wants the later lines of a quoted text or a bracketed collection indented further than its key, but js-yaml
 * and PyYAML do not, so specs rely on that. Indenting them changes neither a value nor a line number.
 */
export function indentFlowNodes(text: string): string {
  let result = "";
  let done = 0;
  for (let node = nextNode(text, 0); node; node = nextNode(text, done)) {
    const line = text.slice(text.lastIndexOf("\n", node.start) + 1, node.start);
    const indent = " ".repeat(line.search(/[^ ?:-]|$/) + 1);
    const lines = text.slice(node.start, node.end).split("\n");
    if (result.length + lines.length * indent.length > LIMITS.yamlCharacters) return text;
    result += text.slice(done, node.start) + lines.join(`\n${indent}`);
    done = node.end;
  }
  return result + text.slice(done);
}
