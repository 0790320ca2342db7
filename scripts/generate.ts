// Usage: generate.ts [broker...] [--prose]
// --prose makes a client that keeps the broker's own documentation, in the ignored folder sdks/<broker>/documented.
import { join } from "node:path";
import { generateClient, writeClient } from "../packages/codegen/src/index.js";
import { describeSpec } from "../packages/codegen/src/project/build.js";
import { loadProject } from "../packages/codegen/src/project/config.js";
import { chooseSpecs } from "../packages/codegen/src/project/spec.js";
import { CONFIG, codegenAll, ROOT, step } from "./workspace/script.js";

const args = process.argv.slice(2).filter((arg) => arg !== "--prose");

async function generateWithProse(): Promise<boolean> {
  for (const spec of chooseSpecs(loadProject(CONFIG), args)) {
    const { document } = await describeSpec({ ...spec, prose: "keep" });
    const folder = `sdks/${spec.name}/documented`;
    writeClient(join(ROOT, folder), generateClient(document));
    console.log(`${spec.name}: wrote ${folder}`);
  }
  return true;
}

await (process.argv.includes("--prose") ? step(generateWithProse) : codegenAll("rebuild", args));
