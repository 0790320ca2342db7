import { Command } from "commander";
import {
  changesOption,
  configOption,
  filterOf,
  networkOption,
  overlayOption,
  repeatable,
  rootOption,
  withFilterOptions,
} from "./options.js";

/** These commands check their files with zod, which the others need not wait for. */
const actions = (): Promise<typeof import("./project-actions.js")> => import("./project-actions.js");

const NAMES = ["[name...]", "specs of the config file; all by default"] as const;

export function initCommand(): Command {
  return withFilterOptions(new Command("init"))
    .description("pin a spec in brokerline-codegen.json, and generate its client")
    .argument("<spec...>", "a file or a URL; several are merged")
    .requiredOption("-o, --out <dir>", "the folder for the client")
    .option("--name <name>", "the spec's name in the config file; by default that of the folder")
    .option("--changeset [package]", "have refresh write changesets for this package, or that of package.json")
    .addOption(overlayOption())
    .addOption(networkOption())
    .addOption(rootOption())
    .addOption(changesOption())
    .addOption(configOption())
    .action(async (sources, options) => (await actions()).init(sources, { ...options, filter: filterOf(options) }));
}

export function refreshCommand(): Command {
  return new Command("refresh")
    .description("take a spec's new version, regenerate and report, all or nothing; exits 1 when a change is breaking")
    .argument(...NAMES)
    .addOption(repeatable("--from <file or URL>", "the new document, in place of the config file's source"))
    .option("--report <file>", "save the report as Markdown too")
    .option("--allow-breaking", "exit 0 although a change is breaking")
    .option("--force", "take a document that shares few operations with the last one")
    .addOption(configOption())
    .action(async (names, options) => (await actions()).refresh(names, options));
}

export function rebuildCommand(): Command {
  return new Command("rebuild")
    .description("generate again from the pinned documents and the overlays")
    .argument(...NAMES)
    .addOption(changesOption())
    .addOption(configOption())
    .action(async (names, options) => (await actions()).rebuild(names, options));
}

export function driftCommand(): Command {
  return new Command("drift")
    .description("name the files that differ from what the pipeline makes; exits 1 when there is one")
    .argument(...NAMES)
    .addOption(configOption())
    .action(async (names, options) => (await actions()).drift(names, options));
}
