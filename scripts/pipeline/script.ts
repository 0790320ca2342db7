import { fileURLToPath } from "node:url";
import { failureText } from "../../packages/codegen/src/cli/failure.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs one step of a script. A step that throws or returns false fails the script, and the others still run. */
export async function step(run: () => Promise<boolean>, label?: string): Promise<void> {
  try {
    if (await run()) return;
  } catch (error) {
    console.error(`${label ?? "error"}: ${failureText(error)}`);
  }
  process.exitCode = 1;
}
