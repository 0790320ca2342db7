import { stringifyJson } from "@brokerline/runtime";

/** C0, DEL and C1, the line and paragraph separators, and the marks that reorder text. */
const ACTIVE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line that a terminal only shows. */
export function plainText(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(ACTIVE, escaped);
}

/** The same for text whose lines and tabs matter. */
export function plainLines(text: string): string {
  return text.replace(/\r\n/g, "\n").replace(ACTIVE, (found) => ("\n\t".includes(found) ? found : escaped(found)));
}

/** JSON that keeps big integers exact. What a terminal would act on is escaped, and parses back unchanged. */
export function jsonText(value: unknown, indent?: number): string {
  return plainLines(stringifyJson(value ?? null, indent) ?? "null");
}
