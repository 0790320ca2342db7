import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll } from "vitest";

export const run = promisify(execFile);
export const PYTHON = process.env.PYTHON ?? "python3";

const INSTALL_MS = 45 * 60_000;

/** Installs before the file's tests. `BROKERLINE_PEERS` names a folder that keeps the result for the next run. */
function installed(name: string, install: (folder: string) => Promise<unknown>) {
  const kept = process.env.BROKERLINE_PEERS;
  const folder = kept ? resolve(kept, name) : mkdtempSync(join(tmpdir(), `brokerline-${name}-`));
  const marker = join(folder, "installed");
  beforeAll(async () => {
    if (existsSync(marker)) return;
    await install(folder);
    writeFileSync(marker, "");
  }, INSTALL_MS);
  if (!kept) afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Returns the interpreter of an environment of its own, since the clients' dependencies conflict. */
export function fromPypi(name: string, version: string, ...besides: string[]) {
  const python = (folder) => join(folder, "bin", "python");
  const folder = installed(`${name}-${version}`, async (target) => {
    await run(PYTHON, ["-m", "venv", "--clear", target]);
    await run(python(target), ["-m", "pip", "install", "--quiet", "--no-input", `${name}==${version}`, ...besides]);
  });
  return python(folder);
}

/** Returns the path of the crate's `binary`. */
export function fromCrates(name: string, version: string, binary: string) {
  const folder = installed(`${name}-${version}`, (target) => {
    const quickly = ["--debug", "--config", "profile.dev.debug=false"];
    return run("cargo", ["install", name, "--version", version, "--locked", "--quiet", "--root", target, ...quickly]);
  });
  return join(folder, "bin", binary);
}

/** Returns the folder in which the package is installed. No script of its own, or of a dependency's, is run. */
export function fromNpm(name: string, version: string) {
  return installed(`${name.replace(/\W/g, "-")}-${version}`, (target) =>
    run("npm", ["install", "--prefix", target, "--ignore-scripts", "--no-audit", "--no-fund", `${name}@${version}`], {
      // As in the package tests: npm must reach the registry. The client itself then runs under the guard.
      env: { ...process.env, NODE_OPTIONS: "" },
    }),
  );
}
