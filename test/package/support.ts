import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../support/paths.js";

/** A user's shell has none of what pnpm and Vitest tell their children. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE_ENV|npm_(package|lifecycle)_.*)$/.test(name)),
) as Record<string, string>;

/** Resolves to the standard output, or rejects with all that was said. */
export function run(cwd: string, command: string, args: string[], env: Record<string, string> = {}) {
  return new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ).stdin?.end();
  });
}

/** The only commands that may reach beyond loopback: they need the registry. */
export const install = (cwd: string, manager: "npm" | "pnpm", args: string[]) =>
  run(cwd, manager, ["install", "--prefer-offline", ...args], { NODE_OPTIONS: "" });

/** Folders outside the checkout, where none of its dependencies can be found. They last as long as the test file. */
export function outside() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "brokerline-package-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const [clone, project] = [join(folder, "clone"), join(folder, "project")];
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return { folder, clone, project, cloneHead: () => run(folder, "git", ["clone", "--quiet", ROOT, clone]) };
}
