import type { Row } from "./row.js";

const HEADINGS = ["Row", "Ours", "Baseline", "Unit", "Ratio", "Target", "Met"];

function cellsOf({ name, ours, baseline, unit = "", ratio, target, bound, met }: Row): string[] {
  const figures = [ours, baseline].map((figure) => figure?.toLocaleString("en-US") ?? "");
  const verdict = bound === "none" ? ["", ""] : [`${bound} ${target}`, met ? "yes" : "NO"];
  return [name, ...figures, unit, ratio?.toFixed(2) ?? "", ...verdict];
}

/** A Markdown table, followed by the rows' notes. */
export function table(rows: readonly Row[]): string {
  const body = rows.map(cellsOf);
  const widths = HEADINGS.map((heading, at) =>
    Math.max(heading.length, ...body.map((cells) => cells[at]?.length ?? 0)),
  );
  const lines = [HEADINGS, widths.map((width) => "-".repeat(width)), ...body].map(
    (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" | ")} |`,
  );
  const notes = rows.flatMap(({ name, note }) => (note ? `\n${name}: ${note}` : []));
  return [...lines, notes.join("")].join("\n").trimEnd();
}
