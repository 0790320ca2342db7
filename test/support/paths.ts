import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Third-party specs and samples, which `*.shared.test.ts` files read in place. */
export const SHARED = resolve(ROOT, process.env.BROKERLINE_SHARED ?? "../shared");

/** An empty folder for the running test. It lies in the checkout, so code written there finds our dependencies. */
export function scratchFolder() {
  mkdirSync(join(ROOT, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".scratch", "test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
