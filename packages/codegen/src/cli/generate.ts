import { join } from "node:path";
import { Command } from "commander";
import { operationsOf } from "../document/index.js";
import { filterOperations } from "../generate/filter.js";
import { generateClient } from "../generate/index.js";
import { generatedDescription, writeClient } from "../generate/write.js";
import { type LoadOptions, loadSpec } from "../load/index.js";
import { type Change, normalize } from "../normalize/index.js";
import { loadOverlays } from "../overlay/index.js";
import {
  changesOption,
  type FilterOptions,
  filterOf,
  networkOption,
  overlayOption,
  rootOption,
  withFilterOptions,
} from "./options.js";
import { printNotices } from "./warnings.js";

interface Options extends LoadOptions, FilterOptions {
  out: string;
  overlay?: string[];
  changes?: boolean;
}

async function generate(specs: string[], options: Options): Promise<void> {
  const source = await loadSpec(specs, options);
  const overlay = await loadOverlays(options.overlay ?? []);
  const { document: whole, changes } = normalize(source, { overlay, previous: generatedDescription(options.out) });
  const document = filterOperations(whole, filterOf(options));
  const warnings: Change[] = [];
  writeClient(options.out, generateClient(document, { onWarning: (warning) => warnings.push(warning) }));
  printNotices([...warnings, ...changes], options);
  const hint = options.changes || changes.length === 0 ? "" : " (--changes lists them)";
  const counts = `${operationsOf(document).length} operations, ${changes.length} changes by the normalizer${hint}`;
  console.log(`Wrote ${join(options.out, "index.ts")}: ${counts}`);
}

export function generateCommand(): Command {
  return withFilterOptions(new Command("generate"))
    .description("make a typed client from a Swagger 2.0 or OpenAPI 3 document")
    .argument("<spec...>", "a JSON or YAML document; several are merged")
    .requiredOption("-o, --out <dir>", "the folder for index.ts, openapi.json and the rest")
    .addOption(overlayOption())
    .addOption(networkOption())
    .addOption(rootOption())
    .addOption(changesOption())
    .action(generate);
}
