import type { ChangeKind, SpecChange } from "./change.js";

export type DiffFormat = "text" | "markdown" | "json";

/** Control characters, line separators and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** A report of the changes. Text and Markdown list at most `limit` of them, and say how many are left out. */
export function formatDiff(changes: readonly SpecChange[], format: DiffFormat, limit = changes.length): string {
  if (format === "json") return `${JSON.stringify({ version: 1, summary: countChanges(changes), changes }, null, 2)}\n`;
  const isMarkdown = format === "markdown";
  const lines = [summarizeDiff(changes)];
  let last: SpecChange | undefined;
  for (const change of changes.slice(0, limit)) {
    const { breaking, subject, location, message } = change;
    const opensSection = last?.breaking !== breaking;
    const heading = breaking ? "Breaking" : "Not breaking";
    if (opensSection) lines.push("", isMarkdown ? `### ${heading}\n` : `${heading}:`);
    if (opensSection || last?.subject !== subject) {
      lines.push(isMarkdown ? `- ${codeSpan(subject)}` : `  ${oneLine(subject)}`);
    }
    const text = location ? `${location}: ${message}` : message;
    lines.push(isMarkdown ? `  - ${codeSpan(text)}` : `    ${oneLine(text)}`);
    last = change;
  }
  if (changes.length > limit) lines.push("", `${changes.length - limit} more changes are not listed.`);
  return `${lines.join("\n")}\n`;
}

/** One sentence, which holds no text of either spec. */
export function summarizeDiff(changes: readonly SpecChange[]): string {
  const { total, breaking, added, removed, renamed } = countChanges(changes);
  if (total === 0) return "No changes.";
  const counts = `${total} ${total === 1 ? "change" : "changes"}, ${breaking} breaking`;
  return `${counts}. Operations: ${added} added, ${removed} removed, ${renamed} renamed.`;
}

/** A spec's text on one line, with nothing that a terminal would act on. */
export function oneLine(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A spec's text as Markdown code, in which no link, tag or @mention is live. */
export function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  const padding = longestRun > 0 ? " " : "";
  return `${fence}${padding}${oneLine(text)}${padding}${fence}`;
}

function countChanges(
  changes: readonly SpecChange[],
): Record<"total" | "breaking" | "added" | "removed" | "renamed", number> {
  const count = (...kinds: ChangeKind[]): number =>
    new Set(changes.filter(({ kind }) => kinds.includes(kind)).map(({ subject }) => subject)).size;
  return {
    total: changes.length,
    breaking: changes.filter(({ breaking }) => breaking).length,
    added: count("operation-added"),
    removed: count("operation-removed"),
    renamed: count("operation-renamed", "path-renamed"),
  };
}
