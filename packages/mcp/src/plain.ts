import { toJson } from "brokerline/model";

const LONGEST_TEXT = 2_000;

function clip(_key: string, value: unknown): unknown {
  if (typeof value !== "string" || value.length <= LONGEST_TEXT) return value;
  // The cut may fall inside a surrogate pair.
  const kept = value.slice(0, LONGEST_TEXT - 50).replace(/\p{Surrogate}$/u, "");
  return `${kept}… [cut from ${value.length} characters]`;
}

/** A result as an assistant gets it: JSON, without the broker's own records, and with no endless text. */
export function plain(value: unknown): unknown {
  return JSON.parse(JSON.stringify(toJson(value), clip));
}

export function sizeOf(value: unknown): number {
  return JSON.stringify(value).length;
}

/** JSON on one line, with nothing invisible in it, for a person's screen. */
export function quoted(value: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (hidden) => hidden.replace(/./gs, escapeUnit));
}
