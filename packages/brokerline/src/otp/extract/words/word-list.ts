import { comparable, escapeRegExp } from "../normalize.js";

/** Scripts that put no space between words, or that glue particles on. */
const UNSPACED = "\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3040-\\u9fff\\uac00-\\ud7af";
const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, "u");
const LETTER = `[[\\p{L}\\p{M}]--[${UNSPACED}]]`;

/**
 * A pattern for folded text, from words parted by white space. `_` is a space inside a phrase. `*` at either end
 * takes in the rest of the word, for inflections and compounds. Words in unspaced scripts match anywhere.
 */
export function wordList(list: string): RegExp {
  const groups = { whole: [], stem: [], ending: [], inside: [], anywhere: [] } as Record<string, string[]>;
  const longestFirst = comparable(list)
    .split(" ")
    .sort((a, b) => b.length - a.length);
  for (const entry of longestFirst) {
    const [openStart, openEnd] = [entry.startsWith("*"), entry.endsWith("*")];
    const spaced = openStart ? (openEnd ? "inside" : "ending") : openEnd ? "stem" : "whole";
    const word = escapeRegExp(entry.replaceAll("*", "")).replaceAll("_", " ");
    groups[IS_UNSPACED.test(entry) ? "anywhere" : spaced]?.push(word);
  }
  const anyOf = (group: string): string => `(?:${groups[group]?.join("|") || "(?!)"})`;
  const rest = `${LETTER}{0,24}`;
  const compound = `${rest}?(?:${anyOf("ending")}|${anyOf("inside")}${rest})`;
  const spacedWord = `(?<!${LETTER})(?:${anyOf("stem")}${rest}|${anyOf("whole")}|${compound})(?!${LETTER})`;
  return new RegExp(`${spacedWord}|${anyOf("anywhere")}`, "gv");
}
