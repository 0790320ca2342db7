import { Command, Option } from "commander";
import { type DiffFormat, diffSpecs, formatDiff } from "../diff/index.js";
import { type LoadOptions, loadSpec } from "../load/index.js";
import { normalize } from "../normalize/index.js";
import { networkOption, rootOption } from "./options.js";
import { warnOfUnresolved } from "./warnings.js";

interface Options extends LoadOptions {
  format: DiffFormat;
}

async function diff(oldSpec: string, newSpec: string, { format, ...load }: Options): Promise<void> {
  // An example that nobody updated would widen a changed schema back, and hide the change.
  const old = normalize(await loadSpec(oldSpec, load), { widen: false });
  const now = normalize(await loadSpec(newSpec, load), { previous: old.document, widen: false });
  warnOfUnresolved([...old.changes, ...now.changes]);
  const changes = diffSpecs(old.document, now.document);
  process.stdout.write(formatDiff(changes, format));
  if (changes.some(({ breaking }) => breaking)) process.exitCode = 1;
}

export function diffCommand(): Command {
  const format = new Option("--format <format>", "the report's format").choices(["text", "markdown", "json"]);
  const shorthand = (name: DiffFormat): Option =>
    new Option(`--${name}`, `short for --format ${name}`).implies({ format: name });
  return new Command("diff")
    .description("list the changes in meaning between two specs; exits 1 when one is breaking")
    .argument("<old>", "the released document")
    .argument("<new>", "the one that is to replace it")
    .addOption(format.default("text"))
    .addOption(shorthand("json").conflicts("markdown"))
    .addOption(shorthand("markdown"))
    .addOption(networkOption())
    .addOption(rootOption())
    .action(diff);
}
