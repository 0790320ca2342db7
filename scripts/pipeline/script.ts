import { fileURLToPath } from "node:url";
import { failureText } from "../../packages/codegen/src/cli/failure.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** pnpm runs a script in the checkout's root, but a relative path starts in the folder where it was typed. */
export function returnToCaller(script: string): void {
  const { INIT_CWD, npm_lifecycle_event } = process.env;
  // Under any other name, both were inherited from an outer script.
  if (INIT_CWD && npm_lifecycle_event === script) process.chdir(INIT_CWD);
}

/** Runs one step of a script. A step that throws or returns false fails the script, and the others still run. */
export async function step(run: () => Promise<boolean>, label?: string): Promise<void> {
  try {
    if (await run()) return;
  } catch (error) {
    console.error(`${label ?? "error"}: ${failureText(error)}`);
  }
  process.exitCode = 1;
}
