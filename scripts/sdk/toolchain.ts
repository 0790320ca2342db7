import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SpecError } from "../../packages/codegen/src/document/index.js";
import { isInstalled, run } from "./run.js";

const WRAPPER_SOURCE = "scripts/sdk/wrapper";
const CONFIG = `${WRAPPER_SOURCE}/openapitools.json`;
const WRAPPER = "sdks/.tool/wrapper";

/** Of the version that openapitools.json names. */
const JAR_SHA256 = "db9c4b738727698748746144394cb7ee96512fe50166555baaeeca9311ee1dba";

/** Installs, on first use, the pinned wrapper and generator under sdks/.tool. */
export function prepareGenerator(root: string, log: (line: string) => void): void {
  if (!isInstalled("java", "-version")) {
    throw new SpecError("pnpm sdk needs Java 11 or later, and there is no working `java` on the PATH. Install a JRE.");
  }
  installWrapper(root, log);
  installJar(root, log);
}

/** The wrapper joins `args` into a shell command, so they must be plain words and paths from the root. */
export function runGenerator(root: string, args: string[]): void {
  const main = `${WRAPPER}/node_modules/@openapitools/openapi-generator-cli/main.js`;
  // A run is too short for the optimizing compiler to pay for itself.
  const env = { PWD: root, JAVA_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.JAVA_OPTS ?? ""}` };
  run("openapi-generator", process.execPath, [main, "--openapitools", CONFIG, ...args], root, env);
}

function installWrapper(root: string, log: (line: string) => void): void {
  const lock = readFileSync(join(root, WRAPPER_SOURCE, "package-lock.json"), "utf8");
  const stamp = join(root, WRAPPER, "installed");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  log("Installing @openapitools/openapi-generator-cli (first use only)");
  cpSync(join(root, WRAPPER_SOURCE), join(root, WRAPPER), { recursive: true });
  const args = ["ci", "--ignore-scripts", "--no-audit", "--no-fund"];
  run("Installing the generator's wrapper", "npm", args, join(root, WRAPPER));
  writeFileSync(stamp, lock);
}

function installJar(root: string, log: (line: string) => void): void {
  const { version, storageDir } = JSON.parse(readFileSync(join(root, CONFIG), "utf8"))["generator-cli"];
  const jar = join(root, storageDir, `${version}.jar`);
  if (!existsSync(jar)) {
    log(`Fetching openapi-generator ${version} (first use only)`);
    // Maven knows the machine's mirrors and proxies; without it, the wrapper downloads the JAR as it starts.
    if (isInstalled("mvn", "--version")) {
      const artifact = `-Dartifact=org.openapitools:openapi-generator-cli:${version}`;
      run(
        "Fetching the generator",
        "mvn",
        ["-B", "dependency:copy", artifact, `-DoutputDirectory=${storageDir}`],
        root,
      );
      renameSync(join(root, storageDir, `openapi-generator-cli-${version}.jar`), jar);
    } else runGenerator(root, ["version"]);
  }
  if (createHash("sha256").update(readFileSync(jar)).digest("hex") === JAR_SHA256) return;
  rmSync(jar);
  throw new SpecError(
    `The JAR of openapi-generator ${version} did not have the pinned hash, and was deleted. Try again.`,
  );
}
