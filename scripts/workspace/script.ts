import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { failureText } from "../../packages/codegen/src/cli/failure.js";
import { run } from "../../packages/codegen/src/cli/program.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CONFIG = join(ROOT, "brokerline-codegen.json");
const EXAMPLE_CONFIG = join(ROOT, "examples/acme-trade/brokerline-codegen.json");

/** pnpm runs a script in the checkout's root, but a relative path starts in the folder where it was typed. */
export function returnToCaller(script: string): void {
  const { INIT_CWD, npm_lifecycle_event } = process.env;
  // Under any other name, both were inherited from an outer script.
  if (INIT_CWD && npm_lifecycle_event === script) process.chdir(INIT_CWD);
}

/** Runs a command of `brokerline-codegen` on this repository. A script's failures all have the exit status 1. */
export async function codegen(...args: string[]): Promise<void> {
  await codegenIn(CONFIG, args);
}

async function codegenIn(config: string, args: string[]): Promise<void> {
  await run([...args, "--config", config]);
  if (process.exitCode) process.exitCode = 1;
}

/** Runs a command on the brokers that are named, or else on all of them and on the example, a project of its own. */
export async function codegenAll(command: string, names: string[]): Promise<void> {
  await codegen(command, ...names);
  if (names.length === 0 && !process.exitCode) await codegenIn(EXAMPLE_CONFIG, [command]);
}

/** Runs a script's work, which fails by throwing or by returning false. */
export async function step(work: () => Promise<boolean>): Promise<void> {
  try {
    if (await work()) return;
  } catch (error) {
    console.error(`error: ${failureText(error)}`);
  }
  process.exitCode = 1;
}
