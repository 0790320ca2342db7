// Usage: conformance.ts <dir> [broker...], where <dir>/<broker> holds samples/ and the broker's document in spec/.
import { resolve } from "node:path";
import { SpecError } from "../packages/codegen/src/document/index.js";
import { loadProject } from "../packages/codegen/src/project/config.js";
import { chooseSpecs } from "../packages/codegen/src/project/spec.js";
import { checkBroker } from "./conformance/check.js";
import { formatReports, passes, type Report } from "./conformance/report.js";
import { CONFIG, returnToCaller, step } from "./workspace/script.js";

returnToCaller("conformance");
await step(async () => {
  const [folder, ...names] = process.argv.slice(2);
  if (folder === undefined) throw new SpecError("Name the folder of samples: pnpm conformance <dir> [broker...]");
  const reports: Report[] = [];
  for (const spec of chooseSpecs(loadProject(CONFIG), names)) reports.push(await checkBroker(spec, resolve(folder)));
  console.log(formatReports(reports));
  return reports.every(passes);
});
