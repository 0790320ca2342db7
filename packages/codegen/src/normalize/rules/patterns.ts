import { childPointer } from "../../document/index.js";
import { moveToUnchecked } from "../annotations.js";
import type { SchemaRule } from "../rule.js";

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}

function mendedPattern(given: string): string | undefined {
  const pattern = /^\/(\^.*|.*\$)\/[gmu]*$/s.exec(given)?.[1] ?? given;
  if (/^\/\^.*\/[a-z]+$/s.test(pattern)) return undefined;
  if (compiles(pattern)) return pattern;
  const unescaped = pattern.replace(/\\(.)/gs, (text, character: string) => {
    return /[-_ !"#%&',:;<=>@`~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : text;
  });
  return compiles(unescaped) ? unescaped : undefined;
}

export const patterns: SchemaRule = {
  name: "patterns",
  description:
    "Strips slashes and needless escapes from a pattern, and removes one that is still no regular expression.",
  visit(schema, pointer, { report }): void {
    for (const key of Object.keys(schema.patternProperties ?? {})) {
      if (compiles(key)) continue;
      delete schema.patternProperties?.[key];
      schema.additionalProperties ||= true;
      report(childPointer(pointer, "patternProperties", key), "Removed an invalid pattern");
    }
    if (schema.pattern === undefined) return;
    const pattern = mendedPattern(schema.pattern);
    if (pattern === schema.pattern) return;
    if (pattern === undefined) moveToUnchecked(schema, "pattern");
    else schema.pattern = pattern;
    report(`${pointer}/pattern`, pattern === undefined ? "Removed an invalid pattern" : "Rewrote the pattern");
  },
};
