// Usage: brokers-add.ts <name> <title> [--no-install]
import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { scaffoldFiles } from "./brokers/scaffold.js";
import { syncBrokers } from "./brokers/sync.js";
import { codegen, ROOT, step } from "./workspace/script.js";

await step(async () => {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { "no-install": { type: "boolean" } } });
  const [name, title, stray] = positionals;
  if (name === undefined || title === undefined || stray !== undefined)
    throw new Error('Give a name and a title, as in: pnpm brokers:add acme-trade "Acme Trade"');
  const files = scaffoldFiles(ROOT, name, title);
  for (const [path, text] of files) {
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    writeFileSync(join(ROOT, path), text);
  }
  // Before generating, since the spec's lock hashes its text.
  const biome = join(ROOT, "node_modules/@biomejs/biome/bin/biome");
  execFileSync(process.execPath, [biome, "check", "--write", ...files.keys()], { cwd: ROOT, stdio: "inherit" });
  await syncBrokers(ROOT);
  await codegen("rebuild", name);
  if (process.exitCode) return false;
  if (!values["no-install"]) execSync("pnpm install --no-frozen-lockfile", { cwd: ROOT, stdio: "inherit" });
  console.log(`Added ${name}, as a copy of the example. docs/adding-a-broker.md says how to make it the real one.`);
  return true;
});
