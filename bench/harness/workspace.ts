import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { listPackages, readManifest } from "../../scripts/workspace/packages.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BASELINES = join(ROOT, ".scratch", "bench");
/** A user's project: plain JavaScript that imports the built packages by name. */
export const PROJECT = join(BASELINES, "project");

const PINS = {
  "@hey-api/openapi-ts": "0.99.0",
  typescript: "5.9.3",
  ccxt: "4.5.92",
  "@sudowealth/schwab-api": "2.1.1",
  undici: "6.29.2",
};

/** Installs the libraries that only the benchmarks need, unless they are there. */
export function installBaselines(): void {
  const isInstalled = ([name, version]: [string, string]): boolean => {
    const folder = join(BASELINES, "node_modules", name);
    return existsSync(join(folder, "package.json")) && readManifest(folder).version === version;
  };
  if (Object.entries(PINS).every(isInstalled)) return;
  writeFileSync(join(BASELINES, "package.json"), JSON.stringify({ private: true, dependencies: PINS }));
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: BASELINES,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
}

/** Installs a package from PyPI into an environment of its own, unless it is there, and returns its interpreter. */
export function pythonWith(name: string, version: string, ...besides: string[]): string {
  const folder = join(BASELINES, `${name}-${version}`);
  const python = join(folder, process.platform === "win32" ? "Scripts" : "bin", "python");
  if (!existsSync(folder)) execFileSync(process.env.PYTHON ?? "python3", ["-m", "venv", folder]);
  execFileSync(python, ["-m", "pip", "install", "--quiet", "--no-input", `${name}==${version}`, ...besides], {
    stdio: ["ignore", 2, 2],
  });
  return python;
}

function link(name: string, folder: string): void {
  const path = join(PROJECT, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(join(ROOT, folder)), path, "junction");
}

/** Compiles the probes and servers, so that no TypeScript loader runs in a process that is measured. */
export function prepareProject(): void {
  rmSync(PROJECT, { recursive: true, force: true });
  for (const { folder, manifest } of listPackages(ROOT)) link(manifest.name, folder);
  link("openapi-typescript", "packages/codegen/node_modules/openapi-typescript");
  writeFileSync(join(PROJECT, "package.json"), JSON.stringify({ private: true, type: "module" }));
  buildSync({
    absWorkingDir: join(ROOT, "bench"),
    entryPoints: ["probes/*.ts", "servers/*.ts"],
    outdir: PROJECT,
    bundle: true,
    packages: "external",
    // The checkout's tsconfig.json would lead our packages' names to their source.
    tsconfigRaw: {},
    platform: "node",
    format: "esm",
    target: "node20",
  });
}
