import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { simulate } from "@brokerline/simulator";
import { expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/paths.js";

const FIXTURES = join(ROOT, "test/sdk/fixtures");

async function run(command, args, cwd, env = {}) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Makes a client as a user would. The first run installs the generator, so it does without the loopback guard. */
async function sdk(generator) {
  await run(process.execPath, ["--import=tsx", "scripts/sdk.ts", "ibkr", generator], ROOT, { NODE_OPTIONS: "" });
  return join(ROOT, "sdks/ibkr", generator);
}

async function expectAccounts(command, args, cwd, env = {}) {
  await using sim = await simulate("ibkr", { time: "real" });
  const output = await run(command, [...args, `${sim.options.gateway}/v1/api`], cwd, env);
  expect(output.trim().split(/\s+/)).toEqual([sim.accountId]);
}

test("the TypeScript client compiles and lists accounts", async () => {
  const [client, folder] = [await sdk("typescript-fetch"), scratchFolder()];
  cpSync(join(client, "package.json"), join(folder, "package.json"));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  await run(process.execPath, [tsc, "--project", client, "--strict", "--outDir", join(folder, "dist")], ROOT);
  await expectAccounts(process.execPath, [join(FIXTURES, "list-accounts.cjs"), folder], ROOT);
});

test("the Python client installs, imports and lists accounts", async () => {
  const [client, folder] = [await sdk("python"), scratchFolder()];
  cpSync(client, join(folder, "client"), { recursive: true });
  await run("python3", ["-m", "venv", "venv"], folder);
  const python = join(folder, "venv/bin/python");
  await run(python, ["-m", "pip", "install", "--quiet", "--no-compile", "./client"], folder);
  await expectAccounts(python, [join(FIXTURES, "list_accounts.py")], folder);
});

test("the Go client compiles and lists accounts", async () => {
  const [client, folder] = [await sdk("go"), scratchFolder()];
  cpSync(join(FIXTURES, "main.go"), join(folder, "main.go"));
  await run("go", ["mod", "init", "list"], folder);
  await run("go", ["work", "init", ".", client], folder);
  // Optimizing a thousand models takes a third of the time, and shows nothing.
  await run("go", ["build", "-buildvcs=false", "-gcflags=brokerline.invalid/...=-N -l", "-o", "list", "."], folder);
  await expectAccounts(join(folder, "list"), [], folder);
});
