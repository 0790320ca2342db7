import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SpecError, serialize } from "../../packages/codegen/src/document/index.js";
import { CONFIG_NAME, loadProject } from "../../packages/codegen/src/project/config.js";
import { readDescription } from "../../packages/codegen/src/project/documents.js";
import { specOf } from "../../packages/codegen/src/project/spec.js";
import { GENERATORS } from "./generators.js";
import { prepareGenerator, runGenerator } from "./toolchain.js";

const USAGE = `Usage: pnpm sdk <broker> <${[...GENERATORS.keys()].join(" | ")}>`;

/** Runs `pnpm sdk` on the checkout at `root`. A failed run leaves the earlier client in place. */
export function sdkCommand(root: string, args: string[], log: (line: string) => void): void {
  const [broker, generatorName = "", ...extra] = args;
  const configure = GENERATORS.get(generatorName);
  if (broker === undefined || !configure || extra.length > 0) throw new SpecError(USAGE);
  const spec = specOf(loadProject(join(root, CONFIG_NAME)), broker);
  const inputSpec = spec.description;
  const description = readDescription(spec);
  if (!description) throw new SpecError(`${inputSpec} is missing. Run: pnpm generate`);
  prepareGenerator(root, log);

  const folder = `sdks/${broker}/${generatorName}`;
  const [outputDir, config] = [`${folder}.partial`, `${folder}.json`];
  const remove = (path: string): void => rmSync(join(root, path), { recursive: true, force: true });
  remove(outputDir);
  mkdirSync(join(root, outputDir), { recursive: true });
  try {
    // In a file, since names from the description must not reach the shell that the wrapper starts.
    writeFileSync(
      join(root, config),
      serialize({ generatorName, inputSpec, outputDir, ...configure(broker, description) }),
    );
    runGenerator(root, ["generate", "--config", config]);
    remove(folder);
    renameSync(join(root, outputDir), join(root, folder));
  } finally {
    remove(outputDir);
  }
  log(`Wrote ${folder}`);
}
