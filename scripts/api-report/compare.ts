import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn } from "../workspace/packages.js";

export type Reports = ReadonlyMap<string, string>;

const MOST_LINES = 20;

const committedFiles = (root: string): string[] => [
  ...filesIn(root, "api", ".txt"),
  ...filesIn(root, "docs/api", ".md"),
];

/** Each line, with the heading that it is indented under, so that a difference names its declaration. */
function placedLines(text: string): string[] {
  let heading = "";
  return text.split("\n").flatMap((line) => {
    if (/^[\s})\];]*$/.test(line)) return [];
    if (line.startsWith(" ")) return `${heading}: ${line.trim()}`;
    heading = /^(?:export )?(?:interface|type|class|const|function) ([\w$]+)/.exec(line)?.[1] ?? line;
    return line;
  });
}

function without(lines: string[], others: string[]): string[] {
  const left = [...lines];
  for (const line of others) if (left.includes(line)) left.splice(left.indexOf(line), 1);
  return left;
}

function difference(path: string, before: string, after: string): string {
  const [was, is] = [placedLines(before), placedLines(after)];
  const lines = [...without(was, is).map((line) => `- ${line}`), ...without(is, was).map((line) => `+ ${line}`)];
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  const summary = lines.length > 0 ? `${path} differs:` : `${path} differs in the order of its lines`;
  return [summary, ...lines.slice(0, MOST_LINES), ...more].join("\n  ");
}

/** What is wrong with the committed files, and how to mend it; undefined when they are current. */
export function checkReports(root: string, reports: Reports): string | undefined {
  const findings = [...new Set([...reports.keys(), ...committedFiles(root)])].sort().flatMap((path) => {
    const after = reports.get(path);
    if (after === undefined) return `${path} describes something that is gone`;
    if (!existsSync(join(root, path))) return `${path} is missing`;
    const before = readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
    if (before === after) return [];
    return path.startsWith("api/") ? difference(path, before, after) : `${path} is out of date`;
  });
  if (findings.length === 0) return undefined;
  return `${findings.join("\n")}

A line marked - was promised to users: see docs/releasing.md before you let it go.
If the change is meant, run \`pnpm api:report\`, add a changeset, and commit both.`;
}

export function writeReports(root: string, reports: Reports): void {
  for (const path of committedFiles(root)) if (!reports.has(path)) rmSync(join(root, path));
  for (const [path, text] of reports) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}
