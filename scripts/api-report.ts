// Usage: api-report.ts [--check]
import { checkReports, writeReports } from "./api-report/compare.js";
import { makeReports } from "./api-report/reports.js";
import { ROOT, step } from "./workspace/script.js";

await step(async () => {
  const reports = await makeReports(ROOT);
  if (!process.argv.includes("--check")) writeReports(ROOT, reports);
  const findings = checkReports(ROOT, reports);
  if (findings) console.error(findings);
  else console.log(`The ${reports.size} files of api/ and docs/api/ are current.`);
  return findings === undefined;
});
