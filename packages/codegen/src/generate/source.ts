// Everything that a spec says reaches generated code through these functions, so that it stays text.

import type { Docs } from "./shape/shape.js";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** Line separators, and characters that hide or reorder the text around them. */
const INVISIBLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;

function escapeUnits(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(INVISIBLE, escapeUnits);
}

/** A string literal in single quotes, which reads better round JSON text. */
export function singleQuote(text: string): string {
  const swapped = quote(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (token) => (token === '\\"' ? '"' : token === "'" ? "\\'" : token));
  return `'${swapped}'`;
}

/** A key in an object literal. A bare or quoted `__proto__` would set the prototype. */
export function key(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return IDENTIFIER.test(name) ? name : quote(name);
}

/** A key in an interface, where a status is a number. */
export function typeKey(name: string): string {
  return IDENTIFIER.test(name) || /^(0|[1-9]\d{0,14})$/.test(name) ? name : quote(name);
}

/** Plain data as an expression on one line. Keys whose value is undefined are left out. */
export function literal(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{ ${entries.map(([name, item]) => `${key(name)}: ${literal(item)}`).join(", ")} }`;
}

/** Items between brackets, one to a line. */
export function block(open: string, items: readonly string[], close: string, end = ","): string {
  if (items.length === 0) return open + close;
  return `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")}${end}\n`).join("")}${close}`;
}

/** The body of an interface or an object type. */
export function members(items: readonly string[]): string {
  return block("{", items, "}", ";");
}

/** Text that cannot end a comment or give the compiler an order. */
function commentText(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(INVISIBLE, (character) => (character === "\n" ? character : " "))
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-|internal|jsx)/g, "@ ")
    .trim();
}

/** A comment with its line break, for an editor to show; empty where there is nothing to say. */
export function docComment(docs: Docs | undefined): string {
  const lines = [
    ...(docs?.text ? commentText(docs.text).split("\n") : []),
    ...(docs?.deprecated ? ["@deprecated"] : []),
  ];
  if (lines.length < 2) return lines.length === 0 ? "" : `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => `${` * ${line}`.trimEnd()}\n`).join("")} */\n`;
}
