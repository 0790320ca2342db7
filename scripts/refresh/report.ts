import { codeSpan, formatDiff, oneLine } from "../../packages/codegen/src/diff/format.js";
import type { Refresh } from "./refresh.js";

/** GitHub takes 65,536 characters in the body of a pull request. */
const MAX_MARKDOWN = 60_000;
const MAX_NAMES = 20;

export function textReport(refresh: Refresh): string {
  const files = [...refresh.writes].map(([path, contents]) => `  ${path}${contents === null ? " (deleted)" : ""}`);
  const ending = files.length > 0 ? ["Wrote:", ...files].join("\n") : "Every file was up to date.";
  return [...paragraphs(refresh, oneLine, formatDiff(refresh.release?.changes ?? [], "text")), ending].join("\n\n");
}

/** The body of a pull request. The breaking changes come first, so they are the last to be left out. */
export function markdownReport(refresh: Refresh): string {
  const changes = refresh.release?.changes ?? [];
  for (let limit = changes.length; ; limit = Math.floor(limit * 0.8)) {
    const report = paragraphs(refresh, codeSpan, formatDiff(changes, "markdown", limit)).join("\n\n");
    if (report.length <= MAX_MARKDOWN || limit === 0) return `${report}\n`;
  }
}

function paragraphs(refresh: Refresh, quote: (text: string) => string, diff: string): string[] {
  const { broker, version, operations, release } = refresh;
  const lost = release?.lostNames ?? [];
  const names = lost.slice(0, MAX_NAMES).map(quote).join(", ");
  const more = lost.length > MAX_NAMES ? ` and ${lost.length - MAX_NAMES} more` : "";
  return [
    `${broker} ${quote(version)}: ${operations} operations`,
    diff.trimEnd(),
    ...(lost.length > 0 ? [`Code that names these paths or schemas no longer compiles: ${names}${more}`] : []),
    ...(release ? [`The changeset asks for a ${release.bump} release.`] : []),
  ];
}
