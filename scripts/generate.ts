// Usage: generate.ts [broker...] [--prose]
// --prose makes a client that keeps the broker's own documentation, in the ignored folder sdks/<broker>/documented.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { generateClient } from "../packages/codegen/src/generate/index.js";
import { writeClient } from "../packages/codegen/src/generate/write.js";
import { chooseBrokers } from "./pipeline/brokers.js";
import { describeBroker, rebuildBroker } from "./pipeline/build.js";
import { ROOT, step } from "./pipeline/script.js";
import { writeBuild } from "./pipeline/write.js";

async function generate(broker: string): Promise<boolean> {
  const written = writeBuild(ROOT, await rebuildBroker(ROOT, broker));
  console.log(written.length === 0 ? `${broker}: up to date` : [`${broker}: updated`, ...written].join("\n  "));
  return true;
}

async function generateWithProse(broker: string): Promise<boolean> {
  const { document } = await describeBroker(ROOT, broker, { prose: "keep" });
  const folder = `sdks/${broker}/documented`;
  writeClient(join(ROOT, folder), generateClient(document));
  console.log(`${broker}: wrote ${folder}`);
  return true;
}

await step(async () => {
  const { values, positionals } = parseArgs({ options: { prose: { type: "boolean" } }, allowPositionals: true });
  for (const broker of chooseBrokers(ROOT, positionals)) {
    await step(() => (values.prose ? generateWithProse(broker) : generate(broker)), broker);
  }
  return true;
});
