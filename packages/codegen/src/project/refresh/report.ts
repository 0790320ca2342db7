import { codeSpan, formatDiff, oneLine } from "../../diff/format.js";
import { operationsOf } from "../../document/index.js";
import { noticesOf } from "../../normalize/index.js";
import type { Refresh } from "./refresh.js";

/** GitHub takes 65,536 characters in the body of a pull request. */
const MAX_MARKDOWN = 60_000;
const MAX_NAMES = 20;

type Quote = (text: string) => string;

export function textReport(refresh: Refresh): string {
  return paragraphs(refresh, oneLine, formatDiff(refresh.release?.changes ?? [], "text"), Infinity).join("\n\n");
}

/** The body of a pull request. The breaking changes come first, so they are the last to be left out. */
export function markdownReport(refreshes: readonly Refresh[]): string {
  const longest = Math.max(MAX_NAMES, ...refreshes.map(({ release }) => release?.changes.length ?? 0));
  for (let limit = longest; ; limit = Math.floor(limit * 0.8)) {
    const report = refreshes
      .flatMap((refresh) => {
        const diff = formatDiff(refresh.release?.changes ?? [], "markdown", limit);
        return paragraphs(refresh, codeSpan, diff, Math.min(limit, MAX_NAMES));
      })
      .join("\n\n");
    if (report.length <= MAX_MARKDOWN || limit === 0) return `${report}\n`;
  }
}

function listed(title: string, items: readonly string[], quote: Quote, limit: number): string[] {
  const more = items.length > limit ? [`- and ${items.length - limit} more`] : [];
  const lines = items.slice(0, limit).map((item) => `- ${quote(item)}`);
  return items.length === 0 ? [] : [[`${title}:`, ...lines, ...more].join("\n")];
}

function paragraphs({ build, release }: Refresh, quote: Quote, diff: string, limit: number): string[] {
  const { spec, document, changes } = build;
  const { unresolved, warnings, widenings } = noticesOf(changes);
  const subject = spec.changeset === undefined ? "This calls" : "The changeset asks";
  return [
    `${spec.name} ${quote(document.info?.version ?? "unknown")}: ${operationsOf(document).length} operations`,
    diff.trimEnd(),
    ...listed("Code that names these paths or schemas no longer compiles", release?.lostNames ?? [], quote, limit),
    ...listed("Warnings", [...unresolved, ...warnings], quote, limit),
    ...listed("Replies widened for an example", release ? widenings : [], quote, limit),
    ...(release ? [`${subject} for a ${release.bump} release.`] : []),
  ];
}
