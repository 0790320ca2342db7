// Runs Stryker over the order code. It is installed into .scratch, so that no install of the project carries it.
// Arguments go to Stryker, such as `--mutate packages/brokerline/src/orders/tracer.ts`.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";

const VERSION = "9.6.1";
const folder = join(".scratch", `stryker-${VERSION}`);
const installed = (path) => join(process.cwd(), folder, "node_modules", "@stryker-mutator", path);
const stryker = installed("core/bin/stryker.js");

const run = (command, args, options) => spawnSync(command, args, { stdio: "inherit", ...options }).status === 0;

function install() {
  mkdirSync(folder, { recursive: true });
  const packages = ["core", "vitest-runner"].map((name) => `@stryker-mutator/${name}@${VERSION}`);
  // Without its peers, it finds the checkout's own Vitest.
  const args = ["install", "--prefix", ".", "--no-save", "--legacy-peer-deps", ...packages];
  return run("npm", args, { cwd: folder, shell: process.platform === "win32" });
}

const args = ["run", "test/mutation/stryker.json", "--plugins", installed("vitest-runner/dist/src/index.js")];
const passed =
  (existsSync(stryker) || install()) && run(process.execPath, [stryker, ...args, ...process.argv.slice(2)]);
process.exitCode = passed ? 0 : 1;
