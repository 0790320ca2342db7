import { spawn } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./paths.js";

/** The built binary, which `pnpm test` builds first. `BROKERLINE_TEST_SOURCE=1` runs the source, for quick rounds. */
export const CLI = process.env.BROKERLINE_TEST_SOURCE
  ? [
      join(ROOT, "node_modules/tsx/dist/cli.mjs"),
      "--tsconfig",
      join(ROOT, "tsconfig.json"),
      join(ROOT, "packages/cli/src/bin.ts"),
    ]
  : [join(ROOT, "packages/cli/dist/bin.js")];

export function startCli(args: string[], options: { env?: Record<string, string>; cwd?: string } = {}) {
  return spawn(process.execPath, [...CLI, ...args], { cwd: options.cwd, env: { ...process.env, ...options.env } });
}

export function runCli(
  args: string[],
  options: { input?: string | Uint8Array; env?: Record<string, string>; cwd?: string } = {},
) {
  const child = startCli(args, options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  // A command that exits without reading its input closes the pipe.
  child.stdin.on("error", () => {}).end(options.input);
  return new Promise<typeof output & { code: number | null }>((resolve) => {
    child.on("close", (code) => resolve({ ...output, code }));
  });
}
