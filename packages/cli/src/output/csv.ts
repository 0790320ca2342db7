import { plainLines } from "../shell/text.js";
import { cellText, NUMBER } from "./cells.js";

/** Spreadsheets skip blanks before a formula, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\n]|[\s\p{Cf}]*[=+\-@＝＋－＠])/u;

function csvCell(value: unknown): string {
  const text = plainLines(cellText(value));
  const inert = FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  // A semicolon or a tab is the separator in some locales.
  return /[",;\t\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvLine(values: readonly unknown[]): string {
  // A blank line would be read as no row.
  return `${values.map(csvCell).join(",") || '""'}\n`;
}
