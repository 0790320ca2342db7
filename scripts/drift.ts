// Usage: drift.ts [broker...]
import { chooseBrokers } from "./pipeline/brokers.js";
import { findDrift, formatDrift } from "./pipeline/drift.js";
import { ROOT, step } from "./pipeline/script.js";

async function check(broker: string): Promise<boolean> {
  const drift = await findDrift(ROOT, broker);
  console.log(formatDrift(drift));
  return drift.findings.length === 0;
}

await step(async () => {
  for (const broker of chooseBrokers(ROOT, process.argv.slice(2))) await step(() => check(broker), broker);
  return true;
});
