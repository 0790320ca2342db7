import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { failureText } from "../../packages/codegen/src/cli/failure.js";
import { SpecError } from "../../packages/codegen/src/document/index.js";
import { planRefresh } from "./refresh.js";
import { markdownReport, textReport } from "./report.js";
import { RollbackError, writeAll } from "./transaction.js";

const USAGE = "Usage: pnpm specs:refresh <broker> [--from <file or URL>]... [--report <Markdown file>]";
const OPTIONS = {
  from: { type: "string", multiple: true },
  report: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

/** Runs `pnpm specs:refresh` on the checkout at `root`, and returns what to print. */
export async function refreshCommand(root: string, args: string[]): Promise<string> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [broker, ...extra] = positionals;
  if (values.help) return USAGE;
  if (broker === undefined || extra.length > 0) throw new SpecError(USAGE);
  try {
    const refresh = await planRefresh(root, broker, values.from ?? []);
    // Before the checkout is touched, so that a report which cannot be written leaves it as it was.
    if (values.report !== undefined) {
      mkdirSync(dirname(values.report), { recursive: true });
      writeFileSync(values.report, markdownReport(refresh));
    }
    if (refresh.writes.size > 0) writeAll(root, refresh.writes);
    return textReport(refresh);
  } catch (error) {
    if (error instanceof RollbackError) throw error;
    throw new SpecError(`${failureText(error)}\nNo file was changed.`, { cause: error });
  }
}
