import { spawnSync } from "node:child_process";
import { SpecError } from "../../packages/codegen/src/document/index.js";

const TIMEOUT_MS = 10 * 60_000;
const SHOWN_LINES = 30;

/** npm and Maven are batch files on Windows, which only a shell starts. */
const NEEDS_SHELL = process.platform === "win32" ? ["npm", "mvn"] : [];

export function isInstalled(command: string, versionFlag: string): boolean {
  return spawnSync(command, [versionFlag], { stdio: "ignore", shell: NEEDS_SHELL.includes(command) }).status === 0;
}

/** Runs a command quietly; if it fails, the error holds the end of its output. */
export function run(what: string, command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): void {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 256 * 1024 * 1024,
    timeout: TIMEOUT_MS,
    shell: NEEDS_SHELL.includes(command),
  });
  if (status === 0) return;
  const output = `${stdout ?? ""}${stderr ?? ""}`.trimEnd().split("\n").slice(-SHOWN_LINES).join("\n");
  throw new SpecError(`${what} failed${error ? ` (${error.message})` : ""}:\n${output}`);
}
