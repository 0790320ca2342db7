// Usage: conformance.ts <dir> [broker...], where <dir>/<broker> holds samples/ and the broker's document in spec/.
import { resolve } from "node:path";
import { SpecError } from "../packages/codegen/src/document/index.js";
import { chooseBrokers } from "./pipeline/brokers.js";
import { checkBroker } from "./pipeline/conformance/check.js";
import { formatReports, passes, type Report } from "./pipeline/conformance/report.js";
import { ROOT, returnToCaller, step } from "./pipeline/script.js";

returnToCaller("conformance");
await step(async () => {
  const [folder, ...names] = process.argv.slice(2);
  if (folder === undefined) throw new SpecError("Name the folder of samples: pnpm conformance <dir> [broker...]");
  const reports: Report[] = [];
  for (const broker of chooseBrokers(ROOT, names)) reports.push(await checkBroker(ROOT, resolve(folder), broker));
  console.log(formatReports(reports));
  return reports.every(passes);
});
