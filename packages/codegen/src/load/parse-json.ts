import { parseJson } from "@brokerline/runtime";
import { printParseErrorCode, visit } from "jsonc-parser";
import { SpecError } from "../document/index.js";
import { LIMITS } from "../document/limits.js";
import { lineAt } from "./decode.js";

/** A string, with the colon that makes it a key, or a bracket. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|[[\]{}]/gs;

/** Refuses deep nesting, and a repeated path or method, of which `JSON.parse` would silently keep only the last. */
function checkStructure(text: string, name: string): void {
  const keys: Set<string>[] = [];
  let depth = 0;
  let inPaths = false;
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === "}" || token === "]") depth--;
    else if (string === undefined) {
      if (++depth > LIMITS.depth) {
        throw new SpecError(`${name}:${lineAt(text, index)}: nested past the depth limit of ${LIMITS.depth} levels`);
      }
      if (depth === 2 || depth === 3) keys[depth] = new Set();
    } else if (colon !== undefined && depth === 1) inPaths = string === '"paths"';
    else if (colon !== undefined && inPaths && depth <= 3) {
      if (keys[depth]?.has(string)) throw new SpecError(`${name}:${lineAt(text, index)}: ${string} is given twice`);
      keys[depth]?.add(string);
    }
  }
}

/** The built-in parser does not always say where it stopped, so a second one finds the place. */
function syntaxError(text: string, name: string): SpecError {
  let problem: string | undefined;
  const onError: Parameters<typeof visit>[1]["onError"] = (code, _offset, _length, line, column) => {
    const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
    problem ??= `${name}:${line + 1}:${column + 1}: invalid JSON: ${cause.toLowerCase()}`;
  };
  visit(text, { onError }, { disallowComments: true });
  return new SpecError(problem ?? `${name}: invalid JSON`);
}

export function parseJsonText(text: string, name: string): unknown {
  checkStructure(text, name);
  try {
    return parseJson(text);
  } catch {
    throw syntaxError(text, name);
  }
}
