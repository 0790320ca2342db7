import { execFileSync } from "node:child_process";
import { Argument, Command } from "commander";
import type { Row } from "./harness/row.js";
import { table } from "./harness/table.js";
import { prepareProject, ROOT } from "./harness/workspace.js";
import { calls } from "./rows/calls.js";
import { codegen, specScale } from "./rows/codegen.js";
import { heyApi } from "./rows/hey-api.js";
import { imports } from "./rows/imports.js";
import { mail } from "./rows/mail.js";
import { portfolio } from "./rows/portfolio.js";
import { positions } from "./rows/positions.js";
import { quotes } from "./rows/quotes.js";
import { rateLimit } from "./rows/rate-limit.js";
import { statements } from "./rows/statements.js";
import { types } from "./rows/types.js";

const GROUPS = {
  calls,
  imports,
  quotes,
  mail,
  "rate-limit": rateLimit,
  codegen,
  "hey-api": heyApi,
  spec: specScale,
  positions,
  portfolio,
  statements,
  types,
};
type Group = keyof typeof GROUPS;
const NAMES = Object.keys(GROUPS) as Group[];

async function run(picked: Group[], { json, build }: { json?: boolean; build: boolean }): Promise<void> {
  // Standard output is for the result alone.
  if (build) execFileSync(process.execPath, ["scripts/turbo.mjs", "build"], { cwd: ROOT, stdio: ["ignore", 2, 2] });
  prepareProject();
  const rows: Row[] = [];
  for (const name of picked.length > 0 ? picked : NAMES) {
    console.error(`Measuring ${name}`);
    for await (const measured of GROUPS[name]()) rows.push(...measured);
  }
  console.log(json ? JSON.stringify(rows, null, 2) : table(rows));
}

await new Command("bench")
  .description("measure the built packages, each row beside its baseline")
  .addArgument(new Argument("[rows...]", "the groups of rows to measure; default: all").choices(NAMES))
  .option("--json", "print [{ name, ratio, target, met }] in place of a table")
  .option("--no-build", "measure what was last built")
  .action(run)
  .parseAsync();
