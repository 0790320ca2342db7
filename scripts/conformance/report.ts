import { printable } from "../../packages/codegen/src/cli/failure.js";
import type { Outcome } from "../../packages/codegen/src/round-trip/index.js";

const MAX_SET_ASIDE_SHARE = 0.02;

export interface Report {
  broker: string;
  /** The examples in the broker's own document. Those left out were set aside. */
  examples: Outcome[];
  samples: Outcome[];
}

const failed = (outcomes: Outcome[]): Outcome[] => outcomes.filter((outcome) => outcome.problem !== undefined);
const leftOut = (outcomes: Outcome[]): Outcome[] => outcomes.filter((outcome) => outcome.leftOut !== undefined);

function failures({ examples, samples }: Report): Outcome[] {
  const setAside = leftOut(examples).length;
  const problem = `${setAside} of ${examples.length} are set aside, which is over ${MAX_SET_ASIDE_SHARE * 100}%`;
  const tooMany = setAside > examples.length * MAX_SET_ASIDE_SHARE ? [{ where: "examples", problem }] : [];
  return [...failed(examples), ...failed(samples), ...tooMany];
}

export function passes(report: Report): boolean {
  return failures(report).length === 0;
}

function counts(outcomes: Outcome[]): number[] {
  const left = leftOut(outcomes).length;
  return [outcomes.length, outcomes.length - left - failed(outcomes).length, left];
}

function table(reports: readonly Report[]): string {
  const head = ["broker", "examples", "passed", "set aside", "samples", "passed", "left out", "failed"];
  const rows = reports.map((report) =>
    [report.broker, ...counts(report.examples), ...counts(report.samples), failures(report).length].map(String),
  );
  const width = Math.max(...reports.map((report) => report.broker.length), "broker".length);
  return [head, ...rows]
    .map(([name = "", ...cells]) => name.padEnd(width) + cells.map((cell) => cell.padStart(10)).join(""))
    .join("\n");
}

function section(title: string, reports: readonly Report[], pick: (report: Report) => Outcome[]): string[] {
  const lines = reports.flatMap((report) =>
    pick(report).map((outcome) =>
      printable(`  ${report.broker} ${outcome.where}: ${outcome.problem ?? outcome.leftOut}`),
    ),
  );
  return lines.length === 0 ? [] : [[title, ...lines].join("\n")];
}

export function formatReports(reports: readonly Report[]): string {
  return [
    table(reports),
    ...section("Examples set aside", reports, (report) => leftOut(report.examples)),
    ...section("Samples left out", reports, (report) => leftOut(report.samples)),
    ...section("FAILED", reports, failures),
  ].join("\n\n");
}
